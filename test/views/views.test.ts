import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sampleField } from '../../src/engine/paths/sample.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { exaggerationOf, niceTicks } from '../../src/views/axes.ts';
import { colourScaleOf } from '../../src/views/colour-scale.ts';
import { cutOf, fieldOf } from '../../src/views/field.ts';
import { readingAt } from '../../src/views/reading.ts';
import { colourAt } from './colours.ts';

const gridOf = (lossDb) => ({
  rangesM: Float64Array.of(1000, 2000),
  heightsM: Float64Array.of(10, 1010),
  lossDb: Float32Array.from(lossDb),
  floorDb: Float32Array.of(160, 170),
  groundM: new Float32Array(2),
  findings: [],
  notes: [],
});
const resultOf = (rough, smooth?) => ({
  bearingDeg: 0,
  frequencyMHz: 1000,
  antennaHeightM: 10,
  grid: gridOf(rough),
  smoothGrid: smooth && gridOf(smooth),
});
const scenarioWith = (part, values) => ({
  ...DEFAULT_SCENARIO,
  [part]: { ...DEFAULT_SCENARIO[part], ...values },
});

test('a field is bilinear between cells, and unknown beyond its range and ceiling', () => {
  const field = fieldOf(resultOf([100, 110, 120, 150]), 'loss');
  expect(sampleField(field, 1250, 510)).toBe(112.5);
  expect(sampleField(field, 2000, 1010)).toBe(150);
  expect([sampleField(field, 2001, 10), sampleField(field, 1000, 1020)]).toEqual([NaN, NaN]);
});

test('the propagation factor is relative to free space along the slant range', () => {
  // Free space at 1 GHz: 92.45 dB at 1 km, and 3.01 dB more at √2 km.
  const { valuesDb } = fieldOf(resultOf([100, 100, 100, 100]), 'factor');
  expect(valuesDb[0]).toBeCloseTo(-7.55, 2);
  expect(valuesDb[1]).toBeCloseTo(-4.54, 2);
});

test('bearings that share grids share fields, and roughness needs the smooth grid', () => {
  const result = resultOf([1, 2, 3, 4], [1, 1, 1, 1]);
  for (const quantity of ['loss', 'factor', 'roughness'] as const) {
    expect(fieldOf({ ...result, bearingDeg: 90 }, quantity)).toBe(fieldOf(result, quantity));
  }
  expect(fieldOf({ ...result, smoothGrid: undefined }, 'roughness')).toBeUndefined();
});

test('the floor reads as a bound, never as a value', () => {
  const result = resultOf([143.21, 160, 170, 170], [140, 130, 165, 170]);
  expect(readingAt(result, 'loss', 1000, 10)).toBe('143.2 dB');
  expect(readingAt(result, 'loss', 2000, 10)).toBe('above 170 dB');
  expect(readingAt(result, 'factor', 2000, 10)).toBe('below −71 dB');
  expect(readingAt(result, 'roughness', 1000, 10)).toBe('+3.2 dB');
  expect(readingAt(result, 'roughness', 2000, 10)).toBe('above +5 dB');
  expect(readingAt(result, 'roughness', 2000, 1010)).toBe('too weak to compare');
  expect(fieldOf(result, 'roughness').valuesDb.slice(1)).toEqual(Float32Array.of(30, NaN, NaN));
  expect(cutOf(result, 10)).toMatchObject({ roughDb: [expect.closeTo(143.21), NaN], smoothDb: [140, 165] });
});

test('the loss scale ignores weather, darkens all the way and fades out', () => {
  const scenario = scenarioWith('view', { quantity: 'loss' });
  const scale = colourScaleOf({ scenario });
  const ducted = { ...scenario, weather: { ...scenario.weather, ductHeightM: 40 } };
  expect(colourScaleOf({ scenario: ducted })).toEqual(scale);
  const lightness = niceTicks(scale.minDb, scale.maxDb, 35).map((valueDb) => {
    const [red, green, blue] = colourAt(scale, valueDb);
    return 0.2126 * red ** 2.2 + 0.7152 * green ** 2.2 + 0.0722 * blue ** 2.2;
  });
  expect(lightness).toEqual([...lightness].sort((a, b) => b - a));
  expect([0, 999, NaN].map((valueDb) => colourAt(scale, valueDb)[3])).toEqual([255, 0, 0]);
});

test('automatic exaggeration is round, and never flattens', () => {
  expect(exaggerationOf(scenarioWith('coverage', { rangeM: 90_000, ceilingM: 200 }))).toBe(120);
  expect(exaggerationOf(scenarioWith('coverage', { rangeM: 1000, ceilingM: 5000 }))).toBe(1);
  expect(exaggerationOf(scenarioWith('view', { exaggeration: 37 }))).toBe(37);
});

test('ticks are round, inside their span and about as many as asked', () => {
  expect(niceTicks(-0.1, 0.3, 4)).toEqual([-0.1, 0, 0.1, 0.2, 0.3]);
  const spans = [
    fc.integer({ min: -999, max: 999 }),
    fc.integer({ min: 1, max: 1e6 }),
    fc.integer({ min: 2, max: 20 }),
  ] as const;
  const property = fc.property(...spans, (min, span, count) => {
    const ticks = niceTicks(min, min + span, count);
    expect(ticks.every((tick) => tick >= min && tick <= min + span)).toBe(true);
    expect(ticks.length).toBeGreaterThanOrEqual(Math.floor(count / 1.6));
    expect(ticks.length).toBeLessThanOrEqual(1.6 * count + 1);
  });
  fc.assert(property, { seed: 1 });
});
