import { interpolate, mix } from '../math/interpolate.ts';
import type { Air } from './air.ts';
import type { Path } from './path.ts';

/** Beyond the horizon no ray reaches the sea, and the boundary takes its limit at this angle. */
const FLATTEST_SQUARED = 1e-10;
const SAMPLES_BETWEEN_PROFILES = 8;

/** By range, the squared angle at the sea of the steepest ray that the air below `topM` turns back. */
function trappedSquared(air: Air, topM: number): (rangeM: number) => number {
  const count = (air.rangesM.length - 1) * SAMPLES_BETWEEN_PROFILES + 1;
  const indices = air.rangesM.map((_, i) => i * SAMPLES_BETWEEN_PROFILES);
  const rangesM = Array.from({ length: count }, (_, i) => interpolate(indices, air.rangesM, i));
  const squares = rangesM.map((rangeM) => {
    const { from, to, fraction } = air.blendAt(rangeM);
    let least = air.at(rangeM, topM);
    for (let j = 0; air.levelsM[j] < topM; j++) {
      least = Math.min(least, mix(air.atLevels[from][j], air.atLevels[to][j], fraction));
    }
    return Math.max(2 * (air.at(rangeM, 0) - least), FLATTEST_SQUARED);
  });
  return (rangeM) => interpolate(rangesM, squares, rangeM);
}

/** The steepest trapped ray anywhere on the path. */
export function steepestTrappedSine(air: Air, topM: number): number {
  return Math.sqrt(Math.max(...air.rangesM.map(trappedSquared(air, topM))));
}

/** By range, the angle at the sea of the ray that comes straight down from the antenna; 0 past the last. */
function directAngle({ air, antennaHeightM }: Path): (rangeM: number) => number {
  const m = air.atLevels[0];
  const top = air.levelsM.indexOf(antennaHeightM);
  const flattestLaunch = Math.sqrt(-2 * m.subarray(0, top + 1).reduce((a, b) => Math.min(a, b)));
  const nearness: number[] = [];
  const angles: number[] = [];
  for (let offset = 1e-6; offset < 2; offset *= 1.25) {
    const launchSquared = (flattestLaunch + offset) ** 2;
    let rangeM = 0;
    let slope = flattestLaunch + offset;
    for (let j = top - 1; j >= 0; j--) {
      const below = Math.sqrt(launchSquared + 2 * m[j]);
      rangeM += (2 * (air.levelsM[j + 1] - air.levelsM[j])) / (slope + below);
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
export function grazingSineByRange(path: Path, topM: number): (rangeM: number) => number {
  const trapped = trappedSquared(path.air, topM);
  const direct = directAngle(path);
  const trappedAtShip = trapped(0);
  return (rangeM) => {
    const squared = trapped(rangeM) + Math.max(direct(rangeM) ** 2 - trappedAtShip, 0);
    return Math.sqrt(squared / (1 + squared));
  };
}
