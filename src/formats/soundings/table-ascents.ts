import { decimalMarkIn, parseNumber, quote } from '../table-cells.ts';
import { positionOf, timeOf, type Origin } from './sounding.ts';
import type { Quantity } from './table-header.ts';
import type { Table } from './table-layout.ts';

type Row = Table['rows'][number];

/** No sonde is silent so long, so such a gap between rows parts two ascents. */
const ASCENT_GAP_MS = 30 * 60_000;
/** Only the year-first form, which cannot be misread. */
const TIME = /^(\d{4})[-/](\d\d)[-/](\d\d)[ T](\d\d?):(\d\d)(?::[\d.]+)? ?(?:Z|UTC|([+-])(\d\d):?(\d\d))?$/i;

function cellOf({ columns }: Table, row: Row, quantity: Quantity): string {
  return row.cells[columns.findIndex((column) => column.quantity === quantity)] ?? '';
}

/** In UTC unless it says otherwise. */
function timeMsIn(cell: string): number {
  const match = TIME.exec(cell);
  if (!match) return NaN;
  const [year, month, day, hour, minute] = match.slice(1, 6).map(Number);
  const offsetMinutes = match[6] ? Number(`${match[6]}1`) * (60 * Number(match[7]) + Number(match[8])) : 0;
  return Date.parse(timeOf(year, month, day, hour, minute) ?? '') - 60_000 * offsetMinutes;
}

/** In the order of their first rows. A blank key continues the one above. */
function groupsOf(keys: readonly string[]): number[][] {
  const groups = new Map<string, number[]>();
  let current = keys.find(Boolean) ?? '';
  for (const [i, key] of keys.entries()) {
    current = key || current;
    if (!groups.has(current)) groups.set(current, []);
    groups.get(current)!.push(i);
  }
  return [...groups.values()];
}

/** For each row, the same text as for the rest of its ascent. */
function timeKeys(cells: readonly string[], heightsM: readonly number[]): readonly string[] {
  const timesMs = cells.map(timeMsIn);
  if (timesMs.some(Number.isFinite)) {
    const startOf = new Map<number, string>();
    let [start, lastMs] = ['', -Infinity];
    for (const ms of timesMs.filter(Number.isFinite).sort((a, b) => a - b)) {
      if (ms - lastMs > ASCENT_GAP_MS) start = String(ms);
      startOf.set(ms, start);
      lastMs = ms;
    }
    return timesMs.map((ms) => startOf.get(ms) ?? '');
  }
  // Times in another form tell ascents apart if their rows cover the same heights.
  const [first, second = []] = groupsOf(cells);
  const isUnder = (some: number[], others: number[]): boolean => {
    const topM = others.reduce((most, i) => Math.max(most, heightsM[i] || 0), 0);
    return some.some((i) => heightsM[i] < topM);
  };
  return isUnder(first, second) && isUnder(second, first) ? cells : cells.map(() => '');
}

/** Parts the rows by their station and time, where the table has such columns. */
export function splitAscents(table: Table, heightsM: readonly number[]): Table[] {
  const { rows } = table;
  return groupsOf(rows.map((row) => cellOf(table, row, 'station'))).flatMap((ofStation) => {
    const cells = ofStation.map((i) => cellOf(table, rows[i], 'time'));
    const keys = timeKeys(
      cells,
      ofStation.map((i) => heightsM[i]),
    );
    return groupsOf(keys).map((group) => ({ ...table, rows: group.map((i) => rows[ofStation[i]]) }));
  });
}

/** `leftOut` holds the numbers of the lines that gave no level. */
export function originOf(table: Table, launch: Row, leftOut: readonly number[]): Origin {
  const degrees = (quantity: Quantity): number => {
    const cell = cellOf(table, launch, quantity);
    return parseNumber(cell, decimalMarkIn(cell));
  };
  const time = cellOf(table, launch, 'time');
  const timeMs = timeMsIn(time);
  const { label, unit } = table.columns.find(({ quantity }) => quantity === 'height')!;
  const lines = `${leftOut.slice(0, 5).join(', ')}${leftOut.length > 5 ? ' and more' : ''}`;
  const notes = [
    !unit &&
      !/[a-z]$/i.test(cellOf(table, launch, 'height')) &&
      'The header gives no unit of height, so metres are assumed.',
    /agl|ground/i.test(label) && 'Its heights are above ground, which is taken to be at sea level.',
    time !== '' &&
      Number.isNaN(timeMs) &&
      `The time ${quote(time)} was not read: it is not like 2024-05-22 12:00.`,
    leftOut.length > 0 && `Left out for lack of a value: line ${lines}.`,
  ];
  return {
    station: cellOf(table, launch, 'station').slice(0, 80) || null,
    time: Number.isNaN(timeMs) ? null : new Date(timeMs).toISOString(),
    position: positionOf(degrees('latitude'), degrees('longitude')),
    notes: notes.filter((note) => note !== false),
  };
}
