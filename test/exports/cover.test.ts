import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import { kinks } from '@turf/kinks';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coverAlong } from '../../src/engine/answers/cover.ts';
import { criterionOf } from '../../src/engine/answers/criterion.ts';
import { coverGeoJson } from '../../src/exports/geojson.ts';
import { coverKml } from '../../src/exports/kml.ts';
import { ringsOf } from '../../src/exports/rings.ts';
import { geodesicFrom } from '../../src/geo/geodesic.ts';
import { resultOf, snapshotWith, solvedAs } from '../briefing/snapshots.ts';

function holds(coordinates, origin, bearingDeg, rangeM) {
  const { longitudeDeg, latitudeDeg } = geodesicFrom(origin, bearingDeg)(rangeM);
  return booleanPointInPolygon([longitudeDeg, latitudeDeg], { type: 'MultiPolygon', coordinates });
}

function coveredIn(snapshot) {
  const sectors = coverGeoJson(snapshot).features.filter(({ properties }) => properties.kind === 'cover');
  const coordinates = sectors.flatMap(({ geometry }) => geometry?.coordinates ?? []);
  return (bearingDeg, rangeM) => holds(coordinates, snapshot.position, bearingDeg, rangeM);
}

/** Positive if anticlockwise. */
function areaOf(ring) {
  const points = ring.map(([x, y]) => [x - ring[0][0], y - ring[0][1]]);
  return points.slice(1).reduce((sum, [x, y], i) => sum + points[i][0] * y - x * points[i][1], 0);
}

function expectSound(origin, patch) {
  const rings = ringsOf(origin, patch);
  for (const ring of rings) {
    expect(ring.at(-1)).toEqual(ring[0]);
    expect(areaOf(ring)).toBeGreaterThan(0);
    expect(ring.every(([x, y]) => Math.abs(x) <= 180 && Math.abs(y) <= 90)).toBe(true);
    expect(ring.slice(1).every(([x, y], i) => Math.abs(x - ring[i][0]) <= 180 || Math.abs(y) > 89.999)).toBe(
      true,
    );
    expect(kinks({ type: 'Polygon', coordinates: [ring] }).features).toEqual([]);
  }
  const { fromDeg, toDeg, fromM, toM } = patch;
  for (const across of [-0.2, 0.1, 0.45, 0.9, 1.2]) {
    for (const along of [0.1, 0.55, 0.9, 1.1]) {
      const inside = holds(
        rings.map((ring) => [ring]),
        origin,
        fromDeg + across * (toDeg - fromDeg),
        fromM + along * (toM - fromM),
      );
      expect(inside).toBe(across > 0 && across < 1 && along < 1);
    }
  }
  return rings;
}

