import { vapourPressureHPa } from '../atmosphere/humidity.ts';
import { STANDARD_PRESSURE_HPA } from '../atmosphere/limits.ts';
import { saturationPressureHPa } from '../atmosphere/refractivity.ts';
import { adjustedWeatherAt } from '../scenario/host-weather.ts';
import { SCENARIO_LIMITS as LIMITS } from '../scenario/limits.ts';
import { ownAirOf } from '../scenario/own-air.ts';
import type { Setting } from '../scenario/paths.ts';
import type { Conditions, Weather } from '../scenario/types.ts';
import type { Uncertainty } from '../scenario/weather-types.ts';
import { clampTo } from '../units/measures.ts';

const SIGNS = [-1, 1];
/**
 * Of the uncertainty in duct and in wind: the four corners, and the duct halfway out, since range
 * rises and falls with the duct's height as modes are trapped.
 */
const SHARES = [
  [-1, -1],
  [-1, 1],
  [1, -1],
  [1, 1],
  [-0.5, 0],
  [0.5, 0],
];
export const VARIATION_COUNT = SHARES.length;

/** The weather with its observations off by `share` of their uncertainty, in four ways. Empty without their duct. */
function misread(weather: Weather, uncertainty: Uncertainty, share: number): Weather[] {
  const { airTemperatureC: airC, humidity, pressureHPa: observedHPa } = weather.observations;
  if (!ownAirOf(weather).observed?.duct || airC === null || humidity === null) return [];
  const pressureHPa = observedHPa ?? STANDARD_PRESSURE_HPA;
  const percent =
    (100 * vapourPressureHPa(humidity, airC, pressureHPa)) / saturationPressureHPa(airC, pressureHPa);
  return SIGNS.flatMap((warmer) =>
    SIGNS.map((wetter) => ({
      ...weather,
      observations: {
        ...weather.observations,
        airTemperatureC: clampTo(
          airC + warmer * share * uncertainty.airSeaDifferenceC,
          LIMITS.airTemperatureC,
        ),
        humidity: {
          kind: 'relativeHumidityPercent',
          value: clampTo(
            percent + wetter * share * uncertainty.relativeHumidityPercent,
            LIMITS.relativeHumidityPercent,
          ),
        },
      },
    })),
  );
}

function variationOf(setting: Setting, deeper: number, windier: number): Setting {
  const { scenario, land, weatherAt } = setting;
  const { weather, uncertainty } = scenario;
  const shifted = ({ ductHeightM, windSpeedMps }: Conditions): Conditions => ({
    ductHeightM: clampTo(ductHeightM + deeper * uncertainty.ductHeightM, LIMITS.ductHeightM),
    windSpeedMps: clampTo(windSpeedMps + windier * uncertainty.windSpeedMps, LIMITS.windSpeedMps),
  });
  const stations = weather.stations.map((station) => ({ ...station, ...shifted(station) }));
  const given = { ...weather, ...shifted(weather), stations };
  // Which errors deepen the duct depends on the air's stability, so the model is asked.
  const [extreme = given] = misread(given, uncertainty, Math.abs(deeper)).sort(
    (a, b) => deeper * (ownAirOf(b).ductHeightM - ownAirOf(a).ductHeightM),
  );
  return {
    scenario: {
      ...scenario,
      weather: extreme,
      view: { ...scenario.view, quantity: 'loss', footprint: false },
    },
    land,
    weatherAt: weatherAt && adjustedWeatherAt(weatherAt, shifted),
  };
}

/** The weathers over which the likely band is taken. */
export function variationsOf(setting: Setting): Setting[] {
  return SHARES.map(([deeper, windier]) => variationOf(setting, deeper, windier));
}
