import { timeOf } from '../plausible.ts';
import { Damaged, Section } from './bits.ts';
import { unpackSimple } from './packings.ts';
import {
  pointsOf,
  scaledValues,
  TIME_UNITS_MS,
  unreadGrid,
  unreadPacking,
  type GribRecord,
  type Layout,
} from './record.ts';

const GRIDS: Partial<Record<number, string>> = {
  1: 'Mercator',
  3: 'Lambert conformal',
  5: 'polar stereographic',
  10: 'rotated latitude-longitude',
  14: 'rotated Gaussian',
  50: 'spherical harmonic',
};
const [REGULAR, GAUSSIAN] = [0, 4];
const UNITS_MS = { ...TIME_UNITS_MS, 13: 900_000, 14: 1_800_000, 254: 1000 } as typeof TIME_UNITS_MS;
/** Time range indicators: valid at P1, an analysis, and valid at a P1 of two octets. */
const [AT_P1, ANALYSIS, AT_LONG_P1] = [0, 1, 10];

function layoutOf(grid: Section | undefined): Layout {
  if (!grid) throw unreadGrid('numbered, undescribed');
  const type = grid.unsigned(6);
  if (type !== REGULAR && type !== GAUSSIAN) throw unreadGrid(GRIDS[type] ?? `type ${type}`);
  if (grid.isMissing(7, 2))
    throw unreadGrid(type === GAUSSIAN ? 'reduced Gaussian' : 'reduced latitude-longitude');
  const deg = (octet: number): number => grid.signed(octet, 3) / 1000;
  return {
    columns: grid.unsigned(7, 2),
    rows: grid.unsigned(9, 2),
    firstDeg: [deg(11), deg(14)],
    lastDeg: [deg(18), deg(21)],
    gaussianRows: type === GAUSSIAN ? grid.unsigned(26, 2) : undefined,
    scanning: grid.unsigned(28),
  };
}

function valuesOf(
  points: number,
  product: Section,
  bitmap: Section | undefined,
  data: Section,
): Float32Array {
  if (data.unsigned(4) & 0xc0) throw unreadPacking('second-order or spectral');
  if (bitmap && bitmap.unsigned(5, 2) !== 0) throw new Damaged('its bitmap is not in it');
  const scaling = {
    reference: data.ibmFloat(7),
    binaryScale: data.signed(5, 2),
    decimalScale: product.signed(27, 2),
  };
  const [packed, width] = [data.from(12), data.unsigned(11)];
  return scaledValues(points, bitmap?.from(7), scaling, (count) => {
    // Sections are padded to an even length, and some to more.
    if (width > 0 && 8 * packed.length - count * width > 64)
      throw new Damaged('it has more values than points');
    return unpackSimple(packed, count, width);
  });
}

export function recordInEdition1(message: Uint8Array): GribRecord {
  let at = 8;
  const next = (): Section => {
    const start = at;
    at += new Section(message).unsigned(start + 1, 3);
    if (at > message.length - 4) throw new Damaged('a section runs past its end');
    return new Section(message.subarray(start, at));
  };
  const product = next();
  const grid = product.unsigned(8) & 0x80 ? next() : undefined;
  const bitmap = product.unsigned(8) & 0x40 ? next() : undefined;
  const data = next();

  const [year, month, day, hour, minute, unit] = [13, 14, 15, 16, 17, 18].map((octet) =>
    product.unsigned(octet),
  );
  const runMs = Date.parse(timeOf(100 * (product.unsigned(25) - 1) + year, month, day, hour, minute) ?? '');
  const range = product.unsigned(21);
  return {
    edition: 1,
    centre: product.unsigned(5),
    process: product.unsigned(6),
    parameter: [product.unsigned(4), product.unsigned(9)],
    levelType: product.unsigned(10),
    level: product.unsigned(11, 2),
    runMs,
    timeMs: runMs + product.unsigned(19, range === AT_LONG_P1 ? 2 : 1) * (UNITS_MS[unit] ?? NaN),
    isInstant: [AT_P1, ANALYSIS, AT_LONG_P1].includes(range),
    isTest: false,
    needsJpeg: false,
    layout: () => layoutOf(grid),
    values: () => valuesOf(pointsOf(layoutOf(grid)), product, bitmap, data),
  };
}
