import { timeOf } from '../plausible.ts';
import { Damaged, Section } from './bits.ts';
import { unpackCcsds } from './ccsds.ts';
import type { UnpackJpeg } from './jpeg-2000.ts';
import { unpackComplex, unpackSimple } from './packings.ts';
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
  1: 'rotated latitude-longitude',
  10: 'Mercator',
  20: 'polar stereographic',
  30: 'Lambert conformal',
  41: 'rotated Gaussian',
  50: 'spherical harmonic',
  101: 'triangular',
  140: 'Lambert azimuthal',
};
const [REGULAR, GAUSSIAN] = [0, 40];
const PACKING = { simple: 0, complex: 2, differenced: 3, jpeg: 40, ccsds: 42 };
const OTHER_PACKINGS: Partial<Record<number, string>> = {
  4: 'IEEE',
  41: 'PNG',
  50: 'spectral',
  51: 'spectral',
  200: 'run-length',
};
const BITMAP = { here: 0, asBefore: 254, none: 255 };
const UNITS_MS = { ...TIME_UNITS_MS, 13: 1000 } as typeof TIME_UNITS_MS;
/** Product templates of one moment: a forecast, an ensemble's member, and what is derived from an ensemble. */
const [FORECAST, MEMBER, DERIVED] = [0, 1, 2];
const ERROR_PROCESSES = [6, 7];
const TEST_STATUS = 1;

function layoutOf(grid: Section): Layout {
  const template = grid.unsigned(13, 2);
  if (template !== REGULAR && template !== GAUSSIAN)
    throw unreadGrid(GRIDS[template] ?? `template 3.${template}`);
  if (grid.isMissing(31, 4))
    throw unreadGrid(template === GAUSSIAN ? 'reduced Gaussian' : 'reduced latitude-longitude');
  const [columns, rows] = [grid.unsigned(31, 4), grid.unsigned(35, 4)];
  if (columns * rows !== grid.unsigned(7, 4))
    throw new Damaged('its rows and columns do not make its points');
  const isInMillionths = grid.unsigned(39, 4) === 0 || grid.isMissing(39, 4);
  const perDeg = isInMillionths ? 1e6 : grid.unsigned(43, 4) / grid.unsigned(39, 4);
  const deg = (octet: number): number => grid.signed(octet, 4) / perDeg;
  return {
    columns,
    rows,
    firstDeg: [deg(47), deg(51)],
    lastDeg: [deg(56), deg(60)],
    gaussianRows: template === GAUSSIAN ? grid.unsigned(68, 4) : undefined,
    scanning: grid.unsigned(72),
  };
}

function unpack(packing: Section, data: Uint8Array, count: number, jpeg?: UnpackJpeg): Float64Array {
  if (count !== packing.unsigned(6, 4)) throw new Damaged('its values do not match its points');
  const [template, width] = [packing.unsigned(10, 2), packing.unsigned(20)];
  if (template === PACKING.complex || template === PACKING.differenced)
    return unpackComplex(packing, data, count, template === PACKING.differenced);
  // A field without bits is the same everywhere.
  if (template === PACKING.simple || width === 0) return unpackSimple(data, count, width);
  return template === PACKING.ccsds ? unpackCcsds(packing, data, count) : jpeg!(data, count);
}

/** `sections` are by their numbers. */
function recordOf(
  discipline: number,
  sections: readonly Section[],
  bitmap: Uint8Array | undefined,
): GribRecord {
  const [, identity, , grid, product, packing, , data] = sections;
  if (!identity || !grid || !product || !packing) throw new Damaged('a section is missing');
  const [month, day, hour, minute] = [15, 16, 17, 18].map((octet) => identity.unsigned(octet));
  const runMs = Date.parse(timeOf(identity.unsigned(13, 2), month, day, hour, minute) ?? '');
  const [template, packed] = [product.unsigned(8, 2), packing.unsigned(10, 2)];
  const isMean = template === DERIVED && product.unsigned(35) <= 1;
  // The first fifteen templates lay out their time and level alike.
  const isKnown = template <= 15;
  return {
    edition: 2,
    centre: identity.unsigned(6, 2),
    process: isKnown ? product.unsigned(14) : NaN,
    parameter: [discipline, product.unsigned(10), product.unsigned(11)],
    levelType: isKnown ? product.unsigned(23) : NaN,
    level:
      !isKnown || product.isMissing(25, 4)
        ? 0
        : product.signed(25, 4) / 10 ** (product.isMissing(24) ? 0 : product.signed(24)),
    runMs,
    timeMs: isKnown ? runMs + product.signed(19, 4) * (UNITS_MS[product.unsigned(18)] ?? NaN) : NaN,
    isInstant:
      (template === FORECAST || template === MEMBER || isMean) &&
      !ERROR_PROCESSES.includes(product.unsigned(12)),
    isTest: identity.unsigned(20) === TEST_STATUS,
    needsJpeg: packed === PACKING.jpeg,
    layout: () => layoutOf(grid),
    values(jpeg) {
      if (!Object.values(PACKING).includes(packed))
        throw unreadPacking(OTHER_PACKINGS[packed] ?? `template 5.${packed}`);
      const scaling = {
        reference: packing.float(12),
        binaryScale: packing.signed(16, 2),
        decimalScale: packing.signed(18, 2),
      };
      return scaledValues(pointsOf(layoutOf(grid)), bitmap, scaling, (count) =>
        unpack(packing, data.from(6), count, jpeg),
      );
    },
  };
}

/** A message may repeat its later sections, as for the two parts of the wind. */
export function recordsInEdition2(message: Uint8Array): GribRecord[] {
  const whole = new Section(message);
  const [sections, records]: [Section[], GribRecord[]] = [[], []];
  let [bitmap, lastBitmap]: (Uint8Array | undefined)[] = [];
  let number = 0;
  for (let at = 16; at < message.length - 4;) {
    const [length, before] = [whole.unsigned(at + 1, 4), number];
    number = whole.unsigned(at + 5);
    const isInTurn =
      number === before + 1 || (before === 1 && number === 3) || (before === 7 && number >= 2 && number <= 4);
    if (length < 5 || at + length > message.length - 4 || number > 7 || !isInTurn)
      throw new Damaged('its sections are out of order');
    const section = (sections[number] = new Section(message.subarray(at, (at += length))));
    if (number === 6) {
      const kind = section.unsigned(6);
      if (kind === BITMAP.here) lastBitmap = section.from(7);
      bitmap = kind === BITMAP.here || kind === BITMAP.asBefore ? lastBitmap : undefined;
      if (!bitmap && kind !== BITMAP.none) throw new Damaged('its bitmap is not in it');
    }
    if (number === 7) records.push(recordOf(whole.unsigned(7), sections, bitmap));
  }
  if (number !== 7) throw new Damaged('a section is missing');
  return records;
}
