import { extrapolate } from '../math/interpolate.ts';
import type { Profile } from '../solver/types.ts';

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
