import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import { geoClipAntimeridian } from 'd3-geo';
import { geodesicFrom, type Position } from '../geo/geodesic.ts';
import { clamp } from '../math/interpolate.ts';
import type { PlanePolygon } from '../views/cover-area.ts';
import { polarPointOf, type PlanePoint, type PolarPoint } from '../views/polar.ts';
import type { AnnularSector } from './sectors.ts';

export type LonLat = [longitudeDeg: number, latitudeDeg: number];

const RADIANS = Math.PI / 180;
/** GeoJSON joins points by straight lines in longitude and latitude. These keep within about 10 m of the true edge. */
const STEP = { bearingDeg: 1, rangeM: 10_000, longitudeDeg: 0.25 };
/** Beside a pole longitude changes without limit. */
const MOST_HALVINGS = 12;
/** At a pole the antenna has no longitude of its own, so a sector stops this short of it. */
const POLE_GAP_M = 50;
/** d3 misplaces a cut beside a corner that is on the antimeridian, so corners keep up to 11 m off it. */
const EDGE_DEG = 179.9999;

const rounded = (degrees: number): number => Number(degrees.toFixed(7));

type Point = PolarPoint | PlanePoint;

function placeOf(origin: Position, [bearingDeg, rangeM]: PolarPoint): LonLat {
  const { longitudeDeg, latitudeDeg } = geodesicFrom(origin, bearingDeg)(rangeM);
  return [clamp(longitudeDeg, -EDGE_DEG, EDGE_DEG), latitudeDeg];
}

/** Returns the function that follows an edge, without its end, in pieces no longer than `steps` on either axis. */
function edgeTracer(place: (point: Point) => LonLat, steps: Point): (from: Point, to: Point) => LonLat[] {
  const edge = (a: Point, b: Point, start = place(a), end = place(b), halvings = 0): LonLat[] => {
    const turnDeg = Math.abs(end[0] - start[0]);
    const straight =
      steps.every((step, axis) => Math.abs(b[axis] - a[axis]) <= step) &&
      Math.min(turnDeg, 360 - turnDeg) <= STEP.longitudeDeg;
    if (straight || halvings === MOST_HALVINGS) return [start];
    const middle: Point = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    const at = place(middle);
    return [...edge(a, middle, start, at, halvings + 1), ...edge(middle, b, at, end, halvings + 1)];
  };
  return edge;
}

/** Clockwise, and open. */
function borderOf(origin: Position, { fromDeg, toDeg, fromM, toM }: AnnularSector): LonLat[] {
  const edge = edgeTracer((point) => placeOf(origin, point), [STEP.bearingDeg, STEP.rangeM]);
  const nearM = Math.abs(origin.latitudeDeg) === 90 ? Math.max(fromM, Math.min(POLE_GAP_M, toM / 2)) : fromM;
  return [
    ...edge([fromDeg, nearM], [fromDeg, toM]),
    ...edge([fromDeg, toM], [toDeg, toM]),
    ...edge([toDeg, toM], [toDeg, nearM]),
    ...(nearM > 0 ? edge([toDeg, nearM], [fromDeg, nearM]) : []),
  ];
}

/** d3 takes the inside to be on the right of a ring, and closes one that holds a pole along the map's edge. */
function cutAtAntimeridian(borders: readonly (readonly LonLat[])[]): LonLat[][] {
  const rings: LonLat[][] = [];
  const ignore = (): void => {};
  const clip = geoClipAntimeridian({
    lineStart: () => rings.push([]),
    point: (x, y) => rings.at(-1)!.push([rounded(x / RADIANS), rounded(y / RADIANS)]),
    lineEnd: ignore,
    polygonStart: ignore,
    polygonEnd: ignore,
  });
  clip.polygonStart();
  for (const border of borders) {
    clip.lineStart();
    for (const [longitudeDeg, latitudeDeg] of border)
      clip.point(longitudeDeg * RADIANS, latitudeDeg * RADIANS);
    clip.lineEnd();
  }
  clip.polygonEnd();
  return rings
    .map((ring) =>
      ring.filter((point, i) => point.some((degrees, axis) => degrees !== ring.at(i - 1)![axis])),
    )
    .filter((ring) => ring.length >= 3)
    .map((ring) => [...ring, ring[0]].reverse());
}

/** A patch on WGS84, as RFC 7946 has it: closed rings, anticlockwise, none across the antimeridian. */
export function ringsOf(origin: Position, patch: AnnularSector): LonLat[][] {
  return cutAtAntimeridian([borderOf(origin, patch)]);
}

const isAnticlockwise = (ring: readonly LonLat[]): boolean =>
  ring.slice(1).reduce((sum, [x, y], i) => sum + (ring[i][0] - x) * (ring[i][1] + y - 2 * ring[0][1]), 0) > 0;

/** As `ringsOf`, for a polygon with holes. The antimeridian may cut it into several. */
export function polygonsOf(origin: Position, polygon: PlanePolygon): LonLat[][][] {
  const edge = edgeTracer((point) => placeOf(origin, polarPointOf(point)), [STEP.rangeM, STEP.rangeM]);
  const borders = polygon.map((ring) =>
    ring.toReversed().flatMap((point, i, all) => (i > 0 ? edge(all[i - 1], point) : [])),
  );
  const rings = cutAtAntimeridian(borders);
  const holes = rings.filter((ring) => !isAnticlockwise(ring));
  return rings
    .filter(isAnticlockwise)
    .map((outer) => [
      outer,
      ...holes.filter(([point]) => booleanPointInPolygon(point, { type: 'Polygon', coordinates: [outer] })),
    ]);
}
