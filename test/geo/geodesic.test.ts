import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distanceM, geodesicFrom } from '../../src/geo/geodesic.ts';

test('going east along the equator crosses the antimeridian at the WGS84 radius', () => {
  const oneDegreeM = (6_378_137 * Math.PI) / 180;
  const end = geodesicFrom({ latitudeDeg: 0, longitudeDeg: 179.9 }, 90)(oneDegreeM);
  expect(end.latitudeDeg).toBeCloseTo(0, 9);
  expect(end.longitudeDeg).toBeCloseTo(-179.1, 9);
});

test('a point lies as far from the origin as it was sent', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const origins = fc.record({ latitudeDeg: between(-90, 90), longitudeDeg: between(-180, 180) });
  fc.assert(
    fc.property(origins, between(0, 360), between(0, 400_000), (origin, bearingDeg, rangeM) => {
      expect(distanceM(origin, geodesicFrom(origin, bearingDeg)(rangeM))).toBeCloseTo(rangeM, 4);
    }),
    { seed: 1 },
  );
});
