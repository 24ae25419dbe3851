import { vapourPressureHPa } from '../atmosphere/humidity.ts';
import { STANDARD_PRESSURE_HPA } from '../atmosphere/limits.ts';
import { saturationPressureHPa } from '../atmosphere/refractivity.ts';
import { adjustedWeatherAt } from '../scenario/host-weather.ts';
import { SCENARIO_LIMITS as LIMITS } from '../scenario/limits.ts';
import { ownAirOf } from '../scenario/own-air.ts';
import type { Setting } from '../scenario/paths.ts';
import type { Conditions, Weather } from '../scenario/types.ts';
import { clampTo } from '../units/measures.ts';
import type { Uncertainty } from './types.ts';

type Sign = -1 | 1;

const SIGNS: readonly Sign[] = [-1, 1];
export const CORNER_COUNT = SIGNS.length ** 2;

/** The weather with its observations off in each of four ways. Empty unless they give the duct. */
function misread(weather: Weather, uncertainty: Uncertainty): Weather[] {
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
        airTemperatureC: clampTo(airC + warmer * uncertainty.airSeaDifferenceC, LIMITS.airTemperatureC),
        humidity: {
          kind: 'relativeHumidityPercent',
          value: clampTo(
            percent + wetter * uncertainty.relativeHumidityPercent,
            LIMITS.relativeHumidityPercent,
          ),
        },
      },
    })),
  );
}

function cornerOf(setting: Setting, deeper: Sign, windier: Sign): Setting {
  const { scenario, land, weatherAt } = setting;
  const { weather, uncertainty } = scenario;
  const shifted = ({ ductHeightM, windSpeedMps }: Conditions): Conditions => ({
    ductHeightM: clampTo(ductHeightM + deeper * uncertainty.ductHeightM, LIMITS.ductHeightM),
    windSpeedMps: clampTo(windSpeedMps + windier * uncertainty.windSpeedMps, LIMITS.windSpeedMps),
  });
  const stations = weather.stations.map((station) => ({ ...station, ...shifted(station) }));
  const given = { ...weather, ...shifted(weather), stations };
  // Which errors deepen the duct depends on the air's stability, so the model is asked.
  const [extreme = given] = misread(given, uncertainty).sort(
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

/** The shallowest and the deepest likely duct, each in the lightest and the strongest likely wind. */
export function cornersOf(setting: Setting): Setting[] {
  return SIGNS.flatMap((deeper) => SIGNS.map((windier) => cornerOf(setting, deeper, windier)));
}
