// The whole plugin, with real Cesium and a real worker, against the solver run here in Node.
import { expect, test } from 'vitest';
import { heightAxisM, rangeAxisM } from '../../src/engine/paths/axes.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { computeCellLoss, computeLoss } from '../../src/solver/compute-loss.ts';
import { colourScaleOf } from '../../src/views/colour-scale.ts';
import { colourAt } from '../views/colours.ts';
import { useBrowser } from './harness.ts';
import { colourError, colourSeen, onCurtain, openProbedPage, pixelAt } from './sighting.ts';

const browser = useBrowser();

const SCENARIO = {
  position: { latitudeDeg: 36, longitudeDeg: -5 },
  antenna: { heightM: 10, frequencyMHz: 10_000, polarization: 'H', beamwidthDeg: 2, elevationDeg: 0 },
  // So weak that the threshold's contour keeps close to the ship.
  transmitter: { powerW: 0.1 },
  weather: { windSpeedMps: 0, ductHeightM: 20 },
  coverage: { rangeM: 125_000, ceilingM: 200, bearingsDeg: [0, 90, 180, 270], selectedBearingDeg: 90 },
  view: {
    ...DEFAULT_SCENARIO.view,
    quantity: 'loss',
    outlines: false,
    exaggeration: 200,
    scales: { loss: { minDb: 120, maxDb: 190 } },
  },
};
const [rangesM, heightsM] = [rangeAxisM(125_000), heightAxisM(200)];

function inputsAt(windSpeedMps) {
  const { heightM: antennaHeightM, ...antenna } = SCENARIO.antenna;
  return { ...antenna, antennaHeightM, windSpeedMps, profiles: [{ evaporationDuctHeightM: 20 }] };
}
const calm = computeCellLoss({ inputs: inputsAt(0), rangesM, heightsM });

async function openPanel(scenario) {
  const page = await openProbedPage(browser, { width: 830, height: 600 });
  await page.evaluate(async (scenario) => {
    await load('/plugin/index.ts');
    window.panel = document.createElement('seaduct-panel');
    Object.assign(panel.style, { position: 'absolute', top: 0, left: '485px', height: '600px' });
    window.nextResult = () =>
      new Promise((resolve) => panel.addEventListener('seaduct-result', () => resolve(), { once: true }));
    const solved = scenario.position && nextResult();
    panel.scenario = scenario;
    document.body.append(panel);
    panel.attach(viewer, Cesium);
    await solved;
  }, scenario);
  return page;
}

async function readingAt(page, rangeM, heightM) {
  const { x, y } = await pixelAt(page, SCENARIO, 90, rangeM, heightM);
  await page.mouse.move(x, y);
  return Number(/loss ([\d.]+) dB/.exec(await page.locator('.seaduct-readout').innerText())[1]);
}

/** Cells away from interference nulls, where a pixel spans little change in loss, and from the curtain's marks. */
const CELLS = [
  { column: 159, row: 129 },
  { column: 239, row: 129 },
  { column: 339, row: 139 },
  { column: 339, row: 179 },
];

async function expectTrueCurtain(page, position, selectedBearingDeg) {
  const scenario = {
    ...SCENARIO,
    position,
    coverage: { ...SCENARIO.coverage, bearingsDeg: [selectedBearingDeg], selectedBearingDeg },
  };
  await page.evaluate(async (scenario) => {
    const solved = nextResult();
    panel.scenario = scenario;
    panel.frame();
    await solved;
  }, scenario);
  const { lossDb } = await calm;
  const expected = CELLS.map(({ column, row }) =>
    onCurtain(
      colourAt(
        colourScaleOf({
          scenario: {
            ...DEFAULT_SCENARIO,
            ...scenario,
            antenna: { ...DEFAULT_SCENARIO.antenna, ...scenario.antenna },
          },
        }),
        lossDb[column * heightsM.length + row],
      ),
    ),
  );
  const seen = [];
  for (const [index, { column, row }] of CELLS.entries()) {
    seen.push(
      await colourSeen(
        page,
        await pixelAt(page, scenario, selectedBearingDeg, rangesM[column], heightsM[row]),
      ),
    );
    expect(
      colourError(seen[index], expected[index]),
      `bearing ${selectedBearingDeg}, cell ${index}`,
    ).toBeLessThan(8);
  }
  // The first two cells mirror each other, so a curtain drawn back to front could not pass.
  expect(colourError(seen[0], expected[1])).toBeGreaterThan(24);
}

