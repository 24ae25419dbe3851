import { extrapolate } from '../math/interpolate.ts';
import type { MTable } from './table.ts';

/** The weather at one range. Between two, M and wind are linear in range. */
interface ProfileAtRange {
  /** Default 0, for the first. */
  readonly rangeM?: number;
  /** Default: that of the inputs. */
  readonly windSpeedMps?: number;
}

/** The neutral log-linear evaporation duct. */
export interface EvaporationProfile extends ProfileAtRange {
  readonly evaporationDuctHeightM: number;
}

/** Modified refractivity, linear between heights. It keeps its last slope above them. */
export interface TableProfile extends ProfileAtRange, MTable {}

export type Profile = EvaporationProfile | TableProfile;

export const ROUGHNESS_LENGTH_M = 1.5e-4;
export const NEUTRAL_GRADIENT_PER_M = 0.125;

/** Zhao and Huang's eq. 11, M(z) − M(0): the log-linear profile of neutral air. */
function evaporationDuctRefractivity(heightM: number, ductHeightM: number): number {
  return NEUTRAL_GRADIENT_PER_M * (heightM - ductHeightM * Math.log(1 + heightM / ROUGHNESS_LENGTH_M));
}

/** Modified refractivity M by height. The evaporation duct's is relative to the surface. */
export function refractivityOf(profile: Profile): (heightM: number) => number {
  if ('heightsM' in profile) return (heightM) => extrapolate(profile.heightsM, profile.M, heightM);
  return (heightM) => evaporationDuctRefractivity(heightM, profile.evaporationDuctHeightM);
}

/** The heights where the profile bends or turns. */
export function breakpointsOf(profile: Profile): readonly number[] {
  return 'heightsM' in profile ? profile.heightsM : [profile.evaporationDuctHeightM];
}
