import { extrapolate } from '../math/interpolate.ts';

/** The weather at one range. Between two, M and wind are linear in range. */
interface Station {
  /** Default 0, for the first. */
  readonly rangeM?: number;
  /** Default: that of the inputs. */
  readonly windSpeedMps?: number;
}

/** The neutral log-linear evaporation duct. */
export interface EvaporationProfile extends Station {
  readonly evaporationDuctHeightM: number;
}

/** Modified refractivity, linear between heights. It keeps its last slope above them. */
export interface TableProfile extends Station {
  readonly heightsM: readonly number[];
  readonly M: readonly number[];
}

export type Profile = EvaporationProfile | TableProfile;

export const ROUGHNESS_LENGTH_M = 1.5e-4;
const NEUTRAL_GRADIENT_PER_M = 0.125;

/** Modified refractivity M by height. The evaporation duct's is relative to the surface. */
export function refractivityOf(profile: Profile): (heightM: number) => number {
  if ('heightsM' in profile) return (heightM) => extrapolate(profile.heightsM, profile.M, heightM);
  const ductM = profile.evaporationDuctHeightM;
  // Zhao and Huang, eq. 11.
  return (heightM) => NEUTRAL_GRADIENT_PER_M * (heightM - ductM * Math.log(1 + heightM / ROUGHNESS_LENGTH_M));
}

/** The heights where the profile bends or turns. */
export function knotsOf(profile: Profile): readonly number[] {
  return 'heightsM' in profile ? profile.heightsM : [profile.evaporationDuctHeightM];
}
