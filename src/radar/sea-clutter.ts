// docs/clutter.md has the method, and how far it can be trusted.
import type { Polarization } from '../antenna/types.ts';
import { add, modulus, multiply, ONE, polar } from '../math/complex.ts';
import { clamp } from '../math/interpolate.ts';
import { radians } from '../math/special.ts';
import { roughReflection, type Reflector } from '../sea/reflection.ts';
import { rmsWaveHeightM } from '../sea/sea-state.ts';
import { memoised } from '../support/cache.ts';

export interface SeaClutterGeometry {
  readonly grazingDeg: number;
  /** σ⁰ / Qref, linear: times the solved mean F⁴ and the cell's area it is the clutter's cross-section */
  readonly reflectivity: number;
}

/** In standard air. */
export const EFFECTIVE_EARTH_RADIUS_M = 8_474_600;
const LIGHT_M_PER_US = 299.792458;
/** Below this the solved field alone carries the fall with range. */
const LEAST_GRAZING_DEG = 0.3;
const STEEPEST_NRL_DEG = 60;
const SCATTERERS = 8;
const SCATTERER_SHARES = Array.from({ length: SCATTERERS }, (_, j) => (j + 0.5) / SCATTERERS);
/** A Gaussian beam's width out and back, as a share of its one-way half-power width. */
const TWO_WAY_BEAM_SHARE = Math.sqrt(Math.PI / (8 * Math.LN2));

const NRL_COEFFICIENTS = {
  H: [-73, 20.78, 7.351, 25.65, 0.0054],
  V: [-50.79, 25.93, 0.7093, 21.58, 0.00211],
} as const;

/** σ⁰ by Gregers-Hansen and Mital (NRL, 2012). Clamped to its fit: 0.5 to 35 GHz, states 0 to 6, 0.1° to 60°. */
export function nrlReflectivityDb(
  frequencyMHz: number,
  polarization: Polarization,
  seaState: number,
  grazingDeg: number,
): number {
  const [c1, c2, c3, c4, c5] = NRL_COEFFICIENTS[polarization];
  const frequencyGHz = clamp(frequencyMHz / 1000, 0.5, 35);
  const state = clamp(seaState, 0, 6);
  const angleDeg = clamp(grazingDeg, 0.1, STEEPEST_NRL_DEG);
  return (
    c1 +
    c2 * Math.log10(Math.sin(radians(angleDeg))) +
    ((27.5 + c3 * angleDeg) * Math.log10(frequencyGHz)) / (1 + 0.95 * angleDeg) +
    c4 * (1 + state) ** (1 / (2 + 0.085 * angleDeg + 0.033 * state)) +
    c5 * angleDeg ** 2
  );
}

const significantWaveHeightM = (windSpeedMps: number): number => 4 * rmsWaveHeightM(windSpeedMps);

/** NRL's Hs = 0.04 + 0.1 S^2.1, solved for the state S of the solver's sea. Not whole, and clamped to 0 to 6. */
export function nrlSeaState(windSpeedMps: number): number {
  return Math.min((Math.max(significantWaveHeightM(windSpeedMps) - 0.04, 0) / 0.1) ** (1 / 2.1), 6);
}

/** Derived: where F⁴ is read, evenly up to 0.7 Hs. A single height would give false nulls. */
export function scattererHeightsM(windSpeedMps: number): number[] {
  const topM = Math.max(0.7 * significantWaveHeightM(windSpeedMps), 0.3);
  return SCATTERER_SHARES.map((share) => share * topM);
}

/** Derived: Qref, the mean F⁴ of a plane wave and its reflection, which a measured σ⁰ already contains. */
export function referenceFactor(sea: Reflector, grazingDeg: number): number {
  const sine = Math.sin(radians(grazingDeg));
  const reflection = roughReflection(sea, sine);
  let sum = 0;
  for (const heightM of scattererHeightsM(sea.windSpeedMps)) {
    const delay = polar(1, (4 * Math.PI * heightM * sine) / sea.wavelengthM);
    sum += modulus(add(ONE, multiply(reflection, delay))) ** 4;
  }
  return sum / SCATTERERS;
}

function geometryAt(sea: Reflector, grazingDeg: number): SeaClutterGeometry {
  const frequencyMHz = LIGHT_M_PER_US / sea.wavelengthM;
  const state = nrlSeaState(sea.windSpeedMps);
  const reflectivityDb = nrlReflectivityDb(frequencyMHz, sea.polarization, state, grazingDeg);
  return { grazingDeg, reflectivity: 10 ** (reflectivityDb / 10) / referenceFactor(sea, grazingDeg) };
}

const atLeastGrazing = new WeakMap<Reflector, SeaClutterGeometry>();

/**
 * Derived: σ⁰ at the grazing angle of standard air, whatever the duct. Outside NRL's fit σ⁰ is clamped, but
 * Qref is not, since it must cancel the solved field. Distant ranges share one result for each `sea` object.
 */
export function seaClutterGeometry(
  sea: Reflector,
  antennaHeightM: number,
  rangeM: number,
): SeaClutterGeometry {
  const riseM = antennaHeightM - rangeM ** 2 / (2 * EFFECTIVE_EARTH_RADIUS_M);
  const grazingDeg = (Math.atan2(riseM, rangeM) * 180) / Math.PI;
  if (grazingDeg > LEAST_GRAZING_DEG) return geometryAt(sea, grazingDeg);
  return memoised(atLeastGrazing, sea, () => geometryAt(sea, LEAST_GRAZING_DEG));
}

/** The area that one pulse, after compression, lights in a Gaussian beam. The angle is clamped to 60°, as for σ⁰. */
export function clutterCellAreaM2(
  rangeM: number,
  azimuthBeamwidthDeg: number,
  pulseWidthUs: number,
  grazingDeg: number,
): number {
  const widthM = TWO_WAY_BEAM_SHARE * rangeM * radians(azimuthBeamwidthDeg);
  const lengthM = (LIGHT_M_PER_US * pulseWidthUs) / 2;
  return (widthM * lengthM) / Math.cos(radians(Math.min(grazingDeg, STEEPEST_NRL_DEG)));
}

export const K_SHAPE_LIMITS = { min: 0.1, max: 50 } as const;

/** The K distribution's shape ν, by Ward, Tough and Watts. Clamped to 0.1° to 10°, and to `K_SHAPE_LIMITS`. */
export function kShape(
  grazingDeg: number,
  areaM2: number,
  polarization: Polarization,
  offSwellDeg?: number,
): number {
  const swell = offSwellDeg === undefined ? 0 : Math.cos(2 * radians(offSwellDeg)) / 3;
  const logShape =
    (2 / 3) * Math.log10(clamp(grazingDeg, 0.1, 10)) +
    (5 / 8) * Math.log10(areaM2) -
    (polarization === 'H' ? 2.09 : 1.39) -
    swell;
  return clamp(10 ** logShape, K_SHAPE_LIMITS.min, K_SHAPE_LIMITS.max);
}
