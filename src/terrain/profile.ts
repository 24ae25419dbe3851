import { interpolate, mix } from '../math/interpolate.ts';
import type { Terrain } from './types.ts';

export interface Stretch {
  readonly fromM: number;
  readonly toM: number;
}

/** The land's height at a range, or 0 at sea. */
export function groundMOf(terrain: Terrain | undefined, rangeM: number): number {
  return terrain ? Math.max(interpolate(terrain.rangesM, terrain.heightsM, rangeM), 0) : 0;
}

/** The stretches, up to `edgeM`, where the ground is no higher than `levelM`. For 0, the open water. */
export function stretchesUnder(terrain: Terrain | undefined, levelM: number, edgeM: number): Stretch[] {
  if (!terrain) return [{ fromM: 0, toM: edgeM }];
  const { rangesM, heightsM } = terrain;
  const endsM = heightsM[0] <= levelM ? [0] : [];
  for (let i = 1; i < rangesM.length; i++) {
    if (heightsM[i] <= levelM === heightsM[i - 1] <= levelM) continue;
    const crossingM = mix(
      rangesM[i - 1],
      rangesM[i],
      (levelM - heightsM[i - 1]) / (heightsM[i] - heightsM[i - 1]),
    );
    if (crossingM < edgeM) endsM.push(crossingM);
  }
  return endsM.flatMap((fromM, i) => (i % 2 === 0 ? { fromM, toM: endsM[i + 1] ?? edgeM } : []));
}
