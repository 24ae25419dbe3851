import type { PathResult } from '../../../src/engine/paths/results.ts';
import type { Scenario } from '../../../src/scenario/types.ts';
import { metresPerHeightUnit, metresPerRangeUnit } from '../../../src/units/units.ts';
import { Axis, type Box } from './axes.ts';

/** The field shares its heights with the profile beside it, and its ranges with the cut below it. */
export interface ChartLayout {
  readonly width: number;
  readonly height: number;
  readonly field: Box;
  readonly profile: Box;
  readonly cut: Box;
  readonly key: Box;
  /** Whether there is room for titles in full. */
  readonly wide: boolean;
}

const LEFT_PX = 41;
const TITLE_PX = 22;
const TICKS_PX = 22;
const RANGE_TITLE_PX = 12;

function chartLayoutOf(width: number): ChartLayout {
  const wide = width >= 560;
  const [sidePx, gapPx] = wide ? [140, 24] : [72, 11];
  const plotPx = width - LEFT_PX - gapPx - sidePx;
  const field = {
    left: LEFT_PX,
    top: TITLE_PX,
    width: plotPx,
    height: Math.round(Math.min(110 + width / 7, 230)),
  };
  const cut = { ...field, top: field.top + field.height + TICKS_PX + TITLE_PX, height: wide ? 150 : 120 };
  const side = { left: LEFT_PX + plotPx + gapPx, width: sidePx - 1 };
  return {
    width,
    height: cut.top + cut.height + TICKS_PX + RANGE_TITLE_PX,
    field,
    profile: { ...field, ...side },
    cut,
    key: { ...cut, ...side },
    wide,
  };
}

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
