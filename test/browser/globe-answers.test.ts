import { expect, test } from 'vitest';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { OUTCOME_COLOURS } from '../../src/views/colour-scale.ts';
import { footprintScaleOf } from '../../src/views/footprint-scale.ts';
import { useBrowser } from './harness.ts';
import { colourError, colourSeen, onCurtain, openProbedPage, pixelAt } from './sighting.ts';

const browser = useBrowser();

/** The radar detects up to 112.45 dB, the free-space loss in 10 km, and is heard up to 130 dB. */
const SCENARIO = {
  ...DEFAULT_SCENARIO,
  question: 'intercept',
  position: { latitudeDeg: 36, longitudeDeg: -5 },
  antenna: { ...DEFAULT_SCENARIO.antenna, frequencyMHz: 1000 },
  coverage: { rangeM: 100_000, ceilingM: 200, bearingsDeg: [90, 270], selectedBearingDeg: 90 },
  view: { ...DEFAULT_SCENARIO.view, quantity: 'answer', exaggeration: 150, outlines: false },
  transmitter: { powerW: 1, gainDbi: 0 },
  radar: { ...DEFAULT_SCENARIO.radar, source: 'range', freeSpaceRangeM: 10_000, referenceCrossSectionM2: 1 },
  target: { kind: 'lowFlier', heightM: 10, crossSectionM2: 1, swerling: 1 },
  interceptor: { heightM: 110, sensitivityDbm: -100, gainDbi: 0 },
};
const [NEITHER, , HEARD, BOTH] = OUTCOME_COLOURS.map(onCurtain);

/** A made-up field: 100 dB, plus 0.5 dB a kilometre, less 0.05 dB a metre. */
async function openGlobe(scenario) {
  const page = await openProbedPage(browser);
  await page.evaluate(async (scenario) => {
    const [{ Globe }, { Store }, axes, { answerOf }] = await Promise.all(
      [
        '/plugin/globe/globe.ts',
        '/plugin/state/store.ts',
        '/src/engine/paths/axes.ts',
        '/test/engine/answers/grids.ts',
      ].map(load),
    );
    const lossAt = (rangeM, heightM) => 100 + rangeM / 2000 - heightM / 20;
    const [target, listener] = [10, 110].map((heightM) => answerOf((rangeM) => lossAt(rangeM, heightM)));
    const answer = { ...target, grids: { ...target.grids, intercept: listener.grids.intercept } };
    window.resultsOf = (bearingsDeg, floorDb = 300) => {
      const [rangesM, heightsM] = [axes.rangeAxisM(100_000), axes.heightAxisM(200)];
      const lossDb = new Float32Array(
        [...rangesM].flatMap((r) => [...heightsM].map((h) => Math.min(lossAt(r, h), floorDb))),
      );
      const grid = {
        rangesM,
        heightsM,
        lossDb,
        floorDb: new Float32Array(400).fill(floorDb),
        groundM: new Float32Array(400),
      };
      return bearingsDeg.map((bearingDeg) => ({
        bearingDeg,
        frequencyMHz: 1000,
        antennaHeightM: 20,
        profiles: [{ evaporationDuctHeightM: 14 }],
        grid,
        answer,
      }));
    };
    window.store = new Store(scenario);
    window.globe = new Globe(viewer, Cesium, store);
    store.update({
      results: resultsOf(scenario.coverage.bearingsDeg),
      allRound: scenario.view.footprint ? resultsOf(Array.from({ length: 72 }, (_, i) => 5 * i)) : [],
    });
    globe.frame();
    await probe.settle(viewer);
  }, scenario);
  return page;
}

async function coloursRound(page, pixel, radiusPx) {
  await colourSeen(page, pixel);
  return page.evaluate(
    ([{ x, y }, radius]) => {
      const steps = Array.from({ length: 2 * radius + 1 }, (_, i) => i - radius);
      return steps.flatMap((dx) => steps.map((dy) => viewer.colourAt({ x: x + dx, y: y + dy }).join()));
    },
    [pixel, radiusPx],
  );
}

