import { clamp, intervalOf, mix } from '../../math/interpolate.ts';
import type { LossGrid } from '../../solver/types.ts';

type Cells = Pick<Field, 'rangesM' | 'heightsM' | 'groundM'>;

/** `weight` of the way from entry `index` of an axis to the next. */
export interface AxisPlace {
  readonly index: number;
  readonly weight: number;
}

/** Below the first entry, that entry. Past the last, where nothing was solved, the weight is NaN. */
export function placeOn(axis: Float64Array, value: number): AxisPlace {
  const index = intervalOf(axis, value);
  const weight = (value - axis[index]) / (axis[index + 1] - axis[index]);
  return { index, weight: weight > 1 + 1e-6 ? NaN : clamp(weight, 0, 1) };
}

export function isBuried(heightM: number, groundM: number): boolean {
  return groundM > 0 && heightM <= groundM;
}

/** The land's height, or 0 at sea. */
export function groundAtM({ groundM }: Cells, { index, weight }: AxisPlace): number {
  return mix(groundM[index], groundM[index + 1], weight);
}

export function isLand(cells: Cells, rangeM: number, heightM: number): boolean {
  return isBuried(heightM, groundAtM(cells, placeOn(cells.rangesM, rangeM)));
}

/** Bilinear over the cells in open air: what those in the ground hold says nothing of the air beside them. */
export function blend(cells: Cells, values: Float32Array, column: AxisPlace, row: AxisPlace): number {
  const { heightsM, groundM } = cells;
  let sum = 0;
  let total = 0;
  for (let across = 0; across < 2; across++) {
    for (let up = 0; up < 2; up++) {
      const i = column.index + across;
      const j = row.index + up;
      const weight = (across ? column.weight : 1 - column.weight) * (up ? row.weight : 1 - row.weight);
      if (weight === 0 || isBuried(heightsM[j], groundM[i])) continue;
      sum += weight * values[i * heightsM.length + j];
      total += weight;
    }
  }
  return sum / total;
}

function sample(cells: Cells, values: Float32Array, rangeM: number, heightM: number): number {
  const column = placeOn(cells.rangesM, rangeM);
  if (isBuried(heightM, groundAtM(cells, column))) return NaN;
  return blend(cells, values, column, placeOn(cells.heightsM, heightM));
}

/** Bilinear in dB. NaN in the ground, and beyond the field's range or ceiling. */
export function sampleField(field: Field, rangeM: number, heightM: number): number {
  return sample(field, field.valuesDb, rangeM, heightM);
}

export interface LossSample {
  /** NaN in the ground. */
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
      atFloor ||=
        grid.lossDb[i * rows + j] >= grid.floorDb[i] && !isBuried(grid.heightsM[j], grid.groundM[i]);
    }
  }
  return { lossDb: sample(grid, grid.lossDb, rangeM, heightM), atFloor };
}

/** One quantity over a path's cells, laid out as `LossGrid.lossDb`. */
export interface Field {
  readonly rangesM: Float64Array;
  readonly heightsM: Float64Array;
  /** By range, the land's height, or 0 at sea. The cells in it mean nothing. */
  readonly groundM: Float32Array;
  /** NaN where there is nothing to show. */
  readonly valuesDb: Float32Array;
  /** For loss: by range, the value at which a cell is only a bound. */
  readonly floorDb?: Float32Array;
}
