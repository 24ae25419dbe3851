// docs/clutter.md has the method, and how far it can be trusted.
import { RAIN_TOP_M } from '../absorption/rain.ts';
import { wavelengthMOf } from '../antenna/free-space.ts';
import type { Pattern } from '../antenna/pattern.ts';
import { modulus } from '../math/complex.ts';
import { clamp, interpolate } from '../math/interpolate.ts';
import { roughReflection, type Reflector } from '../sea/reflection.ts';
import { EFFECTIVE_EARTH_RADIUS_M } from './sea-clutter.ts';

/** |K|² of water. */
const DIELECTRIC_FACTOR = 0.93;
const NEGLIGIBLE_POWER = 1e-9;

/** η, by Rayleigh scattering from Marshall and Palmer's Z = 200 R^1.6 mm⁶/m³ (constants recalled). */
export function rainReflectivityPerM(frequencyMHz: number, rainRateMmPerH: number): number {
  const factorM3 = 200 * rainRateMmPerH ** 1.6 * 1e-18;
  return (Math.PI ** 5 * DIELECTRIC_FACTOR * factorM3) / wavelengthMOf(frequencyMHz) ** 4;
}

/** Integrals over elevation, from the horizontal to each of `angles`. */
interface BeamIntegrals {
  readonly angles: number[];
  /** Of the mean F⁴ of the direct and reflected rays together. */
  readonly both: number[];
  /** Of the direct ray's F⁴ alone, upwards and downwards. */
  readonly up: number[];
  readonly down: number[];
}

/** Derived: over its lobes, |a + b|⁴ has the mean a⁴ + 4a²b² + b⁴, with a = g(e) and b = g(−e) |ρΓ|. */
function beamIntegrals(pattern: Pattern, sea: Reflector): BeamIntegrals {
  const [angles, both, up, down] = [[0], [0], [0], [0]];
  const lastAngle = Math.asin(Math.min(pattern.reachSine, 1));
  const widestStep = Math.min(pattern.halfWidthSine / 12, 0.002);
  for (let i = 0; angles[i] < lastAngle; i++) {
    // A rough sea stops reflecting within milliradians of the horizontal.
    const step = Math.min(2e-5 + 0.05 * angles[i], widestStep);
    const sine = Math.sin(angles[i] + step / 2);
    const upward = pattern.amplitude(sine) ** 2;
    const downward = pattern.amplitude(-sine) ** 2;
    const reflected = downward < NEGLIGIBLE_POWER ? 0 : downward * modulus(roughReflection(sea, sine)) ** 2;
    angles.push(angles[i] + step);
    both.push(both[i] + step * (upward ** 2 + 4 * upward * reflected + reflected ** 2));
    up.push(up[i] + step * upward ** 2);
    down.push(down[i] + step * downward ** 2);
  }
  return { angles, both, up, down };
}

/**
 * Derived: ∫F⁴ dz from the sea to the rain's top, by range. The integral over rising rays omits the rain
 * below the antenna, which matters on a hill, so the direct ray's share of the whole column is its floor.
 */
export function litHeightOf(
  pattern: Pattern,
  sea: Reflector,
  antennaHeightM: number,
  rainTopM = RAIN_TOP_M,
): (rangeM: number) => number {
  const { angles, both, up, down } = beamIntegrals(pattern, sea);
  const horizonM = Math.sqrt(2 * EFFECTIVE_EARTH_RADIUS_M * antennaHeightM);
  const elevationOf = (heightM: number, rangeM: number): number =>
    Math.asin(clamp((heightM - antennaHeightM) / rangeM - rangeM / (2 * EFFECTIVE_EARTH_RADIUS_M), -1, 1));
  const directTo = (elevation: number): number =>
    elevation < 0 ? -interpolate(angles, down, -elevation) : interpolate(angles, up, elevation);
  return (rangeM) => {
    if (rangeM <= 0) return 0;
    const top = elevationOf(rainTopM, rangeM);
    const bottom = horizonM > 0 ? elevationOf(0, Math.min(rangeM, horizonM)) : 0;
    return rangeM * Math.max(interpolate(angles, both, top), directTo(top) - directTo(bottom));
  };
}

/** `litHeightOf` at one range. Each call integrates the whole beam. */
export function litHeightM(
  pattern: Pattern,
  sea: Reflector,
  antennaHeightM: number,
  rangeM: number,
  rainTopM = RAIN_TOP_M,
): number {
  return litHeightOf(pattern, sea, antennaHeightM, rainTopM)(rangeM);
}
