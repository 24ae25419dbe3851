// The installed package in plain Node, with no Cesium beside it.
import { expect, test } from 'vitest';
import { computeLoss } from '../../src/index.ts';
import { createHost } from './host.ts';
import { EXAMPLES } from './manual.ts';
import { run } from './tools.ts';

const runScript = (name, code) => run(`node ${name}`, createHost({ [name]: code }));

const REQUEST = {
  inputs: {
    frequencyMHz: 3000,
    antennaHeightM: 15,
    polarization: 'V',
    beamwidthDeg: 5,
    windSpeedMps: 6,
    profiles: [{ evaporationDuctHeightM: 18 }],
  },
  rangesM: [10_000, 40_000],
  heightsM: [5, 50],
};

test.each([
  ['main.mjs', "import { computeLoss } from 'cesium-seaduct/core';"],
  ['main.cjs', "const { computeLoss } = require('cesium-seaduct/core');"],
])('the core gives the source’s losses in %s', async (name, load) => {
  const printed = await runScript(
    name,
    `${load} computeLoss(${JSON.stringify(REQUEST)}).then(({ lossDb }) => console.log(JSON.stringify([...lossDb])));`,
  );
  expect(JSON.parse(printed)).toEqual([...(await computeLoss(REQUEST)).lossDb]);
});

test('a server render can import the panel, and gains no browser globals', async () => {
  const printed = await runScript(
    'main.mjs',
    `import { SeaductPanel } from 'cesium-seaduct';
     console.log(typeof SeaductPanel, typeof window, typeof document, typeof HTMLElement);`,
  );
  expect(printed.trim()).toBe('function undefined undefined undefined');
});

/** What examples of the core take as given. */
const GIVEN = `const bytes = new TextEncoder().encode('height_m,M\\n0,330\\n100,342\\n200,320\\n1000,420\\n');`;

/** Makes a check of each line such as `duct.heightM; // 15.3`. */
const withChecks = (code) =>
  code.replace(
    /^(.+); \/\/ (-?\d+\.(\d+))$/gm,
    (_, value, figure, decimals) => `assert.equal((${value}).toFixed(${decimals.length}), '${figure}');`,
  );

test.each(EXAMPLES.filter(({ code }) => code.includes("from 'cesium-seaduct/core'")))(
  'the example at $page line $line runs, and gives any figure that it quotes',
  async ({ code }) => {
    const script = `import assert from 'node:assert/strict';\n${GIVEN}\n${withChecks(code)}\nconsole.log('ran');`;
    expect(await runScript('main.mjs', script)).toContain('ran');
  },
);
