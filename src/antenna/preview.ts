import { radians } from '../math/special.ts';
import { patternOf } from './pattern.ts';
import type { Antenna, GainTable } from './types.ts';

/** Gains further under the peak are not shown. */
export const PREVIEW_DEPTH_DB = 40;

const SPANS_DEG = [1, 2, 5, 10, 20, 45, 90];

/** Gain against the peak, by elevation, as the solver sees it. */
function gainOf(antenna: Antenna): (elevationDeg: number) => number {
  const pattern = patternOf(antenna);
  return (elevationDeg) =>
    Math.max(
      -PREVIEW_DEPTH_DB,
      20 * Math.log10(Math.abs(pattern.amplitude(Math.sin(radians(elevationDeg))))),
    );
}

/** How far either side of the horizon there is something to see. */
function spanDeg({ pattern, beamwidthDeg, elevationDeg }: Antenna): number {
  const beamDeg =
    typeof pattern === 'object'
      ? Math.max(...pattern.elevationsDeg.map(Math.abs))
      : { gaussian: 2 * beamwidthDeg, sinc: 4 * beamwidthDeg, cosecantSquared: 9 * beamwidthDeg, omni: 90 }[
          pattern
        ];
  return SPANS_DEG.find((span) => span >= beamDeg + Math.abs(elevationDeg)) ?? 90;
}

/** The pattern, tilt included, in an even number of even steps about the horizon. */
export function sampledPattern(antenna: Antenna, steps: number): GainTable {
  const span = spanDeg(antenna);
  const elevationsDeg = Array.from({ length: steps + 1 }, (_, i) => (span * (2 * i - steps)) / steps);
  return { elevationsDeg, gainsDb: elevationsDeg.map(gainOf(antenna)) };
}

/** A table to start editing from: the present pattern before its tilt. */
export function tableLike(antenna: Antenna): GainTable {
  const { elevationsDeg, gainsDb } = sampledPattern({ ...antenna, elevationDeg: 0 }, 40);
  return { elevationsDeg, gainsDb: gainsDb.map((gainDb) => Math.round(10 * gainDb) / 10 + 0) };
}
