import { GAIN_TABLE_LIMITS, MAX_GAIN_ROWS, type GainTable } from '../antenna/types.ts';
import type { Limit } from '../support/checks.ts';

const MAX_CHARACTERS = 200_000;
const MAX_LINE_CHARACTERS = 500;
/** For a field of 0. */
const FIELD_FLOOR_DB = -60;
const NUMBER = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i;
const STARTS_WITH_NUMBER = /^[\s;|,]*[+-]?[.,]?\d/;
const UNITS = /(?<=\d) ?(?:[°º]|deg(?:rees?)?\b|db[id]?\b)/gi;

interface Line {
  readonly number: number;
  readonly text: string;
}

interface Row {
  readonly line: Line;
  readonly elevationDeg: number;
  readonly gainDb: number;
}

/** What the second column holds, where the header says. */
type Kind = 'gain' | 'attenuation' | 'field';

function refusal({ number }: Line, cause: string): RangeError {
  return new RangeError(`Line ${number}: ${cause}.`);
}

/** Those that hold anything, without comments and units. */
function linesOf(text: string): Line[] {
  return text.split(/\r\n|[\r\n]/).flatMap((raw, index) => {
    const number = index + 1;
    if (raw.length > MAX_LINE_CHARACTERS)
      throw refusal({ number, text }, 'too long for an elevation and a gain');
    const tidy = raw
      .replace(/(?:#|\/\/).*/, '')
      .replace(/[−–]/g, '-')
      .replace(UNITS, '')
      .replace(/","/g, ';')
      .replace(/,"|",/g, ';')
      .replaceAll('"', '')
      .trim();
    return /[^\s;|,]/.test(tidy) ? { number, text: tidy } : [];
  });
}

/** A comma is a decimal mark if anything else parts the cells. */
function cellsOf(text: string, decimalComma: boolean): string[] {
  const cells = text.split(/\s*[;|]\s*|,?\s+,(?!\d)\s*|,?\s+|,+$/).filter(Boolean);
  return cells.length > 1 || decimalComma ? cells : cells[0].split(',');
}

function kindIn(header: string): Kind | undefined {
  if (/field|volt|e ?\/ ?emax/i.test(header) && !/db/i.test(header)) return 'field';
  if (/gain|dbi|dbd/i.test(header)) return 'gain';
  return /atten|loss/i.test(header) ? 'attenuation' : undefined;
}

/** What the line above the numbers says of their order and sign. */
function readHeader(header: Line | undefined): { gainFirst: boolean; kind?: Kind } {
  const text = header?.text ?? '';
  if (header && /\b(?:m?rad|radians?|linear)\b/i.test(text)) {
    throw refusal(header, 'elevations must be in degrees, and gains in dB');
  }
  if (header && /^(?:vertical|horizontal)\s+\d+$/i.test(text)) {
    throw refusal(
      header,
      'this is part of an MSI/Planet file, whose rows are attenuation by angles that count downward. Drop the whole file on the panel',
    );
  }
  if (header && /azimuth/i.test(text) && !/elev/i.test(text)) {
    throw refusal(header, 'this is a table by azimuth, but the pattern is by elevation');
  }
  // A title, such as "Gain by elevation", names no columns.
  const isTitle = /\b(?:by|vs|versus|against)\b/i.test(text);
  const [gainAt, elevationAt] = [
    text.search(/gain|\bdb|atten|loss|field|volt/i),
    text.search(/elev|angle|\bdeg|°/i),
  ];
  return {
    gainFirst: !isTitle && gainAt >= 0 && gainAt < elevationAt,
    kind: kindIn(text),
  };
}

function numberIn(line: Line, cell: string, name: string, { min, max, unit }: Limit): number {
  if (!NUMBER.test(cell)) throw refusal(line, `the ${name} “${cell.slice(0, 20)}” is not a number`);
  const value = Number(cell.replace(',', '.'));
  if (value >= min && value <= max) return value;
  throw refusal(line, `the ${name} is ${value}, but must be from ${min} to ${max} ${unit}`);
}

/** Refuses values that are not what they would be taken for. `rows` ascend in elevation. */
function inDecibels(rows: Row[], kind: Kind | undefined): Row[] {
  const values = rows.map(({ gainDb }) => gainDb);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const converted = (toDb: (value: number) => number): Row[] =>
    rows.map((row) => ({ ...row, gainDb: toDb(row.gainDb) + 0 }));
  if (least < 0 || most === least)
    return kind === 'attenuation' && most > -least ? converted((dB) => -dB) : rows;
  if (kind === 'attenuation') return converted((dB) => -dB);
  if (kind === 'field') return converted((field) => Math.max(20 * Math.log10(field / most), FIELD_FLOOR_DB));
  if (rows.length > 2 && (most <= 1.001 || most === 100)) {
    throw new RangeError(
      'A gain table is in dB, but these values look like relative field or power. For field, head the column “relative field”.',
    );
  }
  const lowest = values.indexOf(least);
  const nearestLevel = rows.reduce((best, row) =>
    Math.abs(row.elevationDeg) < Math.abs(best.elevationDeg) ? row : best,
  );
  const isDip = lowest > 0 && lowest < rows.length - 1 && Math.min(values[0], values.at(-1)!) - least > 3;
  const isWeakAtLevel = most - least > 3 && nearestLevel.gainDb < least + (most - least) / 3;
  if (isWeakAtLevel && (kind === undefined || (isDip && least === 0))) {
    throw new RangeError(
      'A gain table peaks in the beam, but these values look like attenuation. If so, head the column “attenuation”, or else “gain”.',
    );
  }
  return rows;
}

function rowsOf(lines: readonly Line[], header: Line | undefined): Row[] {
  const { gainFirst, kind } = readHeader(header);
  const decimalComma = lines.some(({ text }) => cellsOf(text, false).some((cell) => cell.includes(',')));
  const rows = lines.map((line) => {
    if (/\d[\s;|,]+\W?\d[\d.,]*[\s;|,]+\p{L}/u.test(line.text))
      throw refusal(line, 'it has a third column. Keep only the elevation and the gain');
    const cells = cellsOf(line.text, decimalComma);
    if (cells.length !== 2) {
      const advice =
        cells.length > 2 && line.text.includes(',')
          ? '. With decimal commas, part the two by a semicolon'
          : '';
      throw refusal(line, `expected an elevation and a gain, but found “${line.text.slice(0, 30)}”${advice}`);
    }
    if (gainFirst) cells.reverse();
    return {
      line,
      elevationDeg: numberIn(line, cells[0], 'elevation', GAIN_TABLE_LIMITS.tableElevationDeg) + 0,
      gainDb: numberIn(line, cells[1], 'gain', GAIN_TABLE_LIMITS.tableGainDb) + 0,
    };
  });
  return inDecibels(
    rows.sort((a, b) => a.elevationDeg - b.elevationDeg),
    kind,
  );
}

/** A title has words, and no pair of numbers before them. */
function isRow(text: string): boolean {
  if (/^\W*\d[\d.]*[\s;|,]+\W?\d[\d.]*(?:[\s;|,]|$)/.test(text)) return true;
  return STARTS_WITH_NUMBER.test(text)
    ? !/\p{L}{3}.*\p{L}{3}/u.test(text)
    : /\d.*[\s;|,].*\d/.test(text) && !/\p{L}{2}/u.test(text);
}

/** Reads rows of elevation in degrees and gain in dB, in any order. Throws a message that names the line. */
export function parseGainTable(text: string): GainTable {
  const tooLong = (): RangeError =>
    new RangeError(`A gain table has at most ${MAX_GAIN_ROWS} rows and ${MAX_CHARACTERS} characters.`);
  if (text.length > MAX_CHARACTERS) throw tooLong();
  const lines = linesOf(text);
  const first = lines.findIndex(({ text }) => isRow(text));
  if (lines.length - first > MAX_GAIN_ROWS) throw tooLong();
  const sorted = first < 0 ? [] : rowsOf(lines.slice(first), lines[first - 1]);
  const rows = sorted.filter((row, i) => {
    const before = sorted[i - 1];
    if (row.elevationDeg !== before?.elevationDeg) return true;
    if (row.gainDb === before.gainDb) return false;
    throw refusal(row.line, `${row.elevationDeg}° has another gain on line ${before.line.number}`);
  });
  if (rows.length < 2) {
    throw new RangeError(
      'A gain table needs at least two rows, each an elevation in degrees and a gain in dB.',
    );
  }
  return { elevationsDeg: rows.map((row) => row.elevationDeg), gainsDb: rows.map((row) => row.gainDb) };
}

export function formatGainTable({ elevationsDeg, gainsDb }: GainTable): string {
  return elevationsDeg.map((elevationDeg, i) => `${elevationDeg}\t${gainsDb[i]}`).join('\n');
}
