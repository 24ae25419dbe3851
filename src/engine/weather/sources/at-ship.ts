// The two sources that know the air only at the ship, and take it to hold everywhere.
import type { Stability } from '../../../atmosphere/duct-shape.ts';
import { vapourPressureHPa } from '../../../atmosphere/humidity.ts';
import { STANDARD_PRESSURE_HPA } from '../../../atmosphere/limits.ts';
import { saturationPressureHPa } from '../../../atmosphere/refractivity.ts';
import { distanceM } from '../../../geo/geodesic.ts';
import { SCENARIO_LIMITS as LIMITS } from '../../../scenario/limits.ts';
import type { Scenario } from '../../../scenario/types.ts';
import type { Conditions, Uncertainty, Weather } from '../../../scenario/weather-types.ts';
import { memoised } from '../../../support/cache.ts';
import { clampTo } from '../../../support/checks.ts';
import { caution, note, type Finding } from '../../../support/findings.ts';
import { timeMsOf } from '../../../units/time.ts';
import { formatAge, formatRange } from '../../../units/units.ts';
import { profilesOf, sampleOf, type AirAlong } from '../air-along.ts';
import { isDuctUnknown, ownAirOf } from '../own-air.ts';
import type { Variation, WeatherSource } from './source.ts';

export const NEUTRAL_AIR = note('neutral-air', 'The duct’s shape assumes neutral air.');
const OLD_OBSERVATIONS_MS = 6 * 3_600_000;
const FAR_OBSERVATIONS_M = 100_000;

export const shifted = (
  { ductHeightM, windSpeedMps }: Conditions,
  uncertainty: Uncertainty,
  { deeper, windier }: Variation,
): Conditions => ({
  ductHeightM: clampTo(ductHeightM + deeper * uncertainty.ductHeightM, LIMITS.ductHeightM),
  windSpeedMps: clampTo(windSpeedMps + windier * uncertainty.windSpeedMps, LIMITS.windSpeedMps),
});

/** Warmer or cooler, and wetter or drier. Which of them deepens the duct depends on the air's stability, so the model is asked. */
export function extremeOf(deeper: number, weatherIf: (warmer: number, wetter: number) => Weather): Weather {
  const shares = [-Math.abs(deeper), Math.abs(deeper)];
  const tried = shares.flatMap((warmer) => shares.map((wetter) => weatherIf(warmer, wetter)));
  return tried.sort((a, b) => deeper * (ownAirOf(b).ductHeightM - ownAirOf(a).ductHeightM))[0];
}

const uniformAirs = new WeakMap<Weather, Map<Stability | undefined, AirAlong>>();

/** The same object for every bearing, so that they share its key too. */
function uniformAir(weather: Weather, stability?: Stability): AirAlong {
  const own = ownAirOf(weather);
  return memoised(
    memoised(uniformAirs, weather, () => new Map()),
    stability,
    () => ({
      profiles: profilesOf([sampleOf(0, { ...own, ownShare: 1 }, own)], weather, stability),
      findings: own.findings,
    }),
  );
}

export function typedDuct({ weather, uncertainty }: Scenario): WeatherSource {
  return {
    errors: { ductHeightM: uncertainty.ductHeightM, windSpeedMps: uncertainty.windSpeedMps },
    assumptions: weather.ductHeightM > 0 ? [NEUTRAL_AIR] : [],
    findings: () => [],
    along: ({ stability }) => uniformAir(weather, stability),
    varied: (variation) => ({
      weather: { ...weather, ...shifted(weather, uncertainty, variation) },
      weatherAt: null,
    }),
  };
}

export function originFindings({ weather, position, view, time }: Scenario, nowMs: number): Finding[] {
  const { origin } = weather.observations;
  if (!origin) return [];
  const ageMs = origin.time === null ? 0 : timeMsOf({ time }, nowMs) - Date.parse(origin.time);
  const rangeM = origin.position && position ? distanceM(position, origin.position) : 0;
  const faults = [
    ...(Math.abs(ageMs) > OLD_OBSERVATIONS_MS ? [formatAge(ageMs)] : []),
    ...(rangeM > FAR_OBSERVATIONS_M ? [`from ${formatRange(rangeM, view.units)} away`] : []),
  ];
  return faults.length > 0
    ? [caution('observations-stale', `The observations are ${faults.join(' and ')}.`)]
    : [];
}

/** With the observations off by a share of their errors. They must give a duct. */
function misread(weather: Weather, uncertainty: Uncertainty, deeper: number): Weather {
  const { airTemperatureC: airC, humidity, pressureHPa: observedHPa } = weather.observations;
  const pressureHPa = observedHPa ?? STANDARD_PRESSURE_HPA;
  const percent =
    (100 * vapourPressureHPa(humidity!, airC!, pressureHPa)) / saturationPressureHPa(airC!, pressureHPa);
  return extremeOf(deeper, (warmer, wetter) => ({
    ...weather,
    observations: {
      ...weather.observations,
      airTemperatureC: clampTo(airC! + warmer * uncertainty.airSeaDifferenceC, LIMITS.airTemperatureC),
      humidity: {
        kind: 'relativeHumidityPercent',
        value: clampTo(
          percent + wetter * uncertainty.relativeHumidityPercent,
          LIMITS.relativeHumidityPercent,
        ),
      },
    },
  }));
}

export function observations(scenario: Scenario): WeatherSource {
  const { windSpeedMps, airSeaDifferenceC, relativeHumidityPercent } = scenario.uncertainty;
  const [typed, hasDuct] = [typedDuct(scenario), !isDuctUnknown(scenario)];
  return {
    ...typed,
    errors: { windSpeedMps, ...(hasDuct && { seaTemperatureC: airSeaDifferenceC, relativeHumidityPercent }) },
    assumptions: [],
    findings: (nowMs) => originFindings(scenario, nowMs),
    varied(variation) {
      const { weather } = typed.varied(variation);
      return {
        weather: hasDuct ? misread(weather, scenario.uncertainty, variation.deeper) : weather,
        weatherAt: null,
      };
    },
  };
}
