import { cropped, windowOf, type Box, type Field } from '../../forecast/field.ts';
import { boxesRead, READ_RANGE_M, type Passage } from '../../forecast/passage.ts';
import { isSliceOver, yieldThread } from '../../support/time-slicing.ts';
import { catalogueOf, type Entry } from './catalogue.ts';
import type { ByteSource } from './messages.ts';

/** 48 MB of values, of any one file. */
const MAX_VALUES = 12_000_000;
const WHOLE: Box = { southDeg: -90, northDeg: 90, westDeg: 0, eastDeg: 360 };
/** Round the ship, from the most that is worth keeping to the least that will do. */
const RANGES_M = [4, 2.5, 1.5, 1.1].map((times) => times * READ_RANGE_M);
/** The share of the work that is reading the headings. */
const CATALOGUE_SHARE = 0.1;

/** As much of a forecast as is held in memory. */
export interface ForecastPart {
  readonly fields: readonly Field[];
  readonly isTest: boolean;
  /** For each field, the box that it is cut to. `null` if the file is held whole. */
  readonly boxes: readonly Box[] | null;
  /** Only every so many rows and columns are kept. */
  readonly stride: number;
}

function countOf(entries: readonly Entry[], boxes: readonly Box[] | null, stride: number): number {
  return entries.reduce((sum, { grid }, i) => {
    const { rows, columns } = windowOf(grid, boxes?.[i] ?? WHOLE, stride);
    return sum + rows.length * columns.length;
  }, 0);
}

/** All of it if that fits, else what lies round the ship, thinned only if even that does not. */
function cutFor(entries: readonly Entry[], passage: Passage): Pick<ForecastPart, 'boxes' | 'stride'> {
  const placed = { ...passage, position: passage.position ?? { latitudeDeg: 0, longitudeDeg: 0 } };
  let boxes: Box[] | null = null;
  for (const rangeM of RANGES_M)
    if (countOf(entries, boxes, 1) > MAX_VALUES) boxes = boxesRead(entries, placed, rangeM)!;
  return { boxes, stride: Math.ceil(Math.sqrt(countOf(entries, boxes, 1) / MAX_VALUES)) };
}

/** Decodes the fields that a duct needs, one at a time, so that the file is never in memory. Rejects with the cause. */
export async function readForecastPart(
  source: ByteSource,
  name: string,
  passage: Passage,
  onProgress?: (fraction: number) => void,
): Promise<ForecastPart> {
  const catalogue = await catalogueOf(source, name, (fraction) => onProgress?.(CATALOGUE_SHARE * fraction));
  const { entries, isTest } = catalogue;
  const { boxes, stride } = cutFor(entries, passage);
  const fields: Field[] = [];
  for (const [i, entry] of entries.entries()) {
    if (isSliceOver()) await yieldThread();
    const { parts, ...heading } = entry;
    const messages = await Promise.all(parts.map(async ({ place }) => source.read(place.from, place.to)));
    fields.push(
      cropped({ ...heading, values: catalogue.decode(entry, messages) }, boxes?.[i] ?? WHOLE, stride),
    );
    onProgress?.(CATALOGUE_SHARE + ((1 - CATALOGUE_SHARE) * (i + 1)) / entries.length);
  }
  return { fields, isTest, boxes, stride };
}
