import type { PathResult } from '../../src/engine/paths/results.ts';
import type { Field } from '../../src/engine/paths/sample.ts';
import { neighbourBearingDeg, separationDeg } from '../../src/geo/bearings.ts';
import type { Coverage, Quantity, Scenario } from '../../src/scenario/types.ts';
import { memoised } from '../../src/support/cache.ts';
import { fieldOf, otherGridOf } from '../../src/views/field.ts';
import type { CurtainShape } from './curtain-primitive.ts';

/** Few enough to build within a frame. */
const BEARINGS_PER_BATCH = 24;
/** More curtains than this would hide each other. */
const MOST_SOLID = 8;
const SOLID_SEGMENTS = 64;
const FAINT_SEGMENTS = 16;

export interface CurtainBatch extends CurtainShape {
  /** Equal for batches of equal shape. */
  readonly key: string;
  /** Its grid is that of every bearing in the batch. */
  readonly result: PathResult;
  /** Equal for batches that show the same field, and steady while only the values change. */
  readonly textureKey: number;
}

/** The results that have a curtain to show. */
export function shownResults({ coverage, view }: Scenario, results: readonly PathResult[]): PathResult[] {
  const wanted = new Set(coverage.bearingsDeg);
  return results.filter((result) => wanted.has(result.bearingDeg) && otherGridOf(result, view.quantity));
}

/** Those that can be read against the legend: all of a few, or else the selected one and its neighbours. */
export function solidBearingsDeg({ bearingsDeg, selectedBearingDeg }: Coverage): readonly number[] {
  if (bearingsDeg.length <= MOST_SOLID) return bearingsDeg;
  return [-1, 0, 1].map((steps) => neighbourBearingDeg(bearingsDeg, selectedBearingDeg, steps));
}

/**
 * Curtains that share one upright edge hide each other in the order of their angle from the eye. The selected
 * one is drawn over all, since its axes and marks are.
 */
export function inDrawingOrder(
  batches: readonly CurtainBatch[],
  selectedDeg: number,
  eyeBearingDeg: number,
): CurtainBatch[] {
  const depthOf = ({ opacity, bearingsDeg: [bearingDeg] }: CurtainBatch): number =>
    opacity < 1 ? 360 : bearingDeg === selectedDeg ? -1 : separationDeg(bearingDeg, eyeBearingDeg);
  return batches.toSorted((a, b) => depthOf(b) - depthOf(a));
}

/** The faint curtains in batches, and the solid ones each alone. */
export function planCurtains(scenario: Scenario, results: readonly PathResult[]): CurtainBatch[] {
  const { bearingsDeg } = scenario.coverage;
  const solidDeg = solidBearingsDeg(scenario.coverage);
  // Together the faint curtains come to about the same density, however many they are.
  const faintOpacity = Math.min(0.22, 1.5 / bearingsDeg.length ** 0.85);
  const faint: CurtainBatch[] = [];
  const solid: CurtainBatch[] = [];

  for (const group of groupByField(shownResults(scenario, results), scenario.view.quantity)) {
    const [result] = group;
    const batch = (bearingsDeg: number[], opacity: number, segments: number): CurtainBatch => ({
      key: `${bearingsDeg.join()} ${opacity}`,
      textureKey: result.bearingDeg,
      result,
      bearingsDeg,
      opacity,
      segments,
    });
    // Cut before the solid ones are taken out, so that a new selection rebuilds few batches.
    for (let start = 0; start < group.length; start += BEARINGS_PER_BATCH) {
      const all = group.slice(start, start + BEARINGS_PER_BATCH).map((each) => each.bearingDeg);
      const others = all.filter((bearingDeg) => !solidDeg.includes(bearingDeg));
      if (others.length > 0) faint.push(batch(others, faintOpacity, FAINT_SEGMENTS));
      for (const bearingDeg of all)
        if (solidDeg.includes(bearingDeg)) solid.push(batch([bearingDeg], 1, SOLID_SEGMENTS));
    }
  }
  return [...faint, ...solid];
}

/** Left out of the plan, since deriving a field takes time and is done a few to a frame. */
export function fieldOfBatch(batch: CurtainBatch, scenario: Scenario): Field {
  return fieldOf(batch.result, scenario.view.quantity)!;
}

/** Bearings that share their grids have the same field. */
function groupByField(results: readonly PathResult[], quantity: Quantity): PathResult[][] {
  const groups = new Map<PathResult['grid'], Map<PathResult['grid'] | undefined, PathResult[]>>();
  for (const result of results) {
    const byOther = memoised(groups, result.grid, () => new Map());
    memoised(byOther, otherGridOf(result, quantity), () => []).push(result);
  }
  return [...groups.values()].flatMap((byOther) => [...byOther.values()]);
}
