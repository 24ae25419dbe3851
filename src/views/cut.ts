import type { PathResult } from '../engine/paths/results.ts';
import { isLand, sampleLoss } from '../engine/paths/sample.ts';
import type { LossGrid } from '../solver/types.ts';
import { freeSpaceAtDb } from './field.ts';

/** Loss against range at one height. NaN in the ground, where it is blind or not solved, or past the solver's floor. */
export interface Cut {
  readonly rangesM: readonly number[];
  /** Whether the land reaches this height. */
  readonly land: readonly boolean[];
  readonly roughDb: readonly number[];
  readonly smoothDb: readonly number[];
  readonly freeSpaceDb: readonly number[];
}

export function cutOf(result: PathResult, heightM: number): Cut {
  const rangesM = Array.from(result.grid.rangesM);
  const along = (grid: LossGrid | undefined): number[] =>
    rangesM.map((rangeM) => {
      const sample = grid && !result.blind && sampleLoss(grid, rangeM, heightM);
      return !sample || sample.atFloor ? NaN : sample.lossDb;
    });
  return {
    rangesM,
    land: rangesM.map((rangeM) => isLand(result.grid, rangeM, heightM)),
    roughDb: along(result.grid),
    smoothDb: along(result.smoothGrid),
    freeSpaceDb: rangesM.map((rangeM) => freeSpaceAtDb(result, rangeM, heightM)),
  };
}
