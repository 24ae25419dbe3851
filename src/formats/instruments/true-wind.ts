import { radians } from '../../math/special.ts';
import type { Values } from './nmea-values.ts';

/** Slower than this, a receiver gives no course, and the ship's motion hardly counts. */
const STOPPED_MPS = 0.25;

export interface Motion {
  readonly headingDeg: number | null;
  readonly courseDeg: number | null;
  readonly groundSpeedMps: number | null;
  readonly waterSpeedMps: number | null;
}

/** The apparent wind less the wind of the ship's own motion. `null` if that motion is unknown. */
export function trueWindMps(
  { angleDeg, speedMps }: Values['apparentWind'],
  { headingDeg, courseDeg, groundSpeedMps, waterSpeedMps }: Motion,
): number | null {
  const tracked = groundSpeedMps !== null && courseDeg !== null && headingDeg !== null;
  // Without both course and heading, the ship is taken to move along its keel.
  const shipMps = tracked ? groundSpeedMps : (waterSpeedMps ?? groundSpeedMps);
  if (shipMps === null) return null;
  const driftDeg = tracked && shipMps > STOPPED_MPS ? courseDeg - headingDeg : 0;
  const offTrack = radians(angleDeg - driftDeg);
  return Math.hypot(speedMps * Math.cos(offTrack) - shipMps, speedMps * Math.sin(offTrack));
}
