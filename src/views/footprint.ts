import { isBlind } from '../antenna/azimuth.ts';
import { RANGE_COUNT } from '../engine/paths/axes.ts';
import { SPOKE_STEP_DEG } from '../engine/paths/requests.ts';
import type { PathResult } from '../engine/paths/results.ts';
import {
  isLand,
  lossAtRange,
  lossInColumn,
  placeOn,
  sampleField,
  type Field,
} from '../engine/paths/sample.ts';
import { separationDeg } from '../geo/bearings.ts';
import type { Scenario } from '../scenario/types.ts';
import { fieldOf } from './field.ts';
import { criteriaOf, showsAnswer } from './quantity.ts';
import type { Cursor } from './reading.ts';

/** The footprint along one bearing, at the ranges of `rangeAxisM`. */
export interface Spoke {
  /** NaN where there is nothing to show. */
  readonly valuesDb: Float32Array;
  /** 1 where the land reaches the footprint's height. */
  readonly land: Uint8Array;
  /** 1 where an answer's loss is only a bound. */
  readonly bound: Uint8Array;
}

/** Above the surface for an answer, which may have two; otherwise above sea level. */
export function footprintHeightsM(scenario: Scenario): number[] {
  return showsAnswer(scenario)
    ? criteriaOf(scenario).map(({ heightM }) => heightM)
    : [scenario.view.cutHeightM];
}

const spokes = new WeakMap<Field, { key: string; spoke: Spoke }[]>();

/** At one of `footprintHeightsM`. The same object until its field, the range or the height changes. */
export function spokeOf(result: PathResult, scenario: Scenario, heightIndex = 0): Spoke | undefined {
  const field = fieldOf(result, scenario.view.quantity);
  if (!field) return undefined;
  const { rangeM } = scenario.coverage;
  const heightM = footprintHeightsM(scenario)[heightIndex];
  const followsSurface = showsAnswer(scenario) && !result.blind;
  const key = `${rangeM} ${heightM} ${followsSurface}`;
  const known = spokes.get(field) ?? [];
  if (known[heightIndex]?.key === key) return known[heightIndex].spoke;

  const spoke = {
    valuesDb: new Float32Array(RANGE_COUNT),
    land: new Uint8Array(RANGE_COUNT),
    bound: new Uint8Array(RANGE_COUNT),
  };
  const sameColumns = field.rangesM.length === RANGE_COUNT && field.rangesM.at(-1) === rangeM;
  const atSea = placeOn(field.heightsM, heightM);
  for (let i = 0; i < RANGE_COUNT; i++) {
    const atM = (rangeM * (i + 1)) / RANGE_COUNT;
    if (followsSurface) {
      const loss = sameColumns
        ? lossInColumn(result.grid, i, heightM, atSea)
        : lossAtRange(result.grid, atM, heightM);
      spoke.valuesDb[i] = loss.lossDb;
      spoke.bound[i] = Number(loss.atFloor);
    } else {
      spoke.valuesDb[i] = sampleField(field, atM, heightM);
    }
    spoke.land[i] = Number(Number.isNaN(spoke.valuesDb[i]) && isLand(field, atM, heightM));
  }
  known[heightIndex] = { key, spoke };
  spokes.set(field, known);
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
  const [heightM] = footprintHeightsM(scenario);
  if (!view.footprint || rangeM > coverage.rangeM || heightM > coverage.ceilingM) return undefined;
  const point = { rangeM, heightM, onFootprint: true };
  // Asked of the ship, since a blind sector can lie wholly between two spokes.
  if (isBlind(scenario.ship, bearingDeg)) return { ...point, bearingDeg };
  const offDeg = (result: PathResult): number => separationDeg(result.bearingDeg, bearingDeg);
  const [nearest] = ring
    .filter((result) => !result.blind && offDeg(result) < SPOKE_STEP_DEG)
    .sort((a, b) => offDeg(a) - offDeg(b));
  return nearest && { ...point, bearingDeg: nearest.bearingDeg };
}
