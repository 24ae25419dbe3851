import { interpolate, mix } from '../math/interpolate.ts';
import type { Problem } from './problem.ts';
import type { Refractivity } from './refractivity.ts';

export interface Grazing {
  readonly grazingSine: (rangeM: number) => number;
  /** The steepest trapped ray anywhere on the path. */
  readonly trappedSine: number;
  /** The same, less most of what it gains in air too close to the sea for a wave to feel. */
  readonly feltSine: number;
}

/** Beyond the horizon no ray reaches the sea, and the boundary takes its limit at this angle. */
const FLATTEST_SQUARED = 1e-10;
const SAMPLES_BETWEEN_PROFILES = 8;
/** What is kept over the angle at the felt height. A log-linear duct's at the sea is some 1.7 times that. */
const FELT_MARGIN = 1.5;

/** To first order, a wave that meets the sea feels the air at i times this height, not at z = 0. */
export const feltHeightM = (wavenumber: number, grazingSine: number): number =>
  0.28 / (wavenumber * grazingSine);

function feltSineOf({ refractivity, wavenumber }: Problem, trappedSine: number, topM: number): number {
  const feltM = Math.min(feltHeightM(wavenumber, trappedSine), topM);
  const falls = refractivity.profiles.map((m, i) => m(feltM) - refractivity.extremes(feltM, topM, [i]).least);
  return Math.min(trappedSine, FELT_MARGIN * Math.sqrt(2 * Math.max(...falls)));
}

/** By range, the squared angle at the sea of the steepest ray that the air below `topM` turns back. */
function trappedSquared(refractivity: Refractivity, topM: number): (rangeM: number) => number {
  const count = (refractivity.rangesM.length - 1) * SAMPLES_BETWEEN_PROFILES + 1;
  const indices = refractivity.rangesM.map((_, i) => i * SAMPLES_BETWEEN_PROFILES);
  const rangesM = Array.from({ length: count }, (_, i) => interpolate(indices, refractivity.rangesM, i));
  const squares = rangesM.map((rangeM) => {
    const { from, to, fraction } = refractivity.blendAt(rangeM);
    let least = refractivity.at(rangeM, topM);
    for (let j = 0; refractivity.levelsM[j] < topM; j++) {
      least = Math.min(least, mix(refractivity.atLevels[from][j], refractivity.atLevels[to][j], fraction));
    }
    return Math.max(2 * (refractivity.at(rangeM, 0) - least), FLATTEST_SQUARED);
  });
  return (rangeM) => interpolate(rangesM, squares, rangeM);
}

/** By range, the angle at the sea of the ray that comes straight down from the antenna; 0 past the last. */
function directAngle({ refractivity, antennaHeightM }: Problem): (rangeM: number) => number {
  const m = refractivity.atLevels[0];
  const top = refractivity.levelsM.indexOf(antennaHeightM);
  const flattestLaunch = Math.sqrt(-2 * m.subarray(0, top + 1).reduce((a, b) => Math.min(a, b)));
  const nearness: number[] = [];
  const angles: number[] = [];
  for (let offset = 1e-6; offset < 2; offset *= 1.25) {
    const launchSquared = (flattestLaunch + offset) ** 2;
    let rangeM = 0;
    let slope = flattestLaunch + offset;
    for (let j = top - 1; j >= 0; j--) {
      const below = Math.sqrt(launchSquared + 2 * m[j]);
      rangeM += (2 * (refractivity.levelsM[j + 1] - refractivity.levelsM[j])) / (slope + below);
      slope = below;
    }
    // Steep rays have an angle proportional to 1 / range, so interpolate in that.
    nearness.push(1 / rangeM);
    angles.push(slope);
  }
  return (rangeM) => (1 / rangeM < nearness[0] ? 0 : interpolate(nearness, angles, 1 / rangeM));
}

/**
 * The sine of the grazing angle by range, from geometric optics: the direct ray near the ship, then
 * the steepest trapped ray. Rays are traced to z = 0 in the true profile, not in the gridded one.
 */
export function grazingOf(problem: Problem, topM: number): Grazing {
  const trapped = trappedSquared(problem.refractivity, topM);
  const direct = directAngle(problem);
  const trappedAtShip = trapped(0);
  const grazingSine = (rangeM: number): number => {
    const squared = trapped(rangeM) + Math.max(direct(rangeM) ** 2 - trappedAtShip, 0);
    return Math.sqrt(squared / (1 + squared));
  };
  const trappedSine = Math.sqrt(Math.max(...problem.refractivity.rangesM.map(trapped)));
  return { grazingSine, trappedSine, feltSine: feltSineOf(problem, trappedSine, topM) };
}
