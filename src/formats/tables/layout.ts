import { alignCells, isMissing, isNumeric, quote, splitCells, wordsOver } from './cells.ts';
import { columnOf, headerIn, namedIn, type Column, type Header } from './header.ts';

/** The header is among this many lines of text above the first row. */
const HEADER_REACH = 4;
/** Of the text above a table, as much as may say where and when it was taken. */
const PREAMBLE_LINES = 100;
const MAX_LINE = 2000;
/** Bounds the search for headers in a file that is no table. */
const MAX_SEARCHES = 200;

export interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string;
}

export interface Row {
  readonly number: number;
  readonly cells: readonly string[];
}

export interface Table {
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
}

/** A header, and all the lines down to the next. */
export interface Block {
  readonly header: Header;
  readonly unitLine?: Line;
  /** The text just above the rows, with the header. */
  readonly heading: readonly Line[];
  /** All the text since the table before. */
  readonly preamble: readonly string[];
  readonly lines: Line[];
  /** Lines among or under the rows that hold a figure, but are no row. */
  readonly passedOver: number[];
}

const isComment = (text: string): boolean => /^\s*(#|\/\/|%|!)(?![a-z/\d]+[!?,;\t])/i.test(text);

/** As "Launch time (y,m,d): 2025, 03, 04". */
const isLabelled = (text: string): boolean => /^\s*[a-z](?:[a-z ./-]|\([^()]*\)){3,60}[:=]/i.test(text);

/** Mostly numbers, or led by one, or with two cells that are. */
export function isRow(text: string): boolean {
  if (isComment(text) || isLabelled(text)) return false;
  const words = text.split(/[\s;,|"]+/).filter((word) => !isMissing(word));
  const numbers = words.filter(isNumeric).length;
  if (2 * numbers > words.length || /^-?[\d.]*\d(m|ft|km)?$/i.test(words[0] ?? '')) return true;
  return text.split(/[\t;,|]/).filter((cell) => isNumeric(cell.replaceAll('"', '').trim())).length > 1;
}

function blockUnder(above: readonly Line[], preamble: readonly string[]): Block | undefined {
  let [best, most]: [Block | undefined, number] = [undefined, 0];
  for (const [i, line] of above.entries()) {
    const header = headerIn(line.text);
    if (!header) continue;
    const named = namedIn(header.readings.flat());
    // A row of units, "m" and "M", would pass for a header too; and a title is mostly other words.
    const share = Math.max(...header.readings.map((labels) => namedIn(labels).size / labels.length));
    const score = named.size + share + (named.has('height') ? 1 : 0);
    if (score >= most)
      [best, most] = [
        { header, unitLine: above[i + 1], heading: above, preamble, lines: [], passedOver: [] },
        score,
      ];
  }
  return best;
}

function isWhole({ header }: Block): boolean {
  const named = namedIn(header.readings.flat());
  const isProfile = named.has('height') && (named.has('M') || named.has('N') || named.has('pressure'));
  return isProfile || (named.size > 2 && (named.has('sea temperature') || named.has('wind speed')));
}

/** Titles, remarks, rules and empty rows are passed over. */
export function blocksIn(text: string): Block[] {
  const blocks: Block[] = [];
  let [above, preamble, searches]: [Line[], string[], number] = [[], [], 0];
  let hasTable = false;
  for (const [i, content] of text.normalize('NFKC').split('\n').entries()) {
    if (content.length > MAX_LINE && blocks.length > 0)
      throw new RangeError(`Line ${i + 1} is too long for a row.`);
    if (content.length > MAX_LINE || !/[a-z\d%]/i.test(content)) continue;
    const line = { number: i + 1, text: content };
    const isData = isRow(content);
    if ((!isData || !hasTable) && preamble.length < PREAMBLE_LINES) preamble.push(content);
    if (!isData) {
      above = [...above.slice(1 - HEADER_REACH), line];
      if (/\d/.test(content) && !isComment(content)) blocks.at(-1)?.passedOver.push(line.number);
      continue;
    }
    if (above.length > 0) {
      const block = blockUnder(
        above,
        preamble.filter((each) => each !== content),
      );
      if (block && (isWhole(block) || blocks.length === 0)) {
        // A title with a date in it may have passed for a table.
        if (blocks.length === 1 && (blocks[0].lines.length < 2 || !isWhole(blocks[0]))) blocks.pop();
        blocks.push(block);
        if (isWhole(block)) [preamble, hasTable] = [[], true];
      }
      if (++searches > MAX_SEARCHES)
        throw new RangeError(`Text breaks its rows more than ${MAX_SEARCHES} times.`);
      above = [];
    }
    blocks.at(-1)?.lines.push(line);
  }
  return blocks;
}

function labelsOf({ header, lines }: Block): readonly string[] {
  if (header.separator !== ' ') return header.readings[0];
  const widths = lines.map(({ text }) => splitCells(text, ' ').length);
  const width = widths.reduce((most, each) => Math.max(most, each), 0);
  const [labels] = header.readings
    .filter(({ length }) => length === width)
    .sort((a, b) => namedIn(b).size - namedIn(a).size);
  const found = labels ?? wordsOver(header.text, lines[widths.indexOf(width)].text);
  if (found) return found;
  throw new RangeError(
    `The header ${quote(header.readings[0].join(' '))} cannot be matched to rows of ${width} values. ` +
      'Separate the columns with tabs or semicolons.',
  );
}

/** A line under the header that gives nothing but units adds them to the names. */
function columnsOf(block: Block): Column[] {
  const labels = labelsOf(block);
  const { separator } = block.header;
  const unitText = block.unitLine?.text.replace(/(?<=^\s*)#/, ' ') ?? '';
  const cells = splitCells(unitText, separator);
  const isUneven = separator === ' ' && cells.length !== labels.length;
  const units = (isUneven && wordsOver(unitText, block.lines[0].text)) || cells;
  const plain = labels.map(columnOf);
  const joined = labels.map((label, i) => columnOf(`${label} ${units[i] ?? ''}`.trim()));
  if (!joined.some(({ unit }, i) => unit && !plain[i].unit)) return plain;
  if (separator === ' ' && units.length > labels.length) return plain;
  // A time is known by its cells, however its unit is written.
  return plain.map((column, i) => (column.unit || column.quantity === 'time' ? column : joined[i]));
}

export function tableOf(block: Block): Table {
  const { separator } = block.header;
  const columns = columnsOf(block);
  const feet = block.heading.find(({ text }) => /(?<!\d ?)\b(feet|ft)\b(?!\.? [a-z])/i.test(text));
  if (feet && columns.some(({ quantity, unit }) => quantity === 'height' && !unit)) {
    throw new RangeError(
      `Line ${feet.number} speaks of feet, but the height column names no unit. Head it “height (ft)” or “height (m)”.`,
    );
  }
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
