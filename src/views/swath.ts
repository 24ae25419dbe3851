import { convex } from '@turf/convex';
import { union } from '@turf/union';
import type { Feature, MultiPolygon, Polygon, Position as Point } from 'geojson';
import type { Timeline } from '../engine/planning/timeline-types.ts';
import type { Box } from '../forecast/field.ts';
import { allRoundBearingsDeg } from '../geo/bearings.ts';
import { geodesicFrom, type Position } from '../geo/geodesic.ts';
import { distanceRunM, lengthMOf, trackOf } from '../geo/route.ts';

const RING_DEG = allRoundBearingsDeg(15);
/** So that the ring's straight sides lie outside its circle. */
const RIM = 1 / Math.cos(Math.PI / RING_DEG.length);
const LEAST_RANGE_M = 200;
const STEP_M = 150_000;

/** Rings of longitude and latitude. Longitudes run on past 180°, so that no ring is cut there. */
export type Swath = readonly (readonly (readonly Point[])[])[];

/** A longitude, as near as it can be to the one before. */
export const runOnDeg = (longitudeDeg: number, beforeDeg: number): number =>
  longitudeDeg - 360 * Math.round((longitudeDeg - beforeDeg) / 360);

/** Each bearing has the longer range of the two solved beside it. */
function ringOf(centre: Position, rangesM: readonly number[]): Point[] {
  return RING_DEG.map((bearingDeg) => {
    const place = (bearingDeg * rangesM.length) / 360;
    const rangeM = Math.max(
      rangesM[Math.floor(place)],
      rangesM[Math.ceil(place) % rangesM.length],
      LEAST_RANGE_M,
    );
    const { latitudeDeg, longitudeDeg } = geodesicFrom(centre, bearingDeg)(RIM * rangeM);
    return [runOnDeg(longitudeDeg, centre.longitudeDeg), latitudeDeg].map((deg) => Number(deg.toFixed(4)));
  });
}

/** All the sea in which the ship is heard at some time of its passage. Between two times it has the greater ranges of both. */
export function* swathOf({ route, timesMs, heardRangesM }: Timeline): Generator<void, Swath> {
  if (!route || !heardRangesM) return [];
  let areas: Feature<Polygon | MultiPolygon>[] = [];
  let lastDeg = route.waypoints[0].longitudeDeg;
  for (let i = 1; i < timesMs.length; i++) {
    const rangesM = heardRangesM[i].map((rangeM, j) => Math.max(rangeM, heardRangesM[i - 1][j]));
    const toM = i === timesMs.length - 1 ? lengthMOf(route) : distanceRunM(route, timesMs[i]);
    const rings = trackOf(route, STEP_M, distanceRunM(route, timesMs[i - 1]), toM).map((place) =>
      ringOf({ ...place, longitudeDeg: (lastDeg = runOnDeg(place.longitudeDeg, lastDeg)) }, rangesM),
    );
    areas.push(
      ...rings
        .slice(1)
        .flatMap((ring, j) => convex({ type: 'MultiPoint', coordinates: [...rings[j], ...ring] }) ?? []),
    );
    yield;
  }
  // In pairs, so that no one step is long.
  while (areas.length > 1) {
    const joined: typeof areas = [];
    for (let i = 0; i < areas.length; i += 2) {
      joined.push(
        i + 1 < areas.length
          ? union({ type: 'FeatureCollection', features: areas.slice(i, i + 2) })!
          : areas[i],
      );
      yield;
    }
    areas = joined;
  }
  return areas.flatMap(({ geometry }) =>
    geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates,
  );
}

export function boxOfPoints(points: readonly Point[]): Box {
  const [eastsDeg, northsDeg] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return {
    southDeg: Math.min(...northsDeg),
    northDeg: Math.max(...northsDeg),
    westDeg: Math.min(...eastsDeg),
    eastDeg: Math.max(...eastsDeg),
  };
}

/** The route in pieces: for each of the timeline's times, the stretch that is nearest to it. */
export function piecesOf({ route, timesMs }: Timeline, stepM: number): Position[][] {
  const alongM = timesMs.map((timeMs) => distanceRunM(route!, timeMs));
  return alongM.map((atM, i) =>
    trackOf(
      route!,
      stepM,
      i > 0 ? (alongM[i - 1] + atM) / 2 : 0,
      i + 1 < alongM.length ? (atM + alongM[i + 1]) / 2 : lengthMOf(route!),
    ),
  );
}
