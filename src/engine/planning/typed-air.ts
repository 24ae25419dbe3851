import { distanceM } from '../../geo/geodesic.ts';
import type { Scenario } from '../../scenario/types.ts';
import type { Observations } from '../../scenario/weather-types.ts';
import { HOUR_MS, isoOf, timeMsOf } from '../../units/time.ts';

/** Further from its place or time than this, an observation says less than the month's mean. These are judgements. */
const REACH = { m: 500_000, ms: 240 * HOUR_MS };
const NO_AIR = { airTemperatureC: null, seaTemperatureC: null, humidity: null, origin: null } as const;

/** The observations that may fill a forecast's gaps: none, if they are of another place or time. */
export function typedAirOf(scenario: Scenario): Observations {
  const { position, weather } = scenario;
  const { origin } = weather.observations;
  const isFar = origin?.position && position && distanceM(origin.position, position) > REACH.m;
  const isOld = origin?.time && Math.abs(timeMsOf(scenario) - Date.parse(origin.time)) > REACH.ms;
  return isFar || isOld ? { ...weather.observations, ...NO_AIR } : weather.observations;
}

/** With a value typed for a forecast, which is marked as being for the scenario's place and time. */
export function withTypedAir(scenario: Scenario, change: Partial<Observations>): Observations {
  const typed = typedAirOf(scenario);
  const here = { name: 'Typed for a forecast', time: isoOf(timeMsOf(scenario)), position: scenario.position };
  return { ...typed, ...change, origin: typed.origin ?? here };
}
