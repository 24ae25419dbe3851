import { clamp, mix } from '../../math/interpolate.ts';
import type { LossGrid } from '../../solver/types.ts';
import { LruCache, memoised } from '../../support/cache.ts';
import type { AxisPlace } from '../paths/sample.ts';

// Echoes go as F⁴, so means over height are of L⁻², and are given as the one-way loss of the same echo.

/** From 10^(−dB / 10) to e^x. */
const NEPERS_PER_DB = Math.LN10 / 10;

/** L⁻¹ᐟ², which goes as |F|. A cell at the floor counts as nothing. */
function amplitudeAt({ lossDb, floorDb, heightsM }: LossGrid, column: number, row: number): number {
  const cellDb = lossDb[column * heightsM.length + row];
  return cellDb >= floorDb[column] ? 0 : Math.exp((-NEPERS_PER_DB / 2) * cellDb);
}

const lossDbOf = (meanEcho: number): number => -5 * Math.log10(meanEcho);

const spreadLosses = new WeakMap<LossGrid, LruCache<Float64Array>>();

/** By column, the mean over an even spread of heights. `Infinity` where all of it is at the floor. */
export function spreadLossOf(
  grid: LossGrid,
  [bottomM, topM]: readonly [number, number],
): (column: number) => number {
  const { heightsM } = grid;
  // Each row stands for the heights that are nearer to it than to any other.
  const edgeM = (row: number): number =>
    clamp(row === 0 ? 0 : (heightsM[row - 1] + (heightsM[row] ?? Infinity)) / 2, bottomM, topM);
  const weights = heightsM.map((_, row) => (edgeM(row + 1) - edgeM(row)) / (topM - bottomM));
  const [first, last] = [weights.findIndex(Boolean), weights.findLastIndex(Boolean)];
  // A change of power or of cross-section finds these already worked out.
  const known = memoised(
    memoised(spreadLosses, grid, () => new LruCache(2)),
    `${bottomM} ${topM}`,
    () => new Float64Array(grid.rangesM.length),
  );
  const leastDb = leastLossesDb(grid);
  return (column) => {
    if (leastDb[column] >= grid.floorDb[column]) return Infinity;
    if (known[column] !== 0) return known[column];
    let mean = 0;
    for (let row = first; row <= last; row++) {
      const power = amplitudeAt(grid, column, row) ** 2;
      mean += weights[row] * power * power;
    }
    return (known[column] = lossDbOf(mean));
  };
}

/** The mean over a few heights among the waves, where the field's amplitude is nearly linear between rows. */
export function meanLossDb(grid: LossGrid, column: number, places: readonly AxisPlace[]): number {
  let sum = 0;
  for (const { index, weight } of places) {
    const power = mix(amplitudeAt(grid, column, index), amplitudeAt(grid, column, index + 1), weight) ** 2;
    sum += power * power;
  }
  return lossDbOf(sum / places.length);
}

const leastLosses = new WeakMap<LossGrid, Float32Array>();

/** By column, the least loss at any height. No mean over heights is less. */
export function leastLossesDb(grid: LossGrid): Float32Array {
  const [{ lossDb }, rows] = [grid, grid.heightsM.length];
  return memoised(leastLosses, grid, () =>
    grid.floorDb.map((leastDb, column) => {
      for (let at = column * rows; at < (column + 1) * rows; at++)
        if (lossDb[at] < leastDb) leastDb = lossDb[at];
      return leastDb;
    }),
  );
}
