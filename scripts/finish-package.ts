// Turns what Vite and tsc wrote to dist/ into what ships.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { elementsManifest } from './package/manifest.ts';
import { thirdPartyNotices } from './package/notices.ts';
import { pruneTypes } from './package/types.ts';

pruneTypes('dist/types', ['plugin/index.d.ts', 'src/index.d.ts']);

writeFileSync('dist/custom-elements.json', `${JSON.stringify(elementsManifest(), null, 2)}\n`);

const bundled = JSON.parse(readFileSync('dist/bundled.json', 'utf8'));
writeFileSync('dist/THIRD-PARTY-NOTICES.md', thirdPartyNotices(bundled));
rmSync('dist/bundled.json');
