import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { parseAst } from 'vite';
import { expect, test } from 'vitest';
import { INSTALLED } from './host.ts';
import { CHECKOUT } from './tools.ts';

const read = (path) => readFileSync(join(INSTALLED, path), 'utf8');
const manifest = JSON.parse(read('package.json'));
const files = readdirSync(INSTALLED, { recursive: true, encoding: 'utf8' });

const staticImports = (path) => parseAst(read(path)).body.flatMap((node) => node.source?.value ?? []);

test('publint has nothing to say', async () => {
  const { messages, pkg } = await publint({ pkgDir: INSTALLED, pack: false, strict: true });
  expect(messages.map((message) => formatMessage(message, pkg, { color: false }))).toEqual([]);
});

test('the code imports only its own files, so a browser can load it as it is', () => {
  const imports = files
    .filter((path) => dirname(path) === 'dist' && path.endsWith('.js'))
    .flatMap(staticImports);
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter((name) => !name.startsWith('./'))).toEqual([]);
});

test('the dependencies are exactly what the types import', () => {
  const imported = files
    .filter((path) => path.endsWith('.d.ts'))
    .flatMap((path) => read(path).match(/(?<=from ['"]|import\(['"])[^.'"][^'"]*/g) ?? []);
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  expect(new Set(imported)).toEqual(new Set(declared.map((name) => name.replace('@types/', ''))));
});

test('the oldest Cesium claimed is tested, and the manual names the newest that is', () => {
  const [oldest, newest] = ['cesium-oldest', 'cesium-newest'].map(
    (alias) => /@(\d+\.\d+)/.exec(manifest.devDependencies[alias])[1],
  );
  expect(manifest.peerDependencies.cesium).toBe(`>=${oldest} <2`);
  expect(readFileSync(join(CHECKOUT, 'docs/embedding.md'), 'utf8')).toContain(
    `Cesium ${oldest} to ${newest}`,
  );
});

test('each bundled package has its copyright notice', () => {
  const sections = read('dist/THIRD-PARTY-NOTICES.md').split(/^## /m).slice(1);
  expect(sections.map((section) => section.split(' ')[0])).toEqual(
    expect.arrayContaining(['lit-html', 'fft.js', 'valibot', 'geographiclib-geodesic', 'assemblyscript']),
  );
  for (const section of sections) expect(section).toMatch(/copyright/i);
});

test('the custom-elements manifest and the manual name the same interface', () => {
  const [panel] = JSON.parse(read(manifest.customElements)).modules[0].declarations;
  const manual = readFileSync(join(CHECKOUT, 'docs/embedding.md'), 'utf8');
  const names = (kind) => panel[kind].map(({ name }) => name);
  expect(panel.tagName).toBe('seaduct-panel');
  expect(names('members')).toEqual(expect.arrayContaining(['attach', 'detach', 'scenario']));
  expect(names('attributes')).toContain('worker-url');
  const unnamed = [...names('members'), ...names('attributes')].filter(
    (name) => !manual.includes(`\`${name}`),
  );
  expect(unnamed).toEqual([]);
  expect(new Set(names('events'))).toEqual(new Set(manual.match(/(?<=^\| `)seaduct-[a-z-]+/gm)));
  expect(new Set(names('cssProperties'))).toEqual(new Set(manual.match(/--seaduct-[a-z-]+/g)));
});

test('the lockfile names no registry', () => {
  expect(readFileSync(join(CHECKOUT, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
});
