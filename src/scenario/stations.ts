import { MAX_STATIONS, SCENARIO_LIMITS } from './limits.ts';
import { ownAirOf } from './own-air.ts';
import type { Position, Scenario, WeatherStation } from './types.ts';

function withStations(scenario: Scenario, stations: readonly WeatherStation[]): Scenario {
  return { ...scenario, weather: { ...scenario.weather, stations } };
}

/** It starts with the weather at the antenna. */
export function withNewStation(scenario: Scenario, position: Position): Scenario {
  const { stations } = scenario.weather;
  const own = ownAirOf(scenario.weather);
  const windSpeedMps = Math.min(own.windSpeedMps, SCENARIO_LIMITS.windSpeedMps.max);
  const ductHeightM = Math.min(own.ductHeightM, SCENARIO_LIMITS.ductHeightM.max);
  if (stations.length >= MAX_STATIONS) throw new RangeError(`There can be at most ${MAX_STATIONS} stations.`);
  return withStations(scenario, [...stations, { position, windSpeedMps, ductHeightM }]);
}

export function withStationChanged(
  scenario: Scenario,
  index: number,
  change: Partial<WeatherStation>,
): Scenario {
  const { stations } = scenario.weather;
  return withStations(
    scenario,
    stations.map((station, i) => (i === index ? { ...station, ...change } : station)),
  );
}

export function withoutStation(scenario: Scenario, index: number): Scenario {
  return withStations(
    scenario,
    scenario.weather.stations.filter((_, i) => i !== index),
  );
}
