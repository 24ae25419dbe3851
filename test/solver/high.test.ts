// Aircraft heights, where the upper march carries most of the field.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { gasDbPerKm, vapourPressureHPa } from '../../src/absorption/gases.ts';
import { rainDbPerKm } from '../../src/absorption/rain.ts';
import { computeLoss } from '../../src/index.ts';
import { fftKernels } from '../../src/solver/kernels/fft-kernel.ts';
import { solveNow } from '../../src/solver/solve.ts';
import { allowed, differences, steps } from './reference.ts';

const folder = new URL('../fixtures/high/', import.meta.url);
const CASES = readdirSync(folder).map((file) => JSON.parse(readFileSync(new URL(file, folder), 'utf8')));

const RADAR = {
  frequencyMHz: 9410,
  antennaHeightM: 20,
  polarization: 'H',
  beamwidthDeg: 20,
  windSpeedMps: 7,
  profiles: [{ evaporationDuctHeightM: 14 }],
};

test.for(CASES)('$name meets the accuracy rule at every height', async (reference) => {
  const expectedDb = reference.lossDb.flat().map((lossDb) => lossDb ?? Infinity);
  const { lossDb } = await computeLoss(reference);
  const { cells, medianDb, p95Db } = differences(reference, expectedDb, lossDb);
  expect(cells).toBeGreaterThan(1000);
  expect(medianDb).toBeLessThan(allowed(reference).medianDb);
  expect(p95Db).toBeLessThan(allowed(reference).p95Db);
  if (!reference.inputs.terrain) expect(differences(reference, expectedDb, lossDb, 60).p95Db).toBeLessThan(1);
});

test('there is no seam where the upper march takes over, whatever the ceiling', async () => {
  const request = { inputs: RADAR, rangesM: steps(1000, 100_000, 100), heightsM: steps(2, 300, 150) };
  const alone = await computeLoss(request);
  const rows = request.heightsM.length;
  for (const ceilingM of [2000, 15_000]) {
    const { lossDb } = await computeLoss({ ...request, heightsM: [...request.heightsM, ceilingM] });
    const lowDb = lossDb.filter((_, at) => at % (rows + 1) < rows);
    expect(differences(request, alone.lossDb, lowDb).p95Db).toBeLessThan(0.3);
  }
});

test('both kernels agree aloft', async () => {
  const inputs = { ...RADAR, frequencyMHz: 1300 };
  const request = { inputs, rangesM: steps(5000, 200_000, 40), heightsM: steps(100, 6000, 40) };
  const slow = solveNow(request, { kernels: fftKernels, sampling: 'points' });
  expect(differences(request, slow.lossDb, (await computeLoss(request)).lossDb).p95Db).toBeLessThan(0.1);
});

test.for([
  [60_000, 10_000],
  [310_000, 9000],
  [390_000, 15_000],
])('absorption to %j m follows the ray up out of the rain and the moist air', async ([rangeM, heightM]) => {
  const lossDb = async (weather) =>
    (
      await computeLoss({
        inputs: { ...RADAR, frequencyMHz: 5600, ...weather },
        rangesM: [rangeM],
        heightsM: [heightM],
      })
    ).lossDb[0];
  // A straight line over an earth of 4/3 the radius, through ITU-R P.835's air.
  const radiusM = (4 / 3) * 6_371_000;
  const end = [Math.sin, Math.cos].map((part) => (radiusM + heightM) * part(rangeM / radiusM));
  const stepKm = Math.hypot(end[0], end[1] - radiusM - 20) / 1e6;
  let [gasDb, rainDb] = [0, 0];
  for (const t of steps(0.0005, 0.9995, 1000)) {
    const km = (Math.hypot(t * end[0], t * end[1] + (1 - t) * (radiusM + 20)) - radiusM) / 1000;
    const temperatureK = Math.max(288.15 - 6.5 * km, 216.65);
    const pressureHPa =
      km < 11 ? 1013.25 * (temperatureK / 288.15) ** 5.2559 : 226.32 * Math.exp(-(km - 11) / 6.342);
    const vapourDensityGPerM3 = 7.5 * Math.exp(-km / 2);
    const dryPressureHPa = pressureHPa - vapourPressureHPa(vapourDensityGPerM3, temperatureK);
    gasDb += stepKm * gasDbPerKm(5.6, { temperatureK, vapourDensityGPerM3, dryPressureHPa });
    if (km < 3) rainDb += stepKm * rainDbPerKm({ frequencyGHz: 5.6, rainRateMmPerH: 10, tiltDeg: 0 });
  }
  const clearDb = await lossDb({});
  expect(((await lossDb({ gases: true })) - clearDb) / gasDb).toBeCloseTo(1, 1);
  expect(((await lossDb({ rainRateMmPerH: 10 })) - clearDb) / rainDb).toBeCloseTo(1, 1);
});
