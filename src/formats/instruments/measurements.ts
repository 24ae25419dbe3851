import type { Position } from '../../geo/geodesic.ts';

/** What instruments say at one time. `null` is not measured, and never stands for zero. */
export interface Measurements {
  readonly position: Position | null;
  /** True. */
  readonly headingDeg: number | null;
  /** True wind, at the anemometer's height. */
  readonly windSpeedMps: number | null;
  readonly airTemperatureC: number | null;
  readonly seaTemperatureC: number | null;
  readonly relativeHumidityPercent: number | null;
  readonly dewPointC: number | null;
  readonly pressureHPa: number | null;
  /** What the operator should know of how these were found. */
  readonly notes: readonly string[];
}

export interface InstrumentRecord extends Measurements {
  /** Since 1970, UTC. */
  readonly timeMs: number | null;
  readonly station: string | null;
}

export interface InstrumentFile {
  readonly format: 'NDBC' | 'NMEA' | 'CSV';
  /** Newest first. At least one. */
  readonly records: readonly InstrumentRecord[];
  /** What was left out, and why. */
  readonly notes: readonly string[];
}

/** Whether anything is known that only the duct's model would use. */
export function hasAir(each: Measurements): boolean {
  return (
    (each.airTemperatureC ?? each.seaTemperatureC ?? each.relativeHumidityPercent ?? each.dewPointC) !== null
  );
}

export function hasWeather(each: Measurements): boolean {
  return hasAir(each) || (each.windSpeedMps ?? each.pressureHPa) !== null;
}

/** What the duct needs and these lack, in words. */
export function missingFrom(each: Measurements): string[] {
  return Object.entries({
    wind: each.windSpeedMps,
    'air temperature': each.airTemperatureC,
    'sea temperature': each.seaTemperatureC,
    humidity: each.relativeHumidityPercent ?? each.dewPointC,
  }).flatMap(([name, value]) => (value === null ? [name] : []));
}
