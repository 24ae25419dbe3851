import { geodesicFrom, type Position } from '../geo/geodesic.ts';
import { clamp } from '../math/interpolate.ts';
import { radians } from '../math/special.ts';
import { wrapLongitudeDeg } from './ground-path.ts';

/** The geoid lies from 106 m below the WGS84 ellipsoid to 85 m above it. */
export const SEA_LEVEL_LIMIT_M = { min: -110, max: 110 } as const;

/** Away from trenches, the sea's surface tilts against the ellipsoid by up to about this much. */
const USUAL_TILT = 2e-4;
/** The geoid's grid is this far from the sea at worst, and shows as little as a third of its steepest tilts. */
const GEOID_ERROR = { m: 6, tilt: 3 };
const GEOID_STEP_DEG = 0.5;
const METRES_PER_DEG = 111_000;
/** Meshes round their heights, so water is level only to within this. */
const RIPPLE_M = 1;
/** Polders lie up to this far under the sea beside them. Anything deeper is seabed. */
const POLDER_M = 8;
const PROBE_RANGES_M = [500, 1500, 4000, 10_000, 20_000, 40_000];
const PROBE_BEARINGS_DEG = [0, 45, 90, 135, 180, 225, 270, 315];
const PROBE_SIZE_M = 300;
const FLAT_M = 0.1;
const LEVEL_SHARE = 0.7;

export type GeoidAt = (latitudeDeg: number, longitudeDeg: number) => number;

/** How much more than usual the sea may tilt about a place. */
export function extraTiltAt(geoidAt: GeoidAt, latitudeDeg: number, longitudeDeg: number): number {
  const hereM = geoidAt(latitudeDeg, longitudeDeg);
  const eastDeg = GEOID_STEP_DEG / Math.max(Math.cos(radians(latitudeDeg)), 0.1);
  const risesM = [-1, 1].flatMap((sign) => [
    geoidAt(clamp(latitudeDeg + sign * GEOID_STEP_DEG, -90, 90), longitudeDeg) - hereM,
    geoidAt(latitudeDeg, wrapLongitudeDeg(longitudeDeg + sign * eastDeg)) - hereM,
  ]);
  const tilt = Math.max(...risesM.map(Math.abs)) / (GEOID_STEP_DEG * METRES_PER_DEG);
  return Math.max(0, GEOID_ERROR.tilt * tilt - USUAL_TILT / 4);
}

/** Three points close together, which tell level water from a slope. */
export interface Probe {
  readonly eastM: number;
  readonly northM: number;
  readonly corners: readonly Position[];
}

/** Nearest first. */
export function probesAround(origin: Position): Probe[] {
  const probe = (bearingDeg: number, rangeM: number): Probe => {
    const centre = geodesicFrom(origin, bearingDeg)(rangeM);
    return {
      eastM: rangeM * Math.sin(radians(bearingDeg)),
      northM: rangeM * Math.cos(radians(bearingDeg)),
      corners: [centre, ...[0, 90].map((sideDeg) => geodesicFrom(centre, sideDeg)(PROBE_SIZE_M))],
    };
  };
  const around = PROBE_RANGES_M.flatMap((rangeM) => PROBE_BEARINGS_DEG.map((deg) => probe(deg, rangeM)));
  return [probe(0, 0), ...around];
}

/**
 * The sea's height above the ellipsoid: that of the lowest wide, level surface around. Undefined
 * inland, and where the terrain shows the seabed. `cornersM` holds each probe's heights, NaN if unknown.
 */
