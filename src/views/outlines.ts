import { coverAlong } from '../engine/answers/cover.ts';
import type { Criterion } from '../engine/answers/criterion.ts';
import { radioHorizonM } from '../engine/answers/range-table.ts';
import type { PathResult } from '../engine/paths/results.ts';
import type { Scenario } from '../scenario/types.ts';
import { arcOf, outlineOf, type PolarPoint } from './outline-shapes.ts';
import type { OutlineKind } from './outline-styles.ts';
import { criteriaOf } from './quantity.ts';

export interface Solved {
  readonly scenario: Scenario;
  readonly results: readonly PathResult[];
  readonly ring: readonly PathResult[];
  readonly standard: readonly PathResult[];
}

/** In drawing order, with their names for a key. */
export function outlineNamesOf(scenario: Scenario): [OutlineKind, string][] {
  if (!scenario.view.outlines) return [];
  const [own, heard] = criteriaOf(scenario);
  const names: [OutlineKind, string][] = [['cover', own.question === 'detect' ? 'Detection' : 'Link']];
  if (heard) names.push(['heard', 'Heard']);
  return [...names, ['standard', 'Standard air'], ['horizon', 'Horizon']];
}

/** The horizon and the standard atmosphere are for the height and threshold of the question itself. */
export function outlineLinesOf(
  kind: OutlineKind,
  { scenario, results, ring, standard }: Solved,
): PolarPoint[][] {
  const criteria = criteriaOf(scenario);
  const asked = criteria.at(-1)!;
  const { rangeM } = scenario.coverage;
  if (kind === 'standard') return borderOf(standard, asked, scenario);
  if (kind !== 'horizon')
    return borderOf([...ring, ...results], kind === 'heard' ? asked : criteria[0], scenario);
  const horizonM = results.length > 0 ? radioHorizonM(results[0].antennaHeightM, asked.heightM) : Infinity;
  return horizonM <= rangeM ? [arcOf(0, 360, horizonM)] : [];
}

function borderOf(
  results: readonly PathResult[],
  criterion: Criterion,
  { coverage, ship }: Scenario,
): PolarPoint[][] {
  const grids = new Map(results.map(({ bearingDeg, grid }) => [bearingDeg, grid]));
  const reaches = [...grids]
    .sort(([a], [b]) => a - b)
    .map(([bearingDeg, grid]) => ({ bearingDeg, stretches: coverAlong(grid, criterion).intervals }));
  // A grid from before a change of range ends at its own edge.
  return outlineOf(
    reaches,
    Math.min(coverage.rangeM, ...results.map(({ grid }) => grid.rangesM.at(-1)!)),
    ship,
  );
}
