import type { Gases } from '../../absorption/along-path.ts';
import { ductOver, type EvaporationDuct } from '../../atmosphere/evaporation-duct.ts';
import {
  humidityFault,
  humidityRemarks,
  vapourDensityGPerM3,
  vapourPressureHPa,
} from '../../atmosphere/humidity.ts';
import { REFERENCE_HEIGHT_M, STANDARD_PRESSURE_HPA } from '../../atmosphere/limits.ts';
import { neutralWindAt10Mps } from '../../atmosphere/surface-layer.ts';
import type { Weather } from '../../scenario/weather-types.ts';
import { LIMITS } from '../../solver/limits.ts';
import { listInWords } from '../../units/units.ts';

export type ObservationName = 'wind' | 'air temperature' | 'sea temperature' | 'humidity' | 'pressure';

export const NO_PRESSURE = 'The pressure is missing, so 1013 hPa is used. It barely moves the duct';

export interface ObservedAir {
  /** `null` while the observations cannot give one. */
  readonly duct: EvaporationDuct | null;
  readonly windAt10Mps: number;
  /** Empty while the observations cannot give them. */
  readonly gases: Gases;
  readonly missing: readonly ObservationName[];
  readonly warnings: readonly string[];
}

/** What follows from the weather's observations, whether or not they are its source. */
export function observedAirOf({ observations, windSpeedMps }: Weather): ObservedAir {
  const { airTemperatureC, seaTemperatureC, humidity, windMissing } = observations;
  const pressureHPa = observations.pressureHPa ?? STANDARD_PRESSURE_HPA;
  const windHeightM = observations.windHeightM ?? REFERENCE_HEIGHT_M;
  const temperatureHeightM = observations.temperatureHeightM ?? REFERENCE_HEIGHT_M;
  const needed: ObservationName[] = [];
  if (windMissing) needed.push('wind');
  if (airTemperatureC === null) needed.push('air temperature');
  if (seaTemperatureC === null) needed.push('sea temperature');
  if (humidity === null) needed.push('humidity');

  const warnings: string[] = [];
  if (needed.length) warnings.push(`No evaporation duct is solved without the ${listInWords(needed)}.`);
  let duct: EvaporationDuct | null = null;
  let gases: Gases = {};
  if (airTemperatureC !== null && humidity !== null) {
    const fault = humidityFault(humidity, airTemperatureC, pressureHPa);
    const vapourHPa = vapourPressureHPa(humidity, airTemperatureC, pressureHPa);
    warnings.push(...humidityRemarks(humidity));
    if (fault) warnings.push(`${fault}, so no evaporation duct is solved.`);
    else
      gases = {
        pressureHPa,
        temperatureC: airTemperatureC,
        vapourDensityGPerM3: vapourDensityGPerM3(vapourHPa, airTemperatureC),
      };
    if (!fault && !windMissing && seaTemperatureC !== null) {
      duct = ductOver({
        windSpeedMps,
        windHeightM,
        airTemperatureC,
        vapourHPa,
        temperatureHeightM,
        seaTemperatureC,
        pressureHPa,
      });
    }
  }

  if (duct) {
    warnings.push(...duct.warnings);
    if (observations.pressureHPa === null) warnings.push(`${NO_PRESSURE}.`);
    if (observations.windHeightM === null || observations.temperatureHeightM === null) {
      warnings.push(
        `A sensor whose height is not known is taken to be ${REFERENCE_HEIGHT_M} m above the sea.`,
      );
    }
  }
  const windAt10Mps = duct?.windAt10Mps ?? neutralWindAt10Mps(windSpeedMps, windHeightM);
  const { max } = LIMITS.windSpeedMps;
  if (windAt10Mps > max)
    warnings.push(`The sea is solved for a wind of ${max} m/s, the most that the model takes.`);
  return {
    duct,
    windAt10Mps: Math.min(windAt10Mps, max),
    gases,
    missing: observations.pressureHPa === null ? [...needed, 'pressure'] : needed,
    warnings,
  };
}
