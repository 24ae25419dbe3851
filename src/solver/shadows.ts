import { intervalOf } from '../math/interpolate.ts';
import { LIMITS } from './limits.ts';
import type { Extent, Problem } from './problem.ts';
import { fresnelParameter, knifeEdgeAmplitude } from './sampler/knife-edge.ts';

/** Past this ν even a knife edge takes 41 dB, and the march does not go over it. */
export const BLOCKING_NU = 25;
/** The sea on both sides of an edge can make four rays of one. */
const FOUR_RAYS_DB = 12;

const knifeEdgeLossDb = (nu: number): number => -20 * Math.log10(knifeEdgeAmplitude(nu));

/**
 * The least that land takes from the points asked for. It errs low: every crest is a knife edge, seen from the
 * highest point, and any ray that a layer aloft can turn back is taken to get there.
 */
export class Shadows {
  /** Where land is first too high or too steep for the march to go over, or Infinity. */
  readonly wallM: number;
  readonly #problem: Problem;
  readonly #extent: Extent;
  readonly #turnedSine: number = -Infinity;
  /** The least gradient of m over the duct, if that is positive. It lifts rays that climb. */
  readonly #risePerM: number = 0;
  /** By vertex, of those up to it: the one that stands highest from the antenna, and ν at the far end. */
  readonly #horizons: number[] = [0];
  readonly #farNus: number[] = [-Infinity];

  /** No land steeper than `steepestSlope` from the antenna can be marched over. */
  constructor(problem: Problem, extent: Extent, steepestSlope: number) {
    const { refractivity, terrain, antennaHeightM } = problem;
    this.#problem = problem;
    this.#extent = extent;
    this.wallM = Infinity;
    if (!terrain.hasLand) return;
    // An evaporation duct is too shallow to carry anything over a hill.
    const aloftM = Math.max(antennaHeightM, LIMITS.ductHeightM.max) + 1;
    const { least } = refractivity.extremes(aloftM, aloftM + 5000);
    if (least < 0) this.#turnedSine = Math.sqrt(-2 * least);
    else if (extent.highestM > aloftM)
      this.#risePerM = Math.max(refractivity.leastRisePerM(aloftM, extent.highestM), 0);
    for (let i = 1; terrain.rangesM[i] < extent.farthestM; i++) {
      const nu = this.#nu(i, extent.farthestM, 0);
      const horizon = this.#horizons[i - 1];
      const isHigher =
        terrain.heightsM[i] > 0 && (horizon === 0 || this.#slopeTo(i) > this.#slopeTo(horizon));
      this.#horizons.push(isHigher ? i : horizon);
      if (this.wallM === Infinity && (this.#slopeTo(i) > steepestSlope || nu > BLOCKING_NU))
        this.wallM = terrain.rangesM[i];
      this.#farNus.push(this.wallM === Infinity ? -Infinity : Math.max(this.#farNus[i - 1], nu));
    }
  }

  /** Whether every point at a range has more loss than the request cares for, even in a perfect duct. */
  hides(rangeM: number): boolean {
    const { greatestLossDb } = this.#extent;
    const horizon = this.#horizons[this.#vertexBefore(rangeM)];
    if (greatestLossDb === undefined || horizon === 0) return false;
    const { terrain, wavenumber } = this.#problem;
    // Free space as far as the crest, and spreading only sideways from there.
    const ductedDb = 10 * Math.log10(4 * wavenumber ** 2 * rangeM * terrain.rangesM[horizon]);
    const shadowDb = this.#shadowDb(horizon, rangeM);
    return shadowDb > 0 && ductedDb + shadowDb > greatestLossDb;
  }

  /**
   * Where the march has stopped: the least loss past free space at points that no steep ray reaches. Behind a
   * wall, those lie lower in its shadow than the top of this range does, and than the top of the farthest.
   */
  leastExcessDb(rangeM: number): number {
    const vertex = this.#vertexBefore(rangeM);
    const horizon = this.#horizons[vertex];
    if (rangeM <= this.wallM) return this.hides(rangeM) ? this.#shadowDb(horizon, rangeM) : Infinity;
    return knifeEdgeLossDb(
      Math.max(this.#farNus[vertex], horizon > 0 ? this.#nu(horizon, rangeM, 0) : -Infinity),
    );
  }

  #shadowDb(vertex: number, rangeM: number): number {
    const isClimbing = this.#extent.highestM > 2 * this.#problem.terrain.heightsM[vertex];
    return knifeEdgeLossDb(this.#nu(vertex, rangeM, isClimbing ? this.#risePerM : 0)) - FOUR_RAYS_DB;
  }

  #vertexBefore(rangeM: number): number {
    const { rangesM } = this.#problem.terrain;
    const vertex =
      rangeM > rangesM[rangesM.length - 1] ? rangesM.length - 1 : intervalOf(rangesM, rangeM * (1 - 1e-12));
    return Math.min(vertex, this.#horizons.length - 1);
  }

  #slopeTo(vertex: number): number {
    const { terrain, antennaHeightM } = this.#problem;
    return (terrain.heightsM[vertex] - antennaHeightM) / terrain.rangesM[vertex];
  }

  #nu(vertex: number, rangeM: number, risePerM: number): number {
    const { terrain, antennaHeightM, wavelengthM } = this.#problem;
    const edgeM = terrain.rangesM[vertex];
    const wantedSine = (this.#extent.highestM - antennaHeightM) / rangeM - (risePerM * (rangeM - edgeM)) / 2;
    return fresnelParameter(
      this.#slopeTo(vertex) - Math.max(wantedSine, this.#turnedSine),
      edgeM,
      rangeM,
      wavelengthM,
    );
  }
}
