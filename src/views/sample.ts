import { intervalOf } from '../math/interpolate.ts';
import type { LossGrid } from '../solver/types.ts';
import type { Field } from './types.ts';

/** `weight` of the way from entry `index` of an axis to the next. */
export interface AxisPlace {
  readonly index: number;
  readonly weight: number;
}

/** Below the first entry, that entry. Past the last, where nothing was solved, the weight is NaN. */
export function placeOn(axis: Float64Array, value: number): AxisPlace {
  const index = intervalOf(axis, value);
  const weight = (value - axis[index]) / (axis[index + 1] - axis[index]);
  return { index, weight: weight > 1 + 1e-6 ? NaN : Math.min(Math.max(weight, 0), 1) };
}

export function blend(cells: Float32Array, rows: number, column: AxisPlace, row: AxisPlace): number {
  const near = column.index * rows + row.index;
  const far = near + rows;
  const nearValue = cells[near] + (cells[near + 1] - cells[near]) * row.weight;
  const farValue = cells[far] + (cells[far + 1] - cells[far]) * row.weight;
  return nearValue + (farValue - nearValue) * column.weight;
}

/** Bilinear in dB. NaN beyond the field's range or ceiling. */
export function sampleField({ rangesM, heightsM, valuesDb }: Field, rangeM: number, heightM: number): number {
  return blend(valuesDb, heightsM.length, placeOn(rangesM, rangeM), placeOn(heightsM, heightM));
}

export interface LossSample {
  readonly lossDb: number;
  /** A cell that it draws on is at the floor, so the true loss is greater. */
  readonly atFloor: boolean;
}

export function sampleLoss(grid: LossGrid, rangeM: number, heightM: number): LossSample {
  const column = placeOn(grid.rangesM, rangeM);
  const row = placeOn(grid.heightsM, heightM);
  const rows = grid.heightsM.length;
  let atFloor = false;
  for (let i = column.index + Math.floor(column.weight); i <= column.index + Math.ceil(column.weight); i++) {
    for (let j = row.index + Math.floor(row.weight); j <= row.index + Math.ceil(row.weight); j++) {
      atFloor ||= grid.lossDb[i * rows + j] >= grid.floorDb[i];
    }
  }
  return { lossDb: blend(grid.lossDb, rows, column, row), atFloor };
}
