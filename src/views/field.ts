import { freeSpaceLossDb } from '../antenna/free-space.ts';
import { criterionOf } from '../engine/answers/criterion.ts';
import { readingAtRange, signalOf } from '../engine/answers/signal.ts';
import { hasCurtain, type PathResult } from '../engine/paths/results.ts';
import { isBuried, isLand, sampleLoss, type Field } from '../engine/paths/sample.ts';
import type { Quantity, Scenario } from '../scenario/types.ts';
import type { LossGrid } from '../solver/types.ts';
import { memoised } from '../support/cache.ts';

/** A scale of differences fits itself up to this far either side of zero. */
export const DIFFERENCE_SPAN_DB = 20;
const BLIND_DIFFERENCE_DB = 200;

const blindFields = new WeakMap<LossGrid, Field>();
const lossFields = new WeakMap<LossGrid, Field>();
const factorFields = new WeakMap<LossGrid, Field>();
/** By grid, then by the one subtracted. */
const differenceFields = new WeakMap<LossGrid, WeakMap<LossGrid, Field>>();

/** Along the straight line from the antenna, on boresight. */
export function freeSpaceAtDb(result: PathResult, rangeM: number, heightM: number): number {
  const riseM = heightM - result.antennaHeightM;
  return freeSpaceLossDb(result.frequencyMHz, Math.sqrt(rangeM * rangeM + riseM * riseM));
}

function mapCells(
  grid: LossGrid,
  valueOf: (at: number, column: number, row: number) => number,
): Float32Array {
  const values = new Float32Array(grid.lossDb.length);
  const rows = grid.heightsM.length;
  for (let column = 0, at = 0; at < values.length; column++) {
    for (let row = 0; row < rows; row++, at++) values[at] = valueOf(at, column, row);
  }
  return values;
}

function factorsDb(result: PathResult): Float32Array {
  const { rangesM, heightsM, lossDb } = result.grid;
  return mapCells(
    result.grid,
    (at, column, row) => freeSpaceAtDb(result, rangesM[column], heightsM[row]) - lossDb[at],
  );
}

function differencesDb(grid: LossGrid, other: LossGrid): Float32Array {
  return mapCells(grid, (at, column, row) => {
    if (isBuried(other.heightsM[row], other.groundM[column])) return NaN;
    const differenceDb = grid.lossDb[at] - other.lossDb[at];
    const [mayBeMore, mayBeLess] = [
      grid.lossDb[at] >= grid.floorDb[column],
      other.lossDb[at] >= other.floorDb[column],
    ];
    // At a floor the difference is only a bound, which settles the colour only past the scale's end.
    if (mayBeMore && (mayBeLess || differenceDb < DIFFERENCE_SPAN_DB)) return NaN;
    if (mayBeLess && differenceDb > -DIFFERENCE_SPAN_DB) return NaN;
    // A blind bearing's loss is infinite, and could not be blended.
    return Math.max(differenceDb, -BLIND_DIFFERENCE_DB);
  });
}

/** The grid that a quantity subtracts, if it has come. For the other quantities, the result's own. */
export function otherGridOf(result: PathResult, quantity: Quantity): LossGrid | undefined {
  if (quantity === 'roughness') return result.smoothGrid;
  if (quantity !== 'difference') return result.grid;
  return hasCurtain(result.pinned) ? result.pinned.grid : undefined;
}

/** Equal paths give the identical field. An answer's is the loss. `undefined` until `otherGridOf` has come. */
export function fieldOf(result: PathResult, quantity: Quantity): Field | undefined {
  const { grid } = result;
  const field = (valuesDb: Float32Array, floorDb?: Float32Array): Field => ({
    rangesM: grid.rangesM,
    heightsM: grid.heightsM,
    groundM: grid.groundM,
    valuesDb,
    floorDb,
  });
  if (result.blind) return memoised(blindFields, grid, () => field(mapCells(grid, () => NaN)));
  if (quantity === 'factor') return memoised(factorFields, grid, () => field(factorsDb(result)));
  if (quantity !== 'roughness' && quantity !== 'difference')
    return memoised(lossFields, grid, () => field(grid.lossDb, grid.floorDb));
  const other = otherGridOf(result, quantity);
  if (!other) return undefined;
  const byOther = memoised(differenceFields, grid, () => new WeakMap<LossGrid, Field>());
  return memoised(byOther, other, () => field(differencesDb(grid, other)));
}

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

/**
 * The loss that the answer is read from, at a cut's ranges: a whole vessel's, with what clutter takes.
 * `undefined` unless the cut is at the answer's height.
 */
export function answerCutDb(scenario: Scenario, result: PathResult): number[] | undefined {
  const criterion = criterionOf(scenario);
  const signal =
    !result.blind && criterion.heightM === scenario.view.cutHeightM && signalOf(result.answer, criterion);
  if (!signal) return undefined;
  return Array.from(result.grid.rangesM, (rangeM) => {
    const reading = readingAtRange(signal, rangeM);
    return reading && !reading.atFloor ? reading.effectiveLossDb : NaN;
  });
}
