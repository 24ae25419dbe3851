// The panel with real workers: under a policy, when they die, and at the solver's floor.
import { expect, test } from 'vitest';
import { SILENCE_MS } from '../../plugin/workers/channel.ts';
import { heightAxisM, rangeAxisM } from '../../src/engine/paths/axes.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { computeCellLoss } from '../../src/solver/compute-loss.ts';
import { openSeaPaths } from '../engine/paths/open-sea.ts';
import { useBrowser } from './harness.ts';
import { openProbedPage, pixelAt } from './sighting.ts';

const browser = useBrowser();

/** A calm sea needs no second solve to compare with. */
const CALM = {
  ...DEFAULT_SCENARIO,
  position: { latitudeDeg: 36, longitudeDeg: -5 },
  weather: { ...DEFAULT_SCENARIO.weather, windSpeedMps: 0 },
  coverage: { ...DEFAULT_SCENARIO.coverage, rangeM: 30_000 },
};

/**
 * Workers run the `faults`, one each, in place of a curtain's solve. `outcome` is the first result or error,
 * and `solves` counts the orders for each kind of path.
 */
function start(page, scenario, faults = []) {
  return page.evaluate(
    async ({ scenario, faults }) => {
      await load('/plugin/index.ts');
      const source = `import '${location.origin + '/plugin/workers/worker.ts'}';
        self.hasWasm = WebAssembly.compile(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0])).then(() => true, () => false);
        const faults = [${faults.map((fault) => `() => { ${fault} }`).join()}];
        addEventListener('message', ({ data }) => faults[data.fault]?.());`;
      window.solves = { curtain: 0, lowRows: 0 };
      window.Worker = class extends Worker {
        constructor(url, options) {
          // Like the bundle's own worker, one from a blob inherits the page's policy.
          const ours = options?.name === 'seaduct solver';
          super(
            ours ? URL.createObjectURL(new Blob([source], { type: 'text/javascript' })) : url,
            ours ? { ...options, type: 'module' } : options,
          );
        }
        postMessage(order, ...rest) {
          const kind = order.path?.kind;
          const attempt = kind && solves[kind]++;
          super.postMessage(
            kind === 'curtain' && attempt < faults.length ? { type: 'cancel', fault: attempt } : order,
            ...rest,
          );
        }
      };
      window.panel = Object.assign(document.createElement('seaduct-panel'), { scenario });
      window.outcome = new Promise((resolve) => {
        for (const type of ['seaduct-result', 'seaduct-error'])
          panel.addEventListener(type, ({ detail }) => resolve(detail));
      });
      document.body.append(panel);
    },
    { scenario, faults },
  );
}

const outcomeOf = (page) =>
  page.evaluate(async () => {
    const { paths, message } = await outcome;
    return { bearings: paths?.length, message, solves };
  });

test.each([
  ["script-src 'self'", false],
  ["script-src 'self' 'wasm-unsafe-eval'", true],
])('under %s the panel has the solver’s results', async (policy, hasWasm) => {
  const page = await browser.openPlainPage();
  await page.evaluate((content) => {
    document.head.append(
      Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content }),
    );
  }, `default-src 'self'; img-src data:; worker-src 'self' blob:; ${policy}`);
  await start(page, CALM);
  const seenDb = await page.evaluate(async () => (await outcome).paths[0].grid.lossDb);
  expect(await page.workers()[0].evaluate(() => self.hasWasm)).toBe(hasWasm);

  const { inputs, rangeM, ceilingM } = (await openSeaPaths(CALM)).rough;
  const { lossDb } = await computeCellLoss({
    inputs,
    rangesM: rangeAxisM(rangeM),
    heightsM: heightAxisM(ceilingM),
  });
  // The two kernels choose different grids, so they differ in the nulls.
  const errorsDb = lossDb.map((valueDb, at) => Math.abs(valueDb - seenDb[at])).toSorted();
  expect(errorsDb[Math.floor(0.95 * errorsDb.length)]).toBeLessThan(hasWasm ? 0.01 : 0.5);
});

const CRASH = 'throw new Error("Provoked crash")';
const unprovoked = () => browser.takeProblems().filter((problem) => !problem.includes('Provoked crash'));

test('a worker that crashes is replaced and its job retried', async () => {
  const page = await browser.openPlainPage();
  await start(page, CALM, [CRASH]);
  expect(await outcomeOf(page)).toEqual({ bearings: 4, solves: { curtain: 2, lowRows: 1 } });
  expect(unprovoked()).toEqual([]);
});

test('a worker that dies without a word is replaced, and a second death is told to the operator', async () => {
  const page = await browser.openPlainPage();
  await page.clock.install();
  await start(page, CALM, ['close()', CRASH]);
  await page.waitForFunction(() => solves.curtain === 1);
  await page.clock.fastForward(SILENCE_MS);
  expect(await outcomeOf(page)).toEqual({
    message: expect.stringContaining('failed twice'),
    solves: expect.objectContaining({ curtain: 2 }),
  });
  await page.getByText('failed twice').waitFor();
  expect(unprovoked()).toEqual([]);
});

test('360 bearings over open sea are one curtain and one answer', async () => {
  const page = await browser.openPlainPage();
  const bearingsDeg = Array.from({ length: 360 }, (_, bearingDeg) => bearingDeg);
  await start(page, { ...CALM, coverage: { ...CALM.coverage, bearingsDeg } });
  expect(await outcomeOf(page)).toEqual({ bearings: 360, solves: { curtain: 1, lowRows: 1 } });
});

test('deep shadow reads as a bound, on the globe and on the charts', async () => {
  const scenario = {
    ...CALM,
    weather: { windSpeedMps: 0, ductHeightM: 0 },
    coverage: { rangeM: 300_000, ceilingM: 200, bearingsDeg: [90], selectedBearingDeg: 90 },
    view: { ...CALM.view, quantity: 'loss', exaggeration: 400 },
  };
  const page = await openProbedPage(browser, { width: 830, height: 600 });
  await start(page, scenario);
  await page.evaluate(async () => {
    Object.assign(panel.style, { position: 'absolute', top: 0, left: '485px', height: '600px' });
    await outcome;
    panel.attach(viewer, Cesium);
    panel.frame();
    await probe.settle(viewer);
  });
  const { x, y } = await pixelAt(page, scenario, 90, 270_000, 50);
  await page.mouse.move(x, y);
  await expect.poll(() => page.locator('.seaduct-readout').innerText()).toMatch(/loss above \d+ dB/);

  await page.getByRole('button', { name: 'Chart', exact: true }).click();
  await page.getByRole('application', { name: /^Charts/ }).press('End');
  await expect.poll(() => page.locator('seaduct-charts .readout').innerText()).toMatch(/loss above \d+ dB/);
});
