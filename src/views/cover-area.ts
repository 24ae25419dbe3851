import { area } from '@turf/area';
import { simplify } from '@turf/simplify';
import { union } from '@turf/union';
import type { Feature, Polygon, Position } from 'geojson';
import type { Ship } from '../antenna/types.ts';
import { ANSWER_RANGE_M } from '../engine/paths/axes.ts';
import { separationDeg } from '../geo/bearings.ts';
import { mix } from '../math/interpolate.ts';
import type { Stretch } from '../terrain/profile.ts';
import type { BearingCover } from './outlines.ts';
import { arcOf, planePointOf, polarPointOf, type PlanePoint, type PolarPoint } from './polar.ts';
import { spansOf, type Span } from './spans.ts';

/** An anticlockwise ring, then its holes. Each ends where it starts. */
export type PlanePolygon = readonly (readonly PlanePoint[])[];

/** Cover as polygons. The globe, the briefing's plan and the exported files all show these. */
export interface CoverArea {
  readonly polygons: readonly PlanePolygon[];
  readonly areaM2: number;
  /** Where solved bearings end. Cover may go on past these. */
  readonly openEdgesDeg: readonly number[];
}

/** Turf works in degrees, so the antenna is put where the equator meets the prime meridian. */
const METRES_PER_DEGREE = 111_195;
/** An edge may be moved by this share of the farthest range. */
const TOLERANCE = 0.002;
/** A hole or a patch under this share of the whole would be a speck. */
const SPECK_SHARE = 0.0004;
/** Strips that meet overlap by this much, so that rounding leaves no crack between them. */
const OVERLAP_DEG = 0.02;
/** Radials this close are joined point to point, unless their ranges differ by this share, as at a shadow's edge. */
const FINE_DEG = 1.01;
const STEP_SHARE = 0.05;

/** Neighbouring spans, each with one stretch that overlaps the last. */
type Strip = (Span & Stretch)[];

function stripsOf(spans: readonly Span[], reaches: readonly BearingCover[]): Strip[] {
  const strips: Strip[] = [];
  let growing: Strip[] = [];
  for (const span of spans) {
    const free = new Set(growing.filter(([{ fromDeg }]) => span.toDeg - fromDeg < 180));
    growing = (span.isBlind ? [] : reaches[span.index].stretches).map((stretch) => {
      const met = [...free].find(
        (each) => each.at(-1)!.fromM < stretch.toM && each.at(-1)!.toM > stretch.fromM,
      );
      const strip = met ?? strips[strips.push([]) - 1];
      free.delete(strip);
      strip.push({ ...span, ...stretch });
      return strip;
    });
    if (!span.joinsNext) growing = [];
  }
  return strips;
}

const positionOf = (point: PolarPoint): Position =>
  planePointOf(point).map((metres) => Number((metres / METRES_PER_DEGREE).toFixed(6)) || 0);

function edgeOf(strip: Strip, side: keyof Stretch, toleranceM: number): Position[] {
  const [first, last] = [strip[0], strip.at(-1)!];
  const points: PolarPoint[] = [
    [first.fromDeg - OVERLAP_DEG, first[side]],
    ...strip.flatMap(({ fromDeg, toDeg, [side]: rangeM }, i): PolarPoint[] => {
      const isLevelWith = (other = strip[i]): boolean =>
        Math.abs(other[side] - rangeM) <= STEP_SHARE * rangeM;
      const isSmooth = toDeg - fromDeg <= FINE_DEG && isLevelWith(strip[i - 1]) && isLevelWith(strip[i + 1]);
      return isSmooth ? [[(fromDeg + toDeg) / 2, rangeM]] : arcOf(fromDeg, toDeg, rangeM);
    }),
    [last.toDeg + OVERLAP_DEG, last[side]],
  ];
  const coordinates = points.map(positionOf).filter((point, i, all) => point.join() !== all[i - 1]?.join());
  if (coordinates.length < 3) return coordinates;
  return simplify({ type: 'LineString', coordinates } as const, { tolerance: toleranceM / METRES_PER_DEGREE })
    .coordinates;
}

const featureOf = (...coordinates: Position[][]): Feature<Polygon> => ({
  type: 'Feature',
  properties: {},
  geometry: { type: 'Polygon', coordinates },
});

/**
 * The union of each bearing's sectors. `reaches` ascend by bearing. Specks are left out unless
 * `keepsSpecks`, as they must not be where the danger is in being heard.
 */
export function coverAreaOf(reaches: readonly BearingCover[], ship?: Ship, keepsSpecks = false): CoverArea {
  const spans = spansOf(
    reaches.map(({ bearingDeg }) => bearingDeg),
    ship,
  );
  const openEdgesDeg = spans.flatMap(({ toDeg, joinsNext }, i) =>
    joinsNext ? [] : [toDeg, spans[(i + 1) % spans.length].fromDeg],
  );
  const features = stripsOf(spans, reaches).flatMap((strip) => {
    const toleranceM = TOLERANCE * Math.max(...strip.map(({ toM }) => toM));
    const ring = [...edgeOf(strip, 'toM', toleranceM), ...edgeOf(strip, 'fromM', toleranceM).reverse()];
    return ring.length < 3 ? [] : featureOf([...ring, ring[0]]);
  });
  // Turf asks for two at least.
  const whole =
    features.length > 0 &&
    union({
      type: 'FeatureCollection',
      features: features.length > 1 ? features : [features[0], features[0]],
    });
  if (!whole) return { polygons: [], areaM2: 0, openEdgesDeg };

  const { geometry } = whole;
  const speckM2 = SPECK_SHARE * area(whole);
  const isLarge = (ring: Position[]): boolean => area(featureOf(ring)) >= speckM2;
  const kept = (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates)
    .filter(([ring]) => keepsSpecks || isLarge(ring))
    .map(([ring, ...holes]) => [ring, ...holes.filter(isLarge)]);
  return {
    polygons: kept.map((rings) =>
      rings.map((ring) => ring.map(([x, y]) => [x * METRES_PER_DEGREE, y * METRES_PER_DEGREE])),
    ),
    areaM2: area({ type: 'MultiPolygon', coordinates: kept }),
    openEdgesDeg,
  };
}

/** Short enough to follow the earth's curve. */
const LONGEST_PIECE_M = 8000;

/** The polygons' borders, left open where it is only what was solved that ends. */
export function bordersOf({ polygons, openEdgesDeg }: CoverArea): PlanePoint[][] {
  const isOpen = (from: PlanePoint, to: PlanePoint): boolean => {
    const ends = [from, to].map(polarPointOf);
    const isAlong = (edgeDeg: number): boolean =>
      ends.every(
        ([bearingDeg, rangeM]) => rangeM < 1 || separationDeg(bearingDeg, edgeDeg) < 5 * OVERLAP_DEG,
      );
    return (
      ends.every(([, rangeM]) => rangeM > (1 - 2 * TOLERANCE) * ANSWER_RANGE_M) || openEdgesDeg.some(isAlong)
    );
  };
  return polygons.flat().flatMap((ring) => {
    const lines: PlanePoint[][] = [[ring[0]]];
    ring.slice(1).forEach((to, i) => {
      const from = ring[i];
      if (isOpen(from, to)) return void lines.push([to]);
      const pieces = Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) / LONGEST_PIECE_M);
      for (let piece = 1; piece < pieces; piece++)
        lines.at(-1)!.push([mix(from[0], to[0], piece / pieces), mix(from[1], to[1], piece / pieces)]);
      lines.at(-1)!.push(to);
    });
    return lines.filter((line) => line.length > 1);
  });
}