test('a curtain shows seeing and being heard, follows the power, and dots what is unresolved', async () => {
  const page = await openGlobe(SCENARIO);
  // The selected curtain has marks on it.
  const at = (rangeM) => pixelAt(page, SCENARIO, 270, rangeM, 100);
  // At 100 m the radar sees to 34.9 km, and is heard to 70 km.
  for (const [rangeM, colour] of [
    [32_000, BOTH],
    [38_000, HEARD],
    [67_000, HEARD],
    [73_000, NEITHER],
  ])
    expect(colourError(await colourSeen(page, await at(rangeM)), colour)).toBeLessThan(3);

  await page.evaluate((scenario) => store.update({ scenario }), {
    ...SCENARIO,
    transmitter: { powerW: 10, gainDbi: 0 },
  });
  expect(colourError(await colourSeen(page, await at(87_000)), HEARD)).toBeLessThan(3);

  await page.evaluate(() => store.update({ results: resultsOf([90, 270], 120) }));
  const colours = await coloursRound(page, await at(75_000), 4);
  expect(colours).not.toContain(HEARD.slice(0, 3).join());
  const dotted = colours.filter((colour) => parseInt(colour) > 150).length / colours.length;
  expect(dotted).toBeGreaterThan(0);
  expect(dotted).toBeLessThan(0.25);
});

test('a bearing that stops sharing a grid keeps its curtain in every frame', async () => {
  const page = await openGlobe({ ...SCENARIO, coverage: { ...SCENARIO.coverage, bearingsDeg: [0, 90] } });
  const frames = await page.evaluate(
    async (pixel) => {
      const seen = [];
      viewer.scene.postRender.addEventListener(() => seen.push(viewer.colourAt(pixel)));
      store.update({ results: [...resultsOf([0]), ...resultsOf([90])] });
      await probe.settle(viewer);
      return seen;
    },
    await pixelAt(page, SCENARIO, 90, 55_000, 100),
  );
  expect(frames.length).toBeGreaterThan(1);
  for (const colour of frames) expect(colourError(colour, HEARD)).toBeLessThan(3);
});

test('a flat map shows the footprint at both heights, its outlines and a contact’s verdict', async () => {
  const scenario = { ...SCENARIO, view: { ...SCENARIO.view, footprint: true, outlines: true } };
  const page = await openGlobe(scenario);
  await page.evaluate(async () => {
    viewer.scene.morphTo2D(0);
    await probe.settle(viewer);
    viewer.camera.setView({ destination: Cesium.Rectangle.fromDegrees(-6, 35.2, -4, 36.8) });
    const contact = {
      id: '1',
      name: '<b>Ferry</b>',
      heightM: 9,
      position: { latitudeDeg: 36.6, longitudeDeg: -5.9 },
    };
    store.update({
      contacts: [
        { contact, verdict: 'yes', detect: { verdict: 'yes' }, label: 'Hears you', rangeM: 104_000 },
      ],
    });
    await probe.settle(viewer);
  });
  const at = (rangeM) => pixelAt(page, scenario, 200, rangeM, 0);
  // The target at 10 m is seen to 25.9 km, and the listener at 110 m hears to 71 km.
  for (const [rangeM, outcome] of [
    [13_000, 3],
    [30_000, 2],
    [68_000, 2],
    [75_000, 0],
  ]) {
    const tint = footprintScaleOf({ scenario }).ramp.slice(4 * outcome, 4 * outcome + 4);
    expect(colourError(await colourSeen(page, await at(rangeM)), tint)).toBeLessThan(3);
  }
  expect(await coloursRound(page, await at(25_900), 2)).toContain('255,255,255');
  expect(await coloursRound(page, await at(71_000), 8)).toContain('255,180,84');
  const contact = await page.evaluate(() => probe.pixelOf(viewer, store.state.contacts[0].contact.position));
  // A blue ring for being seen, and amber waves for hearing.
  expect(await coloursRound(page, contact, 12)).toContain('139,224,255');
  const waves = await coloursRound(page, { ...contact, x: contact.x + 17 }, 3);
  expect(waves.map((colour) => colour.split(',')).some(([red, , blue]) => red > 200 && blue < 100)).toBe(
    true,
  );

  await page.evaluate((scenario) => store.update({ scenario, contacts: [] }), SCENARIO);
  expect(await coloursRound(page, await at(25_900), 2)).not.toContain('255,255,255');
  expect(await coloursRound(page, contact, 12)).not.toContain('139,224,255');
  expect(await page.evaluate(() => store.state.error)).toBeNull();
});
