import type { Position } from '../../geo/geodesic.ts';
import { parsePosition } from '../../geo/position-text.ts';
import { positionOf } from '../plausible.ts';
import { orderIn, timeMsIn } from '../time-text.ts';
import { decimalMarkIn, parseNumber } from './cells.ts';
import type { Row, Table } from './layout.ts';
import { cellReader, hasColumn } from './values.ts';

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
    // A spreadsheet may write a negative number in brackets, or with its sign last.
    const cells = readers.map((cell) => cell(row).replace(/^\(([\d.,]+)\)$|^([\d.,]+)-$/, '-$1$2'));
    const values = cells.map((cell) => parseNumber(cell, decimalMarkIn(cell)));
    if (values.some(Number.isNaN)) return positionIn(cells.join(' ; '));
    if (values.every((value) => value === 0)) return null;
    const isInRadians = cells.every((cell) => RADIANS.test(cell)) && Math.abs(values[0]) <= Math.PI / 2;
    const scale = unit?.scale ?? (isInRadians ? 180 / Math.PI : 1);
    return positionOf(values[0] * scale, values[1] * scale);
  };
}
