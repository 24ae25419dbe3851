import { distinctSorted, intervalOf } from '../math/interpolate.ts';
import { FieldSampler } from './field-sampler.ts';
import type { Grid } from './grid.ts';
import type { KernelFactory } from './kernels/kernel.ts';
import { LIMITS } from './limits.ts';
import type { MarchedField } from './march/marched-field.ts';
import { remarked, strainsOn } from './strains.ts';
import type { Extent, Problem } from './problem.ts';
import { lossWriterOf, scatterWriterOf } from './result.ts';
import type { LossGrid, LossInputs } from './types.ts';

/** The cells of one result. */
export interface Cells {
  readonly rangesM: Float64Array;
  readonly heightsM: Float64Array;
  /**
   * Values at the points asked for; power averaged over the cells around them; or, along a height cut, one
   * height for each ascending range, with power averaged in range alone. A height cut's `lossDb` has one value for
   * each range: the floor under the ground, and above the solver's highest point.
   */
  readonly sampling: 'points' | 'cells' | 'heightCut';
}

/** A height cut may pass above the solver's limit, even all the way. */
export function extentOf({ rangesM: askedM, heightsM, sampling }: Cells): Extent {
  const solvedM = heightsM.filter((heightM) => heightM <= LIMITS.heightM.max);
  const [rangesM, levelsM] = [askedM, solvedM.length > 0 ? solvedM : [0]].map(distinctSorted);
  return {
    rangesM,
    heightsM: levelsM,
    farthestM: rangesM[rangesM.length - 1],
    highestM: levelsM[levelsM.length - 1],
    followsTerrain: sampling === 'heightCut' && levelsM.length > 1,
  };
}

/** The index of a height among the levels, or -1 if it is not solved. */
function levelOf(levelsM: Float64Array, heightM: number): number {
  const level = intervalOf(levelsM, heightM);
  if (levelsM[level] === heightM) return level;
  return levelsM[level + 1] === heightM ? level + 1 : -1;
}

/** Turns a march into one result, column by column. */
export interface Readout {
  readonly result: LossGrid;
  /** With the march at that column's range. Ranges must not descend. */
  read(marched: MarchedField, column: number): void;
  release(): void;
}

export function readoutOf(
  inputs: LossInputs,
  problem: Problem,
  grid: Grid,
  cells: Cells,
  kernels: KernelFactory,
): Readout {
  const { rangesM, heightsM, sampling } = cells;
  const extent = extentOf(cells);
  const [levelsM, isHeightCut] = [extent.heightsM, sampling === 'heightCut'];
  const levelOfHeight = Int32Array.from(heightsM, (heightM) => levelOf(levelsM, heightM));
  const result = {
    rangesM,
    heightsM,
    lossDb: new Float32Array(rangesM.length * (isHeightCut ? 1 : heightsM.length)),
    floorDb: new Float32Array(rangesM.length),
    groundM: Float32Array.from(rangesM, (rangeM) => problem.terrain.heightAt(rangeM)),
    ...remarked(strainsOn(inputs, problem, grid, extent)),
  };
  const writeLoss = lossWriterOf(inputs, result, levelsM);
  const addScatter = inputs.scatter ? scatterWriterOf(inputs, problem, result) : undefined;
  const sampler = new FieldSampler(problem, grid.window, extent, kernels);
  const marchedM = grid.legs.at(-1)?.untilM ?? 0;
  let lastM = 0;
  return {
    result,
    read(marched, column) {
      const rangeM = rangesM[column];
      const isBlocked = rangeM > grid.shadows.wallM;
      const levels = isHeightCut ? levelOfHeight.subarray(column, column + 1) : levelOfHeight;
      const depthM = sampling === 'points' ? 0 : rangeM - lastM;
      const isOnHeightCut = isHeightCut && levels[0] >= 0;
      if (isOnHeightCut) sampler.sample(marched, rangeM, depthM, levels[0], levels[0] + 1);
      else if (!isHeightCut && rangeM > lastM) sampler.sample(marched, rangeM, depthM, 0, levelsM.length);
      const isLit = isBlocked && isOnHeightCut && sampler.restoreDirectRay(rangeM, levels[0]);
      const resolvedDb = rangeM > marchedM && !isLit ? grid.shadows.leastExcessDb(rangeM) : Infinity;
      writeLoss(column, levels, sampler.levelsDb, resolvedDb);
      addScatter?.(column, isHeightCut ? heightsM.subarray(column, column + 1) : heightsM);
      lastM = rangeM;
    },
    release: () => sampler.release(),
  };
}
