import { expect, test } from 'vitest';
import { heightAxisM, rangeAxisM } from '../../src/engine/paths/axes.ts';
import { sampleField } from '../../src/engine/paths/sample.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { computeCellLoss } from '../../src/solver/compute-loss.ts';
import { colourScaleOf } from '../../src/views/colour-scale.ts';
import { fieldOf } from '../../src/views/field.ts';
import { openSeaPaths } from '../engine/paths/open-sea.ts';
import { colourAt } from '../views/colours.ts';
import { useBrowser } from './harness.ts';

const browser = useBrowser();

const SCENARIO = {
  ...DEFAULT_SCENARIO,
  antenna: {
    ...DEFAULT_SCENARIO.antenna,
    heightM: 10,
    frequencyMHz: 3000,
    polarization: 'H',
    beamwidthDeg: 2,
    elevationDeg: 0,
  },
  weather: { ...DEFAULT_SCENARIO.weather, windSpeedMps: 10, ductHeightM: 20 },
  coverage: {
    autoRangeM: null,
    autoCeilingM: null,
    rangeM: 40_000,
    ceilingM: 100,
    bearingsDeg: [0, 90],
    selectedBearingDeg: 90,
  },
  view: {
    ...DEFAULT_SCENARIO.view,
    quantity: 'loss',
    cutHeightM: 10,
    autoCutHeightM: null,
    units: { range: 'km', speed: 'kn', height: 'm' },
  },
};

async function openCharts(workerUrl?) {
  const page = await browser.openPlainPage({ width: 700, height: 620 });
  await page.evaluate(
    async ([scenario, url]) => {
      const [{ Store }, { Scheduler }] = await Promise.all(
        [
          '/plugin/state/store.ts',
          '/plugin/state/scheduler.ts',
          '/plugin/panel/charts/seaduct-charts.ts',
        ].map(load),
      );
      window.store = new Store(scenario);
      window.solving = new Scheduler(store, { workerUrl: () => url });
      window.change = (part, values) => {
        const { scenario } = store.state;
        store.update({ scenario: { ...scenario, [part]: { ...scenario[part], ...values } } });
      };
      document.body.append(Object.assign(document.createElement('seaduct-charts'), { store }));
    },
    [SCENARIO, workerUrl],
  );
  await page.waitForFunction('store.state.progress === 1');
  return page;
}

async function solvedField(scenario) {
  const { inputs, rangeM, ceilingM } = (await openSeaPaths(scenario)).rough;
  const grid = await computeCellLoss({
    inputs,
    rangesM: rangeAxisM(rangeM),
    heightsM: heightAxisM(ceilingM),
  });
  return fieldOf({ grid }, 'loss');
}

test('the charts show the solver’s values, under the pointer and the keyboard', async () => {
  const page = await openCharts();
  const field = await solvedField(SCENARIO);
  const canvas = page.locator('seaduct-charts canvas');
  const box = await canvas.boundingBox();
  const [x, y] = [Math.round(box.width * 0.75), Math.round(box.height * 0.2)];
  const pixel = await canvas.evaluate(
    (each, at) => [...each.getContext('2d').getImageData(...at, 1, 1).data],
    [x, y],
  );
  const valueDb = sampleField(field, (40_000 * (x + 0.5)) / box.width, 100 * (1 - (y + 0.5) / box.height));
  expect(pixel).toEqual(colourAt(colourScaleOf({ scenario: SCENARIO }), valueDb));

  await page.mouse.move(box.x + x, box.y + y);
  expect(await page.evaluate('store.state.cursor')).toEqual({
    bearingDeg: 90,
    rangeM: expect.closeTo(30_000, -2),
    heightM: expect.closeTo(80, 0),
  });
  await page.mouse.move(0, 619);
  expect(await page.evaluate('store.state.cursor')).toBeNull();

  for (const key of ['Tab', 'Shift+ArrowRight', 'Shift+ArrowUp', 'Enter']) await page.keyboard.press(key);
  const reading = `${sampleField(field, 24_000, 20).toFixed(1)} dB`;
  expect(await page.locator('.readout').innerText()).toBe(`One-way loss ${reading} at 24 km, height 20 m`);
  expect(await page.locator('.reading').first().textContent()).toBe(reading);
  expect(await page.locator('.title').last().textContent()).toBe('Loss (dB) at 20 m');
});

