/** Some browsers read the address only after the click has returned. */
const KEPT_MS = 10_000;

/** Hands a file to the browser's downloads. */
export function download(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}
