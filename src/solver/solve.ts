import { distinctSorted, intervalOf } from '../math/interpolate.ts';
import { freeSpaceLossDb } from './free-space.ts';
import { leastWallLossDb } from './land/survey.ts';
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

function writeLosses(
  lossDb: Float32Array,
  powers: Float64Array,
  levels: Int32Array,
  unitDb: number,
  floorDb: number,
): void {
  const weakest = 10 ** ((unitDb - floorDb) / 10);
  for (let row = 0; row < lossDb.length; row++) {
    const power = powers[levels[row]];
    lossDb[row] = power <= weakest ? floorDb : unitDb - (10 / Math.LN10) * Math.log(power);
  }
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
    rangesM: distinctSorted(rangesM),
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
    let lastM = 0;
    for (const index of order) {
      const rangeM = rangesM[index];
      const isWalled = rangeM > plan.survey.walledAtM;
      while (!isWalled && marcher.rangeM < rangeM) {
        marcher.advance(rangeM);
        yield marcher.rangeM / extent.farthestM;
      }
      if (isWalled) yield rangeM / extent.farthestM;
      if (isWalled) column.clear();
      else column.load(marcher.field, marcher.boundary, marcher.footing.nodes);
      if (rangeM > lastM) sampler.sample(rangeM, sampling === 'cells' ? rangeM - lastM : undefined);
      lastM = rangeM;
      const freeDb = freeSpaceLossDb(request.inputs.frequencyMHz, rangeM);
      floorDb[index] =
        freeDb +
        Math.min(isWalled ? leastWallLossDb(path, plan.survey, extent, rangeM) : Infinity, FLOOR_EXCESS_DB);
      const losses = lossDb.subarray(index * heightsM.length, (index + 1) * heightsM.length);
      // In free space on boresight, |u|² = 1 / (λ x).
      const unitDb = freeDb - 10 * Math.log10(path.wavelengthM * rangeM);
      writeLosses(losses, sampler.powers, levelOfRow, unitDb, floorDb[index]);
    }
  } finally {
    kernel.release();
  }
  return {
    rangesM,
    heightsM,
    lossDb,
    floorDb,
    groundM: Float32Array.from(rangesM, (rangeM) => path.relief.heightAt(rangeM)),
    notes: notesOn(path, plan),
  };
}

/** Solves without pausing. */
export function solveNow(request: LossRequest, options: SolveOptions): LossGrid {
  const slices = solve(request, options);
  for (;;) {
    const slice = slices.next();
    if (slice.done) return slice.value;
  }
}