export function inferSeaLevelM(
  probes: readonly Probe[],
  cornersM: readonly number[][],
  geoidM: number,
  extraTilt: number,
): number | undefined {
  const spots = probes
    .map((probe, i) => ({
      ...probe,
      heightM: cornersM[i][0],
      isFlat: Math.max(...cornersM[i]) - Math.min(...cornersM[i]) <= FLAT_M + extraTilt * PROBE_SIZE_M,
    }))
    .filter(({ heightM }) => !Number.isNaN(heightM));
  type Spot = (typeof spots)[number];
  const slackM = (a: Spot, b: Spot): number =>
    (USUAL_TILT + extraTilt) * Math.hypot(a.eastM - b.eastM, a.northM - b.northM);

  const flats = spots.filter(
    ({ isFlat, heightM }) => isFlat && heightM >= SEA_LEVEL_LIMIT_M.min && heightM <= SEA_LEVEL_LIMIT_M.max,
  );
  const surfaces = flats
    .map((spot) => ({
      spot,
      // A spot far off agrees with too much, so those at its very height count for more.
      equals: flats.filter(({ heightM }) => Math.abs(heightM - spot.heightM) <= RIPPLE_M).length,
      size: flats.filter((other) => Math.abs(other.heightM - spot.heightM) <= RIPPLE_M + slackM(spot, other))
        .length,
    }))
    .filter(({ size }) => size >= 2);
  const lowest = surfaces.toSorted((a, b) => a.spot.heightM - b.spot.heightM).at(0)?.spot;
  if (!lowest) return undefined;
  const low = surfaces.filter(({ spot }) => spot.heightM - lowest.heightM <= POLDER_M + slackM(spot, lowest));
  const widest = low.reduce((best, surface) => (surface.equals > best.equals ? surface : best));
  const { spot: sea, size } = low.find(
    ({ spot }) => Math.abs(spot.heightM - widest.spot.heightM) <= RIPPLE_M,
  )!;

  // Beside depths, a level surface may be a bank or a plain. Only one that is high and very wide is neither.
  const hasDepths = spots.some((spot) => sea.heightM - spot.heightM > POLDER_M + slackM(spot, sea));
  if (hasDepths && (sea.heightM < 0 || size < spots.length / 2)) return undefined;
  // Well under the geoid it is seabed, unless it is as level as only water is, or the terrain counts from the sea itself.
  const isSunk =
    sea.heightM < geoidM - GEOID_ERROR.m - slackM(sea, spots[0]) && Math.abs(sea.heightM) > RIPPLE_M;
  const submerged = spots.filter(({ heightM }) => heightM < geoidM);
  const level = submerged.filter(
    (spot) => Math.abs(spot.heightM - sea.heightM) <= FLAT_M + slackM(spot, sea) / 2,
  );
  if (isSunk && (hasDepths || level.length < LEVEL_SHARE * submerged.length)) return undefined;
  return Math.round(sea.heightM * 100) / 100 + 0;
}

/**
 * Turns heights above the ellipsoid along a path into heights above the sea, in place. Over 100 km
 * the sea can rise by metres, so the level follows it for as long as it tilts no more than a sea can.
 */
export function subtractSeaLevel(
  heightsM: Float64Array,
  rangesM: Float64Array,
  startLevelM: number,
  extraTiltOf: (i: number) => number,
): void {
  let levelM = startLevelM;
  let overLandM = 0;
  let following = true;
  for (let i = 0, ahead = 0; i < heightsM.length; i++) {
    while (ahead + 1 < rangesM.length && rangesM[ahead] < rangesM[i] + PROBE_SIZE_M) ahead++;
    const stepM = rangesM[i] - (rangesM[i - 1] ?? 0);
    const heightM = heightsM[i];
    const extraTilt = extraTiltOf(i);
    const aboveM = heightM - levelM;
    // Behind land the sea may come back lower or higher. Higher could be a plain, so less is allowed.
    const slackM = RIPPLE_M + ((aboveM < 0 ? USUAL_TILT : USUAL_TILT / 4) + extraTilt) * overLandM;
    const isFlat = Math.abs(heightsM[ahead] - heightM) <= FLAT_M + extraTilt * PROBE_SIZE_M;
    if (aboveM < -POLDER_M - slackM) following = false;
    if (following && isFlat && Math.abs(aboveM) <= slackM) {
      const limitM = (USUAL_TILT + extraTilt) * (stepM + overLandM);
      levelM += clamp(aboveM, -limitM, limitM);
      overLandM = 0;
    } else if (!(aboveM <= RIPPLE_M)) {
      overLandM += stepM;
    }
    heightsM[i] = Math.abs(heightM - levelM) <= RIPPLE_M ? 0 : heightM - levelM;
  }
}
