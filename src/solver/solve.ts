import { distinctSorted, intervalOf } from '../math/interpolate.ts';
import { FieldSampler } from './field-sampler.ts';
import { gridOf } from './grid.ts';
import { LIMITS } from './limits.ts';
import type { KernelFactory } from './kernels/kernel.ts';
import { MarchedField } from './march/marched-field.ts';
import { notesOn } from './notes.ts';
import { problemOf, type Extent } from './problem.ts';
import { floorPowerOf, lossWriterOf, powerAtLoss, scatterWriterOf } from './result.ts';
import type { LossGrid, LossRequest } from './types.ts';

export interface SolveOptions extends Pick<Extent, 'isAtSea' | 'greatestLossDb'> {
  readonly kernels: KernelFactory;
  /**
   * Values at the points asked for; power averaged over the cells around them; or, along a track, one
   * height for each ascending range, with power averaged in range alone. A track's `lossDb` has one value for
   * each range: the floor under the ground, and above the solver's highest point.
   */
  readonly sampling: 'points' | 'cells' | 'track';
  /** Above 1, a finer grid than the solver would pick. */
  readonly refinement?: number;
  /** The march ends once no point further out can have less loss than this. Those then hold the floor, which is no bound. */
  readonly lastLossDb?: number;
}

/** The distinct heights to solve at, ascending. A track may pass above the solver's limit, even all the way. */
function levelsOf(heightsM: Float64Array): Float64Array {
  const solvedM = heightsM.filter((heightM) => heightM <= LIMITS.heightM.max);
  return distinctSorted(solvedM.length > 0 ? solvedM : [0]);
}

/** The index of a height among the levels, or -1 if it is not solved. */
function levelOf(levelsM: Float64Array, heightM: number): number {
  const level = intervalOf(levelsM, heightM);
  if (levelsM[level] === heightM) return level;
  return levelsM[level + 1] === heightM ? level + 1 : -1;
}

/** Solves a valid request in short slices, yielding the fraction done after each. */
export function* solve(
  request: LossRequest,
  { kernels, sampling, refinement, lastLossDb = Infinity, ...needed }: SolveOptions,
): Generator<number, LossGrid> {
  const rangesM = Float64Array.from(request.rangesM);
  const heightsM = Float64Array.from(request.heightsM);
  const isTrack = sampling === 'track';
  const levelsM = levelsOf(heightsM);
  const levelOfHeight = Int32Array.from(heightsM, (heightM) => levelOf(levelsM, heightM));
  const order = Array.from(rangesM.keys()).sort((a, b) => rangesM[a] - rangesM[b]);
  const farthestM = rangesM[order[order.length - 1]];
  const highestM = levelsM[levelsM.length - 1];
  const followsTerrain = isTrack && levelsM.length > 1;
  const extent = {
    rangesM: distinctSorted(rangesM),
    heightsM: levelsM,
    farthestM,
    highestM,
    followsTerrain,
    ...needed,
  };

  const problem = problemOf(request.inputs);
  const grid = gridOf(problem, extent, kernels, refinement);
  const result = {
    rangesM,
    heightsM,
    lossDb: new Float32Array(rangesM.length * (isTrack ? 1 : heightsM.length)),
    floorDb: new Float32Array(rangesM.length),
    groundM: Float32Array.from(rangesM, (rangeM) => problem.terrain.heightAt(rangeM)),
    notes: notesOn(request.inputs, problem, grid, extent),
  };
  const writeLoss = lossWriterOf(request.inputs, result, levelsM);
  const addScatter = request.inputs.scatter ? scatterWriterOf(request.inputs, problem, result) : undefined;
  yield 0;
  const faintestAt = (rangeM: number): number =>
    Math.max(floorPowerOf(problem, farthestM), powerAtLoss(problem, rangeM, lastLossDb));
  const marched = new MarchedField(problem, grid, kernels, faintestAt);
  const sampler = new FieldSampler(problem, grid.window, extent, kernels);
  try {
    const marchedM = grid.legs.at(-1)?.untilM ?? 0;
    let lastM = 0;
    for (const index of order) {
      const rangeM = rangesM[index];
      const isBlocked = rangeM > grid.shadows.wallM;
      for (let reachedM = 0; reachedM < rangeM;) yield (reachedM = marched.advance(rangeM)) / farthestM;
      const levels = isTrack ? levelOfHeight.subarray(index, index + 1) : levelOfHeight;
      const depthM = sampling === 'points' ? 0 : rangeM - lastM;
      const isOnTrack = isTrack && levels[0] >= 0;
      if (isOnTrack) sampler.sample(marched, rangeM, depthM, levels[0], levels[0] + 1);
      else if (!isTrack && rangeM > lastM) sampler.sample(marched, rangeM, depthM, 0, levelsM.length);
      const isLit = isBlocked && isOnTrack && sampler.restoreDirectRay(rangeM, levels[0]);
      const resolvedDb = rangeM > marchedM && !isLit ? grid.shadows.leastExcessDb(rangeM) : Infinity;
      writeLoss(index, levels, sampler.levelsDb, resolvedDb);
      addScatter?.(index, isTrack ? heightsM.subarray(index, index + 1) : heightsM);
      lastM = rangeM;
    }
  } finally {
    sampler.release();
    marched.release();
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
