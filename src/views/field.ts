import type { Quantity, View } from '../scenario/types.ts';
import { freeSpaceLossDb } from '../solver/free-space.ts';
import type { LossGrid } from '../solver/types.ts';
import { formatHeight } from '../units/units.ts';
import { ROUGHNESS_SPAN_DB } from './colour-scale.ts';
import { groundAtM, isLand, placeOn, sampleField, sampleLoss } from './sample.ts';
import type { Field, PathResult } from './types.ts';

export { sampleField };

export const QUANTITY_NAMES: Record<Quantity, string> = {
  answer: 'Answer',
  detection: 'Probability of detection',
  intercept: 'Seeing and being heard',
  margin: 'Link margin',
  difference: 'Change from pinned',
  loss: 'One-way loss',
  factor: 'Propagation factor',
  roughness: 'Rough minus smooth sea',
};

export const BLIND_READING = 'Blind sector: no signal';

const blindFields = new WeakMap<LossGrid, Field>();
const lossFields = new WeakMap<LossGrid, Field>();
const factorFields = new WeakMap<LossGrid, Field>();
/** By rough grid, then by smooth grid. */
const roughnessFields = new WeakMap<LossGrid, WeakMap<LossGrid, Field>>();

function remembered<T>(memory: WeakMap<LossGrid, T>, grid: LossGrid, derive: () => T): T {
  const value = memory.get(grid) ?? derive();
  memory.set(grid, value);
  return value;
}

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

function differencesDb(rough: LossGrid, smooth: LossGrid): Float32Array {
  return mapCells(rough, (at, column) => {
    const differenceDb = rough.lossDb[at] - smooth.lossDb[at];
    const atFloor = rough.lossDb[at] >= rough.floorDb[column] || smooth.lossDb[at] >= smooth.floorDb[column];
    // At a floor the difference is only a bound, which settles the colour only past the scale's end.
    return atFloor && Math.abs(differenceDb) < ROUGHNESS_SPAN_DB ? NaN : differenceDb;
  });
}

/** Equal paths give the identical field. `undefined` if it needs the smooth grid and that is missing. */
export function fieldOf(result: PathResult, quantity: Quantity): Field | undefined {
  const { grid, smoothGrid } = result;
  const field = (valuesDb: Float32Array): Field => ({
    rangesM: grid.rangesM,
    heightsM: grid.heightsM,
    groundM: grid.groundM,
    valuesDb,
  });
  if (result.blind) return remembered(blindFields, grid, () => field(mapCells(grid, () => NaN)));
  if (quantity === 'loss') return remembered(lossFields, grid, () => field(grid.lossDb));
  if (quantity === 'factor') return remembered(factorFields, grid, () => field(factorsDb(result)));
  if (!smoothGrid) return undefined;
  const bySmoothGrid = remembered(roughnessFields, grid, () => new WeakMap<LossGrid, Field>());
  return remembered(bySmoothGrid, smoothGrid, () => field(differencesDb(grid, smoothGrid)));
}

function formatDb(valueDb: number, decimals: number, signed: boolean): string {
  const digits = Math.abs(valueDb).toFixed(decimals);
  const sign = Number(digits) === 0 ? '' : valueDb < 0 ? '−' : signed ? '+' : '';
  return `${sign}${digits} dB`;
}

/** Such as "143.2 dB". Where a loss is past what the solver resolves, a bound: "above 212 dB". */
export function readingAt(result: PathResult, quantity: Quantity, rangeM: number, heightM: number): string {
  if (isLand(result.grid, rangeM, heightM)) return 'land';
  if (result.blind) return 'blind';
  const signed = quantity !== 'loss';
  const word = (valueDb: number, mayBeMore: boolean, mayBeLess: boolean): string => {
    if (Number.isNaN(valueDb)) return 'not solved';
    if (mayBeMore && mayBeLess) return 'too weak to compare';
    if (mayBeMore) return `above ${formatDb(Math.floor(valueDb), 0, signed)}`;
    if (mayBeLess) return `below ${formatDb(Math.ceil(valueDb), 0, signed)}`;
    return formatDb(valueDb, 1, signed);
  };
  const { lossDb, atFloor } = sampleLoss(result.grid, rangeM, heightM);
  if (quantity === 'loss') return word(lossDb, atFloor, false);
  if (quantity === 'factor')
    return word(sampleField(fieldOf(result, quantity)!, rangeM, heightM), false, atFloor);
  if (!result.smoothGrid) return 'not solved';
  const smooth = sampleLoss(result.smoothGrid, rangeM, heightM);
  return word(lossDb - smooth.lossDb, atFloor, smooth.atFloor);
}

/** A reading that stands alone, such as "One-way loss 143.2 dB" or "Land, 120 m high". */
export function describeAt(result: PathResult, view: View, rangeM: number, heightM: number): string {
  const { grid } = result;
  if (isLand(grid, rangeM, heightM))
    return `Land, ${formatHeight(groundAtM(grid, placeOn(grid.rangesM, rangeM)), view.units)} high`;
  if (result.blind) return BLIND_READING;
  return `${QUANTITY_NAMES[view.quantity]} ${readingAt(result, view.quantity, rangeM, heightM)}`;
}
