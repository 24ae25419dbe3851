import { STANDARD_GRADIENT_PER_M } from '../atmosphere/table.ts';
import { intervalOf } from '../math/interpolate.ts';
import type { Problem } from './problem.ts';
import { Horizon } from './sampler/knife-edge.ts';

/** Steep rays meet the land close to the ship, where the standard atmosphere's bending will do. */
const CURVATURE_PER_M = STANDARD_GRADIENT_PER_M / 1e6;
/** The sine of the sea's horizon from the antenna, in that air. */
export const seaHorizonSine = ({ antennaHeightM }: Problem): number =>
  -Math.sqrt(2 * CURVATURE_PER_M * antennaHeightM);
/** Ground within this height of a reflecting plane's is part of it. */
const PLANE_TOLERANCE_M = 0.5;

const liftM = (rangeM: number): number => (CURVATURE_PER_M * rangeM * rangeM) / 2;

/** The sine at which a ray leaves the antenna to reach a point, in the air that `TerrainMask` assumes. */
export function standardLaunchSine({ antennaHeightM }: Problem, rangeM: number, heightM: number): number {
  const slope = (heightM - antennaHeightM - liftM(rangeM)) / rangeM;
  return slope / Math.sqrt(1 + slope * slope);
}

/** The land's horizon from the antenna, by range. */
export class TerrainMask {
  readonly #rangesM = [0];
  readonly #horizons = [Object.assign(new Horizon(), { sine: -1 })];

  constructor(problem: Problem) {
    const { rangesM, heightsM } = problem.terrain;
    for (let i = 1; i < rangesM.length; i++) {
      const sine = standardLaunchSine(problem, rangesM[i], heightsM[i]);
      if (heightsM[i] === 0 || sine <= this.#horizons[this.#horizons.length - 1].sine) continue;
      this.#rangesM.push(rangesM[i]);
      this.#horizons.push(Object.assign(new Horizon(), { edgeM: rangesM[i], sine }));
    }
    this.#rangesM.push(Infinity);
  }

  /** Of the land short of `rangeM`. */
  horizonAt(rangeM: number): Horizon {
    return this.#horizons[intervalOf(this.#rangesM, rangeM * (1 - 1e-9))];
  }
}

/**
 * The range at which land stops a ray that goes down at `slope` to a reflecting plane at `planeM`. It is 0 if
 * the ray does not find that plane: steep rays are not reflected from uneven land.
 */
export function reflectedReachM(
  { terrain, antennaHeightM }: Problem,
  planeM: number,
  slope: number,
  bounceM: number,
): number {
  const { rangesM, heightsM } = terrain;
  if (Math.abs(terrain.heightAt(bounceM) - planeM) > PLANE_TOLERANCE_M) return 0;
  for (let i = 1; i < rangesM.length; i++) {
    const pastM = rangesM[i] - bounceM;
    const rayM = pastM < 0 ? antennaHeightM - slope * rangesM[i] : planeM + slope * pastM + liftM(pastM);
    if (heightsM[i] > Math.max(rayM, planeM) + PLANE_TOLERANCE_M) return pastM < 0 ? 0 : rangesM[i];
  }
  return Infinity;
}
