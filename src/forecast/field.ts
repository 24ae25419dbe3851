import type { Position } from '../geo/geodesic.ts';
import { clamp, intervalOf } from '../math/interpolate.ts';
import { radians } from '../math/special.ts';

/** Each with the step, in its own unit, to which it is kept. Temperatures are at 2 m or the surface, and wind at 10 m. */
export const STEPS = {
  windSpeedMps: 0.01,
  airTemperatureC: 0.01,
  seaTemperatureC: 0.01,
  /** The sea's over the sea, and the ground's over land. */
  surfaceTemperatureC: 0.01,
  relativeHumidityPercent: 0.1,
  dewPointC: 0.01,
  specificHumidityGPerKg: 0.01,
  pressureHPa: 0.1,
  surfacePressureHPa: 0.1,
  waveHeightM: 0.01,
  landShare: 0.1,
} as const;

export type Quantity = keyof typeof STEPS;

export interface Grid {
  /** Ascending. */
  readonly latitudesDeg: readonly number[];
  readonly westDeg: number;
  readonly stepDeg: number;
  readonly columns: number;
}

/** One quantity at one time, on a grid of latitude and longitude. */
export interface Field {
  readonly quantity: Quantity;
  readonly model: string;
  /** Names the grid that it came on. Fields of one quantity, model and area make a series in time. */
  readonly area: string;
  /** When the model was started. */
  readonly runMs: number;
  /** It means nothing for the land. */
  readonly timeMs: number;
  readonly grid: Grid;
  /** Row by row from the south-west. NaN is missing. */
  readonly values: Float32Array;
}

export interface Box {
  readonly southDeg: number;
  readonly northDeg: number;
  readonly westDeg: number;
  /** Further east than `westDeg`, so it may pass 180°. */
  readonly eastDeg: number;
}

const METRES_PER_DEG = 111_000;
/** Files round their corners to this. */
const EDGE_DEG = 0.001;

const eastOfDeg = (westDeg: number, longitudeDeg: number): number =>
  (((longitudeDeg - westDeg) % 360) + 360) % 360;
const goesRound = ({ columns, stepDeg }: Grid): boolean => Math.abs(columns * stepDeg - 360) < stepDeg / 2;

/** The four nodes about a place, as indices into a field's values, with their bilinear weights. */
export function cornersOf(
  grid: Grid,
  { latitudeDeg, longitudeDeg }: Position,
): (readonly [index: number, weight: number])[] | undefined {
  const { latitudesDeg, stepDeg, columns } = grid;
  const eastDeg = eastOfDeg(grid.westDeg - EDGE_DEG, longitudeDeg) - EDGE_DEG;
  const lastColumn = goesRound(grid) ? columns : columns - 1;
  const isInside =
    latitudeDeg >= latitudesDeg[0] - EDGE_DEG &&
    latitudeDeg <= latitudesDeg.at(-1)! + EDGE_DEG &&
    eastDeg <= lastColumn * stepDeg + EDGE_DEG;
  if (!isInside) return undefined;
  const row = intervalOf(latitudesDeg, latitudeDeg);
  const column = clamp(Math.floor(eastDeg / stepDeg), 0, lastColumn - 1);
  const north = clamp((latitudeDeg - latitudesDeg[row]) / (latitudesDeg[row + 1] - latitudesDeg[row]), 0, 1);
  const east = clamp(eastDeg / stepDeg - column, 0, 1);
  const [west, next] = [row * columns + column, row * columns + ((column + 1) % columns)];
  return [
    [west, (1 - east) * (1 - north)],
    [next, east * (1 - north)],
    [west + columns, (1 - east) * north],
    [next + columns, east * north],
  ];
}

/** Ascending, each once. A land mask has none. */
export function timesMsOf(fields: readonly Field[]): number[] {
  const timed = fields.filter(({ quantity }) => quantity !== 'landShare');
  return [...new Set(timed.map(({ timeMs }) => timeMs))].sort((a, b) => a - b);
}

/** Those whose grid holds the place. */
export const fieldsOver = (fields: readonly Field[], position: Position): Field[] =>
  fields.filter(({ grid }) => cornersOf(grid, position));

export function nodeOf({ latitudesDeg, westDeg, stepDeg, columns }: Grid, index: number): Position {
  return {
    latitudeDeg: latitudesDeg[Math.floor(index / columns)],
    longitudeDeg: westDeg + stepDeg * (index % columns),
  };
}

