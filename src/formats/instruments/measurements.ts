import type { Measurements } from './types.ts';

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
