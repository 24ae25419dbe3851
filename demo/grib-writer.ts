/** One field of GRIB 2, in the format's own units. */
export interface Written {
  readonly code: readonly [discipline: number, category: number, number: number];
  readonly level: readonly [type: number, value: number];
  readonly hour: number;
  readonly at: (latitudeDeg: number, longitudeDeg: number) => number;
}

export interface Sheet {
  readonly runMs: number;
  readonly southDeg: number;
  readonly westDeg: number;
  readonly stepDeg: number;
  readonly rows: number;
  readonly columns: number;
}

/** Big-endian, with the sign in the first bit. */
function octets(value: number, count: number): number[] {
  const size = Math.round(Math.abs(value));
  return Array.from(
    { length: count },
    (_, i) => (Math.floor(size / 256 ** (count - 1 - i)) % 256) + (i === 0 && value < 0 ? 128 : 0),
  );
}

const section = (number: number, ...parts: (number | number[])[]): number[] => {
  const body = parts.flat();
  return octets(body.length + 5, 4).concat(number, body);
};

const MISSING = [255, 255, 255, 255];
const TEST_PRODUCT = 1;

function messageOf(sheet: Sheet, { code, level, hour, at }: Written): number[] {
  const { southDeg, westDeg, stepDeg, rows, columns } = sheet;
  const run = new Date(sheet.runMs);
  const count = rows * columns;
  const values = Array.from({ length: count }, (_, i) =>
    at(southDeg + stepDeg * Math.floor(i / columns), westDeg + stepDeg * (i % columns)),
  );
  const least = Math.floor(values.reduce((a, b) => Math.min(a, b)));
  const scale = Math.ceil(Math.log2((values.reduce((a, b) => Math.max(a, b)) - least + 1) / 65_535));
  const reference = [...new Uint8Array(Float32Array.of(least).buffer)].reverse();
  const deg = (each: number): number[] => octets(1e6 * each, 4);
  const corners = [
    deg(southDeg),
    deg(westDeg),
    48,
    deg(southDeg + stepDeg * (rows - 1)),
    deg(westDeg + stepDeg * (columns - 1)),
  ];
  const body = [
    section(
      1,
      0,
      255,
      0,
      0,
      2,
      0,
      1,
      octets(run.getUTCFullYear(), 2),
      run.getUTCMonth() + 1,
      run.getUTCDate(),
      run.getUTCHours(),
      0,
      0,
      TEST_PRODUCT,
      1,
    ),
    section(
      3,
      0,
      octets(count, 4),
      0,
      0,
      0,
      0,
      6,
      Array<number>(15).fill(0),
      octets(columns, 4),
      octets(rows, 4),
      octets(0, 4),
      MISSING,
      ...corners,
      deg(stepDeg),
      deg(stepDeg),
      64,
    ),
    section(
      4,
      0,
      0,
      0,
      0,
      code[1],
      code[2],
      2,
      0,
      0,
      0,
      0,
      0,
      1,
      octets(hour, 4),
      level[0],
      0,
      octets(level[1], 4),
      255,
      255,
      MISSING,
    ),
    section(5, octets(count, 4), 0, 0, reference, octets(scale, 2), 0, 0, 16, 0),
    section(6, 255),
    section(
      7,
      values.flatMap((value) => octets((value - least) / 2 ** scale, 2)),
    ),
  ].flat();
  const text = (word: string): number[] => [...new TextEncoder().encode(word)];
  return text('GRIB').concat(0, 0, code[0], 2, octets(body.length + 20, 8), body, text('7777'));
}

/** A file on a regular grid, simply packed, and marked as test data. */
export const gribOf = (sheet: Sheet, fields: readonly Written[]): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(fields.flatMap((field) => messageOf(sheet, field)));
