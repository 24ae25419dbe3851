/** `' '` stands for any run of blanks. */
export const SEPARATORS = ['\t', ';', '|', ',', ' '] as const;
export type Separator = (typeof SEPARATORS)[number];
export type DecimalMark = '.' | ',';

const MISSING = /^(|-+|—|–|\/+|\*+|\?|\.|na|n\/a|#n\/a|nan|null|none|mm?|missing)$/i;
const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** Such as 1,500: one and a half, or fifteen hundred. */
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Part of a file, short enough for a message. */
export function quote(text: string): string {
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}

/** Trimmed, and without their quotes. */
export function splitCells(line: string, separator: Separator): string[] {
  const text = separator === ' ' ? line.trim().replace(/\s+/g, ' ') : line;
  const cells = [''];
  for (const [i, piece] of text.split('"').entries()) {
    const [first, ...rest] = i % 2 ? [piece] : piece.split(separator);
    cells[cells.length - 1] += first;
    cells.push(...rest);
  }
  return cells.map((cell) => cell.trim());
}

export const isMissing = (cell: string): boolean => MISSING.test(cell);
export const isNumeric = (cell: string): boolean => /^[+−-]?[.,]?\d[\d.,'’ ]*(e[+-]?\d+)?$/i.test(cell);
export const readsEitherWay = (cell: string): boolean => EITHER_WAY.test(cell);

/** The last mark in a number, unless it is there twice. */
export function decimalMarkIn(cell: string): DecimalMark | undefined {
  const marks = cell.match(/[.,]/g) ?? [];
  return marks.at(-1) === marks.at(-2) ? undefined : (marks.at(-1) as DecimalMark);
}

/** NaN unless it is a number. The other mark, a blank or an apostrophe may set off thousands. */
export function parseNumber(cell: string, mark: DecimalMark | undefined): number {
  const [whole, ...rest] = mark ? cell.replace('−', '-').split(mark) : [cell.replace('−', '-')];
  const isGrouped = /^[+-]?\d{1,3}([.,'’ ]\d{3})+$/.test(whole);
  const plain = [isGrouped ? whole.replace(/[.,'’ ]/g, '') : whole, ...rest].join('.');
  return PLAIN.test(plain) ? Number(plain) : NaN;
}

/** Puts the words of a short row under those of a full one, by their right or their left edges. */
export function alignCells(line: string, fullLine: string): string[] | undefined {
  const [words, places] = [line, fullLine].map((text) => [...text.matchAll(/\S+/g)]);
  const edges = [
    (word: RegExpExecArray) => word.index + word[0].length,
    (word: RegExpExecArray) => word.index,
  ];
  for (const edge of edges) {
    const wordAt = new Map(words.map((word) => [edge(word), word[0]]));
    const cells = places.map((place) => wordAt.get(edge(place)) ?? '');
    if (cells.filter(Boolean).length === words.length) return cells;
  }
  return undefined;
}

/** The words of a header, gathered over the nearest value of a row. Undefined unless both are set in columns. */
export function wordsOver(header: string, row: string): string[] | undefined {
  if (!/\S {2}/.test(header) || !/\S {2}/.test(row)) return undefined;
  const places = [...row.matchAll(/\S+/g)].map(({ index, 0: { length } }) => [index, index + length]);
  const labels = places.map((): string[] => []);
  for (const { index, 0: word } of header.matchAll(/\S+/g)) {
    // Negative where they overlap.
    const gaps = places.map(([from, to]) => Math.max(from, index) - Math.min(to, index + word.length));
    labels[gaps.indexOf(Math.min(...gaps))].push(word);
  }
  return labels.map((words) => words.join(' '));
}
