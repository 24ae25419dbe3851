import { expect, test } from 'vitest';
import { roughnessFactor } from '../../src/sea/reflection.ts';
import { seaState } from '../../src/sea/sea-state.ts';
import { seaWater } from '../../src/sea/surface.ts';
import { readTable } from '../solver/reference.ts';

test.each(readTable('ccir_sea_water_computed.csv'))('sea water at $f_MHz MHz follows CCIR', (row) => {
  expect(seaWater(row.f_MHz).relativePermittivity).toBeCloseTo(row.eps_real, 5);
  expect(seaWater(row.f_MHz).conductivitySPerM).toBeCloseTo(row.sigma_S_per_m, 5);
});

// exp(-x) I0(x), from Abramowitz and Stegun's table 9.8.
test.each([
  [1, 0.4657596],
  [10, 0.1278333],
  [20, 0.0897803],
])('the roughness factor at 2(2πg)² = %d is %d', (x, expected) => {
  const sine = Math.sqrt(x / 2) / (2 * Math.PI) / (0.51 / 0.03);
  expect(roughnessFactor({ windSpeedMps: 10, wavelengthM: 0.03 }, sine)).toBeCloseTo(expected, 6);
});

test('sea state follows the wind', () => {
  expect([0, 2, 4, 7, 10, 13, 25].map((windMps) => seaState(windMps).code)).toEqual([0, 1, 2, 3, 4, 5, 8]);
});
