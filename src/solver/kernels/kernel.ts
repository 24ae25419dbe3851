import type { ComplexArray } from '../../math/complex.ts';
import type { RowSampler } from '../sampler/row-sampler.ts';

/** Numbers for each step in `Kernel.march`: the boundary's root r, then its surface mode's gain. */
export const STEP_FIELDS = 4;
/** The most steps in one call. */
export const MAX_STEPS = 256;

/**
 * The arithmetic of the split-step march, with no physics in it. One step is
 *
 *   1. u *= screen
 *   2. w[j] = u[j + 1] - r u[j], and the surface mode's amplitude A = u[0] + Σ r^j w[j]
 *   3. w's sine transform times the propagator, and back; A *= gain
 *   4. u[0] = A - Σ r^j w[j], then u[j + 1] = w[j] + r u[j]
 *   5. u *= screen
 *
 * where 2 to 4 are the discrete mixed Fourier transform. It holds for any |r| <= 1.
 */
export interface Kernel {
  /** u at the `intervals + 1` nodes. It may be changed between calls. */
  readonly field: ComplexArray;
  /** The `TAPS / 2` nodes under node 0, for `interpolate` alone. A march spoils them. */
  readonly underField: ComplexArray;
  /** By sine mode, from 0 to `intervals`. */
  setPropagator(propagator: ComplexArray): void;
  /** The phase screen: half a step's refraction and absorption by node. `drift` multiplies it after every step. */
  setScreen(screen: ComplexArray, drift?: ComplexArray): void;
  /** The field's node 0 meets the screen's node `groundNodes`. Above its last node the screen is 0. */
  march(steps: Float64Array, count: number, groundNodes: number): void;
  /** Adds the field to each of `count` samples, as `RowSampler` lays them out. It is 0 below node -1 and above the last. */
  interpolate(samples: Float64Array, count: number, firstNodeM: number, nodesPerM: number): void;
  release(): void;
}

export type Sampler = Pick<RowSampler, keyof RowSampler> & { release(): void };

export interface KernelFactory {
  /** Rounds a number of intervals up to one that these kernels can transform. */
  readonly fitIntervals: (intervals: number) => number;
  createKernel(intervals: number): Kernel;
  createSampler(...sizes: ConstructorParameters<typeof RowSampler>): Sampler;
}
