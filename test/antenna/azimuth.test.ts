import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bearingLossDb } from '../../src/antenna/azimuth.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';

const fitted = (headingDeg, blindSectors, fixedBeam = null) => ({
  ...DEFAULT_SCENARIO,
  ship: { headingDeg, blindSectors },
  antenna: { ...DEFAULT_SCENARIO.antenna, fixedBeam },
});
const ROUND = Array.from({ length: 36 }, (_, i) => 10 * i);
const blindOf = (scenario) => ROUND.filter((bearingDeg) => bearingLossDb(scenario, bearingDeg) === Infinity);

test('a rotating antenna loses nothing on any bearing', () => {
  expect(new Set(ROUND.map((bearingDeg) => bearingLossDb(fitted(33, []), bearingDeg)))).toEqual(new Set([0]));
});

test('a fixed beam is at half power half a beamwidth off, and 30 dB down astern', () => {
  const scenario = fitted(300, [], { directionDeg: 65, beamwidthDeg: 20 });
  expect(bearingLossDb(scenario, 5)).toBe(0);
  expect(bearingLossDb(scenario, 355)).toBeCloseTo(3.01, 2);
  expect(bearingLossDb(scenario, 25)).toBeCloseTo(12.04, 2);
  expect(bearingLossDb(scenario, 185)).toBe(30);
});

test('blind sectors run clockwise from the bow, edges included', () => {
  expect(blindOf(fitted(90, [{ fromDeg: 170, toDeg: 190 }]))).toEqual([260, 270, 280]);
  expect(blindOf(fitted(0, [{ fromDeg: 350, toDeg: 10 }]))).toEqual([0, 10, 350]);
  expect(blindOf(fitted(0, [{ fromDeg: 20, toDeg: 20 }]))).toEqual([20]);
  expect(blindOf(fitted(7, [{ fromDeg: 0, toDeg: 360 }]))).toEqual(ROUND);
});

test('the whole picture turns with the ship', () => {
  const angle = fc.integer({ min: 0, max: 360 });
  fc.assert(
    fc.property(angle, angle, angle, angle, angle, (headingDeg, bearingDeg, fromDeg, toDeg, directionDeg) => {
      const on = (turnDeg) =>
        bearingLossDb(
          fitted(turnDeg, [{ fromDeg, toDeg }], { directionDeg, beamwidthDeg: 90 }),
          (bearingDeg + turnDeg) % 360,
        );
      expect(on(headingDeg)).toBe(on(0));
    }),
    { seed: 1 },
  );
});