test('a click on the globe places the antenna there', async () => {
  const page = await openPanel({ ...SCENARIO, position: null });
  const target = { latitudeDeg: 50.2, longitudeDeg: -0.2 };
  const pixel = await page.evaluate(async (target) => {
    viewer.camera.setView({ destination: Cesium.Cartesian3.fromDegrees(0, 50, 300_000) });
    await probe.settle(viewer);
    return probe.pixelOf(viewer, target);
  }, target);
  await page.getByRole('button', { name: /place/i }).first().click();
  await page.mouse.click(pixel.x, pixel.y);
  const position = await page.evaluate(() => panel.scenario.position);
  expect(position.latitudeDeg).toBeCloseTo(target.latitudeDeg, 2);
  expect(position.longitudeDeg).toBeCloseTo(target.longitudeDeg, 2);

  await page.mouse.click(20, 20);
  expect(await page.evaluate(() => panel.scenario.position)).toEqual(position);
});

test('raising the wind raises the loss at 100 km by the solver’s figure', async () => {
  const page = await openPanel(SCENARIO);
  await page.evaluate(() => (panel.frame(), probe.settle(viewer)));
  const calmDb = await readingAt(page, 100_000, 10);

  await page.evaluate(() => void (window.solved = nextResult()));
  const wind = page.getByRole('textbox', { name: /wind/i });
  await wind.fill('20');
  await wind.press('Enter');
  await page.evaluate(() => solved);
  const windyDb = await readingAt(page, 100_000, 10);

  const lossAt = async (windSpeedMps) =>
    (await computeLoss({ inputs: inputsAt(windSpeedMps), rangesM: [100_000], heightsM: [10] })).lossDb[0];
  const riseDb = (await lossAt((20 * 1852) / 3600)) - (await lossAt(0));
  expect(riseDb).toBeGreaterThan(3);
  expect(Math.abs(windyDb - calmDb - riseDb)).toBeLessThan(0.5);
});

test('a curtain has the solver’s colours, with the ship’s end at the ship, on each cardinal bearing', async () => {
  const page = await openPanel(SCENARIO);
  for (const bearingDeg of [0, 90, 180, 270]) await expectTrueCurtain(page, SCENARIO.position, bearingDeg);
});

test.each([
  ['0.2° W', { latitudeDeg: 50.2, longitudeDeg: -0.2 }],
  ['179.9° E', { latitudeDeg: -20, longitudeDeg: 179.9 }],
  ['80° N', { latitudeDeg: 80, longitudeDeg: 2 }],
])('a ship at %s has true curtains', async (_, position) => {
  const page = await openPanel(SCENARIO);
  for (const bearingDeg of [90, 0]) await expectTrueCurtain(page, position, bearingDeg);
});

test('the demo opens on a ship with curtains in the middle of the map', async () => {
  const page = await browser.openDemo({ width: 910, height: 300 });
  await page.waitForFunction('window.viewer?.imageryLayers.length === 1');
  const { x, y, width, height } = await page.locator('#map').boundingBox();
  await expect
    .poll(async () => {
      await page.mouse.move(x + width * 0.62, y + height * 0.4);
      return page.locator('.seaduct-readout').innerText();
    })
    .toMatch(/One-way loss .*\d dB.*\s+\d{3}°/);
  expect(await page.locator('#notice').isHidden()).toBe(true);

  // Under way, the antenna goes east with own ship, and the contacts move.
  const places = () =>
    page
      .locator('seaduct-panel')
      .evaluate(({ scenario, contacts }) => [scenario.position, contacts[0].position]);
  const [own, contact] = await places();
  await page.getByRole('button', { name: 'Get under way' }).click();
  await expect.poll(async () => (await places())[0].longitudeDeg).toBeGreaterThan(own.longitudeDeg + 0.001);
  await page.getByRole('button', { name: 'Stop the clock' }).click();
  expect((await places())[1]).not.toEqual(contact);

  // The map goes to a position typed far away, on the globe and flat.
  const position = page.getByRole('textbox', { name: 'Latitude and longitude' });
  const cameraLatitudeDeg = () =>
    page.evaluate('(viewer.camera.positionCartographic.latitude * 180) / Math.PI');
  await position.fill('17S 170E');
  await position.press('Enter');
  await expect.poll(async () => Math.abs((await cameraLatitudeDeg()) + 17)).toBeLessThan(8);
  await page.locator('#flat').dispatchEvent('click');
  await position.fill('35N 40W');
  await position.press('Enter');
  await expect.poll(cameraLatitudeDeg).toBeCloseTo(35, 0);
});
