import { expect, test } from 'vitest';
import { gasDbPerKm } from '../../src/absorption/gases.ts';
import { rainDbPerKm } from '../../src/absorption/rain.ts';
import { computeLoss } from '../../src/index.ts';
import { sharedFile } from '../shared-files.ts';

/** After the names and the units. */
const validationRows = (name, skip) =>
  sharedFile(`reference/itu/${name}`, skip)
    .toString('latin1')
    .trim()
    .split(/\r?\n/)
    .slice(2)
    .map((row) => row.split(',').map(Number));

test('gases match the validation rows of P.676', ({ skip }) => {
  const rows = validationRows('p676-13_gamma.csv', skip);
  expect(rows).toHaveLength(350);
  for (const [frequencyGHz, dryPressureHPa, temperatureK, vapourDensityGPerM3, , , dbPerKm] of rows) {
    expect(
      gasDbPerKm(frequencyGHz, { dryPressureHPa, temperatureK, vapourDensityGPerM3 }) / dbPerKm,
    ).toBeCloseTo(1, 6);
  }
});

test('rain matches the validation rows of P.838', ({ skip }) => {
  const rows = validationRows('p838-3_validation.csv', skip);
  expect(rows).toHaveLength(64);
  for (const [elevationDeg, frequencyGHz, rainRateMmPerH, tiltDeg, , , dbPerKm] of rows) {
    expect(rainDbPerKm({ frequencyGHz, rainRateMmPerH, tiltDeg, elevationDeg }) / dbPerKm).toBeCloseTo(1, 6);
  }
});

const inputs = {
  frequencyMHz: 9400,
  antennaHeightM: 10,
  polarization: 'H',
  beamwidthDeg: 20,
  profiles: [{ evaporationDuctHeightM: 20 }],
};

async function addedDb(change, heightM = 10) {
  const lossDb = async (given) =>
    (await computeLoss({ inputs: given, rangesM: [50_000], heightsM: [heightM] })).lossDb[0];
  return (await lossDb({ ...inputs, ...change })) - (await lossDb(inputs));
}

test('computeLoss absorbs only when asked, by the rate times the distance', async () => {
  expect(await addedDb({ gases: false, rainRateMmPerH: 0 })).toBe(0);
  // P.838 at 9.4 GHz, horizontal: k = 0.009254, α = 1.2901.
  expect(await addedDb({ rainRateMmPerH: 10 })).toBeCloseTo(50 * 0.009254 * 10 ** 1.2901, 2);
  // P.676 gives 0.0127 dB/km at 9 GHz and 0.0142 at 10.
  expect(await addedDb({ gases: true })).toBeGreaterThan(50 * 0.0127);
  expect(await addedDb({ gases: true })).toBeLessThan(50 * 0.0142);
});

test('moist air absorbs more, and the thin air aloft less', async () => {
  const standardDb = await addedDb({ gases: true });
  expect(await addedDb({ gases: { temperatureC: 30, vapourDensityGPerM3: 24 } })).toBeGreaterThan(
    1.5 * standardDb,
  );
  expect(await addedDb({ gases: true }, 4000)).toBeLessThan(0.75 * standardDb);
});

test('a pressure in pascals is refused', async () => {
  await expect(addedDb({ gases: { pressureHPa: 101_325 } })).rejects.toThrow(
    'inputs.gases.pressureHPa is 101325; it must be from 800 to 1100 hPa.',
  );
});
