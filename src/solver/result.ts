import { absorptionByRange } from '../absorption/along-path.ts';
import { freeSpaceLossDb, wavelengthMOf } from '../antenna/free-space.ts';
import type { Extent, Problem } from './problem.ts';
import { addPowersDb, scatterLossOf } from './troposcatter.ts';
import type { LossGrid, LossInputs } from './types.ts';

/** Loss more than this above free space and absorption is reported as the floor. */
const FLOOR_EXCESS_DB = 70;
/** The floor is kept this far above the weakest scatter at its range. */
const SCATTER_MARGIN_DB = 1;

/** By range, the |u|² that is at the floor from there on, or has more loss than `lastLossDb`. */
export function faintestPowerOf(
  inputs: LossInputs,
  { wavelengthM }: Problem,
  { farthestM, highestM }: Extent,
  lastLossDb: number,
): (rangeM: number) => number {
  const floorPower = 10 ** (-FLOOR_EXCESS_DB / 10) / (wavelengthM * farthestM);
  if (lastLossDb === Infinity) return () => floorPower;
  // The path to the highest point is the least absorbed.
  const absorptionAt = absorptionByRange(inputs, Float64Array.of(highestM));
  return (rangeM) => {
    const excessDb =
      lastLossDb - freeSpaceLossDb(inputs.frequencyMHz, rangeM) - absorptionAt(rangeM)[0] * rangeM;
    return Math.max(floorPower, 10 ** (-excessDb / 10) / (wavelengthM * rangeM));
  };
}

/**
 * Sets one range's loss and floor from |u|² in dB by level. `levels` has the level of each of its cells, or -1
 * for one that is not solved. `resolvedDb` may lower the floor.
 */
type LossWriter = (column: number, levels: Int32Array, fieldDb: Float64Array, resolvedDb: number) => void;

/** Fills `result` on the request's own axes. `levelsM` is its distinct heights, ascending. */
export function lossWriterOf(inputs: LossInputs, result: LossGrid, levelsM: Float64Array): LossWriter {
  const { frequencyMHz, antennaHeightM } = inputs;
  const { rangesM, lossDb } = result;
  const absorptionAt = absorptionByRange(inputs, levelsM);
  const risesM = levelsM.map((levelM) => levelM - antennaHeightM);
  return (column, levels, fieldDb, resolvedDb) => {
    const rangeM = rangesM[column];
    const dbPerM = absorptionAt(rangeM);
    let leastDbPerM = Infinity;
    for (let level = 0; level < dbPerM.length; level++)
      if (dbPerM[level] < leastDbPerM) leastDbPerM = dbPerM[level];
    const freeDb = freeSpaceLossDb(frequencyMHz, rangeM);
    const floorDb = freeDb + Math.min(resolvedDb, FLOOR_EXCESS_DB) + leastDbPerM * rangeM;
    result.floorDb[column] = floorDb;
    // In free space on boresight, |u|² = 1 / (λ x).
    const unitDb = freeDb - 10 * Math.log10(wavelengthMOf(frequencyMHz) * rangeM);
    const rows = levels.length;
    for (let row = 0, at = column * rows; row < rows; row++, at++) {
      const level = levels[row];
      let cellDb = level < 0 ? Infinity : unitDb - fieldDb[level];
      if (cellDb < floorDb && dbPerM[level] > 0)
        cellDb += dbPerM[level] * Math.sqrt(rangeM * rangeM + risesM[level] * risesM[level]);
      lossDb[at] = cellDb < floorDb ? cellDb : floorDb;
    }
  };
}

/**
 * Adds troposcatter to one range of `result`, whose cells are at `heightsM`. Ranges must not descend. Scatter
 * is an estimate, not a bound, so the floor rises above it where need be, and cells under the ground rise too.
 * Other cells at the old floor stay there: nothing says that their loss is above the new one.
 */
export function scatterWriterOf(
  inputs: LossInputs,
  { terrain }: Problem,
  result: LossGrid,
): (column: number, heightsM: Float64Array) => void {
  const scatterLossDb = scatterLossOf(inputs);
  const { rangesM, lossDb, floorDb } = result;
  return (column, heightsM) => {
    const rows = heightsM.length;
    const cellsDb = lossDb.subarray(column * rows, (column + 1) * rows);
    let weakestDb = -Infinity;
    for (let row = 0; row < rows; row++) {
      const scatterDb = scatterLossDb(rangesM[column], heightsM[row]);
      if (scatterDb === Infinity) continue;
      cellsDb[row] = cellsDb[row] < floorDb[column] ? addPowersDb(cellsDb[row], scatterDb) : scatterDb;
      weakestDb = Math.max(weakestDb, cellsDb[row]);
    }
    if (weakestDb < floorDb[column]) return;
    floorDb[column] = weakestDb + SCATTER_MARGIN_DB;
    const groundM = terrain.heightAt(rangesM[column]);
    for (let row = 0; row < rows; row++) {
      if (heightsM[row] < groundM) cellsDb[row] = floorDb[column];
    }
  };
}
