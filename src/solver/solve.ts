import { distinctSorted } from '../math/interpolate.ts';
import { GridWriter } from './grid-writer.ts';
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

export interface SolveOptions {
  readonly engine: Engine;
  /** Values at the points asked for, or power averaged over the cells around them. */
  readonly sampling: 'points' | 'cells';
  /** Above 1, a finer grid than the solver would pick. */
  readonly refinement?: number;
}

/** Solves a valid request in short slices, yielding the fraction done after each. */
export function* solve(
  request: LossRequest,
  { engine, sampling, refinement }: SolveOptions,
): Generator<number, LossGrid> {
  const grid = new GridWriter(request);
  const { rangesM, heightsM, levelsM, lossDb, floorDb } = grid;
  const order = Array.from(rangesM.keys()).sort((a, b) => rangesM[a] - rangesM[b]);
  const farthestM = rangesM[order[order.length - 1]];
  const extent = { rangesM: distinctSorted(rangesM), farthestM, highestM: levelsM[levelsM.length - 1] };

  const path = pathOf(request.inputs);
  const plan = planOf(path, extent, { fitIntervals: engine.fitIntervals, refinement });
  yield 0;
  const column = new Column(plan);
  const sampler = new Sampler(path, column, steepRays(path, plan.split, extent, levelsM), levelsM);
  yield 0;

  const kernel = engine.createKernel(plan.intervals);
  try {
    yield 0;
    const marcher = new Marcher(path, plan, kernel);
    let lastM = 0;
    for (const index of order) {
      const rangeM = rangesM[index];
      const isWalled = rangeM > plan.survey.walledAtM;
      if (isWalled) {
        yield rangeM / farthestM;
        column.clear();
      } else {
        while (marcher.rangeM < rangeM) {
          yield marcher.rangeM / farthestM;
          marcher.advance(rangeM);
        }
        column.load(marcher.field, marcher.boundary, marcher.footing.nodes);
      }
      if (rangeM > lastM) sampler.sample(rangeM, sampling === 'cells' ? rangeM - lastM : 0);
      grid.write(
        index,
        sampler.powers,
        isWalled ? leastWallLossDb(path, plan.survey, extent, rangeM) : Infinity,
      );
      lastM = rangeM;
    }
  } finally {
    kernel.release();
  }
  const groundM = Float32Array.from(rangesM, (rangeM) => path.relief.heightAt(rangeM));
  return { rangesM, heightsM, lossDb, floorDb, groundM, notes: notesOn(path, plan) };
}

/** Solves without pausing. */
export function solveNow(request: LossRequest, options: SolveOptions): LossGrid {
  const slices = solve(request, options);
  for (;;) {
    const slice = slices.next();
    if (slice.done) return slice.value;
  }
}
