import { metresPerHeightUnit, metresPerRangeUnit, type Units } from '../../src/units/units.ts';
import { niceTicks } from '../../src/views/ticks.ts';

export interface Tick {
  readonly valueM: number;
  readonly text: string;
}

export function rangeTicks(rangeM: number, units: Units): Tick[] {
  return ticksTo(rangeM, metresPerRangeUnit(units), units.range, 5);
}

export function heightTicks(ceilingM: number, units: Units): Tick[] {
  return ticksTo(ceilingM, metresPerHeightUnit(units), units.height, 4);
}

function ticksTo(limitM: number, metresPerUnit: number, unit: string, count: number): Tick[] {
  return niceTicks(0, limitM / metresPerUnit, count)
    .filter((value) => value > 0)
    .map((value) => ({ valueM: value * metresPerUnit, text: `${value} ${unit}` }));
}