test('the charts follow the globe’s cursor on their own bearing, in the operator’s units', async () => {
  const page = await openCharts();
  await page.locator('.charts').waitFor();
  await page.evaluate(() => {
    change('view', { units: { range: 'NM', speed: 'kn', height: 'ft' } });
    store.update({ cursor: { bearingDeg: 90, rangeM: 18_520, heightM: 30.48 } });
  });
  expect(await page.locator('.readout').innerText()).toContain('at 10 NM, height 100 ft');
  await page.evaluate(() => store.update({ cursor: { ...store.state.cursor, bearingDeg: 0 } }));
  expect(await page.locator('.crosshair').count()).toBe(0);
});

test('workers from a URL end a run of changes on the last, and are gone once destroyed', async () => {
  const page = await openCharts('/plugin/workers/worker.ts');
  await page.evaluate(async () => {
    for (let ductHeightM = 21; ductHeightM <= 30; ductHeightM++) {
      change('weather', { ductHeightM });
      await new Promise(requestAnimationFrame);
    }
  });
  await page.waitForFunction('store.state.progress === 1');
  const { valuesDb } = await solvedField({ ...SCENARIO, weather: { ...SCENARIO.weather, ductHeightM: 30 } });
  expect(await page.evaluate('store.state.results[1].grid.lossDb.at(-150)')).toBeCloseTo(
    valuesDb.at(-150),
    2,
  );
  await page.evaluate('solving.destroy()');
  await expect.poll(() => page.workers().length).toBe(0);
});

test('a worker that cannot load is reported to the operator', async () => {
  const page = await openCharts('/no-such-worker.js');
  expect(await page.evaluate('store.state.error')).toContain('worker-url');
  expect(await page.locator('.status').textContent()).toContain('Not solved');
  browser.takeProblems();
});

test('the loss chart marks the most loss at which the answer is yes', async () => {
  const page = await openCharts();
  // 30 dBm, with no gains or losses, to a receiver of −110 dBm.
  const link = { heightM: 10, sensitivityDbm: -110, gainDbi: 0, lossesDb: 0, fadeMarginDb: 0 };
  await page.evaluate((change) => store.update({ scenario: { ...store.state.scenario, ...change } }), {
    question: 'communicate',
    transmitter: { powerW: 1, gainDbi: 0 },
    link,
  });
  await page.getByText('In contact up to 140 dB').waitFor();
  const lineY = await page.locator('.threshold').evaluate((line) => line.getBBox().y);
  const labelY = await page
    .locator('seaduct-charts text[text-anchor=end]', { hasText: /^140$/ })
    .getAttribute('y');
  expect(Math.abs(labelY - lineY)).toBeLessThan(5);
});

test('the charts draw land, paint no field in it and read its height', async () => {
  const page = await openCharts();
  await page.evaluate(() => {
    solving.destroy();
    const raise = (grid) => ({
      ...grid,
      groundM: grid.groundM.map((_, i) => (i >= 100 && i < 200 ? 50 : 0)),
    });
    store.update({ results: store.state.results.map((each) => ({ ...each, grid: raise(each.grid) })) });
  });
  const canvas = page.locator('seaduct-charts canvas');
  const box = await canvas.boundingBox();
  const land = await page.locator('seaduct-charts .land:not(.band)').boundingBox();
  expect((land.x - box.x) / box.width).toBeCloseTo(0.25, 1);
  expect(land.width / box.width).toBeCloseTo(0.25, 1);
  expect(land.height / box.height).toBeCloseTo(0.5, 1);
  const [x, y] = [box.width * 0.4, box.height * 0.7];
  expect(
    await canvas.evaluate((each, at) => each.getContext('2d').getImageData(...at, 1, 1).data[3], [x, y]),
  ).toBe(0);
  await page.mouse.move(box.x + x, box.y + y);
  expect(await page.locator('seaduct-charts .readout').innerText()).toMatch(/^Land, 50\sm high/);
  expect(await page.getByText('No line: land').count()).toBe(1);
});
