import { geodesicFrom, type Position } from '../geo/geodesic.ts';
import { mix } from '../math/interpolate.ts';
import { radians } from '../math/special.ts';
import { LruCache, memoised } from '../support/cache.ts';

/**
 * Up to each range, the greatest step between points. The first is finer than the 31 m posts of the finest
 * tiles. All are small beside the Fresnel zone's length over a crest at that range.
 */
const STEPS_M = [
  [50_000, 25],
  [120_000, 50],
  [Infinity, 100],
];
const LEG_M = 2000;

/** Points along a geodesic. Longitudes are from -180° to under 180°. */
export interface GroundPath {
  readonly origin: Position;
  /** Ascending from 0. */
  readonly rangesM: Float64Array;
  readonly latitudesDeg: Float64Array;
  readonly longitudesDeg: Float64Array;
}

export function wrapLongitudeDeg(longitudeDeg: number): number {
  return longitudeDeg - 360 * Math.floor((longitudeDeg + 180) / 360);
}

/** The same near the origin however far they go, so that land does not move with the range asked for. */
function rangesTo(rangeM: number): Float64Array {
  const rangesM = [0];
  let atM = 0;
  for (const [toM, stepM] of STEPS_M)
    while (atM < Math.min(toM, rangeM)) rangesM.push(Math.min((atM += stepM), rangeM));
  return Float64Array.from(rangesM);
}

const knownRanges = new LruCache<Float64Array>(4);

/** A range of 0 gives the origin alone. */
export function groundPathFrom(origin: Position, bearingDeg: number, rangeM: number): GroundPath {
  const rangesM = memoised(knownRanges, String(rangeM), () => rangesTo(rangeM));
  const latitudesDeg = new Float64Array(rangesM.length).fill(origin.latitudeDeg);
  const longitudesDeg = new Float64Array(rangesM.length).fill(wrapLongitudeDeg(origin.longitudeDeg));
  const positionAt = geodesicFrom(origin, bearingDeg);

  let from = origin;
  for (let start = 0; start < rangesM.length - 1;) {
    // A straight leg in degrees strays by about length² tan(latitude) / 8R, so legs shorten towards a pole.
    const legM = LEG_M * Math.sqrt(Math.cos(radians(from.latitudeDeg)));
    let end = start + 1;
    while (end + 1 < rangesM.length && rangesM[end + 1] <= rangesM[start] + legM) end++;
    const to = positionAt(rangesM[end]);
    const eastDeg = wrapLongitudeDeg(to.longitudeDeg - from.longitudeDeg);
    for (let i = start + 1; i <= end; i++) {
      const share = (rangesM[i] - rangesM[start]) / (rangesM[end] - rangesM[start]);
      latitudesDeg[i] = mix(from.latitudeDeg, to.latitudeDeg, share);
      longitudesDeg[i] = wrapLongitudeDeg(from.longitudeDeg + eastDeg * share);
    }
    from = to;
    start = end;
  }
  return { origin, rangesM, latitudesDeg, longitudesDeg };
}
