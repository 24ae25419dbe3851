import { expect, test } from 'vitest';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { colourScaleOf } from '../../src/views/colour-scale.ts';
import { colourAt } from '../views/colours.ts';
import { useBrowser } from './harness.ts';
import { colourError, colourSeen, onCurtain, openProbedPage, pixelAt } from './sighting.ts';

const browser = useBrowser();

const SCENARIO = {
  ...DEFAULT_SCENARIO,
  position: { latitudeDeg: 36, longitudeDeg: -5 },
  coverage: { rangeM: 100_000, ceilingM: 200, bearingsDeg: [90, 270], selectedBearingDeg: 90 },
  view: {
    ...DEFAULT_SCENARIO.view,
    quantity: 'loss',
    outlines: false,
    exaggeration: 150,
    units: { range: 'km', speed: 'm/s', height: 'm' },
  },
};

/** A globe on a made-up field: the loss is `baseDb`, plus 0.2 dB a kilometre, plus 0.05 dB a metre. */
async function openGlobe(scenario = SCENARIO, viewport?) {
  const page = await openProbedPage(browser, viewport);
  await page.evaluate(async (scenario) => {
    const [{ Globe }, { Store }, axes] = await Promise.all(
      ['/plugin/globe/globe.ts', '/plugin/state/store.ts', '/src/engine/paths/axes.ts'].map(load),
    );
    window.resultsOf = (baseDb) => {
      const [rangesM, heightsM] = [axes.rangeAxisM(100_000), axes.heightAxisM(200)];
      const lossDb = new Float32Array(
        [...rangesM].flatMap((r) => [...heightsM].map((h) => baseDb + r / 5000 + h / 20)),
      );
      const grid = {
        rangesM,
        heightsM,
        lossDb,
        floorDb: new Float32Array(rangesM.length).fill(300),
        groundM: new Float32Array(rangesM.length),
        notes: [],
      };
      return scenario.coverage.bearingsDeg.map((bearingDeg) => ({
        bearingDeg,
        frequencyMHz: 9410,
        antennaHeightM: 20,
        blind: false,
        profiles: [{ evaporationDuctHeightM: 14 }],
        grid,
      }));
    };
    window.show = async (viewer, baseDb) => {
      const store = new Store(scenario);
      const globe = new Globe(viewer, Cesium, store);
      store.update({ results: resultsOf(baseDb) });
      globe.frame();
      await probe.settle(viewer);
      return { store, globe };
    };
    Object.assign(window, await show(viewer, 130));
    window.hostClicks = 0;
    new Cesium.ScreenSpaceEventHandler(viewer.canvas).setInputAction(
      () => hostClicks++,
      Cesium.ScreenSpaceEventType.LEFT_CLICK,
    );
  }, scenario);
  return page;
}

const stateOf = (page) => page.evaluate(() => ({ ...store.state, results: undefined }));
const cameraOf = (page) =>
  page.evaluate(() => probe.settle(viewer).then(() => viewer.camera.positionWC.toString()));
const colourOf = (lossDb) => onCurtain(colourAt(colourScaleOf({ scenario: SCENARIO }), lossDb));

test('pointing reads bearing, range, true height and dB, and a chart’s cursor shows on the globe', async () => {
  const page = await openGlobe();
  const { x, y } = await pixelAt(page, SCENARIO, 90, 60_000, 120);
  await page.mouse.move(x, y);
  const { cursor } = await stateOf(page);
  expect(cursor.bearingDeg).toBe(90);
  expect(Math.abs(cursor.rangeM - 60_000)).toBeLessThan(100);
  expect(Math.abs(cursor.heightM - 120)).toBeLessThan(1);
  const readout = page.locator('.seaduct-readout');
  expect(await readout.innerText()).toMatch(/loss 148\.0 dB\s+090°.* 60(\.0)?\skm.* 120\sm/);

  await page.mouse.move(3, 3);
  expect((await stateOf(page)).cursor).toBeNull();

  await page.evaluate(() => store.update({ cursor: { bearingDeg: 90, rangeM: 60_000, heightM: 120 } }));
  await page.mouse.move(4, 4);
  const box = await readout.boundingBox();
  expect(Math.hypot(box.x - x, box.y - y)).toBeLessThan(1);
});

