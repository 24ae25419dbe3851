import { humidityFault, vapourPressureHPa, type Humidity } from '../../../src/atmosphere/humidity.ts';
import { AIR_LIMITS, STANDARD_PRESSURE_HPA } from '../../../src/atmosphere/limits.ts';
import { seaLevelPressure } from '../../../src/atmosphere/pressure.ts';
import type { Observations } from '../../../src/scenario/weather-types.ts';
import type { Limit } from '../../../src/support/checks.ts';
import { parseMeasured, type Measure } from '../../../src/units/measures.ts';
import { formatNumber } from '../../../src/units/units.ts';

export const CELSIUS: Measure = { unit: '°C', scale: 1, decimals: 1, typedUnits: { c: 1, '°': 1 } };
export const PERCENT: Measure = { unit: '%', scale: 1, decimals: 1 };
export const HECTOPASCALS: Measure = { unit: 'hPa', scale: 1, decimals: 2 };

export const HUMIDITY_NAMES: Readonly<Record<Humidity['kind'], string>> = {
  relativeHumidityPercent: 'Relative humidity',
  dewPointC: 'Dew point',
  wetBulbC: 'Wet bulb',
};

const fahrenheitOf = (celsius: number): number => celsius * 1.8 + 32;

/** In °C, unless the text ends in F. */
export function parseTemperatureC(text: string, label: string, limit: Limit): number {
  if (!/f\s*$/i.test(text)) return parseMeasured(text, label, CELSIUS, limit);
  const measure = { unit: '°F', scale: 1, decimals: 1, typedUnits: { f: 1, '° f': 1 } };
  const ends = { ...limit, min: fahrenheitOf(limit.min), max: fahrenheitOf(limit.max) };
  return Number(((parseMeasured(text, label, measure, ends) - 32) / 1.8).toFixed(2));
}

export interface TypedPressure {
  readonly pressureHPa: number;
  /** Says how a value in another unit was read. Empty for hPa. */
  readonly conversion: string;
}

/** The size of the number tells its unit. A unit typed after it must agree. */
export function parsePressure(text: string): TypedPressure {
  const typed = text.trim();
  const match = typed.length > 40 ? null : /^(\d+(?:[.,]\d*)?)\s*([a-z ]*)$/i.exec(typed);
  const value = Number(match?.[1].replace(',', '.'));
  const reading = seaLevelPressure(value);
  const named = (match?.[2] ?? '')
    .replaceAll(' ', '')
    .toLowerCase()
    .replace(/^mb(ar)?$/, 'hpa');
  if (!reading || (named && named !== reading.unit.toLowerCase())) {
    const { min, max } = AIR_LIMITS.pressureHPa;
    throw new RangeError(
      `Pressure must be from ${min} to ${max} hPa, or the same in Pa, kPa, bar, inHg or mmHg.`,
    );
  }
  const { pressureHPa, unit } = reading;
  const conversion = `Read ${value} as ${unit}: ${formatNumber(pressureHPa, HECTOPASCALS.decimals)} hPa.`;
  return { pressureHPa, conversion: unit === 'hPa' ? '' : conversion };
}

/** Refuses a dew point or wet bulb that the observed air cannot have. */
export function parseHumidity(text: string, kind: Humidity['kind'], observations: Observations): Humidity {
  const [label, limit] = [HUMIDITY_NAMES[kind], AIR_LIMITS[kind]];
  const isRelative = kind === 'relativeHumidityPercent';
  const value = isRelative
    ? parseMeasured(text, label, PERCENT, limit)
    : parseTemperatureC(text, label, limit);
  if (isRelative && value > 0 && value <= 1 && !text.includes('%'))
    throw new RangeError(
      `${label} is in per cent: type ${formatNumber(100 * value, 1)}, or ${value} % if you mean it.`,
    );
  const { airTemperatureC, pressureHPa } = observations;
  const humidity = { kind, value };
  const fault =
    airTemperatureC !== null &&
    humidityFault(humidity, airTemperatureC, pressureHPa ?? STANDARD_PRESSURE_HPA);
  if (fault) throw new RangeError(`${fault}.`);
  return humidity;
}

/** The observed humidity in another measure, or `null` if the observations do not give it. */
export function humidityAs(kind: Humidity['kind'], observations: Observations): Humidity | null {
  const { humidity, airTemperatureC: airC } = observations;
  const pressureHPa = observations.pressureHPa ?? STANDARD_PRESSURE_HPA;
  if (!humidity || airC === null || humidityFault(humidity, airC, pressureHPa)) return null;
  const vapourAt = (value: number): number => vapourPressureHPa({ kind, value }, airC, pressureHPa);
  const vapourHPa = vapourPressureHPa(humidity, airC, pressureHPa);
  let { min: low, max: high }: Limit = AIR_LIMITS[kind];
  if (vapourHPa < vapourAt(low)) return null;
  if (vapourHPa > vapourAt(high) && kind !== 'relativeHumidityPercent') return null;
  while (high - low > 1e-4) {
    const middle = (low + high) / 2;
    if (vapourAt(middle) < vapourHPa) low = middle;
    else high = middle;
  }
  return { kind, value: Number(high.toFixed(2)) };
}
