import { shapedRefractivity, type Stability } from '../../atmosphere/duct-shape.ts';
import { layeredTable } from '../../atmosphere/ducts.ts';
import { refractivityOf, type Profile } from '../../atmosphere/profile.ts';
import {
  extendedUpward,
  joined,
  soundingTable,
  SURFACE_LAYER_TOP_M,
  surfaceHeightsM,
  type MTable,
} from '../../atmosphere/table.ts';
import { extrapolate, mix } from '../../math/interpolate.ts';
import { SCENARIO_LIMITS } from '../../scenario/limits.ts';
import type { Scenario } from '../../scenario/types.ts';
import type { Conditions, UpperAir, Weather } from '../../scenario/weather-types.ts';
import { seaState } from '../../sea/sea-state.ts';
import type { LossInputs } from '../../solver/types.ts';
import { LruCache, memoised } from '../../support/cache.ts';
import { caution, type Finding } from '../../support/findings.ts';
import { observedAirOf, type ObservedAir } from './observed-air.ts';
import { asObserved, isPlanned } from './sampled-air.ts';

/** The air that the scenario puts over the antenna. Its wind is at 10 m, and its duct is the one solved. */
export interface OwnAir extends Conditions {
  /** `null` if the duct's height is set. */
  readonly observed: ObservedAir | null;
  /** Whether that air is a forecast's or the climatology's. */
  readonly isPlanned: boolean;
  readonly upper: MTable | null;
  /** As observed or forecast. `null` if the sea is fully developed for the wind. */
  readonly waveHeightM: number | null;
  readonly absorption: Pick<LossInputs, 'gases' | 'rainRateMmPerH'>;
  readonly findings: readonly Finding[];
}

const NO_SOUNDING = caution('sounding-missing', 'No sounding is loaded, so the upper air is standard.');

/** Every bearing asks for the same air. */
const known = new WeakMap<Weather, OwnAir>();

function upperTableOf({ kind, layers, sounding }: UpperAir): MTable | null {
  if (kind === 'none') return null;
  if (kind === 'sounding' && sounding) return soundingTable(sounding);
  return layeredTable(kind === 'layers' ? layers : []);
}

function derived(given: Weather): OwnAir {
  const weather = isPlanned(given) ? asObserved(given) : given;
  const { upperAir, gases, rainRateMmPerH } = weather;
  const observed = weather.source === 'height' ? null : observedAirOf(weather);
  const observedHeightM = observed?.duct ? (observed.duct.heightM ?? SURFACE_LAYER_TOP_M) : 0;
  return {
    windSpeedMps: observed?.windAt10Mps ?? weather.windSpeedMps,
    ductHeightM: observed ? observedHeightM : weather.ductHeightM,
    observed,
    isPlanned: isPlanned(given),
    upper: upperTableOf(upperAir),
    waveHeightM:
      weather.waveHeightM === null ? null : Math.min(weather.waveHeightM, SCENARIO_LIMITS.waveHeightM.max),
    absorption: {
      ...(gases && { gases: observed?.gases ?? true }),
      ...(rainRateMmPerH > 0 && { rainRateMmPerH }),
    },
    findings: [
      ...(observed?.findings ?? []),
      ...(upperAir.kind === 'sounding' && !upperAir.sounding ? [NO_SOUNDING] : []),
    ],
  };
}

export function ownAirOf(weather: Weather): OwnAir {
  return memoised(known, weather, () => derived(weather));
}

/** The height to quote: `null` where observations give none, or a duct without a top. */
export function knownDuctHeightM(weather: Weather): number | null {
  const { observed } = ownAirOf(weather);
  return observed ? (observed.duct?.heightM ?? null) : weather.ductHeightM;
}

/** The significant wave height at the antenna: as observed or forecast, or else that of the wind's fully developed sea. */
export function waveHeightOf(weather: Weather): { heightM: number; isObserved: boolean } {
  const { waveHeightM } = ownAirOf(weather);
  if (waveHeightM !== null) return { heightM: waveHeightM, isObserved: true };
  return { heightM: seaState(ownAirOf(weather).windSpeedMps).significantWaveHeightM, isObserved: false };
}

/** The air to assume for a duct that is given only by its height, in place of neutral air. */
export interface AssumedAir {
  readonly stability: Stability;
  readonly windAt10Mps: number;
}

function surfaceTable(ductHeightM: number, refractivityAt: (heightM: number) => number): MTable {
  const heightsM = surfaceHeightsM(ductHeightM);
  return extendedUpward({ heightsM, M: heightsM.map(refractivityAt) });
}

/** The log-linear duct's surface layer, as a table. */
export function logLinearTable(ductHeightM: number): MTable {
  return surfaceTable(ductHeightM, refractivityOf({ evaporationDuctHeightM: ductHeightM }));
}

/** Every bearing and every rerun asks for the same few. */
const shapedTables = new LruCache<MTable>(256);

function shapedTable(ductHeightM: number, { stability, windAt10Mps }: AssumedAir): MTable {
  const key = [ductHeightM, stability, windAt10Mps].join();
  return (
    shapedTables.get(key) ??
    shapedTables.set(key, surfaceTable(ductHeightM, shapedRefractivity(ductHeightM, stability, windAt10Mps)))
  );
}

/**
 * The log-linear duct's M is linear in its height. So to blend an observed profile with such ducts, take
 * the one of the blended height and add `share` of what the observed one has beyond its own log-linear twin.
 * The other ducts' share likewise adds what `shaped`, if there is one, has beyond the log-linear duct.
 */
function blendedSurface(
  observed: MTable,
  ownHeightM: number,
  ductHeightM: number,
  share: number,
  shaped: MTable | null,
): MTable {
  if (share === 1 && ductHeightM === ownHeightM) return observed;
  const neutral = refractivityOf({ evaporationDuctHeightM: ductHeightM });
  const rest = shaped
    ? (z: number): number => mix(extrapolate(shaped.heightsM, shaped.M, z), neutral(z), share)
    : neutral;
  const twin = refractivityOf({ evaporationDuctHeightM: ownHeightM });
  const heightsM = observed.heightsM.filter((heightM) => heightM <= SURFACE_LAYER_TOP_M);
  const M = heightsM.map((z) => rest(z) + share * (extrapolate(observed.heightsM, observed.M, z) - twin(z)));
  return extendedUpward({ heightsM, M });
}

/** The whole profile where the duct has this height, and the antenna's own air this share of the blend. */
export function profileOf(
  own: OwnAir,
  ductHeightM = own.ductHeightM,
  ownShare = 1,
  assumed?: AssumedAir,
): Profile {
  const duct = ownShare > 0 ? own.observed?.duct : null;
  const shaped = assumed && ductHeightM > 0 ? shapedTable(ductHeightM, assumed) : null;
  if (!duct && !shaped && !own.upper) return { evaporationDuctHeightM: ductHeightM };
  if (!duct && own.upper && ductHeightM === 0) return own.upper;
  const surface = duct
    ? blendedSurface(duct, own.ductHeightM, ductHeightM, ownShare, shaped)
    : (shaped ?? logLinearTable(ductHeightM));
  const { heightsM, M } = own.upper ? joined(surface, own.upper) : surface;
  return { heightsM, M };
}

/** Whether the duct is to come from observations that cannot give one. */
export const isDuctUnknown = ({ weather }: Scenario): boolean => ownAirOf(weather).observed?.duct === null;
