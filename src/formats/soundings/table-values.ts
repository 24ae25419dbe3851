import {
  decimalMarkIn,
  isMissing,
  isNumeric,
  parseNumber,
  quote,
  readsEitherWay,
  type DecimalMark,
} from '../table-cells.ts';
import { PLAUSIBLE, within } from './sounding.ts';
import { columnOf, type Column, type Quantity } from './table-header.ts';
import type { Table } from './table-layout.ts';

export type Measure = Exclude<Quantity, 'time' | 'station' | 'latitude' | 'longitude'>;

const RANGES: Record<Measure, readonly [readonly [number, number], string]> = {
  height: [PLAUSIBLE.heightM, 'm'],
  M: [[-500, 10_000], 'M-units'],
  N: [[0, 600], 'N-units'],
  pressure: [PLAUSIBLE.pressureHPa, 'hPa'],
  temperature: [PLAUSIBLE.temperatureC, '°C'],
  'dew point': [PLAUSIBLE.dewPointC, '°C'],
  humidity: [PLAUSIBLE.humidityPercent, '%'],
  'mixing ratio': [[0, 0.06], 'kg/kg'],
  'specific humidity': [[0, 0.06], 'kg/kg'],
  'vapour pressure': [[0, 100], 'hPa'],
};
/** A run of nines: the usual code for a missing value. */
const NINES = /^-?(9{2,}(\.9+)?|8888|32768)$/;

/** Refuses two columns of one quantity. */
function columnFor({ columns }: Table, quantity: Quantity): Column | undefined {
  const [first, second] = columns.filter((column) => column.quantity === quantity);
  if (!second) return first;
  throw new RangeError(
    `Both ${quote(first.label)} and ${quote(second.label)} could be the ${quantity}. Keep one.`,
  );
}

/** The decimal mark that the table's own numbers prove, if they agree on one. */
export function decimalMarkOf({ columns, rows }: Table): DecimalMark | undefined {
  const marks = new Set<DecimalMark | undefined>();
  for (const [i, { quantity }] of columns.entries()) {
    if (!quantity || quantity === 'time' || quantity === 'station') continue;
    for (const { cells } of rows) {
      const cell = cells[i] ?? '';
      const mayBeThousands = quantity === 'height' || quantity === 'pressure' || /^\d[.,]/.test(cell);
      if (isNumeric(cell) && !(mayBeThousands && readsEitherWay(cell))) marks.add(decimalMarkIn(cell));
    }
  }
  marks.delete(undefined);
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** One value a row, in the units of `RANGES`, NaN where missing. Throws at a value that cannot be right. */
export function valuesOf(table: Table, measure: Measure, mark: DecimalMark | undefined): number[] {
  const column = columnFor(table, measure);
  if (!column) return table.rows.map(() => NaN);
  const index = table.columns.indexOf(column);
  const [range, unit] = RANGES[measure];
  const headed = column.unit ?? { scale: unit === 'kg/kg' ? 0.001 : 1, offset: 0 };
  return table.rows.map(({ number, cells }) => {
    const cell = cells[index] ?? '';
    if (isMissing(cell)) return NaN;
    const refuse = (cause: string): never => {
      throw new RangeError(`Line ${number}: ${quote(cell)} under ${quote(column.label)} ${cause}`);
    };
    // A spreadsheet may write the unit in each cell: 80%.
    const suffix = /(?<=\d) ?[a-z%°]{1,4}$/i.exec(cell)?.[0] ?? '';
    const own = suffix ? columnOf(`${measure} ${suffix}`).unit : headed;
    if (!own) return refuse('is not a number.');
    const { scale, offset } = own;
    if (column.unit && (scale !== headed.scale || offset !== headed.offset))
      refuse('is in another unit than its column.');
    const figures = cell.slice(0, cell.length - suffix.length);
    const isDoubtful = readsEitherWay(figures);
    if (isDoubtful && !mark)
      refuse('is ambiguous: its mark could set off decimals or thousands. Write it without.');
    const written = parseNumber(figures, isDoubtful ? mark : decimalMarkIn(figures));
    if (Number.isNaN(written)) refuse('is not a number.');
    const value = within(written * scale + offset, range);
    if (NINES.test(String(written)) && (written < 0 || Number.isNaN(value))) return NaN;
    if (!Number.isNaN(value)) return value;
    const hint = column.unit ? '' : ' If it is in another unit, name that in the header.';
    return refuse(`is outside ${range[0]} to ${range[1]} ${unit}.${hint}`);
  });
}
