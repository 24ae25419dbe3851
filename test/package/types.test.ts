import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createHost } from './host.ts';
import { example, EXAMPLES } from './manual.ts';
import { CHECKOUT, run } from './tools.ts';

/** Resolves to the compiler's complaints. */
function compile(files, compilerOptions, packages?) {
  const tsconfig = {
    compilerOptions: { strict: true, noEmit: true, target: 'es2022', types: [], ...compilerOptions },
    files: Object.keys(files),
  };
  const host = createHost({ ...files, 'tsconfig.json': JSON.stringify(tsconfig) }, packages);
  return run(`node "${join(CHECKOUT, 'node_modules/typescript/bin/tsc')}"`, host).catch(
    ({ message }) => message,
  );
}

const HOST = `
import * as Cesium from 'cesium';
import { SeaductPanel, type Scenario } from 'cesium-seaduct';

const panel: SeaductPanel = document.createElement('seaduct-panel');
panel.attach(new Cesium.Viewer('map'), Cesium);
panel.addEventListener('seaduct-change', ({ detail }) => detail.scenario satisfies Scenario);
// With only the fields of format version 1.
const older: Scenario = { ...panel.scenario, target: { heightM: 2, crossSectionM2: 5, swerling: 1 } };
panel.scenario = older;
// @ts-expect-error
panel.scenario = { ...panel.scenario, position: 'Gibraltar' };
// @ts-expect-error
panel.addEventListener('seaduct-result', ({ detail }) => detail.missing);
`;

test.each([
  ['nodenext', 'cesium-oldest'],
  ['preserve', 'cesium-newest'],
])('a strict host compiles with module %s and %s', async (module, cesium) => {
  const options = { module, exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
  expect(await compile({ 'main.ts': HOST }, options, { cesium })).toBe('');
});

test('the React example compiles, and a wrong property does not', async () => {
  const wrong = `import 'cesium-seaduct';
    // @ts-expect-error
    export const panel = <seaduct-panel theme="dusk" />;`;
  const files = { 'main.tsx': example('docs/embedding.md', 'With React', 'tsx'), 'wrong.tsx': wrong };
  const packages = { cesium: 'cesium', '@types/react': '@types/react' };
  expect(
    await compile(
      files,
      { module: 'preserve', jsx: 'react-jsx', exactOptionalPropertyTypes: true },
      packages,
    ),
  ).toBe('');
});

test('the core’s types need no Cesium', async () => {
  const code = `
    import { computeLoss, type LossRequest } from 'cesium-seaduct/core';
    export const solve = async (request: LossRequest): Promise<Float32Array> => (await computeLoss(request)).lossDb;
    // @ts-expect-error
    computeLoss({ rangesM: 'far' });`;
  expect(await compile({ 'main.ts': code }, { module: 'nodenext' })).toBe('');
});

/** What the manual's examples take as given. */
const GIVEN = `
declare const Cesium: typeof import('cesium');
declare const viewer: import('cesium').Viewer;
declare const ownShip: import('cesium').Entity;
declare const panel: import('cesium-seaduct').SeaductPanel;
declare const coastlines: import('geojson').FeatureCollection;
declare const bytes: Uint8Array;
declare const socket: WebSocket;
declare const forecast: {
  at(latitudeDeg: number, longitudeDeg: number, signal: AbortSignal): Promise<{ duct: number; wind: number } | null>;
};
declare module '*?url' {
  const url: string;
  export default url;
}`;

test('every script in the manual compiles against the package', async () => {
  const scripts = EXAMPLES.filter(({ language }) => ['js', 'ts'].includes(language)).map(
    ({ page, line, code }) => [`${page.replace('/', '-')}-${line}.ts`, `${code}\nexport {};`],
  );
  expect(scripts.length).toBeGreaterThan(5);
  const files = { 'given.d.ts': GIVEN, ...Object.fromEntries(scripts) };
  expect(await compile(files, { module: 'preserve' }, { cesium: 'cesium' })).toBe('');
});
