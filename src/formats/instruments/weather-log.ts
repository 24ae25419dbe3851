import { humidityFault, vapourPressureHPa } from '../../atmosphere/humidity.ts';
import { saturationPressureHPa } from '../../atmosphere/refractivity.ts';
import { quote } from '../tables/cells.ts';
import { namedIn } from '../tables/header.ts';
import { blocksIn, tableOf, type Block, type Table } from '../tables/layout.ts';
import { cellReader, columnFor, decimalMarkOf, hasColumn, valuesOf } from '../tables/values.ts';
import { positionReader, timesOf } from '../tables/when-and-where.ts';
import type { InstrumentFile, InstrumentRecord } from './measurements.ts';

/** No pressure at sea level has been lower. */
const LEAST_PRESSURE_HPA = 870;
const USUAL_PRESSURE_HPA = 1013.25;

/** The WMO's equivalent of a Beaufort force, at 10 m. */
const beaufortMps = (force: number): number => 0.836 * force ** 1.5;

function isAloft(block: Block): boolean {
  try {
    const table = tableOf(block);
    return valuesOf(table, 'pressure', decimalMarkOf(table)).some(
      (hPa) => hPa > 100 && hPa < LEAST_PRESSURE_HPA,
    );
  } catch {
    return false;
  }
}

/** A table of weather at the surface, by time. A sounding has heights, or pressures that no ship meets. */
export function isWeatherLog(head: string): boolean {
  try {
    return blocksIn(
      head
        .split('\n', 300)
        .slice(0, head.length > 60_000 ? -1 : undefined)
        .join('\n'),
    ).some((block) => {
      const named = namedIn(block.header.readings.flat());
      const isTimed = named.has('time') || named.has('date');
      const hasWeather =
        named.has('wind speed') || named.has('wind force') || (isTimed && named.has('temperature'));
      const isProfile = named.has('height') && (!named.has('sea temperature') || !isTimed);
      return (
        !isProfile &&
        named.size > 1 &&
        (named.has('sea temperature') || (isTimed && hasWeather)) &&
        !isAloft(block)
      );
    });
  } catch {
    return false;
  }
}

function relativeHumidityOf(wetBulbC: number, airC: number, pressureHPa: number): number {
  const humidity = { kind: 'wetBulbC', value: wetBulbC } as const;
  if (Number.isNaN(wetBulbC + airC) || humidityFault(humidity, airC, pressureHPa)) return NaN;
  return Math.min(
    100,
    (100 * vapourPressureHPa(humidity, airC, pressureHPa)) / saturationPressureHPa(airC, pressureHPa),
  );
}

function recordsOf(table: Table): InstrumentRecord[] {
  const wind = columnFor(table, 'wind speed');
  if (
    wind &&
    !wind.unit &&
    !table.rows.some((row) => /\d ?[a-z]/i.test(cellReader(table, 'wind speed')(row)))
  ) {
    throw new RangeError(
      `Column ${quote(wind.label)} names no unit. Head it “wind speed (kn)” or “wind speed (m/s)”.`,
    );
  }
  const mark = decimalMarkOf(table);
  const [speeds, forces, airs, seas, percents, dewPoints, wetBulbs, pressures, headings] = (
    [
      'wind speed',
      'wind force',
      'temperature',
      'sea temperature',
      'humidity',
      'dew point',
      'wet bulb',
      'pressure',
      'heading',
    ] as const
  ).map((measure) => valuesOf(table, measure, mark));
  if (percents.some((percent) => percent > 0) && !percents.some((percent) => percent > 1.05)) {
    throw new RangeError(
      'Its humidity never passes 1, so it could be a fraction or per cent. Give it in per cent.',
    );
  }
  const [times, position, station] = [timesOf(table), positionReader(table), cellReader(table, 'station')];
  const known = (...values: number[]): number | null => values.find(Number.isFinite) ?? null;
  return table.rows.map((row, i) => ({
    timeMs: known(times[i].timeMs),
    station: station(row).slice(0, 20) || null,
    position: position(row),
    headingDeg: known(headings[i]),
    windSpeedMps: known(speeds[i], beaufortMps(forces[i])),
    airTemperatureC: known(airs[i]),
    seaTemperatureC: known(seas[i]),
    // No air is quite dry: a zero is a dead sensor, and would make a duct.
    relativeHumidityPercent: known(
      percents[i] || NaN,
      relativeHumidityOf(wetBulbs[i], airs[i], pressures[i] || USUAL_PRESSURE_HPA),
    ),
    dewPointC: known(dewPoints[i]),
    pressureHPa: known(pressures[i]),
    notes:
      times[i].text && Number.isNaN(times[i].timeMs)
        ? [
            `Line ${row.number}: ${quote(times[i].text)} is not a time like 2025-03-04 06:00, so its age is unknown.`,
          ]
        : [],
  }));
}

/** A ship's weather log, or a station's, as a table with a header. */
export function readWeatherLog(lines: readonly string[]): InstrumentFile {
  const blocks = blocksIn(lines.join('\n'));
  const tables = blocks.map(tableOf);
  const all = tables.flatMap(recordsOf);
  const timed = all.filter(({ timeMs }) => timeMs !== null);
  const unread = new Set(
    tables.flatMap(({ columns }) =>
      columns.flatMap(({ label, quantity }) => (label && !quantity ? quote(label) : [])),
    ),
  );
  const passedOver = blocks.flatMap((block) => block.passedOver);
  const notes = [
    timed.length === 0 &&
      all.length > 1 &&
      'Without times that can be read, its last row is taken as the newest.',
    timed.length > 0 &&
      timed.length < all.length &&
      `Rows left out for lack of a time: ${all.length - timed.length}.`,
    passedOver.length > 0 && `Line ${passedOver[0]} is left out: it is not a row of the table.`,
    tables.some(
      (table) => hasColumn(table, 'wind speed') && !/true|tws/i.test(columnFor(table, 'wind speed')!.label),
    ) && 'Its wind is taken as true wind.',
    unread.size > 0 && `Columns that are not read: ${[...unread].slice(0, 8).join(', ')}.`,
  ];
  return {
    format: 'CSV',
    records: timed.length > 0 ? timed : all.slice(-1),
    notes: notes.filter((note) => note !== false),
  };
}
