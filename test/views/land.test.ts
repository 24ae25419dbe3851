import { expect, test } from 'vitest';
import { sampleField } from '../../src/engine/paths/sample.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { cutOf, fieldOf } from '../../src/views/field.ts';
import { footprintCursor, radialsOf } from '../../src/views/footprint.ts';
import { describeAt, readingAt } from '../../src/views/reading.ts';

/** The ground climbs from the sea at 1 km to 60 m at 2 km, where it buries the lower cell. */
const result = {
  bearingDeg: 0,
  frequencyMHz: 1000,
  antennaHeightM: 10,
  blind: false,
  grid: {
    rangesM: Float64Array.of(1000, 2000),
    heightsM: Float64Array.of(10, 110),
    lossDb: Float32Array.of(100, 100, 250, 100),
    floorDb: Float32Array.of(250, 250),
    groundM: Float32Array.of(0, 60),
  },
};
const scenario = {
  ...DEFAULT_SCENARIO,
  coverage: { ...DEFAULT_SCENARIO.coverage, rangeM: 2000, ceilingM: 110 },
  view: { ...DEFAULT_SCENARIO.view, quantity: 'loss', footprint: true, cutHeightM: 31 },
};

test('there is no field in the ground, and buried cells do not weaken the air above them', () => {
  expect(sampleField(fieldOf(result, 'loss'), 1500, 29)).toBeNaN();
  expect(readingAt(result, 'factor', 1500, 29)).toBe('land');
  expect(describeAt(result, scenario, { rangeM: 1500, heightM: 29 })).toMatch(/^Land, 30\sm high$/);
  expect(readingAt(result, 'loss', 1500, 31)).toBe('100.0 dB');
  expect(cutOf(result, 31)).toMatchObject({ land: [false, true], roughDb: [100, NaN] });
});

test('a blind bearing has no value of any quantity, but keeps its land', () => {
  const blind = { ...result, blind: true };
  for (const quantity of ['loss', 'factor', 'roughness']) {
    expect(sampleField(fieldOf(blind, quantity), 1000, 50)).toBeNaN();
    expect([50, 5].map((heightM) => readingAt(blind, quantity, 1500, heightM))).toEqual(['blind', 'land']);
  }
});

test('a radial stops where the land reaches its height, and where an outdated field ends', () => {
  const ofLoss = { ...scenario, view: { ...scenario.view, footprintShows: 'curtains' } };
  const [{ valuesDb, land }] = radialsOf(result, ofLoss);
  // The ground is 31 m high at 1,517 m, and the cells are 5 m apart.
  expect([valuesDb[302], land[302], valuesDb[303], land[303]]).toEqual([100, 0, NaN, 1]);
  const [longer] = radialsOf(result, { ...ofLoss, coverage: { ...scenario.coverage, rangeM: 4000 } });
  expect([longer.valuesDb[99], longer.valuesDb[300], longer.land[300]]).toEqual([100, NaN, 0]);
});

test('the footprint is read on the nearest solved radial that can see', () => {
  const allRound = [0, 5, 355].map((bearingDeg) => ({ ...result, bearingDeg, blind: bearingDeg === 5 }));
  const blinded = { ...scenario, ship: { headingDeg: 0, blindSectors: [{ fromDeg: 4, toDeg: 8 }] } };
  const read = (bearingDeg, rangeM = 1000) =>
    footprintCursor(blinded, allRound, bearingDeg, rangeM)?.bearingDeg;
  expect([356, 359, 3.5, 6.5, 180].map((each) => read(each))).toEqual([355, 0, 0, 6.5, undefined]);
  expect(read(0, 2001)).toBeUndefined();
});
