import { REFERENCE_HEIGHT_M } from '../../src/atmosphere/limits.ts';
import type { Observations } from '../../src/scenario/weather-types.ts';

export const SHIPS_LOG = 'Ship’s NMEA log';
export const SHIPS_FEED = 'Ship’s instruments';

/** No format gives the sensors' heights. Those typed for the ship, or for one buoy, hold for it alone. */
export function sensorHeightsFor(
  name: string,
  { origin, windHeightM, temperatureHeightM }: Observations,
): Pick<Observations, 'windHeightM' | 'temperatureHeightM'> {
  const platform = (each = SHIPS_FEED): string => (each === SHIPS_LOG ? SHIPS_FEED : each);
  // The form's defaults are not the ship's mast, and must not pass for it.
  const untouched =
    !origin && windHeightM === REFERENCE_HEIGHT_M && temperatureHeightM === REFERENCE_HEIGHT_M;
  return !untouched && platform(origin?.name) === platform(name)
    ? { windHeightM, temperatureHeightM }
    : { windHeightM: null, temperatureHeightM: null };
}
