import type { Stability } from '../../atmosphere/duct-shape.ts';
import type { Scenario } from '../../scenario/types.ts';
import type { WeatherAt } from '../../scenario/weather-types.ts';
import type { LossInputs } from '../../solver/types.ts';
import { digestOf, memoised } from '../../support/cache.ts';
import { caution, type Finding } from '../../support/findings.ts';
import { haveSameItems, keyPartOf } from '../../support/same-items.ts';
import { AT_SEA, type Land, type LandPath, type Site, type Terrain } from '../../terrain/types.ts';
import type { AirAlong } from '../weather/air-along.ts';
import { ownAirOf } from '../weather/own-air.ts';
import { weatherSourceOf } from '../weather/sources/source-of.ts';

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
export type Sampling = {
  readonly rangeM: number;
  /** Behind land, loss above this need only be bounded. That spares most of the work among islands. */
  readonly greatestLossDb?: number;
  /** For a solve of which only the range of cover is read: it ends where no less loss than this can follow. */
  readonly lastLossDb?: number;
} & (
  | {
      readonly kind: 'curtain';
      readonly ceilingM: number;
      readonly scatter?: LossInputs['scatter'];
      /** Given for a footprint, which shows only the rows about its height. */
      readonly rows?: readonly [first: number, end: number];
    }
  /** The air just over the sea, finely enough for any vessel and for the sea's clutter. Rows well over `topM` are left out. */
  | { readonly kind: 'lowRows'; readonly topM?: number }
  /** The one height of a point target or a receiver. */
  | { readonly kind: 'heightCut'; readonly heightM: number; readonly aboveGround: boolean }
);

/** One solve, with the antenna trained on its bearing. Equal paths have equal keys. */
export type Path = Sampling & {
  readonly key: string;
  readonly inputs: LossInputs;
  /** Height cuts that this one's march gives too, exactly as their own would. They are no part of its key. */
  readonly alongside?: readonly HeightCutPath[];
};

export type HeightCutPath = Path & { readonly kind: 'heightCut' };

/** The land and air along one bearing. */
export interface Transect {
  readonly site: Site;
  readonly air: AirAlong;
  /** With the scenario's wind. */
  readonly inputs: LossInputs;
  /** What failed, or was only assumed, of land and weather. */
  readonly findings: readonly Finding[];
  /** Where land is first not known, and so taken as open sea. */
  readonly landKnownToM: number;
  /** Bearings over the same sea and air get equal keys. */
  readonly pathFor: (sampling: Sampling, sea?: Sea) => Path;
}

const NO_TERRAIN = caution('no-terrain', 'No terrain is loaded, so land is ignored');
const NOT_PLACED = caution('not-placed', 'The antenna is not placed, so land is ignored');

/** Long profiles are slow to write out. Land outlasts a drag of the weather, and bearings share their air. */
const terrainKeys = new WeakMap<Terrain, string>();
const airsBySea = new WeakMap<AirAlong, Map<Sea, readonly [key: string, inputs: AirInputs]>>();

type Sea = 'rough' | 'smooth';
type AirInputs = Pick<LossInputs, 'profiles' | 'windSpeedMps'>;

/** All that the solver is told of the antenna. */
function antennaInputs({ antenna }: Scenario, site: Site): Omit<LossInputs, 'profiles'> {
  const { heightM, frequencyMHz, polarization, pattern, beamwidthDeg, elevationDeg } = antenna;
  const antennaHeightM = site.groundM + heightM;
  return { frequencyMHz, antennaHeightM, polarization, pattern, beamwidthDeg, elevationDeg };
}

/** A wind that does not change is stated once, so that a calm path equals its smooth one. */
function airInputs({ profiles }: AirAlong, sea: Sea): readonly [key: string, inputs: AirInputs] {
  const windsMps = profiles.map((profile) => (sea === 'rough' ? profile.windSpeedMps! : 0));
  const steady = windsMps.every((windMps) => windMps === windsMps[0]);
  const inputs = {
    windSpeedMps: windsMps[0],
    profiles: steady ? profiles.map((profile) => ({ ...profile, windSpeedMps: undefined })) : profiles,
  };
  return [digestOf(JSON.stringify(inputs)), inputs];
}

