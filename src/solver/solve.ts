import { distinctSorted } from '../math/interpolate.ts';
import { FieldSampler } from './field-sampler.ts';
import { gridOf } from './grid.ts';
import type { KernelFactory } from './march/kernel.ts';
import { SplitStepMarcher } from './march/split-step.ts';
import { problemOf } from './problem.ts';
import { lossWriterOf, notesOn } from './result.ts';
import { knifeEdgeLowerBoundDb } from './terrain-diffraction.ts';
import type { LossGrid, LossRequest } from './types.ts';

export interface SolveOptions {
  readonly kernels: KernelFactory;
  /** Values at the points asked for, or power averaged over the cells around them. */
  readonly sampling: 'points' | 'cells';
  /** Above 1, a finer grid than the solver would pick. */
  readonly refinement?: number;
}

/** Solves a valid request in short slices, yielding the fraction done after each. */
export function* solve(
  request: LossRequest,
  { kernels, sampling, refinement }: SolveOptions,
): Generator<number, LossGrid> {
  const rangesM = Float64Array.from(request.rangesM);
  const heightsM = Float64Array.from(request.heightsM);
  const levelsM = distinctSorted(heightsM);
  const order = Array.from(rangesM.keys()).sort((a, b) => rangesM[a] - rangesM[b]);
  const farthestM = rangesM[order[order.length - 1]];
  const highestM = levelsM[levelsM.length - 1];
  const extent = { rangesM: distinctSorted(rangesM), heightsM: levelsM, farthestM, highestM };

  const problem = problemOf(request.inputs);
  const grid = gridOf(problem, extent, kernels, refinement);
  const result = {
    rangesM,
    heightsM,
    lossDb: new Float32Array(rangesM.length * heightsM.length),
    floorDb: new Float32Array(rangesM.length),
    groundM: Float32Array.from(rangesM, (rangeM) => problem.terrain.heightAt(rangeM)),
    notes: notesOn(problem, grid),
  };
  const writeLoss = lossWriterOf(request.inputs, result, levelsM);
  yield 0;
  const sampler = new FieldSampler(problem, grid, extent);
  yield 0;

  const kernel = kernels.createKernel(grid.intervals);
  try {
    yield 0;
    const marcher = new SplitStepMarcher(problem, grid, kernel);
    let lastM = 0;
    for (const index of order) {
      const rangeM = rangesM[index];
      const isBlocked = rangeM > grid.blockedAtM;
      if (isBlocked) {
        yield rangeM / farthestM;
        sampler.marched.clear();
      } else {
        while (marcher.rangeM < rangeM) {
          yield marcher.rangeM / farthestM;
          marcher.advance(rangeM);
        }
        sampler.marched.load(kernel.field, marcher.boundary, marcher.staircase.nodes);
      }
      if (rangeM > lastM) sampler.sample(rangeM, sampling === 'cells' ? rangeM - lastM : 0);
      const resolvedDb = isBlocked
        ? knifeEdgeLowerBoundDb(problem, extent, grid.blockedAtM, rangeM)
        : Infinity;
      writeLoss(index, sampler.powers, resolvedDb);
      lastM = rangeM;
    }
  } finally {
    kernel.release();
  }
  return result;
}

/** Solves without pausing. */
export function solveNow(request: LossRequest, options: SolveOptions): LossGrid {
  const slices = solve(request, options);
  for (;;) {
    const slice = slices.next();
    if (slice.done) return slice.value;
  }
}
