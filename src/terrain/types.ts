import type { Position } from '../geo/geodesic.ts';
import type { Surface } from '../sea/surface.ts';
import type { Finding } from '../support/findings.ts';

/** Piecewise linear, and level beyond its ends. Heights of 0 or less are sea. */
export interface Terrain {
  readonly rangesM: readonly number[];
  readonly heightsM: readonly number[];
  /** Default: medium dry ground, or `'pec'` if the sea is. */
  readonly surface?: Surface;
}

/** Where the antenna stands. */
export interface Site {
  /** The ground above sea level: 0 at sea. */
  readonly groundM: number;
  /** The sea's surface above the WGS84 ellipsoid, as the map draws it. Curtains stand on it. */
  readonly seaLevelM: number;
}

export const AT_SEA: Site = { groundM: 0, seaLevelM: 0 };

/** The land along one bearing. */
export interface LandPath {
  /** Left out where the whole path is sea, so that such paths stay equal. */
  readonly terrain?: Terrain;
  /** What was missing, failed or only assumed, in words that read well before a list of bearings. */
  readonly findings: readonly Finding[];
  /** Where land is first not known. Default: it is known all the way. */
  readonly knownToM?: number;
}

/** All that is known of the land. Immutable: new terrain is a new `Land`. Rejects only when aborted. */
export interface Land {
  siteAt(position: Position, signal: AbortSignal): Promise<Site>;
  /** Its height at range 0 is the site's `groundM`. */
  along(position: Position, bearingDeg: number, rangeM: number, signal: AbortSignal): Promise<LandPath>;
}
