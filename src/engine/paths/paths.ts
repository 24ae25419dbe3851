import type { Stability } from '../../atmosphere/duct-shape.ts';
import type { Profile } from '../../atmosphere/profile.ts';
import type { Scenario } from '../../scenario/types.ts';
import type { WeatherAt } from '../../scenario/weather-types.ts';
import type { LossInputs } from '../../solver/types.ts';
import { memoised } from '../../support/cache.ts';
import { AT_SEA, type Land, type LandPath, type Site, type Terrain } from '../../terrain/types.ts';
import { profilesAlong } from '../weather/air-along.ts';
import { ownAirOf } from '../weather/own-air.ts';

/** A scenario with the land and weather around it: all that paths depend on. */
export interface Situation {
  readonly scenario: Scenario;
  readonly land: Land | null;
  readonly weatherAt: WeatherAt | null;
  /** The shape of every duct that is given by its height alone. Default: that of neutral air. */
  readonly stability?: Stability;
}

/** These three alone, so that a run keeps no state alive, with its old results. */
export const situationOf = ({ scenario, land, weatherAt }: Situation): Situation => ({
  scenario,
  land,
  weatherAt,
});

/** Where the field is wanted, out to `rangeM`. src/engine/paths/axes.ts has the cells. */
export type Sampling = { readonly rangeM: number } & (
  | { readonly kind: 'curtain'; readonly ceilingM: number; readonly scatter?: LossInputs['scatter'] }
  /** The air just over the sea, finely enough for any vessel and for the sea's clutter. */
  | { readonly kind: 'lowRows' }
  /** The one height of a point target or a receiver. */
  | { readonly kind: 'track'; readonly heightM: number; readonly aboveGround: boolean }
);

/** One solve, with the antenna trained on its bearing. Equal paths have equal keys. */
export type Path = Sampling & { readonly key: string; readonly inputs: LossInputs };

/** The land and air along one bearing. */
export interface Transect {
  readonly site: Site;
  /** With the scenario's wind. */
  readonly inputs: LossInputs;
  /** What failed, or was only assumed, of land and weather. */
  readonly caveats: readonly string[];
  /** Where land is first not known, and so taken as open sea. */
  readonly landKnownToM: number;
  /** Bearings over the same sea and air get equal keys. */
  readonly pathFor: (sampling: Sampling, sea?: 'rough' | 'smooth') => Path;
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
  { scenario: { position }, land }: Situation,
  bearingDeg: number,
  rangeM: number,
  signal: AbortSignal,
): Promise<[Site, LandPath]> {
  if (!land || !position) return [AT_SEA, { caveats: [land ? NOT_PLACED : NO_TERRAIN], knownToM: 0 }];
  return Promise.all([land.siteAt(position, signal), land.along(position, bearingDeg, rangeM, signal)]);
}

export async function transectAlong(
  situation: Situation,
  bearingDeg: number,
  rangeM: number,
  signal: AbortSignal,
): Promise<Transect> {
  const { scenario, weatherAt, stability } = situation;
  const [[site, { terrain, caveats, knownToM = Infinity }], air] = await Promise.all([
    landAlong(situation, bearingDeg, rangeM, signal),
    profilesAlong(scenario, { bearingDeg, rangeM, weatherAt, stability, signal }),
  ]);
  signal.throwIfAborted();
  const terrainKey = terrain ? memoised(terrainKeys, terrain, () => JSON.stringify(terrain)) : '';
  const bySea = new Map<string, Pick<Path, 'key' | 'inputs'>>();
  const over = (sea: 'rough' | 'smooth'): Pick<Path, 'key' | 'inputs'> =>
    memoised(bySea, sea, () => {
      const windsMps = air.profiles.map((profile) => (sea === 'rough' ? profile.windSpeedMps! : 0));
      const inputs = {
        ...antennaInputs(scenario, site),
        ...airInputs(air.profiles, windsMps),
        ...ownAirOf(scenario.weather).absorption,
      };
      return { key: JSON.stringify(inputs) + terrainKey, inputs: terrain ? { ...inputs, terrain } : inputs };
    });
  return {
    site,
    inputs: over('rough').inputs,
    caveats: [...caveats, ...air.caveats],
    landKnownToM: knownToM,
    pathFor(sampling, sea = 'rough') {
      const { key, inputs } = over(sea);
      return { ...sampling, inputs, key: JSON.stringify(sampling) + key };
    },
  };
}

/** If true, `transectAlong` gives the same for both on every bearing. Parts compare by identity. */
export function haveSameTransects(a: Situation, b: Situation): boolean {
  const partsOf = ({ scenario, land, weatherAt, stability }: Situation): unknown[] => {
    const { position, weather } = scenario;
    const placeMatters = land || weatherAt || weather.stations.length > 0;
    const antenna = Object.values(antennaInputs(scenario, AT_SEA));
    return [land, weatherAt, stability, weather, placeMatters && position, ...antenna];
  };
  const others = partsOf(b);
  return partsOf(a).every((part, i) => part === others[i]);
}

/** By profile, the wind that raises the sea. */
export function windsMpsOf({ profiles, windSpeedMps = 0 }: LossInputs): number[] {
  return profiles.map((profile) => profile.windSpeedMps ?? windSpeedMps);
}
