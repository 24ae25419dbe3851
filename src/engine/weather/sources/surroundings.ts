// The two sources that change the air with distance. Each stands on one that gives the air at the ship.
import { distinctSorted } from '../../../math/interpolate.ts';
import type { Scenario } from '../../../scenario/types.ts';
import type { WeatherAt } from '../../../scenario/weather-types.ts';
import { caution, note, type Finding } from '../../../support/findings.ts';
import { profilesOf, sampleOf, type AirAlong } from '../air-along.ts';
import { adjustedWeatherAt, hostWeatherAlong, type HostAnswer } from '../host-weather.ts';
import { ownAirOf } from '../own-air.ts';
import { StationBlend } from '../stations.ts';
import { NEUTRAL_AIR, shifted } from './at-ship.ts';
import type { AirQuery, WeatherSource } from './source.ts';

/** With a range abeam of each station, this stays within the solver's 200 profiles. */
const INTERVALS = 128;
const HOST_REPLACES = note(
  'host-weather-used',
  'The map’s wind and duct are used in place of the observations',
);

function blendRangesM(blend: StationBlend, bearingDeg: number, rangeM: number): number[] {
  const evenM = Array.from({ length: INTERVALS + 1 }, (_, i) => (rangeM * i) / INTERVALS);
  const abeamM = blend.abeamM(bearingDeg).filter((atM) => atM > 0 && atM < rangeM);
  return [...distinctSorted([...evenM, ...abeamM].map(Math.round))];
}

function hostFindings(answers: readonly HostAnswer[]): Finding[] {
  const gaps = answers.filter(({ conditions }) => !conditions);
  if (gaps.length === 0) return [];
  const fault = gaps.find((gap) => gap.fault)?.fault ?? 'is missing';
  const where = gaps.length === answers.length ? 'all' : 'part';
  return [
    caution(
      'host-weather-missing',
      `The map’s weather ${fault}, so the panel’s wind and duct are used on ${where} of the path`,
    ),
  ];
}

/** From the host's answers where it gave any, and from the stations and the ship elsewhere. */
function blended(
  { position, weather }: Scenario,
  { bearingDeg, rangeM, stability }: AirQuery,
  answers: readonly HostAnswer[],
): AirAlong {
  const own = ownAirOf(weather);
  const blend = new StationBlend(position!, own, weather.stations);
  const hasAnswered = answers.some(({ conditions }) => conditions);
  const places: readonly HostAnswer[] = hasAnswered
    ? answers
    : blendRangesM(blend, bearingDeg, rangeM).map((atM) => ({ rangeM: atM }));
  const samples = places.map(({ rangeM: atM, conditions }) =>
    sampleOf(atM, conditions ? { ...conditions, ownShare: 0 } : blend.at(bearingDeg, atM), own),
  );
  const ignored = blend.ignored.map((index) =>
    caution(
      'station-ignored',
      `Weather station ${index + 1} is ignored, as it stands on the antenna or on another station`,
    ),
  );
  return {
    profiles: profilesOf(samples, weather, stability),
    findings: [
      ...own.findings,
      ...(own.observed && hasAnswered ? [HOST_REPLACES] : []),
      ...hostFindings(answers),
      ...ignored,
    ],
  };
}

export function withStations(scenario: Scenario, atShip: WeatherSource): WeatherSource {
  const { position, uncertainty } = scenario;
  const { stations } = scenario.weather;
  return {
    ...atShip,
    errors: { ...atShip.errors, ductHeightM: uncertainty.ductHeightM },
    assumptions: stations.some(({ ductHeightM }) => ductHeightM > 0) ? [NEUTRAL_AIR] : atShip.assumptions,
    along: (query) => (position ? blended(scenario, query, []) : atShip.along(query)),
    varied: (variation) => ({
      weather: {
        ...atShip.varied(variation).weather,
        stations: stations.map((station) => ({ ...station, ...shifted(station, uncertainty, variation) })),
      },
      weatherAt: null,
    }),
  };
}

/** The host's ducts are taken to be over 0 m somewhere. */
export function withHost(scenario: Scenario, weatherAt: WeatherAt, fallback: WeatherSource): WeatherSource {
  const { position: origin, uncertainty } = scenario;
  return {
    ...fallback,
    errors: { ...fallback.errors, ductHeightM: uncertainty.ductHeightM },
    assumptions: [NEUTRAL_AIR],
    async along(query) {
      if (!origin) return fallback.along(query);
      const { bearingDeg, rangeM, signal } = query;
      return blended(
        scenario,
        query,
        await hostWeatherAlong(weatherAt, { origin, bearingDeg, rangeM }, signal),
      );
    },
    varied: (variation) => ({
      weather: fallback.varied(variation).weather,
      weatherAt: adjustedWeatherAt(weatherAt, (conditions) => shifted(conditions, uncertainty, variation)),
    }),
  };
}
