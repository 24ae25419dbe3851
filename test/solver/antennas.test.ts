import { expect, test } from 'vitest';
import { computeLoss } from '../../src/index.ts';
import { gaussianBeam, twoRayDb } from './closed-forms.ts';
import { differences, steps } from './reference.ts';

const sine = (degrees) => Math.sin((degrees * Math.PI) / 180);
const table = { elevationsDeg: [-10, 0, 30], gainsDb: [-2, 18, 3] };

test.each([
  ['omni', () => 1],
  ['sinc', (s) => Math.sin((1.39156 * (s - sine(1))) / sine(2)) / ((1.39156 * (s - sine(1))) / sine(2))],
  [
    'cosecantSquared',
    (s) =>
      s < sine(1) + sine(2)
        ? gaussianBeam({ beamwidthDeg: 4, elevationDeg: 1 })(s)
        : (sine(1) + sine(2)) / s / Math.SQRT2,
  ],
  [
    table,
    (s) => {
      const offDeg = (Math.asin(s) * 180) / Math.PI - 1;
      return 10 ** (Math.max(offDeg < 0 ? 2 * offDeg : -offDeg / 2, offDeg < 0 ? -20 : -15) / 20);
    },
  ],
])('the %j pattern shapes the direct and the reflected ray', async (pattern, amplitude) => {
  const profiles = [{ heightsM: [0, 1000], M: [0, 0] }];
  const inputs = {
    frequencyMHz: 3000,
    antennaHeightM: 20,
    polarization: 'H',
    beamwidthDeg: 4,
    elevationDeg: 1,
    surface: 'pec',
    pattern,
    profiles,
  };
  const request = { inputs, rangesM: [1000, 2500, 6000, 15_000], heightsM: steps(2, 900, 200) };
  const expectedDb = request.rangesM.flatMap((x) =>
    request.heightsM.map((z) => twoRayDb(inputs, x, z, { pattern: amplitude })),
  );
  const { medianDb, p95Db } = differences(request, expectedDb, (await computeLoss(request)).lossDb);
  expect(medianDb).toBeLessThan(0.1);
  expect(p95Db).toBeLessThan(0.6);
});

test('wind that rises along the path costs more than calm, less than a gale, and nothing before it rises', async () => {
  const lossDb = async (...windsMps) => {
    const profiles = windsMps.map((windSpeedMps, i) => ({
      rangeM: 30_000 * i,
      evaporationDuctHeightM: 30,
      windSpeedMps,
    }));
    const inputs = { frequencyMHz: 10_000, antennaHeightM: 10, polarization: 'H', beamwidthDeg: 1, profiles };
    return (await computeLoss({ inputs, rangesM: [25_000, 100_000], heightsM: [10] })).lossDb;
  };
  const [calm, rising, gale] = [await lossDb(0), await lossDb(0, 0, 10), await lossDb(10)];
  expect(Math.abs(rising[0] - calm[0])).toBeLessThan(0.3);
  expect(rising[1]).toBeGreaterThan(calm[1] + 5);
  expect(rising[1]).toBeLessThan(gale[1] - 5);
});