test('a click selects a curtain and still reaches the host, whose picking finds nothing of ours', async () => {
  const page = await openGlobe();
  const pixel = await pixelAt(page, SCENARIO, 270, 50_000, 100);
  await page.mouse.click(pixel.x, pixel.y);
  expect((await stateOf(page)).scenario.coverage.selectedBearingDeg).toBe(270);
  expect(await page.evaluate(() => hostClicks)).toBe(1);
  expect(colourError(await colourSeen(page, pixel), colourOf(145))).toBeLessThan(5);
  const ship = await pixelAt(page, SCENARIO, 0, 0, 0);
  expect(
    await page.evaluate((pixels) => pixels.map((each) => !!viewer.scene.pick(each)), [pixel, ship]),
  ).toEqual([false, false]);
});

test('dragging the marker moves the antenna and not the camera, and Esc puts it back', async () => {
  const page = await openGlobe();
  const camera = await cameraOf(page);
  const ship = await pixelAt(page, SCENARIO, 0, 0, 0);
  const drag = async (from) => {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(from.x + 40, from.y + 30, { steps: 2 });
  };

  await drag(ship);
  expect((await stateOf(page)).scenario.position).not.toEqual(SCENARIO.position);
  await page.keyboard.press('Escape');
  await page.mouse.move(ship.x + 60, ship.y);
  await page.mouse.up();
  expect((await stateOf(page)).scenario.position).toEqual(SCENARIO.position);

  await drag(ship);
  await page.mouse.up();
  const moved = await pixelAt(page, (await stateOf(page)).scenario, 0, 0, 0);
  expect(Math.hypot(moved.x - ship.x - 40, moved.y - ship.y - 30)).toBeLessThan(1);
  expect(await cameraOf(page)).toBe(camera);

  await drag({ x: 60, y: 270 });
  await page.evaluate(() => probe.settle(viewer));
  await page.mouse.up();
  expect(await cameraOf(page)).not.toBe(camera);
});

test('a curtain is dragged round, a click asks for the verdict, and a new range offers to reframe', async () => {
  const page = await openGlobe();
  const camera = await cameraOf(page);
  const [from, to] = await Promise.all(
    [90, 120].map((bearingDeg) => pixelAt(page, SCENARIO, bearingDeg, 70_000, 50)),
  );
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 2 });
  await page.mouse.up();
  expect((await stateOf(page)).scenario.coverage).toMatchObject({
    bearingsDeg: [120, 270],
    selectedBearingDeg: 120,
  });
  expect(await cameraOf(page)).toBe(camera);

  const sea = await pixelAt(page, SCENARIO, 180, 60_000, 0);
  await page.mouse.click(sea.x, sea.y);
  expect((await stateOf(page)).probe).toEqual({
    latitudeDeg: expect.closeTo(35.46, 1),
    longitudeDeg: expect.closeTo(-5, 1),
  });
  await page.keyboard.press('Escape');
  expect((await stateOf(page)).probe).toBeNull();

  const isOffered = (rangeM) =>
    page.evaluate(async (rangeM) => {
      if (rangeM) store.edit('coverage', { rangeM, ceilingM: rangeM / 500 });
      else globe.frame();
      await probe.settle(viewer);
      return store.state.isMisframed;
    }, rangeM);
  const offers = [];
  for (const rangeM of [0, 90_000, 300_000, 0, 40_000]) offers.push(await isOffered(rangeM));
  expect(offers).toEqual([false, false, true, false, true]);
});

test('the threshold is a white line on the curtain, and other curtains have the legend’s colours too', async () => {
  const page = await openGlobe();
  // The radar's threshold is 149.1 dB, which this field reaches at 70.5 km and 100 m.
  const { x, y } = await pixelAt(page, SCENARIO, 270, 70_500, 100);
  const across = await Promise.all([-2, -1, 0, 1, 2].map((dx) => colourSeen(page, { x: x + dx, y })));
  expect(Math.max(...across.map((colour) => Math.min(...colour)))).toBeGreaterThan(200);
  expect(
    colourError(await colourSeen(page, await pixelAt(page, SCENARIO, 270, 50_000, 100)), colourOf(145)),
  ).toBeLessThan(5);
});

