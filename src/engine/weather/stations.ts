import { courseTo, type Position } from '../../geo/geodesic.ts';
import { clamp } from '../../math/interpolate.ts';
import { radians } from '../../math/special.ts';
import { MAX_STATIONS, SCENARIO_LIMITS } from '../../scenario/limits.ts';
import type { Scenario } from '../../scenario/types.ts';
import type { Conditions, WeatherStation } from '../../scenario/weather-types.ts';
import { ownAirOf } from './own-air.ts';

/** Two reports closer than this are of one place, and the earlier counts. */
const SAME_PLACE_M = 1;

export interface Blended extends Conditions {
  /** How much of it is the weather at the antenna, from 0 to 1. */
  readonly ownShare: number;
}

/** Weather at a place in the azimuthal equidistant plane about the antenna, where a bearing is straight. */
interface Report {
  readonly eastM: number;
  readonly northM: number;
  readonly conditions: Conditions;
}

/**
 * The weather at the antenna and at the stations, blended over the map by gradient bands (Johansen,
 * 2009). It is exact at each, linear between two, level beyond the last, and never outside their span.
 */
export class StationBlend {
  /** The indices of stations that are ignored, as they stand on the antenna or on an earlier station. */
  readonly ignored: number[] = [];
  readonly #reports: Report[];

  constructor(origin: Position, own: Conditions, stations: readonly WeatherStation[]) {
    this.#reports = [{ eastM: 0, northM: 0, conditions: own }];
    stations.forEach((station, index) => {
      const { bearingDeg, rangeM } = courseTo(origin, station.position);
      const [eastM, northM] = offsetM(bearingDeg, rangeM);
      const taken = this.#reports.some(
        (other) => Math.hypot(other.eastM - eastM, other.northM - northM) < SAME_PLACE_M,
      );
      if (taken) this.ignored.push(index);
      else this.#reports.push({ eastM, northM, conditions: station });
    });
  }

  /** The ranges at which a bearing passes each station, negative for those behind. */
  abeamM(bearingDeg: number): number[] {
    const [east, north] = offsetM(bearingDeg, 1);
    return this.#reports.slice(1).map(({ eastM, northM }) => eastM * east + northM * north);
  }

  at(bearingDeg: number, rangeM: number): Blended {
    const [eastM, northM] = offsetM(bearingDeg, rangeM);
    let [total, windSpeedMps, ductHeightM, ownWeight] = [0, 0, 0, 0];
    for (const report of this.#reports) {
      const weight = this.#weight(report, eastM - report.eastM, northM - report.northM);
      total += weight;
      if (report === this.#reports[0]) ownWeight = weight;
      windSpeedMps += weight * report.conditions.windSpeedMps;
      ductHeightM += weight * report.conditions.ductHeightM;
    }
    // The nearest report weighs at least a half, so the total is never 0.
    return {
      windSpeedMps: windSpeedMps / total,
      ductHeightM: ductHeightM / total,
      ownShare: ownWeight / total,
    };
  }

  /** 1 at the report, falling to 0 as an offset from it comes abreast of any other. */
  #weight(report: Report, eastM: number, northM: number): number {
    let passed = 0;
    for (const other of this.#reports) {
      if (other === report) continue;
      const towardEastM = other.eastM - report.eastM;
      const towardNorthM = other.northM - report.northM;
      const fraction = (eastM * towardEastM + northM * towardNorthM) / (towardEastM ** 2 + towardNorthM ** 2);
      passed = Math.max(passed, fraction);
    }
    return 1 - clamp(passed, 0, 1);
  }
}

function offsetM(bearingDeg: number, rangeM: number): [eastM: number, northM: number] {
  return [rangeM * Math.sin(radians(bearingDeg)), rangeM * Math.cos(radians(bearingDeg))];
}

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
