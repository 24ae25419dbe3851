import { existsSync, readFileSync } from 'node:fs';

const SHARED = new URL('../../shared/', import.meta.url);

/** A public data file from beside the checkout. Skips the test where those are absent, except in CI. */
export function sharedFile(path, skip) {
  if (!existsSync(SHARED) && !process.env.CI) skip('../shared is absent');
  return readFileSync(new URL(path, SHARED));
}

/** The rows of a shared table without quoted cells, by its header's names. Numeric cells become numbers. */
export function sharedCsv(path, skip) {
  const lines = String(sharedFile(path, skip)).trim().split(/\r?\n/);
  const [names, ...rows] = lines.map((line) => line.split(','));
  const valueOf = (cell) => (cell === '' || Number.isNaN(Number(cell)) ? cell : Number(cell));
  return rows.map((cells) => Object.fromEntries(names.map((name, i) => [name, valueOf(cells[i])])));
}
