import { mix } from '../math/interpolate.ts';
import type { LossGrid } from '../solver/types.ts';
import { isBuried, placeOn, type AxisPlace } from '../views/sample.ts';

export interface HeightLoss {
  /** NaN where the height is above the ceiling. */
  readonly lossDb: number;
  /** A cell that it draws on is at the floor, so the true loss is greater. */
  readonly atFloor: boolean;
}

/** In one column, `heightM` above the land or sea there. `atSea` is that height's row, if it is known. */
export function lossInColumn(grid: LossGrid, column: number, heightM: number, atSea?: AxisPlace): HeightLoss {
  const { heightsM, lossDb } = grid;
  const groundM = grid.groundM[column];
  const { index, weight } = groundM === 0 && atSea ? atSea : placeOn(heightsM, groundM + heightM);
  if (Number.isNaN(weight)) return { lossDb: NaN, atFloor: false };
  const first = column * heightsM.length + index;
  const upperDb = lossDb[weight === 0 ? first : first + 1];
  const lowerDb = weight === 1 || isBuried(heightsM[index], groundM) ? upperDb : lossDb[first];
  return {
    lossDb: mix(lowerDb, upperDb, weight),
    atFloor: Math.max(lowerDb, upperDb) >= grid.floorDb[column],
  };
}

/** Between columns, each read at `heightM` above its own surface, just as cover is. */
export function lossAtRange(grid: LossGrid, rangeM: number, heightM: number): HeightLoss {
  const { index, weight } = placeOn(grid.rangesM, rangeM);
  if (Number.isNaN(weight)) return { lossDb: NaN, atFloor: false };
  const near = lossInColumn(grid, index + Math.floor(weight), heightM);
  const far = lossInColumn(grid, index + Math.ceil(weight), heightM);
  return { lossDb: mix(near.lossDb, far.lossDb, weight), atFloor: near.atFloor || far.atFloor };
}
