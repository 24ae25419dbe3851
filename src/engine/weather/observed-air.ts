import type { Gases } from '../../absorption/along-path.ts';
import { ductOver, type ModelledDuct } from '../../atmosphere/evaporation-duct.ts';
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
import { caution, note, type Finding } from '../../support/findings.ts';
import { listInWords } from '../../units/units.ts';

export type ObservationName = 'wind' | 'air temperature' | 'sea temperature' | 'humidity' | 'pressure';

const NO_PRESSURE = note(
  'pressure-assumed',
  'The pressure is missing, so 1013 hPa is used. It barely moves the duct.',
);

export interface ObservedAir {
  /** `null` while the observations cannot give one. */
  readonly duct: ModelledDuct | null;
  readonly windAt10Mps: number;
  /** Empty while the observations cannot give them. */
  readonly gases: Gases;
  readonly missing: readonly ObservationName[];
  readonly findings: readonly Finding[];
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

  const findings: Finding[] = [];
  if (needed.length)
    findings.push(
      caution('observation-missing', `No evaporation duct is solved without the ${listInWords(needed)}.`),
    );
  let duct: ModelledDuct | null = null;
  let gases: Gases = {};
  if (airTemperatureC !== null && humidity !== null) {
    const fault = humidityFault(humidity, airTemperatureC, pressureHPa);
    const vapourHPa = vapourPressureHPa(humidity, airTemperatureC, pressureHPa);
    findings.push(...humidityRemarks(humidity));
    if (fault) findings.push(caution('humidity-impossible', `${fault}, so no evaporation duct is solved.`));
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
    findings.push(...duct.findings);
    if (observations.pressureHPa === null) findings.push(NO_PRESSURE);
    if (observations.windHeightM === null || observations.temperatureHeightM === null) {
      findings.push(
        note(
          'sensor-height-assumed',
          `A sensor whose height is not known is taken to be ${REFERENCE_HEIGHT_M} m above the sea.`,
        ),
      );
    }
  }
  const windAt10Mps = duct?.windAt10Mps ?? neutralWindAt10Mps(windSpeedMps, windHeightM);
  const { max } = LIMITS.windSpeedMps;
  if (windAt10Mps > max)
    findings.push(
      caution('wind-capped', `The sea is solved for a wind of ${max} m/s, the most that the model takes.`),
    );
  return {
    duct,
    windAt10Mps: Math.min(windAt10Mps, max),
    gases,
    missing: observations.pressureHPa === null ? [...needed, 'pressure'] : needed,
    findings,
  };
}
