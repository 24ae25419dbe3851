import { existsSync, readFileSync } from 'node:fs';

const SHARED = new URL('../../shared/', import.meta.url);

/** A public data file from beside the checkout. Skips the test where those are absent, except in CI. */
export function sharedFile(path, skip) {
  if (!existsSync(SHARED) && !process.env.CI) skip('../shared is absent');
  return readFileSync(new URL(path, SHARED));
}
