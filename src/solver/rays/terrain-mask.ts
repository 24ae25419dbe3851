import { STANDARD_GRADIENT_PER_M } from '../../atmosphere/table.ts';
import { intervalOf } from '../../math/interpolate.ts';
import type { Problem } from '../problem.ts';
import { fresnelParameter, knifeEdgeLossDb } from '../terrain-diffraction.ts';

/** Steep rays meet the land close to the ship, where the standard atmosphere's bending will do. */
const CURVATURE_PER_M = STANDARD_GRADIENT_PER_M / 1e6;
/** Ground within this height of a reflecting plane's is part of it. */
const PLANE_TOLERANCE_M = 0.5;

const liftM = (rangeM: number): number => (CURVATURE_PER_M * rangeM * rangeM) / 2;

/** The land's horizon from the antenna, by range. */
export class TerrainMask {
  readonly #wavelengthM: number;
  readonly #flattestRaySine: number;
  readonly #rangesM = [0];
  readonly #sines = [-Infinity];

  constructor({ terrain, antennaHeightM, wavelengthM }: Problem, flattestRaySine: number) {
    this.#wavelengthM = wavelengthM;
    this.#flattestRaySine = flattestRaySine;
    for (let i = 1; i < terrain.rangesM.length; i++) {
      const rangeM = terrain.rangesM[i];
      const slope = (terrain.heightsM[i] - antennaHeightM - liftM(rangeM)) / rangeM;
      const sine = slope / Math.hypot(1, slope);
      if (terrain.heightsM[i] === 0 || sine <= this.#sines[this.#sines.length - 1]) continue;
      this.#rangesM.push(rangeM);
      this.#sines.push(sine);
    }
    this.#rangesM.push(Infinity);
  }

  /** The share of a direct ray's amplitude that gets past the land short of `rangeM`. */
  transmission(launchSine: number, rangeM: number): number {
    const i = intervalOf(this.#rangesM, rangeM * (1 - 1e-9));
    if (i === 0) return 1;
    // The march diffracts over the crests that it lights, so there rays are simply stopped.
    if (Math.abs(this.#sines[i]) <= this.#flattestRaySine) return Number(launchSine > this.#sines[i]);
    const nu = fresnelParameter(this.#sines[i] - launchSine, this.#rangesM[i], rangeM, this.#wavelengthM);
    return 10 ** (-knifeEdgeLossDb(nu) / 20);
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
