import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const SIDE_EFFECT_IMPORT = /^import ['"].*['"];\r?\n/gm;
const RELATIVE_IMPORT = /(?<=from ['"]|import\(['"])(\.[^'"]*)\.ts(?=['"])/g;

/** Keeps only the declarations that `entries` reach, so that hosts need no types of what we bundle. */
export function pruneTypes(folder: string, entries: readonly string[]): void {
  const kept = new Map<string, string>();
  const keep = (file: string): void => {
    if (kept.has(file)) return;
    const text = readFileSync(file, 'utf8').replace(SIDE_EFFECT_IMPORT, '');
    kept.set(file, text.replace(RELATIVE_IMPORT, '$1.js'));
    for (const [, stem] of text.matchAll(RELATIVE_IMPORT)) keep(join(dirname(file), `${stem}.d.ts`));
  };
  for (const entry of entries) keep(join(folder, entry));

  rmSync(folder, { recursive: true });
  for (const [file, text] of kept) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}
