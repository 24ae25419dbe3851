import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { heightAxisM, rangeAxisM } from '../../src/engine/paths/axes.ts';
import { computeCellLoss } from '../../src/solver/compute-loss.ts';
import { colourScaleOf } from '../../src/views/colour-scale.ts';
import { colourError, colourSeen, onCurtain, pixelAt } from '../browser/sighting.ts';
import { openSeaPaths } from '../engine/paths/open-sea.ts';
import { colourAt } from '../views/colours.ts';
import { CHECKOUT } from './tools.ts';

/** Follows a host's script: hands its objects to the test, and makes its globe small, black and still. */
export const EXPOSE = `
  Object.assign(window, { Cesium, viewer, panel });
  const { scene } = viewer;
  Object.assign(viewer.container.style, { position: 'fixed', inset: '0 0 auto auto', width: '480px', height: '320px' });
  Object.assign(scene, { requestRenderMode: true, maximumRenderTimeChange: Infinity, msaaSamples: 1 });
  Object.assign(scene, { skyBox: undefined, skyAtmosphere: undefined, sun: undefined, moon: undefined });
  Object.assign(scene.globe, { baseColor: Cesium.Color.BLACK, showGroundAtmosphere: false, maximumScreenSpaceError: 8 });
  scene.fog.enabled = false;
`;

const [rangeM, ceilingM, windSpeedMps] = [60_000, 200, 12];
const [rangesM, heightsM] = [rangeAxisM(rangeM), heightAxisM(ceilingM)];
const ANTENNA = { frequencyMHz: 10_000, polarization: 'H', beamwidthDeg: 2, elevationDeg: 0 };
const CELLS = [
  { column: 119, row: 49 },
  { column: 339, row: 129 },
];

async function trueLossDb(scenario) {
  const { inputs } = (await openSeaPaths(scenario)).rough;
  expect(inputs).toMatchObject({ ...ANTENNA, windSpeedMps });
  return (await computeCellLoss({ inputs, rangesM, heightsM })).lossDb;
}

/** Has the operator raise the wind, and checks the result against the solver run here in Node. */
export async function expectTrueResult(page) {
  await page.waitForFunction(() => window.panel);
  await page.evaluate(
    ({ antenna, rangeM, ceilingM }) => {
      const { view } = panel.scenario;
      panel.scenario = {
        position: { latitudeDeg: 36, longitudeDeg: -5 },
        antenna: { ...antenna, heightM: 10 },
        weather: { windSpeedMps: 0, ductHeightM: 20 },
        coverage: { rangeM, ceilingM, bearingsDeg: [90], selectedBearingDeg: 90 },
        view: {
          ...view,
          quantity: 'loss',
          outlines: false,
          exaggeration: 100,
          scales: { loss: { minDb: 120, maxDb: 190 } },
          units: { ...view.units, speed: 'm/s' },
        },
      };
      window.outcome = new Promise((resolve, reject) => {
        panel.addEventListener('seaduct-error', ({ detail }) => reject(new Error(detail.message)));
        panel.addEventListener('seaduct-result', ({ detail }) => {
          if (detail.scenario.weather.windSpeedMps > 0) resolve([...detail.paths[0].grid.lossDb]);
        });
      });
    },
    { antenna: ANTENNA, rangeM, ceilingM },
  );
  const wind = page.getByRole('textbox', { name: /wind/i });
  await wind.fill(String(windSpeedMps));
  await wind.press('Enter');

  const seenDb = await page.evaluate(() => outcome);
  const lossDb = await trueLossDb(await page.evaluate(() => panel.scenario));
  for (const { column, row } of CELLS) {
    const cell = column * heightsM.length + row;
    expect(seenDb[cell]).toBeCloseTo(lossDb[cell], 1);
  }
  return lossDb;
}

/** As `expectTrueResult`, and the curtain on the globe must have the solver's colours. */
export async function expectTrueCurtain(page) {
  const lossDb = await expectTrueResult(page);
  const body = readFileSync(join(CHECKOUT, 'test/browser/pages/probe.ts'), 'utf8');
  await page.evaluate(
    `{ ${body.replaceAll('export ', '')}; void (window.probe = { record, settle, pixelOf }); }`,
  );
  const scenario = await page.evaluate(async () => {
    probe.record(viewer);
    panel.frame();
    viewer.scene.requestRender();
    await probe.settle(viewer);
    return panel.scenario;
  });
  for (const { column, row } of CELLS) {
    const seen = await colourSeen(page, await pixelAt(page, scenario, 90, rangesM[column], heightsM[row]));
    const expected = onCurtain(colourAt(colourScaleOf({ scenario }), lossDb[column * heightsM.length + row]));
    expect(colourError(seen, expected), `column ${column}`).toBeLessThan(8);
  }
}

/** Makes a briefing and opens it again, which needs the parts that load on demand. */
export async function expectBriefingReopens(page) {
  const heightM = await page.evaluate(async () => {
    const { scenario } = panel;
    const briefing = await panel.export('briefing');
    panel.scenario = { ...scenario, antenna: { ...scenario.antenna, heightM: 33 } };
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([briefing], 'briefing.html'));
    panel.dispatchEvent(new DragEvent('drop', { dataTransfer }));
    return scenario.antenna.heightM;
  });
  await expect.poll(() => page.evaluate(() => panel.scenario.antenna.heightM)).toBe(heightM);
}