const NO_LAND: Record<'noTerrain' | 'notPlaced', LandPath> = {
  noTerrain: { findings: [NO_TERRAIN], knownToM: 0 },
  notPlaced: { findings: [NOT_PLACED], knownToM: 0 },
};

function transectOf(
  scenario: Scenario,
  site: Site,
  { terrain, findings, knownToM = Infinity }: LandPath,
  air: AirAlong,
): Transect {
  const terrainKey = terrain ? memoised(terrainKeys, terrain, () => digestOf(JSON.stringify(terrain))) : '';
  const bySea = new Map<Sea, Pick<Path, 'key' | 'inputs'> & { readonly paths: WeakMap<Sampling, Path> }>();
  const over = (sea: Sea): NonNullable<ReturnType<typeof bySea.get>> =>
    memoised(bySea, sea, () => {
      const [airKey, weather] = memoised(
        memoised(airsBySea, air, () => new Map()),
        sea,
        () => airInputs(air, sea),
      );
      const rest = { ...antennaInputs(scenario, site), ...ownAirOf(scenario.weather).absorption };
      return {
        key: `${JSON.stringify(rest)} ${airKey} ${terrainKey}`,
        inputs: { ...rest, ...weather, ...(terrain && { terrain }) },
        paths: new WeakMap(),
      };
    });
  return {
    site,
    air,
    inputs: over('rough').inputs,
    findings: [...findings, ...air.findings],
    landKnownToM: knownToM,
    pathFor(sampling, sea = 'rough') {
      const { key, inputs, paths } = over(sea);
      return memoised(paths, sampling, () => {
        const needed = terrain ? sampling : { ...sampling, greatestLossDb: undefined };
        return { ...needed, inputs, key: JSON.stringify(needed) + key };
      });
    },
  };
}

/** By situation and air, the transect of a bearing on which nothing is to be said of land. */
const openSeas = new WeakMap<Situation, WeakMap<AirAlong, Transect>>();

/** `knownAir` stands in for the bearing's own. */
export async function transectAlong(
  situation: Situation,
  bearingDeg: number,
  rangeM: number,
  signal: AbortSignal,
  knownAir?: AirAlong,
): Promise<Transect> {
  const { scenario, land, stability } = situation;
  const { position } = scenario;
  const [site, path, air] = await Promise.all([
    land && position ? land.siteAt(position, signal) : AT_SEA,
    land && position
      ? land.along(position, bearingDeg, rangeM, signal)
      : NO_LAND[land ? 'notPlaced' : 'noTerrain'],
    knownAir ?? weatherSourceOf(situation).along({ bearingDeg, rangeM, stability, signal }),
  ]);
  signal.throwIfAborted();
  const make = (): Transect => transectOf(scenario, site, path, air);
  const isOpenSea =
    !land || (!path.terrain && path.findings.length === 0 && (path.knownToM ?? Infinity) === Infinity);
  return isOpenSea
    ? memoised(
        memoised(openSeas, situation, () => new WeakMap()),
        air,
        make,
      )
    : make();
}

/** All that `transectAlong` reads of a situation. */
export function transectKeyOf({ scenario, land, weatherAt, stability }: Situation): unknown[] {
  const { position, weather } = scenario;
  const placeMatters = land || weatherAt || weather.stations.length > 0;
  const values = [
    placeMatters && position,
    ...Object.values(weather),
    ...Object.values(antennaInputs(scenario, AT_SEA)),
  ];
  return [land, weatherAt, stability, ...values.map(keyPartOf)];
}

/** If true, `transectAlong` gives the same for both on every bearing. */
export const haveSameTransects = (a: Situation, b: Situation): boolean =>
  haveSameItems(transectKeyOf(a), transectKeyOf(b));

/** By profile, the wind that raises the sea. */
export function windsMpsOf({ profiles, windSpeedMps = 0 }: LossInputs): number[] {
  return profiles.map((profile) => profile.windSpeedMps ?? windSpeedMps);
}
