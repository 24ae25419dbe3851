import { REFERENCE_HEIGHT_M } from '../../src/atmosphere/limits.ts';
import type { Measurements } from '../../src/formats/instruments/measurements.ts';
import { SCENARIO_LIMITS } from '../../src/scenario/limits.ts';
import type { Humidity, Observations } from '../../src/scenario/weather-types.ts';
import { formatNumber, formatSpeed, type Units } from '../../src/units/units.ts';

/** Measurements as a scenario can take them. */
export interface Usable {
  readonly windSpeedMps: number | null;
  readonly airTemperatureC: number | null;
  readonly seaTemperatureC: number | null;
  readonly humidity: Humidity | null;
  readonly pressureHPa: number | null;
  readonly warnings: readonly string[];
}

const LABELS = {
  windSpeedMps: 'wind',
  airTemperatureC: 'air temperature',
  seaTemperatureC: 'sea temperature',
  relativeHumidityPercent: 'humidity',
  dewPointC: 'dew point',
  pressureHPa: 'pressure',
} as const;

/** A value outside the model's range is missing, with a warning. */
export function usableOf(measurements: Measurements, units: Units): Usable {
  const warnings = [...measurements.notes];
  const take = (name: keyof typeof LABELS): number | null => {
    const measured = measurements[name];
    if (measured === null) return null;
    const value = Number(measured.toFixed(2));
    const { min, max, unit } = SCENARIO_LIMITS[name];
    if (value >= min && value <= max) return value;
    // A wet hygrometer reads a little over 100 %.
    if (name === 'relativeHumidityPercent') {
      warnings.push('The humidity reads over 100 %, and is taken as 100 %.');
      return max;
    }
    const show = (each: number): string =>
      name === 'windSpeedMps' ? formatSpeed(each, units) : `${formatNumber(each, 1)} ${unit}`;
    warnings.push(
      `The measured ${LABELS[name]} of ${show(value)} is outside the model’s ${show(min)} to ${show(max)}, and is not used.`,
    );
    return null;
  };
  const kind = measurements.relativeHumidityPercent === null ? 'dewPointC' : 'relativeHumidityPercent';
  const value = take(kind);
  return {
    windSpeedMps: take('windSpeedMps'),
    airTemperatureC: take('airTemperatureC'),
    seaTemperatureC: take('seaTemperatureC'),
    humidity: value === null ? null : { kind, value },
    pressureHPa: take('pressureHPa'),
    warnings,
  };
}

export const SHIPS_LOG = 'Ship’s NMEA log';
export const SHIPS_WEATHER_LOG = 'Ship’s weather log';
export const SHIPS_FEED = 'Ship’s instruments';

/** No format gives the sensors' heights. Those typed for the ship, or for one buoy, hold for it alone. */
export function sensorHeightsFor(
  name: string,
  { origin, windHeightM, temperatureHeightM }: Observations,
): Pick<Observations, 'windHeightM' | 'temperatureHeightM'> {
  const platform = (each = SHIPS_FEED): string =>
    each === SHIPS_LOG || each === SHIPS_WEATHER_LOG ? SHIPS_FEED : each;
  // The form's defaults are not the ship's mast, and must not pass for it.
  const untouched =
    !origin && windHeightM === REFERENCE_HEIGHT_M && temperatureHeightM === REFERENCE_HEIGHT_M;
  return !untouched && platform(origin?.name) === platform(name)
    ? { windHeightM, temperatureHeightM }
    : { windHeightM: null, temperatureHeightM: null };
}
