import { geodesicFrom, type Position } from '../geo/geodesic.ts';
import { clamp, mix } from '../math/interpolate.ts';
import { radians } from '../math/special.ts';

/** Finer than the 31 m posts of the finest tiles. */
const MAX_STEP_M = 25;
const MAX_LEG_STEPS = 80;

/** Evenly spaced points along a geodesic. Longitudes are from -180° to under 180°. */
export interface Track {
  readonly origin: Position;
  readonly stepM: number;
  readonly latitudesDeg: Float64Array;
  readonly longitudesDeg: Float64Array;
}

export function wrapLongitudeDeg(longitudeDeg: number): number {
  return longitudeDeg - 360 * Math.floor((longitudeDeg + 180) / 360);
}

/** A range of 0 gives the origin alone. */
export function trackFrom(origin: Position, bearingDeg: number, rangeM: number): Track {
  const steps = Math.ceil(rangeM / MAX_STEP_M);
  const stepM = rangeM / Math.max(steps, 1);
  const latitudesDeg = new Float64Array(steps + 1).fill(origin.latitudeDeg);
  const longitudesDeg = new Float64Array(steps + 1).fill(wrapLongitudeDeg(origin.longitudeDeg));
  const positionAt = geodesicFrom(origin, bearingDeg);

  let from = origin;
  for (let start = 0; start < steps;) {
    // A straight leg in degrees strays by about length² tan(latitude) / 8R, so legs shorten towards a pole.
    const shortening = Math.sqrt(Math.cos(radians(from.latitudeDeg)));
    const count = clamp(Math.floor(MAX_LEG_STEPS * shortening), 1, steps - start);
    const to = positionAt((start + count) * stepM);
    const eastDeg = wrapLongitudeDeg(to.longitudeDeg - from.longitudeDeg);
    for (let i = 1; i <= count; i++) {
      latitudesDeg[start + i] = mix(from.latitudeDeg, to.latitudeDeg, i / count);
      longitudesDeg[start + i] = wrapLongitudeDeg(from.longitudeDeg + (eastDeg * i) / count);
    }
    from = to;
    start += count;
  }
  return { origin, stepM, latitudesDeg, longitudesDeg };
}
