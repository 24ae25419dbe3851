import type { Scenario } from '../../../scenario/types.ts';
import type { WeatherAt } from '../../../scenario/weather-types.ts';
import { isPlanned } from '../sampled-air.ts';
import { observations, typedDuct } from './at-ship.ts';
import { plannedWeather } from './planned.ts';
import type { WeatherSource } from './source.ts';
import { withHost, withStations } from './surroundings.ts';

/** A forecast and the climatology replace all else. Otherwise the host comes before the stations, and those before the ship. */
export function weatherSourceOf({
  scenario,
  weatherAt,
}: {
  readonly scenario: Scenario;
  readonly weatherAt: WeatherAt | null;
}): WeatherSource {
  const { weather } = scenario;
  if (isPlanned(weather)) return plannedWeather(scenario, weatherAt !== null);
  const atShip = weather.source === 'height' ? typedDuct(scenario) : observations(scenario);
  const own = weather.stations.length > 0 ? withStations(scenario, atShip) : atShip;
  return weatherAt && weather.fromHost ? withHost(scenario, weatherAt, own) : own;
}
