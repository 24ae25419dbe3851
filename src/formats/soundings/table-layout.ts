import { alignCells, isMissing, isNumeric, quote, splitCells } from '../table-cells.ts';
import { columnOf, headerIn, namedIn, type Column, type Header } from './table-header.ts';

/** The header is among this many lines of text above the first row. */
const HEADER_REACH = 4;
const MAX_LINE = 2000;
/** Bounds the search for headers in a file that is no table. */
const MAX_SEARCHES = 200;

export interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string;
}

export interface Table {
  readonly columns: readonly Column[];
  readonly rows: readonly { readonly number: number; readonly cells: readonly string[] }[];
}

/** A header, and all the lines down to the next. */
export interface Block {
  readonly header: Header;
  readonly unitLine?: Line;
  readonly lines: Line[];
}

/** Mostly numbers, whatever the separator. */
export function isRow(text: string): boolean {
  if (/^\s*(#|\/\/|%|!)/.test(text)) return false;
  const words = text.split(/[\s;,|"]+/).filter((word) => !isMissing(word));
  const numbers = words.filter(isNumeric).length;
  return numbers > 0 && (2 * numbers > words.length || isNumeric(words[0]));
}

function blockUnder(above: readonly Line[]): Block | undefined {
  let [best, most]: [Block | undefined, number] = [undefined, 0];
  for (const [i, line] of above.entries()) {
    const header = headerIn(line.text);
    if (!header) continue;
    const named = namedIn(header.readings.flat());
    // A row of units, "m" and "M", would pass for a header too; and a title is mostly other words.
    const share = Math.max(...header.readings.map((labels) => namedIn(labels).size / labels.length));
    const score = named.size + share + (named.has('height') ? 1 : 0);
    if (score >= most) [best, most] = [{ header, unitLine: above[i + 1], lines: [] }, score];
  }
  return best;
}

/** Titles, remarks, rules and empty rows are passed over. */
export function blocksIn(text: string): Block[] {
  const blocks: Block[] = [];
  let [above, failures]: [Line[], number] = [[], 0];
  for (const [i, content] of text.split('\n').entries()) {
    if (content.length > MAX_LINE && blocks.length > 0)
      throw new RangeError(`Line ${i + 1} is too long for a row.`);
    if (content.length > MAX_LINE || !/[a-z\d%]/i.test(content)) continue;
    const line = { number: i + 1, text: content };
    if (!isRow(content)) {
      above = [...above.slice(1 - HEADER_REACH), line];
      continue;
    }
    if (above.length > 0) {
      const block = blockUnder(above);
      const named = namedIn(block?.header.readings.flat() ?? []);
      const isWhole = named.size > 1 && named.has('height');
      if (block && (isWhole || blocks.length === 0)) {
        // A title with a date in it may have passed for a table.
        if (blocks.length === 1 && blocks[0].lines.length < 2) blocks.pop();
        blocks.push(block);
      }
      if (++failures > MAX_SEARCHES)
        throw new RangeError(`Text breaks its rows more than ${MAX_SEARCHES} times.`);
      above = [];
    }
    blocks.at(-1)?.lines.push(line);
  }
  return blocks;
}

function labelsOf({ header, lines }: Block): readonly string[] {
  if (header.separator !== ' ') return header.readings[0];
  const width = lines.reduce((most, { text }) => Math.max(most, splitCells(text, ' ').length), 0);
  const [labels] = header.readings
    .filter(({ length }) => length === width)
    .sort((a, b) => namedIn(b).size - namedIn(a).size);
  if (labels) return labels;
  throw new RangeError(
    `The header ${quote(header.readings[0].join(' '))} cannot be matched to rows of ${width} values. ` +
      'Separate the columns with tabs or semicolons.',
  );
}

/** A line under the header that gives nothing but units adds them to the names. */
function columnsOf(block: Block): Column[] {
  const labels = labelsOf(block);
  const units = splitCells(block.unitLine?.text.replace(/^\s*#/, '') ?? '', block.header.separator);
  const plain = labels.map(columnOf);
  const joined = labels.map((label, i) => columnOf(`${label} ${units[i] ?? ''}`.trim()));
  if (!joined.some(({ unit }, i) => unit && !plain[i].unit)) return plain;
  if (block.header.separator === ' ' && units.length > labels.length) return plain;
  return plain.map((column, i) => (column.unit ? column : joined[i]));
}

export function tableOf(block: Block): Table {
  const { separator } = block.header;
  const columns = columnsOf(block);
  const split = block.lines.map((line) => ({ ...line, cells: splitCells(line.text, separator) }));
  const full = split.find(({ cells }) => cells.length === columns.length);
  const width = columns.findLastIndex(({ label }) => label !== '') + 1;
  const rows = split.map(({ number, text, cells }) => {
    if (cells.slice(width).some(Boolean)) {
      const hint =
        separator === ',' ? ' If commas mark decimals too, separate the columns with semicolons.' : '';
      throw new RangeError(`Line ${number} has more values than the header has columns.${hint}`);
    }
    if (separator !== ' ' || cells.length === columns.length) return { number, cells };
    const aligned = full && / {2}/.test(full.text + text) ? alignCells(text, full.text) : undefined;
    if (aligned || cells.length === 1) return { number, cells: aligned ?? [] };
    throw new RangeError(
      `Line ${number} has ${cells.length} values for ${columns.length} columns, so it is not clear which is missing.`,
    );
  });
  return { columns, rows };
}
