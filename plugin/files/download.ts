import { fileNameOf } from '../../src/exports/file-name.ts';

/** Some browsers read the address only after the click has returned. */
const KEPT_MS = 10_000;

/** Hands a file to the browser's downloads. */
export function download(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}

/** Downloads the text as, for example, "morning-watch-20260301T1405Z.json". */
export function saveScenarioText(text: string, title: string): void {
  download(
    new File([text], `${fileNameOf(title, 'scenario', Date.now())}.json`, { type: 'application/json' }),
  );
}
