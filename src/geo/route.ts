import { clamp, intervalOf, mix } from '../math/interpolate.ts';
import { radians } from '../math/special.ts';
import { memoised } from '../support/cache.ts';
import { courseTo, distanceM, geodesicFrom, type Position } from './geodesic.ts';
import type { Route, Waypoint } from './route-types.ts';

const EQUATOR_RADIUS_M = 6_378_137;
const ECCENTRICITY = 0.0818191908426215;
/** A rhumb line has no end at a pole. */
const MOST_LATITUDE_DEG = 89.999;

export interface Fix {
  readonly position: Position;
  /** `null` where the route has no length. */
  readonly courseDeg: number | null;
}

interface Leg {
  readonly lengthM: number;
  at(distanceM: number): Fix;
}

const wrappedDeg = (deg: number): number => deg - 360 * Math.floor((deg + 180) / 360);

/** Mercator's northing on WGS84, in radians of longitude. */
function isometric(latitudeDeg: number): number {
  const sine = Math.sin(radians(clamp(latitudeDeg, -MOST_LATITUDE_DEG, MOST_LATITUDE_DEG)));
  return Math.atanh(sine) - ECCENTRICITY * Math.atanh(ECCENTRICITY * sine);
}

function rhumbLeg(from: Position, to: Position): Leg {
  const eastDeg = wrappedDeg(to.longitudeDeg - from.longitudeDeg);
  const [east, north] = [radians(eastDeg), isometric(to.latitudeDeg) - isometric(from.latitudeDeg)];
  const northM = Math.sign(north) * distanceM(from, { ...from, latitudeDeg: to.latitudeDeg });
  const latitude = radians((from.latitudeDeg + to.latitudeDeg) / 2);
  const isAlongParallel = Math.abs(north) < 1e-6;
  const radiusM = isAlongParallel
    ? (EQUATOR_RADIUS_M * Math.cos(latitude)) / Math.sqrt(1 - (ECCENTRICITY * Math.sin(latitude)) ** 2)
    : northM / north;
  const lengthM = radiusM * Math.hypot(east, north);
  const courseDeg = ((Math.atan2(east, north) * 180) / Math.PI + 360) % 360;
  const meridian = geodesicFrom(from, 0);
  return {
    lengthM,
    at(alongM) {
      const { latitudeDeg } = meridian((northM * alongM) / lengthM);
      const share = isAlongParallel
        ? alongM / lengthM
        : (isometric(latitudeDeg) - isometric(from.latitudeDeg)) / north;
      return {
        position: { latitudeDeg, longitudeDeg: wrappedDeg(from.longitudeDeg + share * eastDeg) },
        courseDeg,
      };
    },
  };
}

function greatCircleLeg(from: Position, to: Position): Leg {
  const { bearingDeg, rangeM } = courseTo(from, to);
  const along = geodesicFrom(from, bearingDeg);
  return {
    lengthM: rangeM,
    at: (alongM) => ({
      position: along(alongM),
      courseDeg: courseTo(along(alongM - 1), along(alongM + 1)).bearingDeg,
    }),
  };
}

interface Legs {
  /** Those that have a length. */
  readonly legs: readonly Leg[];
  /** Where each of them starts, and the last ends. */
  readonly startsM: readonly number[];
  readonly toWaypointsM: readonly number[];
}

const known = new WeakMap<readonly Waypoint[], Legs>();

function legsOf(waypoints: readonly Waypoint[]): Legs {
  return memoised(known, waypoints, () => {
    const all = waypoints
      .slice(1)
      .map((to, i) => (to.leg === 'rhumb' ? rhumbLeg : greatCircleLeg)(waypoints[i], to));
    let sumM = 0;
    const toWaypointsM = [0, ...all.map(({ lengthM }) => (sumM += lengthM))];
    return {
      legs: all.filter((_, i) => toWaypointsM[i + 1] > toWaypointsM[i]),
      startsM: [...new Set(toWaypointsM)],
      toWaypointsM,
    };
  });
}

type Waypoints = Pick<Route, 'waypoints'>;

/** How far along the route each waypoint lies, on WGS84. */
export const distancesToWaypointsM = ({ waypoints }: Waypoints): readonly number[] =>
  legsOf(waypoints).toWaypointsM;
export const lengthMOf = (route: Waypoints): number => distancesToWaypointsM(route).at(-1)!;

export const timeMsAlong = ({ departure, speedMps }: Route, alongM: number): number =>
  Date.parse(departure) + (1000 * alongM) / speedMps;
export const arrivalMsOf = (route: Route): number => timeMsAlong(route, lengthMOf(route));

export function fixAlong({ waypoints }: Waypoints, alongM: number): Fix {
  const { legs, startsM } = legsOf(waypoints);
  if (legs.length === 0)
    return {
      position: { latitudeDeg: waypoints[0].latitudeDeg, longitudeDeg: waypoints[0].longitudeDeg },
      courseDeg: null,
    };
  const i = intervalOf(startsM, alongM);
  return legs[i].at(clamp(alongM - startsM[i], 0, legs[i].lengthM));
}

export function distanceRunM(route: Route, timeMs: number): number {
  return clamp((route.speedMps * (timeMs - Date.parse(route.departure))) / 1000, 0, lengthMOf(route));
}

export const fixAt = (route: Route, timeMs: number): Fix => fixAlong(route, distanceRunM(route, timeMs));

/** From one distance along the route to another, through every waypoint, at most `stepM` apart. */
export function trackOf(route: Waypoints, stepM: number, fromM = 0, toM = lengthMOf(route)): Position[] {
  const endsM = [fromM, ...legsOf(route.waypoints).startsM.filter((atM) => atM > fromM && atM < toM), toM];
  const alongM = endsM.slice(1).flatMap((endM, i) => {
    const steps = Math.ceil((endM - endsM[i]) / stepM);
    return Array.from({ length: steps }, (_, step) => mix(endsM[i], endM, (step + 1) / steps));
  });
  return [fromM, ...alongM].map((atM) => fixAlong(route, atM).position);
}
