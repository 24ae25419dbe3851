import type { Grid } from '../../forecast/field.ts';
import { LruCache, memoised } from '../../support/cache.ts';
import { HOUR_MS } from '../../units/time.ts';
import { Damaged } from './bits.ts';
import type { UnpackJpeg } from './jpeg-2000.ts';

/** Over twice a global grid of 0.1°. */
const MAX_POINTS = 16_000_000;
const MAX_GAUSSIAN_ROWS = 4000;
const SCANNING = { westward: 0x80, northward: 0x40, byColumns: 0x20, alternating: 0x10 };

/** One field of a GRIB message, of either edition. Its grid and values are read only when asked for. */
export interface GribRecord {
  readonly edition: 1 | 2;
  readonly centre: number;
  readonly process: number;
  /** Table and number in edition 1. Discipline, category and number in edition 2. */
  readonly parameter: readonly number[];
  readonly levelType: number;
  readonly level: number;
  /** NaN where the file gives no date. */
  readonly runMs: number;
  readonly timeMs: number;
  /** False for a mean or an extreme over time, a spread or a probability. */
  readonly isInstant: boolean;
  readonly isTest: boolean;
  readonly needsJpeg: boolean;
  /** Throws, naming the grid, unless it is regular or Gaussian. */
  layout(): Layout;
  /** In the order stored, with NaN where missing. */
  values(jpeg?: UnpackJpeg): Float32Array;
}

/** A grid as GRIB gives it: from the first point stored to the last. */
export interface Layout {
  readonly columns: number;
  readonly rows: number;
  readonly firstDeg: readonly [latitude: number, longitude: number];
  readonly lastDeg: readonly [latitude: number, longitude: number];
  /** Of a Gaussian grid, its rows from a pole to the equator. */
  readonly gaussianRows?: number;
  readonly scanning: number;
}

export function unreadGrid(name: string): RangeError {
  return new RangeError(
    `It is on a ${name} grid, which is not read. Request the forecast on a regular latitude-longitude grid.`,
  );
}

export function unreadPacking(name: string): RangeError {
  return new RangeError(
    `Its values are in ${name} packing, which is not read. Request it in simple packing.`,
  );
}

export function pointsOf({ columns, rows }: Layout): number {
  if (columns < 2 || rows < 2)
    throw new RangeError('Its grid has only one row or column. Request a larger area.');
  if (columns * rows <= MAX_POINTS) return columns * rows;
  throw new RangeError(
    `Its grid has more than the ${MAX_POINTS / 1e6} million points that are read. Request a smaller area.`,
  );
}

/** The roots of the Legendre polynomial, by Newton's method. Ascending. */
function gaussianLatitudesDeg(rows: number): number[] {
  return Array.from({ length: rows }, (_, row) => {
    let sine = -Math.cos((Math.PI * (row + 0.75)) / (rows + 0.5));
    for (let step = 0; step < 3; step++) {
      let value = sine;
      let before = 1;
      for (let n = 2; n <= rows; n++) {
        const next = ((2 * n - 1) * sine * value - (n - 1) * before) / n;
        before = value;
        value = next;
      }
      sine -= (value * (sine * sine - 1)) / (rows * (sine * value - before));
    }
    return (Math.asin(sine) * 180) / Math.PI;
  });
}

function latitudesOf({ rows, firstDeg: [firstDeg], lastDeg: [lastDeg], gaussianRows }: Layout): number[] {
  const [southDeg, northDeg] = [Math.min(firstDeg, lastDeg), Math.max(firstDeg, lastDeg)];
  if (southDeg < -90.001 || northDeg > 90.001 || southDeg === northDeg)
    throw new Damaged('its corners are not on the earth');
  if (gaussianRows === undefined)
    return Array.from({ length: rows }, (_, row) => southDeg + ((northDeg - southDeg) * row) / (rows - 1));
  const all = 2 * gaussianRows <= MAX_GAUSSIAN_ROWS ? gaussianLatitudesDeg(2 * gaussianRows) : [];
  const within = all.filter((deg) => deg > southDeg - 0.01 && deg < northDeg + 0.01);
  if (within.length !== rows) throw new Damaged('its corners are not on Gaussian latitudes');
  return within;
}

const grids = new LruCache<Grid>(8);

export function gridOf(layout: Layout): Grid {
  return memoised(grids, JSON.stringify(layout), () => {
    pointsOf(layout);
    const { columns, firstDeg, lastDeg, scanning } = layout;
    const [westDeg, eastDeg] =
      scanning & SCANNING.westward ? [lastDeg[1], firstDeg[1]] : [firstDeg[1], lastDeg[1]];
    if (Math.max(Math.abs(westDeg), Math.abs(eastDeg)) > 720)
      throw new Damaged('its corners are not on the earth');
    const widthDeg = (((eastDeg - westDeg) % 360) + 360) % 360 || 360;
    return { latitudesDeg: latitudesOf(layout), westDeg, stepDeg: widthDeg / (columns - 1), columns };
  });
}

/** From the order stored to rows from the south-west. */
export function arranged(
  { columns, rows, firstDeg, lastDeg, scanning }: Layout,
  stored: Float32Array,
): Float32Array {
  const isNorthward = lastDeg[0] > firstDeg[0];
  if (isNorthward !== Boolean(scanning & SCANNING.northward))
    throw new Damaged('its corners and its order of rows disagree');
  const byColumns = scanning & SCANNING.byColumns;
  const [lines, length] = byColumns ? [columns, rows] : [rows, columns];
  const values = new Float32Array(stored.length);
  for (let line = 0, at = 0; line < lines; line++) {
    const isReversed = scanning & SCANNING.alternating && line % 2 === 1;
    for (let step = 0; step < length; step++) {
      const along = isReversed ? length - 1 - step : step;
      const i = byColumns ? line : along;
      const j = byColumns ? along : line;
      values[
        (isNorthward ? j : rows - 1 - j) * columns + (scanning & SCANNING.westward ? columns - 1 - i : i)
      ] = stored[at++];
    }
  }
  return values;
}

export interface Scaling {
  readonly reference: number;
  readonly binaryScale: number;
  readonly decimalScale: number;
}

/** A bitmap has a 1 for each point that has a value. `unpack` is told how many do. */
export function scaledValues(
  points: number,
  bitmap: Uint8Array | undefined,
  scaling: Scaling,
  unpack: (count: number) => Float64Array,
): Float32Array {
  if (bitmap && 8 * bitmap.length < points) throw new Damaged('its bitmap is too short');
  const isThere = (i: number): boolean => !bitmap || (bitmap[i >> 3] & (0x80 >> (i & 7))) !== 0;
  let count = 0;
  for (let i = 0; i < points; i++) if (isThere(i)) count++;
  const packed = count > 0 ? unpack(count) : [];
  const [step, divisor] = [2 ** scaling.binaryScale, 10 ** scaling.decimalScale];
  const values = new Float32Array(points);
  for (let i = 0, next = 0; i < points; i++)
    values[i] = isThere(i) ? (scaling.reference + step * packed[next++]) / divisor : NaN;
  return values;
}

/** By the code of a unit of time. The editions differ only from 13 on. */
export const TIME_UNITS_MS: Partial<Record<number, number>> = {
  0: 60_000,
  1: HOUR_MS,
  2: 24 * HOUR_MS,
  10: 3 * HOUR_MS,
  11: 6 * HOUR_MS,
  12: 12 * HOUR_MS,
};