test('Esc cancels placing and gives the canvas its own cursor back', async () => {
  const page = await openGlobe();
  await page.evaluate(() => {
    viewer.canvas.style.cursor = 'help';
    store.update({ placing: 'antenna' });
  });
  expect(await page.evaluate(() => viewer.canvas.style.cursor)).toBe('crosshair');
  await page.keyboard.press('Escape');
  await page.mouse.click(30, 300);
  expect(await stateOf(page)).toMatchObject({ placing: false, scenario: { position: SCENARIO.position } });
  expect(await page.evaluate(() => viewer.canvas.style.cursor)).toBe('help');
});

test('all 360 bearings are drawn, and the selected one keeps its true colours as they change', async () => {
  const bearingsDeg = Array.from({ length: 360 }, (_, i) => i);
  const scenario = { ...SCENARIO, coverage: { ...SCENARIO.coverage, bearingsDeg } };
  const page = await openGlobe(scenario);
  const pixel = await pixelAt(page, scenario, 90, 50_000, 100);
  expect(colourError(await colourSeen(page, pixel), colourOf(145))).toBeLessThan(5);
  for (const bearingDeg of [200, 275, 350]) {
    const faint = await colourSeen(page, await pixelAt(page, scenario, bearingDeg, 70_000, 100));
    expect(Math.max(...faint)).toBeGreaterThan(10);
  }
  await page.evaluate(() => store.update({ results: resultsOf(115) }));
  expect(colourError(await colourSeen(page, pixel), colourOf(130))).toBeLessThan(5);
});

test('a field from before a change of range keeps its true size', async () => {
  const page = await openGlobe();
  const longer = { ...SCENARIO, coverage: { ...SCENARIO.coverage, rangeM: 150_000 } };
  await page.evaluate((scenario) => (store.update({ scenario }), globe.frame()), longer);
  const seenAt = async (rangeM) => colourSeen(page, await pixelAt(page, longer, 270, rangeM, 150));
  expect(
    colourError(await seenAt(70_000), onCurtain(colourAt(colourScaleOf({ scenario: longer }), 151.5))),
  ).toBeLessThan(5);
  expect(await seenAt(140_000)).toEqual([0, 0, 0]);
});

test('a second viewer in a shadow root has its own curtains, and outlives the first', async () => {
  const page = await openGlobe(SCENARIO, { width: 480, height: 640 });
  const pixel = await pixelAt(page, SCENARIO, 90, 50_000, 100);
  await page.evaluate(async () => {
    const root = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    window.other = probe.record(createViewer(root));
    window.second = await show(other, 115);
  });
  expect(colourError(await colourSeen(page, pixel), colourOf(145))).toBeLessThan(5);
  expect(
    colourError(await page.evaluate((pixel) => other.colourAt(pixel), pixel), colourOf(130)),
  ).toBeLessThan(5);

  await page.evaluate(() => {
    viewer.destroy();
    store.update({ results: [] });
    globe.frame();
    globe.destroy();
  });
  const box = await page.locator('canvas').boundingBox();
  await page.mouse.move(box.x + pixel.x, box.y + pixel.y);
  expect(await page.locator('.seaduct-readout').innerText()).toContain('130.0 dB');
});

test('a failure to draw is reported and recovered from, and destroying leaves nothing', async () => {
  const page = await openGlobe();
  const pixel = await pixelAt(page, SCENARIO, 90, 50_000, 100);
  await page.evaluate(() =>
    store.update({ results: resultsOf(130).map((result) => ({ ...result, grid: {} })) }),
  );
  await expect.poll(async () => (await stateOf(page)).error).toMatch(/^The curtains could not be drawn/);
  await page.evaluate(() => store.update({ results: resultsOf(115) }));
  expect(colourError(await colourSeen(page, pixel), colourOf(130))).toBeLessThan(5);
  expect((await stateOf(page)).error).toBeNull();

  await page.evaluate(() => globe.destroy());
  expect(await colourSeen(page, pixel)).toEqual([0, 0, 0]);
  expect(await page.evaluate(() => viewer.scene.primitives.length)).toBe(0);
  expect(await page.locator('.seaduct-readout').count()).toBe(0);
});
