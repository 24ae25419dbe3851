import { isSliceOver, yieldThread } from '../support/time-slicing.ts';
import { buildTile, type Tile } from '../terrain/tile.ts';

const LABEL_BYTES = 80;
/** The user header label, the data set identification and the accuracy record. */
const HEADER_BYTES = LABEL_BYTES + 648 + 2700;
const RECORD_SENTINEL = 0xaa;
const RECORD_HEAD_BYTES = 8;
const CHECKSUM_BYTES = 4;
const TENTHS_OF_SECOND_PER_DEG = 36_000;

function textAt(bytes: Uint8Array, start: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(start, start + length));
}

/** Copies from tape keep one or two labels before the header. */
function headerStart(bytes: Uint8Array): number | undefined {
  return [0, LABEL_BYTES, 2 * LABEL_BYTES].find((start) => /^UHL[1 ]/.test(textAt(bytes, start, 4)));
}

export function isDted(name: string, bytes: Uint8Array): boolean {
  // A level 0 cell comes with files of its averages and extremes, under the same header.
  return /\.dt[012]$/i.test(name) || (headerStart(bytes) !== undefined && !/\.(avg|min|max)$/i.test(name));
}

function cornerDeg(field: string, hemispheres: string, limitDeg: number): number {
  const sign = [1, -1][hemispheres.indexOf(field[7])];
  const deg = sign * Number(field.slice(0, 3)) + 0;
  if (/^\d{3}0000/.test(field) && deg >= -limitDeg && deg < limitDeg) return deg;
  throw new RangeError(`Its header puts a corner at "${field}", which is not a whole degree on earth.`);
}

function postCount(countField: string, intervalField: string): number {
  const count = Number(countField);
  if (
    Number.isInteger(count) &&
    count > 1 &&
    (count - 1) * Number(intervalField) === TENTHS_OF_SECOND_PER_DEG
  )
    return count;
  throw new RangeError(
    `Its header gives "${countField}" posts at "${intervalField}" tenths of a second, which is not one degree.`,
  );
}

/** Levels 0 to 2: a record for each column from the west, in sign-magnitude metres from the south. */
export async function readDted(file: Uint8Array): Promise<Tile> {
  const start = headerStart(file);
  if (start === undefined) throw new RangeError('It does not begin with a DTED header (UHL).');
  const bytes = file.subarray(start);
  if (bytes.length < HEADER_BYTES) throw new RangeError('It is cut short within its header.');
  const westDeg = cornerDeg(textAt(bytes, 4, 8), 'EW', 180);
  const southDeg = cornerDeg(textAt(bytes, 12, 8), 'NS', 90);
  const columns = postCount(textAt(bytes, 47, 4), textAt(bytes, 20, 4));
  const rows = postCount(textAt(bytes, 51, 4), textAt(bytes, 24, 4));
  const recordBytes = RECORD_HEAD_BYTES + 2 * rows + CHECKSUM_BYTES;
  const wantedBytes = HEADER_BYTES + columns * recordBytes;
  if (bytes.length < wantedBytes) {
    throw new RangeError(
      `It is cut short: ${bytes.length} bytes, where its header calls for ${wantedBytes}.`,
    );
  }

  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let column = 0; column < columns; column++) {
    if (isSliceOver()) await yieldThread();
    const first = HEADER_BYTES + column * recordBytes;
    const end = first + recordBytes - CHECKSUM_BYTES;
    let sum = 0;
    for (let i = first; i < end; i++) sum += bytes[i];
    if (bytes[first] !== RECORD_SENTINEL || sum !== view.getUint32(end)) {
      throw new RangeError(`It is damaged: column ${column + 1} of ${columns} fails its checksum.`);
    }
  }

  return buildTile({ southDeg, westDeg, columns, rows }, (column, row) => {
    const word = view.getUint16(HEADER_BYTES + column * recordBytes + RECORD_HEAD_BYTES + 2 * row);
    if (word === 0xffff) return NaN;
    if (word < 0x8000) return word;
    // Some producers write two's complement, which would read as deeper than any sea.
    return word < 0xc000 ? 0x8000 - word : word - 0x10000;
  });
}
