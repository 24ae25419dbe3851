import { radians } from '../math/special.ts';

/** True, from the antenna. */
export type PolarPoint = readonly [bearingDeg: number, rangeM: number];

/** On the plane in which every bearing from the antenna is straight and true to length. */
export type PlanePoint = readonly [eastM: number, northM: number];

export function planePointOf([bearingDeg, rangeM]: PolarPoint): PlanePoint {
  return [rangeM * Math.sin(radians(bearingDeg)), rangeM * Math.cos(radians(bearingDeg))];
}

export function polarPointOf([eastM, northM]: PlanePoint): PolarPoint {
  return [((Math.atan2(eastM, northM) * 180) / Math.PI + 360) % 360, Math.hypot(eastM, northM)];
}

const ARC_STEP_DEG = 2.5;

export function arcOf(fromDeg: number, toDeg: number, rangeM: number): PolarPoint[] {
  const steps = Math.ceil((toDeg - fromDeg) / ARC_STEP_DEG);
  return Array.from({ length: steps + 1 }, (_, step) => [
    fromDeg + ((toDeg - fromDeg) * step) / steps,
    rangeM,
  ]);
}
