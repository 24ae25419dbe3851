// A forecast and the climatology. Both are read from what was sampled round the ship, which a scenario keeps.
import type { Profile } from '../../../atmosphere/profile.ts';
import { joined } from '../../../atmosphere/table.ts';
import type { Scenario } from '../../../scenario/types.ts';
import type { SampledWeather, Weather } from '../../../scenario/weather-types.ts';
import { windRaisingMps } from '../../../sea/sea-state.ts';
import { LIMITS } from '../../../solver/limits.ts';
import { caution, danger, note, type Finding } from '../../../support/findings.ts';
import { formatAge } from '../../../units/units.ts';
import { knotsAlong } from '../sampled-air.ts';
import { isDuctUnknown, ownAirOf } from '../own-air.ts';
import { extremeOf, observations, originFindings } from './at-ship.ts';
import type { WeatherSource } from './source.ts';

/** Models run every 6 or 12 hours. */
const OLD_RUN_MS = 24 * 3_600_000;

/** Each place has the bulk model's own profile, and the forecast's waves where it has them. */
function sampledProfiles(
  outlook: SampledWeather,
  weather: Weather,
  bearingDeg: number,
  rangeM: number,
): Profile[] {
  const { upper } = ownAirOf(weather);
  return knotsAlong(outlook, bearingDeg)
    .filter((_, i, knots) => i === 0 || knots[i - 1].rangeM < rangeM)
    .map(({ rangeM: atM, air, surface }) => {
      const wavesM = air.waveHeightM >= 0 ? air.waveHeightM : weather.waveHeightM;
      const seaWindMps = wavesM === null ? air.windSpeedMps : windRaisingMps(wavesM);
      return {
        rangeM: atM,
        ...(upper ? joined(surface, upper) : surface),
        windSpeedMps: Math.min(seaWindMps, LIMITS.windSpeedMps.max),
      };
    });
}

function assumptionsOf(
  { source, upperAir, stations, fromHost }: Weather,
  hasHostWeather: boolean,
): Finding[] {
  const own =
    upperAir.kind === 'layers' || upperAir.kind === 'sounding' ? ': those that you set are used' : '';
  const isAnyUnused = stations.length > 0 || (hasHostWeather && fromHost);
  return [
    note(
      'layers-not-forecast',
      `Layers aloft are not taken from ${source === 'forecast' ? 'a forecast' : 'the climatology'}${own}.`,
    ),
    ...(isAnyUnused
      ? [caution('stations-unused', 'Weather stations and the map’s own weather are not used.')]
      : []),
  ];
}

/** What it lacks, and what stands in for that. */
function findingsOn(
  scenario: Scenario,
  { fault, notes, model, run, sources }: SampledWeather,
  nowMs: number,
): Finding[] {
  const ageMs = run === null ? 0 : nowMs - Date.parse(run);
  return [
    ...(fault ? [danger('weather-substituted', fault)] : []),
    ...notes.map((text) =>
      model === null ? caution('monthly-mean', text) : caution('forecast-incomplete', text),
    ),
    ...(ageMs > OLD_RUN_MS ? [caution('forecast-stale', `The forecast is ${formatAge(ageMs)}.`)] : []),
    ...(Object.values(sources).includes('typed') ? originFindings(scenario, nowMs) : []),
  ];
}

export function plannedWeather(scenario: Scenario, hasHostWeather: boolean): WeatherSource {
  const { weather, uncertainty } = scenario;
  const { outlook } = weather;
  const atShip = { ...observations(scenario), assumptions: assumptionsOf(weather, hasHostWeather) };
  if (!outlook) return { ...atShip, findings: () => [] };
  // The operator's uncertainty, and what the source adds to it.
  const errors = {
    seaTemperatureC: uncertainty.airSeaDifferenceC + outlook.errors.seaTemperatureC,
    relativeHumidityPercent: uncertainty.relativeHumidityPercent + outlook.errors.relativeHumidityPercent,
    windSpeedMps: uncertainty.windSpeedMps + outlook.errors.windSpeedMps,
  };
  return {
    errors: isDuctUnknown(scenario) ? { windSpeedMps: errors.windSpeedMps } : errors,
    assumptions: atShip.assumptions,
    findings: (nowMs) => findingsOn(scenario, outlook, nowMs),
    along: (query) =>
      outlook.air
        ? {
            profiles: sampledProfiles(outlook, weather, query.bearingDeg, query.rangeM),
            findings: ownAirOf(weather).findings,
          }
        : atShip.along(query),
    varied: ({ deeper, windier }) => ({
      // It is taken to be off alike everywhere.
      weather: extremeOf(deeper, (warmer, wetter) => {
        const bias = {
          seaTemperatureC: warmer * errors.seaTemperatureC,
          relativeHumidityPercent: wetter * errors.relativeHumidityPercent,
          windSpeedMps: windier * errors.windSpeedMps,
        };
        return { ...weather, outlook: { ...outlook, bias } };
      }),
      weatherAt: null,
    }),
  };
}
