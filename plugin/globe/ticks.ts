import type { Scene } from 'cesium';
import { metresPerHeightUnit, metresPerRangeUnit, type Units } from '../../src/units/units.ts';
import { niceTicks } from '../../src/views/axes.ts';
import { toCanvas, type CesiumNamespace } from './cesium.ts';
import type { Layout } from './layout.ts';

export interface Tick {
  readonly valueM: number;
  readonly text: string;
}

function ticksTo(limitM: number, metresPerUnit: number, unit: string, count: number): Tick[] {
  return niceTicks(0, limitM / metresPerUnit, count)
    .filter((value) => value > 0)
    .map((value) => ({ valueM: value * metresPerUnit, text: `${value} ${unit}` }));
}

export function rangeTicks(rangeM: number, units: Units): Tick[] {
  return ticksTo(rangeM, metresPerRangeUnit(units), units.range, 4);
}

export function heightTicks(ceilingM: number, units: Units): Tick[] {
  return ticksTo(ceilingM, metresPerHeightUnit(units), units.height, 3);
}

/** A picture smaller than this on the screen has no room for its scales. */
const LEAST_SIZE_PX = 50;

export function isTiny(cesium: CesiumNamespace, scene: Scene, layout: Layout): boolean {
  const points = [
    layout.above(layout.origin, 0),
    ...[0, 90].map((each) => layout.point(each, layout.rangeM, 0)),
  ];
  const [centre, ...rim] = points.map((point) => toCanvas(cesium, scene, point));
  return rim.every((end) => centre && end && Math.hypot(end.x - centre.x, end.y - centre.y) < LEAST_SIZE_PX);
}
