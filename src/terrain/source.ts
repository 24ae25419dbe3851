import type { Position } from '../geo/geodesic.ts';
import type { Finding } from '../support/findings.ts';
import type { GroundPath } from './ground-path.ts';

/** From the deepest trench to the highest peak. Anything else is a fault in the data. */
export const HEIGHT_LIMIT_M = { min: -12_000, max: 9000 } as const;

export interface Filled {
  readonly findings: readonly Finding[];
  /** Whether asking again later might give more. */
  readonly failed?: boolean;
}

/** One place that land comes from. Rejects only when aborted. */
export interface TerrainSource {
  /** Replaces each NaN that it can with a height above sea level. Heights of 0 or less are sea. */
  fill(groundPath: GroundPath, heightsM: Float64Array, signal: AbortSignal): Promise<Filled>;
  /** The sea's surface above the ellipsoid, from a source that the map may also draw. */
  seaLevelAt?(position: Position, signal: AbortSignal): Promise<number>;
}

export function isHeight(value: unknown): value is number {
  return typeof value === 'number' && value >= HEIGHT_LIMIT_M.min && value <= HEIGHT_LIMIT_M.max;
}