test('gaps and unsolved bearings are left out', () => {
  const covered = coveredIn(snapshotWith());
  expect(
    [10_000, 19_900, 20_300, 39_700, 40_100, 49_900, 50_300].map((rangeM) => covered(90, rangeM)),
  ).toEqual([true, true, false, false, true, true, false]);
  expect([355.1, 4.9, 5.1, 45].map((bearingDeg) => covered(bearingDeg, 10_000))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('close bearings meet halfway, also through north', () => {
  const results = [
    resultOf(
      2,
      solvedAs(() => 100),
    ),
    resultOf(356),
  ];
  const covered = coveredIn(snapshotWith({ coverage: { bearingsDeg: [2, 356] } }, { results }));
  expect([358.9, 359.1].map((bearingDeg) => covered(bearingDeg, 30_000))).toEqual([false, true]);
});

test('a blind sector between bearings is cut out', () => {
  const covered = coveredIn(
    snapshotWith({ ship: { headingDeg: 80, blindSectors: [{ fromDeg: 11, toDeg: 13 }] } }),
  );
  expect([90.5, 92, 93.5].map((bearingDeg) => covered(bearingDeg, 10_000))).toEqual([true, false, true]);
});

test('a bearing without cover keeps its feature, and one that reaches the edge says so', () => {
  const results = [
    resultOf(
      0,
      solvedAs(() => 250),
    ),
    resultOf(
      90,
      solvedAs(() => 100),
    ),
  ];
  const [antenna, none, all] = coverGeoJson(
    snapshotWith({ coverage: { bearingsDeg: [0, 90] } }, { results }),
  ).features;
  expect(antenna.geometry.coordinates).toEqual([-5, 36]);
  expect(none).toMatchObject({
    geometry: null,
    properties: { cover: 'none, limited by noise', rangeM: 0, mayReachFurther: false },
  });
  expect(all.properties).toMatchObject({
    cover: 'beyond 54 NM, carried past the horizon by the duct',
    mayReachFurther: true,
  });
});

test.each([
  ['across the antimeridian', 10, 179.8, 85, 2],
  ['westward across it', -40, -179.9, 265, 2],
  ['east from a ship on it', 0, 180, 85, 1],
  ['west from a ship on it', 0, -180, 265, 1],
  ['along it', 20, 180, -5, 2],
  ['with a side on it', 20, 180, 350, 1],
  ['with a side through the pole', 89.5, 30, 0, 2],
  ['over the north pole', 89.5, 30, -5, 1],
  ['over the south pole', -89.5, 30, 175, 1],
  ['from the pole itself', 90, 0, 85, 1],
])('a sector %s', (_, latitudeDeg, longitudeDeg, fromDeg, parts) => {
  const patch = { fromDeg, toDeg: fromDeg + 10, fromM: 0, toM: 100_000 };
  expect(expectSound({ latitudeDeg, longitudeDeg }, patch)).toHaveLength(parts);
});

test('anywhere, rings are closed, anticlockwise and uncrossed, and hold just their patch', () => {
  const hundredths = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((value) => value / 100);
  const origin = fc.record({
    latitudeDeg: fc.oneof(hundredths(-90, 90), hundredths(89, 90), hundredths(-90, -89)),
    longitudeDeg: fc.oneof(hundredths(-180, 180), hundredths(179, 180), hundredths(-180, -179)),
  });
  fc.assert(
    fc.property(
      origin,
      hundredths(-5, 355),
      hundredths(1, 10),
      fc.constantFrom(0, 500, 50_000),
      hundredths(5, 300),
      (at, fromDeg, widthDeg, fromM, depthKm) => {
        expectSound(at, { fromDeg, toDeg: fromDeg + widthDeg, fromM, toM: fromM + 1000 * depthKm });
      },
    ),
    { seed: 7, numRuns: 60 },
  );
});

test('KML has the same rings, and typed names stay text', () => {
  const briefing = { title: '<b>A & B</b>\u0001', author: '<i>]]>', marking: 'EXERCISE' };
  const cover = coverGeoJson(snapshotWith({ briefing, position: { latitudeDeg: 0, longitudeDeg: 179.9 } }));
  const kml = coverKml(cover);
  const rings = Array.from(kml.matchAll(/<LinearRing><coordinates>(.*?)</g), ([, points]) =>
    points.split(' ').map((point) => point.split(',').map(Number)),
  );
  const [, ...sectors] = cover.features;
  expect(JSON.stringify(rings)).toBe(
    JSON.stringify(sectors.flatMap(({ geometry }) => geometry!.coordinates.flat())),
  );
  expect(kml).toContain('<name>EXERCISE · ‹b›A &amp; B‹/b› </name>');
  expect(kml).toContain('Author: &amp;lt;i&amp;gt;]]&amp;gt;');
  expect(cover.features[0].properties.name).toBe(briefing.title);
});

test.each([
  ['in mid-ocean', 36, -40],
  ['across the antimeridian', -17, 179.85],
  ['round a pole', 89.9, 30],
])('the outline %s is the cover’s polygons, with their holes and area', (_, latitudeDeg, longitudeDeg) => {
  const position = { latitudeDeg, longitudeDeg };
  const allRound = Array.from({ length: 360 }, (_, bearingDeg) => resultOf(bearingDeg));
  const { geometry, properties } = coverGeoJson(snapshotWith({ position }, { allRound })).features.at(-1);
  // A disc of about 20 km, and a ring from about 40 to 50 km.
  const { intervals } = coverAlong(allRound[0].answer, criterionOf(snapshotWith().scenario));
  const areaKm2 = intervals.reduce(
    (sum, { fromM, toM }) => sum + (Math.PI * (toM ** 2 - fromM ** 2)) / 1e6,
    0,
  );
  expect(properties).toMatchObject({ kind: 'outline', areaKm2: expect.closeTo(areaKm2, -2) });
  for (const [outer, ...holes] of geometry.coordinates)
    expect([outer, ...holes].map((each) => areaOf(each) > 0)).toEqual([true, ...holes.map(() => false)]);
  for (const bearingDeg of [3, 88, 181, 272])
    expect(
      [5000, 30_000, 45_000, 55_000].map((rangeM) =>
        holds(geometry.coordinates, position, bearingDeg, rangeM),
      ),
    ).toEqual([true, false, true, false]);
});
