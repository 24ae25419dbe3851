import { flattenEach } from '@turf/meta';
import type { GeoJSON } from 'geojson';
import { wrapLongitudeDeg } from './ground-path.ts';

const MAX_POINTS = 5_000_000;

/** A closed ring. Longitudes run on past 180° where it crosses the antimeridian. */
export interface Shore {
  /** Shared by an outline and its holes. */
  readonly polygon: number;
  readonly longitudesDeg: Float64Array;
  readonly latitudesDeg: Float64Array;
  readonly westDeg: number;
  readonly eastDeg: number;
}

function shoreOf(ring: readonly (readonly number[])[], polygon: number): Shore {
  const count = ring.length;
  // Room for closing the ring, through a pole if need be.
  const longitudesDeg = new Float64Array(count + 4);
  const latitudesDeg = new Float64Array(count + 4);
  // Only in a band right round the earth does an edge go the long way.
  const isBand = ring.every((point) => Math.abs(point?.[0]) === 180);
  let [westDeg, eastDeg, latitudeSumDeg] = [Infinity, -Infinity, 0];
  for (let i = 0; i <= count; i++) {
    const point = ring[i % count];
    const x = point?.[0];
    const y = point?.[1];
    if (typeof x !== 'number' || typeof y !== 'number' || !(Math.abs(x) <= 540 && Math.abs(y) <= 90.001)) {
      const shown = String(JSON.stringify(point)).slice(0, 60);
      throw new RangeError(`point ${shown} is not a longitude and a latitude in degrees`);
    }
    const turns = i === 0 || isBand ? 0 : Math.round((x - longitudesDeg[i - 1]) / 360);
    longitudesDeg[i] = i === 0 && !isBand ? wrapLongitudeDeg(x) : x - 360 * turns;
    latitudesDeg[i] = y;
    latitudeSumDeg += y;
    westDeg = Math.min(westDeg, longitudesDeg[i]);
    eastDeg = Math.max(eastDeg, longitudesDeg[i]);
  }
  const circlesPole = Math.abs(longitudesDeg[count] - longitudesDeg[0]) > 180;
  // Past the pole, so that the pole itself is inside.
  const closingDeg = circlesPole ? 91 * Math.sign(latitudeSumDeg) : latitudesDeg[0];
  longitudesDeg.set([longitudesDeg[count], longitudesDeg[0], longitudesDeg[0]], count + 1);
  latitudesDeg.set([closingDeg, closingDeg, latitudesDeg[0]], count + 1);
  return { polygon, longitudesDeg, latitudesDeg, westDeg, eastDeg };
}

/** Copies the rings of every polygon. Throws on anything that cannot tell land from sea. */
export function shoresOf(geojson: GeoJSON): Shore[] {
  const shores: Shore[] = [];
  let [polygons, points, others] = [0, 0, 0];
  flattenEach(geojson, ({ geometry }) => {
    if (!geometry) return;
    if (geometry.type !== 'Polygon') {
      others++;
      return;
    }
    for (const ring of geometry.coordinates) {
      if (!Array.isArray(ring)) throw new TypeError('a polygon’s coordinates are not a list of rings');
      points += ring.length;
      if (points > MAX_POINTS) throw new RangeError(`it has more than ${MAX_POINTS} points`);
      if (ring.length > 0) shores.push(shoreOf(ring, polygons));
    }
    polygons++;
  });
  if (polygons === 0 && others > 0) {
    throw new TypeError('it has no polygons, and lines do not say which side is land');
  }
  return shores;
}
