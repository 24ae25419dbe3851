import { expect, test } from 'vitest';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { BACKING_COLOUR, colourScaleOf, LAND_COLOUR } from '../../src/views/colour-scale.ts';
import { footprintScaleOf } from '../../src/views/footprint-scale.ts';
import { colourAt } from '../views/colours.ts';
import { useBrowser } from './harness.ts';
import { colourError, colourSeen, onCurtain, openProbedPage, pixelAt } from './sighting.ts';

const browser = useBrowser();

const units = { range: 'km', speed: 'm/s', height: 'm' };
const CURTAIN = {
  ...DEFAULT_SCENARIO,
  position: { latitudeDeg: 36, longitudeDeg: -5 },
  coverage: { rangeM: 100_000, ceilingM: 200, bearingsDeg: [90], selectedBearingDeg: 90 },
  view: { ...DEFAULT_SCENARIO.view, quantity: 'loss', outlines: false, exaggeration: 150, units },
};
const FOOTPRINT = {
  ...CURTAIN,
  view: { ...CURTAIN.view, footprint: true, footprintShows: 'curtains', cutHeightM: 20, exaggeration: 1 },
};

/**
 * A made-up field: `baseDb`, plus 0.2 dB a kilometre, 0.05 dB a metre and 0.05 dB a degree of bearing.
 * From 070° to 130°, an island 120 m high lies between 40 and 60 km.
 */
async function openGlobe(scenario) {
  const page = await openProbedPage(browser);
  await page.evaluate(async (scenario) => {
    const [{ Globe }, { Store }, axes] = await Promise.all(
      ['/plugin/globe/globe.ts', '/plugin/state/store.ts', '/src/engine/paths/axes.ts'].map(load),
    );
    const [rangesM, heightsM] = [axes.rangeAxisM(100_000), axes.heightAxisM(200)];
    window.resultOf = (bearingDeg, baseDb = 125) => {
      const island = bearingDeg >= 70 && bearingDeg <= 130;
      const groundM = Float32Array.from(rangesM, (r) => (island && r >= 40_000 && r <= 60_000 ? 120 : 0));
      const lossDb = new Float32Array(rangesM.length * heightsM.length);
      rangesM.forEach((r, i) =>
        heightsM.forEach((h, j) => {
          lossDb[i * heightsM.length + j] = h < groundM[i] ? 300 : baseDb + r / 5000 + (h + bearingDeg) / 20;
        }),
      );
      const grid = { rangesM, heightsM, lossDb, groundM, floorDb: groundM.map(() => 300), notes: [] };
      return {
        bearingDeg,
        frequencyMHz: 9410,
        antennaHeightM: 20,
        profiles: [{ evaporationDuctHeightM: 0 }],
        grid,
        blind: false,
      };
    };
    window.allRoundOf = (baseDb) => Array.from({ length: 72 }, (_, i) => resultOf(5 * i, baseDb));
    window.store = new Store(scenario);
    window.globe = new Globe(viewer, Cesium, store);
    store.update(scenario.view.footprint ? { allRound: allRoundOf() } : { results: [resultOf(90)] });
    globe.frame();
    await probe.settle(viewer);
  }, scenario);
  return page;
}

async function readAt(page, { x, y }) {
  await page.mouse.move(x, y);
  return page.locator('.seaduct-readout').innerText();
}

function footprintColour(lossDb) {
  const scale = footprintScaleOf({ scenario: FOOTPRINT });
  const [red, green, blue, alpha] = colourAt(scale, lossDb);
  return [red, green, blue, alpha * scale.opacity];
}

async function lookDown(page, scenario, mode = 'morphTo3D') {
  await page.evaluate(
    ([scenario, mode]) => {
      const { longitudeDeg, latitudeDeg } = scenario.position;
      store.update({ scenario });
      viewer.scene[mode](0);
      viewer.camera.setView({
        destination: Cesium.Cartesian3.fromDegrees(longitudeDeg, latitudeDeg, 350_000),
      });
      return probe.settle(viewer);
    },
    [scenario, mode],
  );
}

async function expectFootprint(page, scenario, bearingDeg, rangeM) {
  const pixel = await pixelAt(page, scenario, bearingDeg, rangeM, 0);
  const lossDb = 126 + rangeM / 5000 + bearingDeg / 20;
  expect(colourError(await colourSeen(page, pixel), footprintColour(lossDb))).toBeLessThan(5);
  expect(Number(/loss ([\d.]+) dB/.exec(await readAt(page, pixel))[1])).toBeCloseTo(lossDb, 0);
}

