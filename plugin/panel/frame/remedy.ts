import { coverAlong } from '../../../src/engine/answers/cover.ts';
import { criterionOf } from '../../../src/engine/answers/criterion.ts';
import type { PathResult } from '../../../src/engine/paths/results.ts';
import { SCENARIO_LIMITS } from '../../../src/scenario/limits.ts';
import type { Coverage, Scenario } from '../../../src/scenario/types.ts';
import { formatHeight, formatRange } from '../../../src/units/units.ts';

export interface Remedy {
  readonly label: string;
  readonly change: Partial<Coverage>;
}

/** The larger extent to solve, where the present one cuts short the answer on the selected bearing. */
export function remedyOf(scenario: Scenario, results: readonly PathResult[]): Remedy | undefined {
  const { coverage, view } = scenario;
  const result = results.find(({ bearingDeg }) => bearingDeg === coverage.selectedBearingDeg);
  if (!result || !scenario.position) return undefined;
  const criterion = criterionOf(scenario);
  const cover = coverAlong(result.grid, criterion);
  const ceilingM = Math.min(2 * Math.max(coverage.ceilingM, criterion.heightM), SCENARIO_LIMITS.ceilingM.max);
  if ((cover.status === 'aboveCeiling' || cover.limitedByCeiling) && ceilingM > coverage.ceilingM)
    return { label: `Raise the ceiling to ${formatHeight(ceilingM, view.units)}`, change: { ceilingM } };
  const rangeM = Math.min(2 * coverage.rangeM, SCENARIO_LIMITS.rangeM.max);
  if (cover.reachesEdge && rangeM > coverage.rangeM)
    return { label: `Look further, to ${formatRange(rangeM, view.units)}`, change: { rangeM } };
  return undefined;
}
