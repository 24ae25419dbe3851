import type { Profile } from '../../atmosphere/profile.ts';
import type { Scenario } from '../../scenario/types.ts';
import type { WeatherAt } from '../../scenario/weather-types.ts';
import type { LossInputs } from '../../solver/types.ts';
import { memoised } from '../../support/cache.ts';
import { AT_SEA, type Land, type LandPath, type Site, type Terrain } from '../../terrain/types.ts';
import { profilesAlong } from '../weather/air-along.ts';
import { ownAirOf } from '../weather/own-air.ts';

/** One solve, on the cells of src/engine/paths/axes.ts. */
export interface Path {
  /** Equal for equal paths. */
  readonly key: string;
  readonly inputs: LossInputs;
  readonly rangeM: number;
  readonly ceilingM: number;
}

/** With the antenna trained on the bearing. What it loses off its axis is added after the solve. */
export interface BearingPaths {
  readonly site: Site;
  /** With the scenario's wind. */
  readonly rough: Path;
  readonly smooth: Path;
  /** What was missing, failed or only assumed of land and weather. */
  readonly caveats: readonly string[];
}

/** A scenario with the land and weather around it: all that paths depend on. */
export interface Situation {
  readonly scenario: Scenario;
  readonly land: Land | null;
  readonly weatherAt: WeatherAt | null;
}

const NO_TERRAIN = 'No terrain is loaded, so land is ignored';
const NOT_PLACED = 'The antenna is not placed, so land is ignored';

/** Long profiles are slow to write out, and stay the same while the weather is dragged. */
const terrainKeys = new WeakMap<Terrain, string>();

/** All that the solver is told of the antenna. */
function antennaInputs({ antenna }: Scenario, site: Site): Omit<LossInputs, 'profiles'> {
  const { heightM, frequencyMHz, polarization, pattern, beamwidthDeg, elevationDeg } = antenna;
  const antennaHeightM = site.groundM + heightM;
  return { frequencyMHz, antennaHeightM, polarization, pattern, beamwidthDeg, elevationDeg };
}

/** A wind that does not change is stated once, so that a calm path equals its smooth one. */
function airInputs(
  profiles: readonly Profile[],
  windsMps: readonly number[],
): Pick<LossInputs, 'profiles' | 'windSpeedMps'> {
  const steady = windsMps.every((windMps) => windMps === windsMps[0]);
  return {
    windSpeedMps: windsMps[0],
    profiles: steady ? profiles.map((profile) => ({ ...profile, windSpeedMps: undefined })) : profiles,
  };
}

async function landAlong(
  { scenario: { position, coverage }, land }: Situation,
  bearingDeg: number,
  signal: AbortSignal,
): Promise<[Site, LandPath]> {
  if (!land || !position) return [AT_SEA, { caveats: [land ? NOT_PLACED : NO_TERRAIN] }];
  return Promise.all([
    land.siteAt(position, signal),
    land.along(position, bearingDeg, coverage.rangeM, signal),
  ]);
}

/** The solves for any bearing, shown or not. Bearings over the same sea and air get equal keys. */
export async function pathsAlong(
  situation: Situation,
  bearingDeg: number,
  signal: AbortSignal,
): Promise<BearingPaths> {
  const { scenario, weatherAt } = situation;
  const { rangeM, ceilingM } = scenario.coverage;
  const [[site, { terrain, caveats }], air] = await Promise.all([
    landAlong(situation, bearingDeg, signal),
    profilesAlong(scenario, { bearingDeg, rangeM, weatherAt, signal }),
  ]);
  signal.throwIfAborted();

  const terrainKey = terrain ? memoised(terrainKeys, terrain, () => JSON.stringify(terrain)) : '';
  const pathWith = (windOf: (profile: Profile) => number): Path => {
    const inputs = {
      ...antennaInputs(scenario, site),
      ...airInputs(air.profiles, air.profiles.map(windOf)),
      ...ownAirOf(scenario.weather).absorption,
    };
    const key = JSON.stringify([inputs, rangeM, ceilingM]) + terrainKey;
    return { key, inputs: terrain ? { ...inputs, terrain } : inputs, rangeM, ceilingM };
  };
  return {
    site,
    rough: pathWith((profile) => profile.windSpeedMps ?? scenario.weather.windSpeedMps),
    smooth: pathWith(() => 0),
    caveats: [...caveats, ...air.caveats],
  };
}

/** If true, `pathsAlong` gives the same for both on every bearing. Parts compare by identity. */
export function haveSamePaths(a: Situation, b: Situation): boolean {
  const partsOf = ({ scenario, land, weatherAt }: Situation): unknown[] => {
    const { position, weather, coverage } = scenario;
    const placeMatters = land || weatherAt || weather.stations.length > 0;
    const antenna = Object.values(antennaInputs(scenario, AT_SEA));
    return [
      land,
      weatherAt,
      weather,
      placeMatters && position,
      coverage.rangeM,
      coverage.ceilingM,
      ...antenna,
    ];
  };
  const others = partsOf(b);
  return partsOf(a).every((part, i) => part === others[i]);
}

/** These three alone, so that a run keeps no state alive, with its old results. */
export const situationOf = ({ scenario, land, weatherAt }: Situation): Situation => ({
  scenario,
  land,
  weatherAt,
});
