import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  allRoundBearingsDeg,
  neighbourBearingDeg,
  parseBearingsDeg,
  sectorBearingsDeg,
  sectorOf,
} from '../../src/geo/bearings.ts';

test('a typed list is read in any order and notation', () => {
  expect(parseBearingsDeg(' 270T, 045°;22.5  360 0,')).toEqual([0, 22.5, 45, 270]);
});

test.each([
  ['', 'at least one'],
  ['10, 361', '“361”'],
  ['10-20', '“10-20”'],
  ['1 '.repeat(1000), 'at most 360'],
])('a bad list is refused (%#)', (text, message) => {
  expect(() => parseBearingsDeg(text)).toThrow(message);
});

test('a sector runs clockwise through north and has both edges', () => {
  expect(sectorBearingsDeg({ fromDeg: 340, toDeg: 25, stepDeg: 20 })).toEqual([0, 20, 25, 340]);
  expect(sectorBearingsDeg({ fromDeg: 90, toDeg: 90, stepDeg: 5 })).toEqual([90]);
  expect(() => sectorBearingsDeg({ fromDeg: 0, toDeg: 90, stepDeg: 0 })).toThrow('more than 360');
});

test('all round has north once', () => {
  expect(allRoundBearingsDeg(120)).toEqual([0, 120, 240]);
  expect(allRoundBearingsDeg(1)).toHaveLength(360);
  expect(sectorOf(allRoundBearingsDeg(10))).toEqual({ fromDeg: 0, toDeg: 360, stepDeg: 10 });
});

test('an even sector is recognised from its bearings, and an uneven list is not', () => {
  const sectors = fc.tuple(fc.nat(359), fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 16 }));
  fc.assert(
    fc.property(sectors, ([fromDeg, stepDeg, steps]) => {
      const sector = { fromDeg, toDeg: (fromDeg + steps * stepDeg) % 360, stepDeg };
      expect(sectorOf(sectorBearingsDeg(sector))).toEqual(sector);
    }),
    { seed: 1 },
  );
  expect(sectorOf([0, 10, 25, 30])).toBeUndefined();
});

test('neighbours wrap both ways', () => {
  expect(neighbourBearingDeg([0, 90, 200], 0, -1)).toBe(200);
  expect(neighbourBearingDeg([0, 90, 200], 200, 1)).toBe(0);
});
