import { gridOf } from './grid.ts';
import type { KernelFactory } from './kernels/kernel.ts';
import { MarchedField } from './march/marched-field.ts';
import { problemOf, type Extent } from './problem.ts';
import { extentOf, readoutOf, type Cells, type Readout } from './readout.ts';
import { faintestPowerOf } from './result.ts';
import type { LossGrid, LossRequest } from './types.ts';

/** A height cut at one height, on the request's ranges, that is read from the request's own march. */
export interface LevelCut {
  /** No higher than the grid is made for. */
  readonly heightM: number;
  readonly onSolved: (heightCut: LossGrid) => void;
}

export interface SolveOptions extends Pick<Extent, 'isAtSea' | 'greatestLossDb'>, Pick<Cells, 'sampling'> {
  readonly kernels: KernelFactory;
  /** Above 1, a finer grid than the solver would pick. */
  readonly refinement?: number;
  /** The march ends once no point further out can have less loss than this. Those then hold the floor, which is no bound. */
  readonly lastLossDb?: number;
  /** The grid is made for points up to this height at least. Over the sea, requests under it then march alike. */
  readonly leastHighestM?: number;
  readonly heightCuts?: readonly LevelCut[];
}

/** Solves a valid request in short slices, yielding the fraction done after each. */
export function* solve(request: LossRequest, options: SolveOptions): Generator<number, LossGrid> {
  const { kernels, sampling, isAtSea, greatestLossDb, lastLossDb = Infinity, heightCuts = [] } = options;
  const rangesM = Float64Array.from(request.rangesM);
  const order = Array.from(rangesM.keys()).sort((a, b) => rangesM[a] - rangesM[b]);
  const asked = { rangesM, heightsM: Float64Array.from(request.heightsM), sampling };
  const alongside = heightCuts.map(({ heightM }): Cells => ({
    rangesM: rangesM.slice(),
    heightsM: rangesM.map(() => heightM),
    sampling: 'heightCut',
  }));
  const extent = extentOf(asked);
  const highestM = Math.max(extent.highestM, options.leastHighestM ?? 0);
  const problem = problemOf(request.inputs);
  const grid = gridOf(problem, { ...extent, highestM, isAtSea, greatestLossDb }, kernels, options.refinement);
  yield 0;
  const faintestAt = faintestPowerOf(request.inputs, problem, { ...extent, highestM }, lastLossDb);
  const marched = new MarchedField(problem, grid, kernels, faintestAt);
  const readouts: Readout[] = [];
  try {
    for (const cells of [asked, ...alongside])
      readouts.push(readoutOf(request.inputs, problem, grid, cells, kernels));
    for (const column of order) {
      for (let reachedM = 0; reachedM < rangesM[column];)
        yield (reachedM = marched.advance(rangesM[column])) / extent.farthestM;
      for (const readout of readouts) readout.read(marched, column);
    }
  } finally {
    for (const readout of readouts) readout.release();
    marched.release();
  }
  heightCuts.forEach(({ onSolved }, i) => onSolved(readouts[i + 1].result));
  return readouts[0].result;
}

/** Solves without pausing. */
export function solveNow(request: LossRequest, options: SolveOptions): LossGrid {
  const slices = solve(request, options);
  for (;;) {
    const slice = slices.next();
    if (slice.done) return slice.value;
  }
}
