import type { PathResult } from '../../../src/engine/paths/results.ts';
import type { Scenario } from '../../../src/scenario/types.ts';
import { metresPerHeightUnit, metresPerRangeUnit } from '../../../src/units/units.ts';
import { Axis } from './axes.ts';
import { chartLayoutOf, type ChartLayout } from './layout.ts';

/** What the three charts share. */
export interface Plot {
  readonly scenario: Scenario;
  /** For the selected bearing. */
  readonly result: PathResult | undefined;
  readonly layout: ChartLayout;
  readonly range: Axis;
  readonly height: Axis;
}

export function plotOf(scenario: Scenario, result: PathResult | undefined, widthPx: number): Plot {
  const { coverage, view } = scenario;
  const layout = chartLayoutOf(widthPx);
  return {
    scenario,
    result,
    layout,
    range: Axis.across(layout.field, 0, coverage.rangeM, metresPerRangeUnit(view.units)),
    height: Axis.up(layout.field, 0, coverage.ceilingM, metresPerHeightUnit(view.units)),
  };
}
