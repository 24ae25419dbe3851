/** Hands the text to the browser's downloads, named after the title and the UTC time. */
export function saveScenarioText(text: string, title: string): void {
  const words =
    title
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 60) ?? 'scenario';
  const time = new Date().toISOString().slice(0, 16).replace(':', '');
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: `${words}-${time}Z.json` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
