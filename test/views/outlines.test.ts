import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OUTLINE_STYLES, outlinedStretches, outlineOf } from '../../src/views/outlines.ts';

const allRound = (stretchesOf) =>
  Array.from({ length: 72 }, (_, i) => ({ bearingDeg: 5 * i, stretches: stretchesOf(i) }));
const stretch = (fromM, toM) => ({ fromM, toM });
const rangesOf = (line) => [...new Set(line.map(([, rangeM]) => rangeM))];

test('a gap all round is a ring on either side of it, and cover that reaches the edge is left open', () => {
  const lines = outlineOf(
    allRound(() => [stretch(0, 300), stretch(500, 1000)]),
    1000,
  );
  expect(lines.map(rangesOf)).toEqual([[300], [500]]);
  expect(lines.map((line) => line.length)).toEqual([73, 73]);
});

test('nothing is claimed between bearings that are far apart', () => {
  const lines = outlineOf(
    [0, 90].map((bearingDeg) => ({ bearingDeg, stretches: [stretch(0, 300 + bearingDeg)] })),
    1000,
  );
  expect(lines.map((line) => line.map(([bearingDeg]) => bearingDeg).sort((a, b) => a - b))).toEqual([
    [-5, 0, 5],
    [85, 90, 95],
  ]);
  expect(lines.map(rangesOf)).toEqual([[300], [390]]);
});

test('a shadow is cut out halfway to its neighbours, across north too', () => {
  const [line, ...others] = outlineOf(
    allRound((i) => [stretch(0, i === 0 ? 400 : 1000)]),
    1000,
  );
  expect(others).toEqual([]);
  expect(new Set(line.map(([bearingDeg]) => (bearingDeg + 360) % 360))).toEqual(new Set([357.5, 2.5]));
  expect([line[0][1], Math.min(...rangesOf(line)), line.at(-1)[1]]).toEqual([1000, 400, 1000]);
});

test('cover that stops short of the edge is always enclosed', () => {
  const ends = fc.uniqueArray(fc.integer({ min: 1, max: 99 }), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(fc.array(ends, { minLength: 72, maxLength: 72 }), (all) => {
      const reaches = allRound((i) => {
        const [a, b, c, d] = all[i].toSorted((x, y) => x - y);
        return [stretch(a, b), stretch(c, d)];
      });
      for (const line of outlineOf(reaches, 100)) {
        expect(Math.abs((line[0][0] - line.at(-1)[0]) % 360)).toBe(0);
        expect(line[0][1]).toBe(line.at(-1)[1]);
      }
    }),
    { seed: 6, numRuns: 20 },
  );
});

test('outlines differ without their colours', () => {
  const patterns = Object.values(OUTLINE_STYLES).map(({ dashPx }) => dashPx.join());
  expect(new Set(patterns).size).toBe(patterns.length);
});

test('a blind sector between two solved bearings is cut out of the outline', () => {
  const reaches = [85, 90, 95].map((bearingDeg) => ({ bearingDeg, stretches: [{ fromM: 0, toM: 50 }] }));
  const ship = { headingDeg: 80, blindSectors: [{ fromDeg: 11, toDeg: 14 }] };
  const points = outlineOf(reaches, 100, ship).flat();
  expect(points.filter(([bearingDeg]) => bearingDeg > 91 && bearingDeg < 94)).toEqual([]);
  expect(points).toEqual(
    expect.arrayContaining([
      [91, 0],
      [91, 50],
      [94, 0],
      [94, 50],
    ]),
  );
});

test('an aircraft’s outline spans a run of nulls, but not a wide gap nor the one that ends the range', () => {
  const km = (pairs) => pairs.map(([from, to]) => stretch(1000 * from, 1000 * to));
  const intervals = km([
    [20, 60],
    [61, 70],
    [71, 80],
    [81, 90],
    [91, 100],
    [110, 120],
    [123, 124],
  ]);
  const gaps = intervals.map(({ fromM }, i) => stretch(intervals[i - 1]?.toM ?? 0, fromM));
  const cover = { intervals, gaps, rangeM: 120_000 };
  expect(outlinedStretches(cover, { kind: 'aircraft' })).toEqual(
    km([
      [20, 100],
      [110, 120],
      [123, 124],
    ]),
  );
  expect(outlinedStretches(cover, { kind: 'lowFlier' })).toEqual(intervals);
});
