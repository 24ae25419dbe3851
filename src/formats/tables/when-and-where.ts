import type { Position } from '../../geo/geodesic.ts';
import { parsePosition } from '../../geo/position-text.ts';
import { positionOf, timeOf } from '../plausible.ts';
import { decimalMarkIn, parseNumber } from './cells.ts';
import type { Row, Table } from './layout.ts';
import { cellReader, hasColumn } from './values.ts';

const MONTHS = 'janfebmaraprmayjunjulaugsepoctnovdec';
const MONTH = '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?';
const YEAR_FIRST = /(?<!\d)(\d{4})(?:[-/.]|, *)(\d\d?)(?:[-/.]|, *)(\d\d?)(?!\d)/;
const YEAR_LAST = /(?<![\d.])(\d\d?)([-/.])(\d\d?)\2(\d{4})(?!\d)/;
const NAMED_MONTH = new RegExp(`(?:(\\d\\d?)[ .-]*${MONTH}|${MONTH} +(\\d\\d?),?)[ -]+(\\d{4})(?!\\d)`, 'i');
const CLOCK =
  /(?<![\d:])(\d\d?):(\d\d)(?::[\d.]+)? ?(?:([ap])m\b)? ?(?:(?:Z|UTC|GMT)? ?([+-])(\d\d?)(?::?(\d\d))?(?![\d.]))?/i;
/** As a log has it: "0600" or "0600Z". */
const BARE_CLOCK = /^[\sT,]*(\d\d)(\d\d)(?:\d\d)?Z?\s*$/i;

type DateOrder = 'day first' | 'month first';

/** Which of "03/04/2025" is the day, if the text proves it. Dots are written only with the day first. */
function orderIn(text: string): DateOrder | undefined {
  const [, first, mark, second] = YEAR_LAST.exec(text) ?? [];
  if (mark === '.' || Number(first) > 12) return 'day first';
  return Number(second) > 12 ? 'month first' : undefined;
}

function dateIn(text: string, order = orderIn(text)): { parts: number[]; written: string } | undefined {
  const [iso, named, last] = [YEAR_FIRST, NAMED_MONTH, YEAR_LAST].map((form) => form.exec(text));
  if (iso) return { parts: iso.slice(1).map(Number), written: iso[0] };
  if (named) {
    const month = MONTHS.indexOf((named[2] ?? named[3]).toLowerCase()) / 3 + 1;
    return { parts: [Number(named[5]), month, Number(named[1] ?? named[4])], written: named[0] };
  }
  if (!last || (!order && Number(last[1]) !== Number(last[3]))) return undefined;
  const [day, month] = order === 'month first' ? [last[3], last[1]] : [last[1], last[3]];
  return { parts: [last[4], month, day].map(Number), written: last[0] };
}

/** A date with a time of day, in UTC unless it says otherwise. NaN where it could be misread. */
export function timeMsIn(text: string, order?: DateOrder): number {
  const date = dateIn(text, order);
  const rest = date ? text.replace(date.written, ' ') : '';
  const clock = CLOCK.exec(rest) ?? BARE_CLOCK.exec(rest);
  if (!date || !clock) return NaN;
  const [, hours, minutes, half, sign, offsetHours, offsetMinutes = 0] = clock;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const aheadMinutes = sign ? Number(`${sign}1`) * (60 * Number(offsetHours) + Number(offsetMinutes)) : 0;
  const [year, month, day] = date.parts;
  return Date.parse(timeOf(year, month, day, hour, Number(minutes)) ?? '') - 60_000 * aheadMinutes;
}

/** For each row, its date and time as written, and to the minute. */
export function timesOf(table: Table): { text: string; timeMs: number }[] {
  const [date, time] = [cellReader(table, 'date'), cellReader(table, 'time')];
  const texts = table.rows.map((row) => `${date(row)} ${time(row)}`.trim());
  const orders = new Set(texts.map(orderIn));
  orders.delete(undefined);
  const order = orders.size === 1 ? [...orders][0] : undefined;
  return texts.map((text) => ({ text, timeMs: timeMsIn(text, order) }));
}

export function positionIn(text: string): Position | null {
  try {
    return parsePosition(text);
  } catch {
    return null;
  }
}

/** Meteomodem writes radians, with a sign and a leading zero, and names no unit. */
const RADIANS = /^[+-]0\d[.,]\d{5,}$/;

/** A receiver without a fix writes 0, 0, which is no position. */
export function positionReader(table: Table): (row: Row) => Position | null {
  if (!hasColumn(table, 'latitude')) {
    const cell = cellReader(table, 'position');
    return (row) => (cell(row) ? positionIn(cell(row)) : null);
  }
  const readers = (['latitude', 'longitude'] as const).map((quantity) => cellReader(table, quantity));
  const { unit } = table.columns.find(({ quantity }) => quantity === 'latitude')!;
  return (row) => {
    const cells = readers.map((cell) => cell(row));
    const values = cells.map((cell) => parseNumber(cell, decimalMarkIn(cell)));
    if (values.some(Number.isNaN)) return positionIn(cells.join(' ; '));
    if (values.every((value) => value === 0)) return null;
    const isInRadians = cells.every((cell) => RADIANS.test(cell)) && Math.abs(values[0]) <= Math.PI / 2;
    const scale = unit?.scale ?? (isInRadians ? 180 / Math.PI : 1);
    return positionOf(values[0] * scale, values[1] * scale);
  };
}