test('a curtain shows land and no field in it, says when it is blind, and stands on the sea’s level', async () => {
  const page = await openGlobe(CURTAIN);
  const [inside, above] = await Promise.all([80, 150].map((h) => pixelAt(page, CURTAIN, 90, 50_000, h)));
  expect(colourError(await colourSeen(page, inside), LAND_COLOUR)).toBeLessThan(3);
  expect(
    colourError(await colourSeen(page, above), colourAt(colourScaleOf({ scenario: CURTAIN }), 147)),
  ).toBeLessThan(5);
  expect(await readAt(page, inside)).toMatch(/^Land, 120\sm high/);

  await page.evaluate(() => store.update({ results: [{ ...resultOf(90), blind: true }] }));
  const seen = await colourSeen(page, above);
  const backed = seen.map((channel, i) => channel - BACKING_COLOUR[i]);
  expect(Math.max(...backed) - Math.min(...backed)).toBeLessThan(15);
  expect(await readAt(page, above)).toMatch(/^Blind sector/);

  const coverage = { ...CURTAIN.coverage, rangeM: 1000 };
  const close = { ...CURTAIN, coverage, view: { ...CURTAIN.view, exaggeration: 1 } };
  for (const seaLevelM of [45, -30]) {
    await page.evaluate(
      ([scenario, seaLevelM]) => {
        store.update({ scenario, results: [resultOf(90)], site: { groundM: 0, seaLevelM } });
        globe.frame();
        return probe.settle(viewer);
      },
      [close, seaLevelM],
    );
    const foot = await pixelAt(page, close, 90, 500, seaLevelM + 15);
    expect(
      colourError(
        await colourSeen(page, foot),
        onCurtain(colourAt(colourScaleOf({ scenario: close }), 130.35)),
      ),
    ).toBeLessThan(5);
    expect(await colourSeen(page, await pixelAt(page, close, 90, 500, seaLevelM - 12))).toEqual([0, 0, 0]);
    await readAt(page, foot);
    expect(await page.evaluate('store.state.cursor.heightM')).toBeCloseTo(15, -0.5);
  }
});

test('the footprint shows and reads the field in 3D, Columbus view and 2D, across the antimeridian', async () => {
  const page = await openGlobe(FOOTPRINT);
  for (const mode of ['morphTo3D', 'morphToColumbusView', 'morphTo2D']) {
    for (const longitudeDeg of [179.8, -179.8]) {
      const scenario = { ...FOOTPRINT, position: { latitudeDeg: -17, longitudeDeg } };
      await lookDown(page, scenario, mode);
      // A flat map shows the part over the antimeridian at its other edge.
      for (const bearingDeg of [60, 285]) {
        await page.evaluate(
          async ([{ position }, bearingDeg]) => {
            const { geodesicFrom } = await load('/src/geo/geodesic.ts');
            const { longitudeDeg, latitudeDeg } = geodesicFrom(position, bearingDeg)(70_000);
            viewer.camera.setView({
              destination: Cesium.Cartesian3.fromDegrees(longitudeDeg, latitudeDeg, 200_000),
            });
            await probe.settle(viewer);
          },
          [scenario, bearingDeg],
        );
        await expectFootprint(page, scenario, bearingDeg, 70_000);
      }
    }
  }
});

test('the footprint crosses the pole, shows on a depth-tested globe, and leaves out land and blind sectors', async () => {
  const page = await openGlobe(FOOTPRINT);
  await page.evaluate('viewer.scene.globe.depthTestAgainstTerrain = true');
  const ship = { headingDeg: 200, blindSectors: [{ fromDeg: 1, toDeg: 4 }] };
  const scenario = { ...FOOTPRINT, ship, position: { latitudeDeg: 89.7, longitudeDeg: 10 } };
  await lookDown(page, scenario);
  await expectFootprint(page, scenario, 5, 70_000);
  await expectFootprint(page, scenario, 210, 70_000);
  const island = await pixelAt(page, scenario, 115, 50_000, 0);
  expect(await colourSeen(page, island)).toEqual([0, 0, 0]);
  expect(await readAt(page, island)).toMatch(/^Land/);
  const blind = await pixelAt(page, scenario, 202.5, 90_000, 0);
  const seen = await colourSeen(page, blind);
  expect(Math.max(...seen) - Math.min(...seen)).toBeLessThan(15);
  expect(await readAt(page, blind)).toMatch(/^Blind sector/);
});

test('no frame lacks the footprint as the ship moves and results arrive, until it is turned off', async () => {
  const page = await openGlobe(FOOTPRINT);
  const pixel = await pixelAt(page, FOOTPRINT, 200, 50_000, 0);
  const frames = await page.evaluate(async (pixel) => {
    const frames = [];
    viewer.scene.postRender.addEventListener(() => frames.push(viewer.colourAt(pixel)));
    const { scenario } = store.state;
    store.update({ scenario: { ...scenario, position: { latitudeDeg: 36.00045, longitudeDeg: -5 } } });
    await probe.settle(viewer);
    store.update({ allRound: allRoundOf(110) });
    await probe.settle(viewer);
    return frames;
  }, pixel);
  const errors = frames.map((seen) => [146, 131].map((lossDb) => colourError(seen, footprintColour(lossDb))));
  expect(Math.max(...errors.map((pair) => Math.min(...pair)))).toBeLessThan(5);
  expect(Math.max(errors[0][0], errors.at(-1)[1])).toBeLessThan(5);

  await page.evaluate((scenario) => store.update({ scenario }), CURTAIN);
  expect(await colourSeen(page, pixel)).toEqual([0, 0, 0]);
});
