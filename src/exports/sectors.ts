import { geoClipAntimeridian } from 'd3-geo';
import { everyResultOf, type Snapshot } from '../briefing/snapshot.ts';
import { coverAlong, type Cover } from '../engine/answers/cover.ts';
import { criterionOf } from '../engine/answers/criterion.ts';
import type { BearingResult } from '../engine/paths/results.ts';
import { geodesicFrom, type Position } from '../geo/geodesic.ts';
import { clamp } from '../math/interpolate.ts';
import type { PolarPoint } from '../views/outlines.ts';
import { MAX_HALF_WIDTH_DEG, spansOf } from '../views/spans.ts';

/** Clockwise between two true bearings, which may lie outside 0 to 360, and between two ranges. */
export interface AnnularSector {
  readonly fromDeg: number;
  readonly toDeg: number;
  readonly fromM: number;
  readonly toM: number;
}

/** One solved bearing, and where its answer is yes. */
export interface Sector {
  readonly result: BearingResult;
  readonly cover: Cover;
  readonly patches: readonly AnnularSector[];
}

export const SECTOR_NOTE = `Each bearing stands for the sector halfway to its neighbours, and at most ${MAX_HALF_WIDTH_DEG}° either side. Nothing is claimed elsewhere, or beyond the range solved.`;

/** Anything less would collapse when coordinates are rounded. */
const LEAST = { widthDeg: 0.001, depthM: 1 };

/** The answer to the scenario's question on every solved bearing, as the outlines on the globe show it. */
export function sectorsOf(snapshot: Snapshot): Sector[] {
  const { scenario } = snapshot;
  const criterion = criterionOf(scenario);
  const results = everyResultOf(snapshot);
  const open = spansOf(
    results.map(({ bearingDeg }) => bearingDeg),
    scenario.ship,
  ).filter(({ isBlind, fromDeg, toDeg }) => !isBlind && toDeg - fromDeg > LEAST.widthDeg);
  return results.map((result, i) => {
    const cover = coverAlong(result.answer, criterion);
    const stretches = cover.intervals.filter(({ fromM, toM }) => toM - fromM > LEAST.depthM);
    const patches = open
      .filter(({ index }) => index === i)
      .flatMap(({ fromDeg, toDeg }) => stretches.map((stretch) => ({ fromDeg, toDeg, ...stretch })));
    return { result, cover, patches };
  });
}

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

/** Clockwise, and open. */
function borderOf(origin: Position, { fromDeg, toDeg, fromM, toM }: AnnularSector): LonLat[] {
  const place = ([bearingDeg, rangeM]: PolarPoint): LonLat => {
    const { longitudeDeg, latitudeDeg } = geodesicFrom(origin, bearingDeg)(rangeM);
    return [clamp(longitudeDeg, -EDGE_DEG, EDGE_DEG), latitudeDeg];
  };
  const edge = (a: PolarPoint, b: PolarPoint, start = place(a), end = place(b), halvings = 0): LonLat[] => {
    const turnDeg = Math.abs(end[0] - start[0]);
    const straight =
      Math.abs(b[0] - a[0]) <= STEP.bearingDeg &&
      Math.abs(b[1] - a[1]) <= STEP.rangeM &&
      Math.min(turnDeg, 360 - turnDeg) <= STEP.longitudeDeg;
    if (straight || halvings === MOST_HALVINGS) return [start];
    const middle: PolarPoint = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    const at = place(middle);
    return [...edge(a, middle, start, at, halvings + 1), ...edge(middle, b, at, end, halvings + 1)];
  };
  const nearM = Math.abs(origin.latitudeDeg) === 90 ? Math.max(fromM, Math.min(POLE_GAP_M, toM / 2)) : fromM;
  return [
    ...edge([fromDeg, nearM], [fromDeg, toM]),
    ...edge([fromDeg, toM], [toDeg, toM]),
    ...edge([toDeg, toM], [toDeg, nearM]),
    ...(nearM > 0 ? edge([toDeg, nearM], [fromDeg, nearM]) : []),
  ];
}

/** d3 takes the inside to be on the right of a ring, and closes one that holds a pole along the map's edge. */
function cutAtAntimeridian(border: readonly LonLat[]): LonLat[][] {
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
  clip.lineStart();
  for (const [longitudeDeg, latitudeDeg] of border) clip.point(longitudeDeg * RADIANS, latitudeDeg * RADIANS);
  clip.lineEnd();
  clip.polygonEnd();
  return rings;
}

/** A patch on WGS84, as RFC 7946 has it: closed rings, anticlockwise, none across the antimeridian. */
export function ringsOf(origin: Position, patch: AnnularSector): LonLat[][] {
  return cutAtAntimeridian(borderOf(origin, patch))
    .map((ring) =>
      ring.filter((point, i) => point.some((degrees, axis) => degrees !== ring.at(i - 1)![axis])),
    )
    .filter((ring) => ring.length >= 3)
    .map((ring) => [...ring, ring[0]].reverse());
}
