import type { LossGrid } from '../solver/types.ts';
import { freeSpaceAtDb } from './field.ts';
import { sampleLoss } from './sample.ts';
import type { PathResult } from './types.ts';

/** Loss against range at one height. NaN where it is not solved, or past the solver's floor. */
export interface Cut {
  readonly rangesM: readonly number[];
  readonly roughDb: readonly number[];
  readonly smoothDb: readonly number[];
  readonly freeSpaceDb: readonly number[];
}

export function cutOf(result: PathResult, heightM: number): Cut {
  const rangesM = Array.from(result.grid.rangesM);
  const along = (grid: LossGrid | undefined): number[] =>
    rangesM.map((rangeM) => {
      const sample = grid && sampleLoss(grid, rangeM, heightM);
      return !sample || sample.atFloor ? NaN : sample.lossDb;
    });
  return {
    rangesM,
    roughDb: along(result.grid),
    smoothDb: along(result.smoothGrid),
    freeSpaceDb: rangesM.map((rangeM) => freeSpaceAtDb(result, rangeM, heightM)),
  };
}