/** A node with less weight than this only lies beside the place. */
const LEAST_WEIGHT = 0.001;

/** From those of the four nodes about a place that have a value and `count`. NaN if there are none. */
export function valueAt(
  { grid, values }: Field,
  position: Position,
  counts?: (index: number) => boolean,
): number {
  let [sum, total] = [0, 0];
  for (const [index, weight] of cornersOf(grid, position) ?? []) {
    if (weight === 0 || Number.isNaN(values[index]) || counts?.(index) === false) continue;
    sum += weight * values[index];
    total += weight;
  }
  return total < LEAST_WEIGHT ? NaN : sum / total;
}

/** All that lies within a range of any of some places, which follow each other closely. */
export function boxAround(positions: readonly Position[], rangeM: number): Box {
  const latitudesDeg = positions.map(({ latitudeDeg }) => latitudeDeg);
  let lastDeg = positions[0].longitudeDeg;
  const longitudesDeg = positions.map(
    ({ longitudeDeg }) => (lastDeg += eastOfDeg(lastDeg - 180, longitudeDeg) - 180),
  );
  const marginDeg = rangeM / METRES_PER_DEG;
  const [southDeg, northDeg] = [
    Math.max(Math.min(...latitudesDeg) - marginDeg, -90),
    Math.min(Math.max(...latitudesDeg) + marginDeg, 90),
  ];
  const sideDeg = Math.min(marginDeg / Math.cos(radians(Math.max(-southDeg, northDeg))), 180);
  const westDeg = Math.min(...longitudesDeg) - sideDeg;
  return {
    southDeg,
    northDeg,
    westDeg,
    eastDeg: Math.min(Math.max(...longitudesDeg) + sideDeg, westDeg + 360),
  };
}

/** The rows and columns of a grid that span a box, every `stride`-th. */
export function windowOf(grid: Grid, box: Box, stride = 1): { rows: number[]; columns: number[] } {
  const { latitudesDeg, stepDeg, columns } = grid;
  const run = (first: number, last: number): number[] =>
    Array.from(
      { length: Math.max(0, Math.floor((last - first) / stride) + 1) },
      (_, i) => first + i * stride,
    );
  const rows = run(intervalOf(latitudesDeg, box.southDeg), intervalOf(latitudesDeg, box.northDeg) + 1);
  const widthDeg = box.eastDeg - box.westDeg;
  // The box's middle is taken the short way from the grid's.
  const halfDeg = ((columns - 1) * stepDeg) / 2;
  const fromDeg =
    eastOfDeg(grid.westDeg + halfDeg - 180, box.westDeg + widthDeg / 2) - 180 + halfDeg - widthDeg / 2;
  const [first, last] = [Math.floor(fromDeg / stepDeg), Math.ceil((fromDeg + widthDeg) / stepDeg)];
  if (widthDeg + 2 * stepDeg >= 360) return { rows, columns: run(0, columns - 1) };
  return {
    rows,
    columns: goesRound(grid)
      ? run(first, last)
      : run(clamp(first, 0, columns - 2), clamp(last, 1, columns - 1)),
  };
}

/** The part of a field that spans a box, rounded to its quantity's step. */
export function cropped(field: Field, box: Box, wantedStride = 1): Field {
  const { grid, values, quantity } = field;
  const thinned = windowOf(grid, box, wantedStride);
  const stride = Math.min(thinned.rows.length, thinned.columns.length) < 2 ? 1 : wantedStride;
  const { rows, columns } = windowOf(grid, box, stride);
  const step = STEPS[quantity];
  const kept = new Float32Array(rows.length * columns.length);
  const sources = columns.map((column) => (column + grid.columns) % grid.columns);
  for (let row = 0, at = 0; row < rows.length; row++)
    for (let column = 0; column < sources.length; column++)
      kept[at++] = step * Math.round(values[rows[row] * grid.columns + sources[column]] / step);
  return {
    ...field,
    grid: {
      latitudesDeg: rows.map((row) => grid.latitudesDeg[row]),
      westDeg: grid.westDeg + columns[0] * grid.stepDeg,
      stepDeg: stride * grid.stepDeg,
      columns: columns.length,
    },
    values: kept,
  };
}
