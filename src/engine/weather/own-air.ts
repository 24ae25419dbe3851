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
import { extrapolate } from '../../math/interpolate.ts';
import type { Scenario } from '../../scenario/types.ts';
import type { Conditions, UpperAir, Weather } from '../../scenario/weather-types.ts';
import type { LossInputs } from '../../solver/types.ts';
import { memoised } from '../../support/cache.ts';
import { observedAirOf, type ObservedAir } from './observed-air.ts';

/** The air that the scenario puts over the antenna. Its wind is at 10 m, and its duct is the one solved. */
export interface OwnAir extends Conditions {
  /** `null` if the duct's height is set. */
  readonly observed: ObservedAir | null;
  readonly upper: MTable | null;
  readonly absorption: Pick<LossInputs, 'gases' | 'rainRateMmPerH'>;
  /** In words for an operator. */
  readonly warnings: readonly string[];
}

const NO_SOUNDING = 'No sounding is loaded, so the upper air is standard.';

/** Every bearing asks for the same air. */
const known = new WeakMap<Weather, OwnAir>();

function upperTableOf({ kind, layers, sounding }: UpperAir): MTable | null {
  if (kind === 'none') return null;
  if (kind === 'sounding' && sounding) return soundingTable(sounding);
  return layeredTable(kind === 'layers' ? layers : []);
}

function derived(weather: Weather): OwnAir {
  const { upperAir, gases, rainRateMmPerH } = weather;
  const observed = weather.source === 'observations' ? observedAirOf(weather) : null;
  const observedHeightM = observed?.duct ? (observed.duct.heightM ?? SURFACE_LAYER_TOP_M) : 0;
  return {
    windSpeedMps: observed?.windAt10Mps ?? weather.windSpeedMps,
    ductHeightM: observed ? observedHeightM : weather.ductHeightM,
    observed,
    upper: upperTableOf(upperAir),
    absorption: {
      ...(gases && { gases: observed?.gases ?? true }),
      ...(rainRateMmPerH > 0 && { rainRateMmPerH }),
    },
    warnings: [
      ...(observed?.warnings ?? []),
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

/** The log-linear duct's surface layer, as a table. */
export function logLinearTable(ductHeightM: number): MTable {
  const heightsM = surfaceHeightsM(ductHeightM);
  return extendedUpward({
    heightsM,
    M: heightsM.map(refractivityOf({ evaporationDuctHeightM: ductHeightM })),
  });
}

/**
 * The log-linear duct's M is linear in its height. So to blend an observed profile with such ducts, take
 * the one of the blended height and add `share` of what the observed one has beyond its own log-linear twin.
 */
function blendedSurface(observed: MTable, ownHeightM: number, ductHeightM: number, share: number): MTable {
  if (share === 1 && ductHeightM === ownHeightM) return observed;
  const rest = refractivityOf({ evaporationDuctHeightM: ductHeightM });
  const twin = refractivityOf({ evaporationDuctHeightM: ownHeightM });
  const heightsM = observed.heightsM.filter((heightM) => heightM <= SURFACE_LAYER_TOP_M);
  const M = heightsM.map((z) => rest(z) + share * (extrapolate(observed.heightsM, observed.M, z) - twin(z)));
  return extendedUpward({ heightsM, M });
}

/** The whole profile where the duct has this height, and the antenna's own air this share of the blend. */
export function profileOf(own: OwnAir, ductHeightM = own.ductHeightM, ownShare = 1): Profile {
  const duct = ownShare > 0 ? own.observed?.duct : null;
  if (!duct && !own.upper) return { evaporationDuctHeightM: ductHeightM };
  if (!duct && own.upper && ductHeightM === 0) return own.upper;
  const surface = duct
    ? blendedSurface(duct, own.ductHeightM, ductHeightM, ownShare)
    : logLinearTable(ductHeightM);
  const { heightsM, M } = own.upper ? joined(surface, own.upper) : surface;
  return { heightsM, M };
}

/** Whether the duct is to come from observations that cannot give one. */
export const isDuctUnknown = ({ weather }: Scenario): boolean => ownAirOf(weather).observed?.duct === null;
