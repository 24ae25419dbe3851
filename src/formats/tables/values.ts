import {
  decimalMarkIn,
  isMissing,
  isNumeric,
  parseNumber,
  quote,
  readsEitherWay,
  type DecimalMark,
} from './cells.ts';
import { PLAUSIBLE, within } from '../plausible.ts';
import { columnOf, type Column, type Quantity } from './header.ts';
import type { Row, Table } from './layout.ts';

const RANGES = {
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
  'wet bulb': [PLAUSIBLE.temperatureC, '°C'],
  'sea temperature': [[-3, 40], '°C'],
  'wind speed': [[0, 80], 'm/s'],
  'wind force': [[0, 12], 'Beaufort'],
  heading: [[0, 360], 'degrees'],
} as const satisfies Partial<Record<Quantity, readonly [readonly [number, number], string]>>;

export type Measure = keyof typeof RANGES;

/** The usual codes for a missing value. One counts where it is impossible, or a negative run of nines. */
const CODES = /^-?(9{2,}(\.9+)?|8{3,}|7{4,}|3276[78]|65535|.*e\+\d+)$|^(-1|0|-273(\.\d+)?|-459\.\d+)$/;
/** A long table may hold this share of impossible values, which are left out. More means a wrong unit. */
const MAX_FAULTY_SHARE = 0.02;

export const hasColumn = ({ columns }: Table, quantity: Quantity): boolean =>
  columns.some((column) => column.quantity === quantity);

function ranked({ columns }: Table, quantity: Quantity): Column[] {
  return columns.filter((column) => column.quantity === quantity).sort((a, b) => a.rank - b.rank);
}

/** The one with the surest name. Refuses two that are as sure, but for heights, which pressure can check. */
export function columnFor(table: Table, quantity: Quantity): Column | undefined {
  const [first, second] = ranked(table, quantity);
  if (first?.rank !== second?.rank || !second) return first;
  if (quantity === 'height' && hasColumn(table, 'pressure')) return first;
  throw new RangeError(
    `Both ${quote(first.label)} and ${quote(second.label)} could be the ${quantity}. Keep one.`,
  );
}

/** The text of a row under the surest column of a quantity. */
export function cellReader(table: Table, quantity: Quantity): (row: Row) => string {
  const index = table.columns.indexOf(ranked(table, quantity)[0]);
  return ({ cells }) => cells[index] ?? '';
}

/** The decimal mark that the table's own numbers prove, if they agree on one. */
export function decimalMarkOf({ columns, rows }: Table): DecimalMark | undefined {
  const marks = new Set<DecimalMark | undefined>();
  for (const [i, { quantity }] of columns.entries()) {
    if (!quantity || !(quantity in RANGES || quantity.endsWith('itude'))) continue;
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
  let forgiven = Math.floor(MAX_FAULTY_SHARE * table.rows.length);
  return table.rows.map(({ number, cells }) => {
    const cell = cells[index] ?? '';
    if (isMissing(cell)) return NaN;
    const refuse = (cause: string): never => {
      throw new RangeError(`Line ${number}: ${quote(cell)} under ${quote(column.label)} ${cause}`);
    };
    // A spreadsheet may write the unit in each cell: 80%.
    const suffix = /(?<=\d) ?[a-z%°/]{1,5}$/i.exec(cell)?.[0] ?? '';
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
    if (CODES.test(String(written)) && (Number.isNaN(value) || /^-99[9.]*$/.test(String(written))))
      return NaN;
    if (!Number.isNaN(value) || forgiven-- > 0) return value;
    const hint = column.unit ? '' : ' If it is in another unit, name that in the header.';
    return refuse(`is outside ${range[0]} to ${range[1]} ${unit}.${hint}`);
  });
}
