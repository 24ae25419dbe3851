import { isSliceOver, yieldThread } from '../../support/time-slicing.ts';
import { damageNotes, numberIn, utcMs, within } from './fields.ts';
import type { InstrumentFile, InstrumentRecord } from './measurements.ts';

/** Names in the archive's older files. */
const FORMER_NAMES = new Map([
  ['YYYY', 'YY'],
  ['SPD', 'WSPD'],
  ['BAR', 'PRES'],
]);

/** Each column has its own number for "missing": 999 hPa is a real pressure. */
const COLUMNS = {
  WSPD: { missing: [99, 999], unit: 'm/s' },
  PRES: { missing: [9999], unit: 'hPa' },
  ATMP: { missing: [99, 999], unit: 'degC' },
  WTMP: { missing: [99, 999], unit: 'degC' },
  DEWP: { missing: [99, 999], unit: 'degC' },
} as const;
type Column = keyof typeof COLUMNS;
const WEATHER = Object.keys(COLUMNS) as Column[];

/** As published, by spaces. Back from a spreadsheet, by tabs, semicolons or commas. */
function splitterFor(header: string): (line: string) => string[] {
  const separator = [';', ',', '\t'].find((mark) => header.includes(mark));
  return (line) =>
    (separator ? line.split(separator) : line.trim().split(/\s+/)).map((cell) =>
      cell.replaceAll('"', '').trim().replace(/^#\s*/, '').replace(',', '.').replace('−', '-'),
    );
}

function namesIn(header: string): string[] {
  const names = splitterFor(header)(header.replace(/^\s*#\s*/, '')).map((name) => name.toUpperCase());
  // Month and minute differ only by case, so they are told by their place.
  return names.map((name, i) =>
    name === 'MM' && names[i - 1] === 'HH' ? 'MINUTE' : (FORMER_NAMES.get(name) ?? name),
  );
}

export function isNdbcHeader(line: string): boolean {
  if (line.length > 1000 || !/yy/i.test(line)) return false;
  const names = namesIn(line);
  // A sounding's table may date its rows in the same way.
  if (names.some((name) => /^(?:HGHT|HEIGHT|ALT|Z\b)/.test(name))) return false;
  return ['YY', 'MM', 'DD', 'HH'].every((name) => names.includes(name));
}

function checkUnits(names: readonly string[], units: readonly string[]): void {
  for (const column of WEATHER) {
    const [found, { unit }] = [units[names.indexOf(column)], COLUMNS[column]];
    if (found && ![unit.toLowerCase(), unit === 'hPa' && 'mb'].includes(found.toLowerCase())) {
      throw new RangeError(`Column ${column} is in ${found.slice(0, 20)}, but must be in ${unit}.`);
    }
  }
}

/** The record, or why the row is unreadable. */
function recordOf(names: readonly string[], cells: readonly string[]): InstrumentRecord | string {
  if (cells.length !== names.length) return `it has ${cells.length} values for ${names.length} columns`;
  const cell = (name: string): string => cells[names.indexOf(name)] ?? '';
  const unreadable = WEATHER.find((name) => numberIn(cell(name)) === null && !/^(MM)?$/i.test(cell(name)));
  if (unreadable) return `${unreadable} is “${cell(unreadable).slice(0, 20)}”, which is no number`;
  const clock = ['YY', 'MM', 'DD', 'HH', 'MINUTE'].filter((name) => names.includes(name));
  const timeMs = utcMs(clock.map((name) => numberIn(cell(name))));
  if (timeMs === null) return 'it has no valid date and time';

  const measured = (column: Column): number | null => {
    const value = numberIn(cell(column));
    return COLUMNS[column].missing.some((code) => code === value) ? null : value;
  };
  const latitudeDeg = within(numberIn(cell('LAT')), -90, 90);
  const longitudeDeg = within(numberIn(cell('LON')), -180, 180);
  return {
    timeMs,
    station: cell('STN').slice(0, 20) || null,
    position: latitudeDeg === null || longitudeDeg === null ? null : { latitudeDeg, longitudeDeg },
    headingDeg: null,
    windSpeedMps: measured('WSPD'),
    airTemperatureC: measured('ATMP'),
    seaTemperatureC: measured('WTMP'),
    relativeHumidityPercent: null,
    dewPointC: measured('DEWP'),
    pressureHPa: measured('PRES'),
    notes: [],
  };
}

/** Standard meteorological data of the US National Data Buoy Center. Files joined end to end read as one. */
export async function readNdbc(lines: readonly string[]): Promise<InstrumentFile> {
  const records: InstrumentRecord[] = [];
  const damaged: number[] = [];
  let firstDamage = '';
  let table: { names: string[]; split: (line: string) => string[] } | undefined;

  for (const [i, line] of lines.entries()) {
    if (i % 64 === 63 && isSliceOver()) await yieldThread();
    if (isNdbcHeader(line)) {
      const names = namesIn(line);
      if (!WEATHER.some((column) => names.includes(column))) {
        throw new RangeError(
          `It has none of the columns ${WEATHER.join(', ')}. Use the buoy’s standard meteorological file.`,
        );
      }
      if (names.includes('WTIME') || names.includes('PTIME')) {
        throw new RangeError(
          'It holds each hour’s highest wind and lowest pressure, not the means. Use the buoy’s standard meteorological file.',
        );
      }
      const twice = WEATHER.find((column) => names.indexOf(column) !== names.lastIndexOf(column));
      if (twice) throw new RangeError(`Line ${i + 1} names the column ${twice} twice.`);
      table = { names, split: splitterFor(line) };
    } else if (table && /[^\s,;"]/.test(line)) {
      const cells = table.split(line.replace(/^\s*#\s*/, ''));
      if (/^yr$/i.test(cells[table.names.indexOf('YY')] ?? '')) checkUnits(table.names, cells);
      else if (!line.trimStart().startsWith('#')) {
        const record = recordOf(table.names, cells);
        if (typeof record !== 'string') records.push(record);
        else if (damaged.push(i + 1) === 1) firstDamage = record;
      }
    }
  }

  const notes = damageNotes(damaged, firstDamage);
  if (records.length === 0)
    throw new RangeError(['It has a buoy’s header but no records.', ...notes].join(' '));
  return { format: 'NDBC', records, notes };
}
