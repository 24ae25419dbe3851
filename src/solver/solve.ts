import { distinctSorted } from '../math/interpolate.ts';
import { FieldSampler } from './field-sampler.ts';
import { gridOf } from './grid.ts';
import type { KernelFactory } from './march/kernel.ts';
import { SplitStepMarcher } from './march/split-step.ts';
import { problemOf } from './problem.ts';
import { LossWriter, notesOn } from './result.ts';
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
  const writer = new LossWriter(request);
  const { rangesM, heightsM, levelsM, lossDb, floorDb } = writer;
  const order = Array.from(rangesM.keys()).sort((a, b) => rangesM[a] - rangesM[b]);
  const farthestM = rangesM[order[order.length - 1]];
  const highestM = levelsM[levelsM.length - 1];
  const extent = { rangesM: distinctSorted(rangesM), heightsM: levelsM, farthestM, highestM };

  const problem = problemOf(request.inputs);
  const grid = gridOf(problem, extent, kernels, refinement);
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
      writer.write(index, sampler.powers, resolvedDb);
      lastM = rangeM;
    }
  } finally {
    kernel.release();
  }
  const groundM = Float32Array.from(rangesM, (rangeM) => problem.terrain.heightAt(rangeM));
  return { rangesM, heightsM, lossDb, floorDb, groundM, notes: notesOn(problem, grid) };
}

/** Solves without pausing. */
export function solveNow(request: LossRequest, options: SolveOptions): LossGrid {
  const slices = solve(request, options);
  for (;;) {
    const slice = slices.next();
    if (slice.done) return slice.value;
  }
}
