import { isBlind } from '../antenna/azimuth.ts';
import { separationDeg } from '../scenario/bearings.ts';
import type { Scenario } from '../scenario/types.ts';
import { rangeAxisM } from './axes.ts';
import { fieldOf } from './field.ts';
import { isLand, sampleField } from './sample.ts';
import type { Cursor, Field, PathResult } from './types.ts';

/** The footprint is solved on spokes this far apart, from north. */
export const SPOKE_STEP_DEG = 5;
export const SPOKE_COUNT = 360 / SPOKE_STEP_DEG;

/** The footprint along one bearing, at the ranges of `rangeAxisM`. */
export interface Spoke {
  /** NaN where there is nothing to show. */
  readonly valuesDb: Float32Array;
  /** 1 where the land reaches the footprint's height. */
  readonly land: Uint8Array;
}

const spokes = new WeakMap<Field, { rangeM: number; heightM: number; spoke: Spoke }>();

/** The same object until its field, the range or the height changes. */
export function spokeOf(result: PathResult, { view, coverage }: Scenario): Spoke | undefined {
  const field = fieldOf(result, view.quantity);
  if (!field) return undefined;
  const [rangeM, heightM] = [coverage.rangeM, view.cutHeightM];
  const known = spokes.get(field);
  if (known?.rangeM === rangeM && known.heightM === heightM) return known.spoke;

  const rangesM = rangeAxisM(rangeM);
  const spoke = { valuesDb: new Float32Array(rangesM.length), land: new Uint8Array(rangesM.length) };
  rangesM.forEach((atM, i) => {
    spoke.valuesDb[i] = sampleField(field, atM, heightM);
    spoke.land[i] = Number(Number.isNaN(spoke.valuesDb[i]) && isLand(field, atM, heightM));
  });
  spokes.set(field, { rangeM, heightM, spoke });
  return spoke;
}

/** Moves to the nearest spoke, so that a reading is always a solved value and never a blend of two. */
export function footprintCursor(
  scenario: Scenario,
  ring: readonly PathResult[],
  bearingDeg: number,
  rangeM: number,
): Cursor | undefined {
  const { view, coverage } = scenario;
  if (!view.footprint || rangeM > coverage.rangeM || view.cutHeightM > coverage.ceilingM) return undefined;
  const point = { rangeM, heightM: view.cutHeightM, onFootprint: true };
  // Asked of the ship, since a blind sector can lie wholly between two spokes.
  if (isBlind(scenario.ship, bearingDeg)) return { ...point, bearingDeg };
  const offDeg = (result: PathResult): number => separationDeg(result.bearingDeg, bearingDeg);
  const [nearest] = ring
    .filter((result) => !result.blind && offDeg(result) < SPOKE_STEP_DEG)
    .sort((a, b) => offDeg(a) - offDeg(b));
  return nearest && { ...point, bearingDeg: nearest.bearingDeg };
}
