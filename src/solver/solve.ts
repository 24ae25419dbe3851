import { distinctSorted, intervalOf } from '../math/interpolate.ts';
import { freeSpaceLossDb } from './free-space.ts';
import { Column } from './march/column.ts';
import type { Engine } from './march/kernel.ts';
import { Marcher } from './march/marcher.ts';
import { notesOn } from './notes.ts';
import { pathOf } from './path.ts';
import { planOf } from './plan.ts';
import { steepRays } from './rays/steep-rays.ts';
import { Sampler } from './sampler.ts';
import type { LossGrid, LossRequest } from './types.ts';

/** Loss more than this above free space is reported as the floor. */
export const FLOOR_EXCESS_DB = 70;

export interface SolveOptions {
  readonly engine: Engine;
  /** Values at the points asked for, or power averaged over the cells around them. */
  readonly sampling: 'points' | 'cells';
  /** Above 1, a finer grid than the solver would pick. */
  readonly refinement?: number;
}

/** Where each of `values` stands in `sorted`. */
function positionsIn(sorted: Float64Array, values: Float64Array): Int32Array {
  return Int32Array.from(values, (value) => {
    const index = intervalOf(sorted, value);
    return sorted[index] === value ? index : index + 1;
  });
}

/** Solves a valid request in short slices, yielding the fraction done after each. */
export function* solve(
  request: LossRequest,
  { engine, sampling, refinement }: SolveOptions,
): Generator<number, LossGrid> {
  const rangesM = Float64Array.from(request.rangesM);
  const heightsM = Float64Array.from(request.heightsM);
  const levelsM = distinctSorted(heightsM);
  const levelOfRow = positionsIn(levelsM, heightsM);
  const order = Array.from(rangesM.keys()).sort((a, b) => rangesM[a] - rangesM[b]);
  const extent = {
    nearestM: rangesM[order[0]],
    farthestM: rangesM[order[order.length - 1]],
    highestM: levelsM[levelsM.length - 1],
  };

  const path = pathOf(request.inputs);
  const plan = planOf(path, extent, { fitIntervals: engine.fitIntervals, refinement });
  yield 0;
  const column = new Column(plan);
  const sampler = new Sampler(path, column, steepRays(path, plan.split, extent, levelsM), levelsM);
  yield 0;
  const lossDb = new Float32Array(rangesM.length * heightsM.length);
  const floorDb = new Float32Array(rangesM.length);

  const kernel = engine.createKernel(plan.intervals);
  try {
    const marcher = new Marcher(path, plan, kernel);
    yield 0;
    for (const index of order) {
      const rangeM = rangesM[index];
      const depthM = rangeM - marcher.rangeM;
      while (marcher.rangeM < rangeM) {
        marcher.advance(rangeM);
        yield marcher.rangeM / extent.farthestM;
      }
      column.load(marcher.field, marcher.boundary);
      // In free space on boresight, |u|² = 1 / (λ x).
      const freeDb = freeSpaceLossDb(request.inputs.frequencyMHz, rangeM);
      const unitDb = freeDb - 10 * Math.log10(path.wavelengthM * rangeM);
      const ceilingDb = (floorDb[index] = freeDb + FLOOR_EXCESS_DB);
      for (let row = 0; row < heightsM.length; row++) {
        const level = levelOfRow[row];
        const power =
          sampling === 'cells' ? sampler.cellPower(rangeM, level, depthM) : sampler.pointPower(rangeM, level);
        lossDb[index * heightsM.length + row] = Math.min(
          unitDb - (10 / Math.LN10) * Math.log(power),
          ceilingDb,
        );
      }
    }
  } finally {
    kernel.release();
  }
  return { rangesM, heightsM, lossDb, floorDb, notes: notesOn(path, plan) };
}

/** Solves without pausing. */
export function solveNow(request: LossRequest, options: SolveOptions): LossGrid {
  const slices = solve(request, options);
  for (;;) {
    const slice = slices.next();
    if (slice.done) return slice.value;
  }
}
