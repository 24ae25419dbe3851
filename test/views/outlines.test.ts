import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import { kinks } from '@turf/kinks';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bordersOf, coverAreaOf } from '../../src/views/cover-area.ts';
import { OUTLINE_STYLES, outlinedStretches } from '../../src/views/outlines.ts';
import { planePointOf, polarPointOf } from '../../src/views/polar.ts';

const allRound = (stretchesOf, stepDeg = 5) =>
  Array.from({ length: 360 / stepDeg }, (_, i) => ({ bearingDeg: stepDeg * i, stretches: stretchesOf(i) }));
const km = (from, to) => ({ fromM: 1000 * from, toM: 1000 * to });
const polarLines = (area) => bordersOf(area).map((line) => line.map(polarPointOf));
const rangesKmOf = (line) => [...new Set(line.map(([, rangeM]) => Math.round(rangeM / 1000)))];
const holds = ({ polygons }, bearingDeg, rangeKm) =>
  booleanPointInPolygon([...planePointOf([bearingDeg, 1000 * rangeKm])], {
    type: 'MultiPolygon',
    coordinates: polygons,
  });

test('a gap all round parts a disc from a ring, and cover that reaches the edge is left open', () => {
  const area = coverAreaOf(allRound(() => [km(0, 30), km(50, 400)], 1));
  expect(area.polygons.map(({ length }) => length).sort((a, b) => a - b)).toEqual([1, 2]);
  expect(area.areaM2 / 1e6 / (Math.PI * (30 ** 2 + 400 ** 2 - 50 ** 2))).toBeCloseTo(1, 2);
  const lines = polarLines(area).map(rangesKmOf);
  expect(lines).toHaveLength(2);
  expect(lines.flat().every((rangeKm) => rangeKm === 30 || Math.abs(rangeKm - 50) <= 1)).toBe(true);
  // Simplified, from 360 radials on each of three circles.
  expect(area.polygons.flat(2).length).toBeLessThan(200);
});

test('nothing is claimed between bearings that are far apart', () => {
  const area = coverAreaOf(
    [0, 90].map((bearingDeg) => ({ bearingDeg, stretches: [km(0, 30 + bearingDeg / 10)] })),
  );
  expect(
    polarLines(area)
      .flatMap(rangesKmOf)
      .sort((a, b) => a - b),
  ).toEqual([30, 39]);
  expect([356, 4, 6, 45, 86].map((bearingDeg) => holds(area, bearingDeg, 20))).toEqual([
    true,
    true,
    false,
    false,
    true,
  ]);
});

test('a shadow is cut out halfway to its neighbours, across north too, in one outline', () => {
  const area = coverAreaOf(allRound((i) => [km(0, i === 0 ? 40 : 100)]));
  expect(bordersOf(area)).toHaveLength(1);
  expect([357.3, 357.7, 2.3, 2.7].map((bearingDeg) => holds(area, bearingDeg, 70))).toEqual([
    true,
    false,
    false,
    true,
  ]);
});

test('any cover becomes sound polygons that hold just what each bearing does', () => {
  const ends = fc.uniqueArray(fc.integer({ min: 0, max: 19 }), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(fc.array(ends, { minLength: 36, maxLength: 36 }), (all) => {
      const reaches = allRound((i) => {
        const [a, b, c, d] = all[i].map((end) => 5 * end).sort((x, y) => x - y);
        return [km(a, b), km(c, d)];
      }, 10);
      const area = coverAreaOf(reaches, undefined, true);
      for (const line of bordersOf(area)) expect(line.at(-1)).toEqual(line[0]);
      for (const ring of area.polygons.flat()) {
        // Stretches that end and start at one range touch at a corner. None may cross.
        const { features } = kinks({ type: 'LineString', coordinates: ring.slice(1) });
        const isCorner = ([x, y]) => ring.some(([east, north]) => Math.hypot(east - x, north - y) < 1);
        expect(features.filter(({ geometry }) => !isCorner(geometry.coordinates))).toEqual([]);
      }
      for (const { bearingDeg, stretches } of reaches)
        for (let rangeKm = 22.5; rangeKm < 100; rangeKm += 15)
          expect(holds(area, bearingDeg, rangeKm)).toBe(
            stretches.some(({ fromM, toM }) => fromM < 1000 * rangeKm && 1000 * rangeKm < toM),
          );
    }),
    { seed: 6, numRuns: 6 },
  );
});

test('a speck is left out, unless it is where the ship is heard', () => {
  const reaches = allRound((i) => (i === 9 ? [km(0, 50), km(80, 80.5)] : [km(0, 50)]), 1);
  expect(
    [false, true].map((keepsSpecks) => coverAreaOf(reaches, undefined, keepsSpecks).polygons.length),
  ).toEqual([1, 2]);
});

test('outlines differ without their colours', () => {
  const patterns = Object.values(OUTLINE_STYLES).map(({ dashPx }) => dashPx.join());
  expect(new Set(patterns).size).toBe(patterns.length);
});

test('a blind sector between two solved bearings is cut out of the outline', () => {
  const reaches = [85, 90, 95].map((bearingDeg) => ({ bearingDeg, stretches: [km(0, 50)] }));
  const area = coverAreaOf(reaches, { headingDeg: 80, blindSectors: [{ fromDeg: 11, toDeg: 14 }] });
  expect([90.8, 91.2, 93.8, 94.2].map((bearingDeg) => holds(area, bearingDeg, 30))).toEqual([
    true,
    false,
    false,
    true,
  ]);
  const sidesDeg = polarLines(area)
    .flat()
    .filter(([, rangeM]) => rangeM > 1 && rangeM < 45_000);
  expect(new Set(sidesDeg.map(([bearingDeg]) => Math.round(bearingDeg)))).toEqual(new Set([91, 94]));
});

test('an outline spans a run of nulls, but not the gap that ends the range, nor a vessel’s long one', () => {
  const intervals = [km(20, 60), km(61, 70), km(71, 80), km(81, 90), km(91, 100), km(110, 120), km(123, 124)];
  const gaps = intervals.map(({ fromM }, i) => ({ fromM: intervals[i - 1]?.toM ?? 0, toM: fromM }));
  const cover = { intervals, gaps, rangeM: 120_000 };
  expect(outlinedStretches(cover, { kind: 'aircraft' })).toEqual([km(20, 120)]);
  expect(outlinedStretches(cover, { kind: 'vessel' })).toEqual([km(20, 100), km(110, 120)]);
  expect(outlinedStretches({ ...cover, rangeM: 100_000 }, { kind: 'aircraft' })).toEqual([
    km(20, 100),
    km(110, 124),
  ]);
});
