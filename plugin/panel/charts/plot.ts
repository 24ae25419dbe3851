import type { Cover } from '../../../src/engine/answers/cover.ts';
import type { Result } from '../../../src/engine/assessment.ts';
import { selectedOf, type PathResult } from '../../../src/engine/paths/results.ts';
import type { Scenario } from '../../../src/scenario/types.ts';
import { metresPerHeightUnit, metresPerRangeUnit } from '../../../src/units/units.ts';
import { Axis, type Box } from './axes.ts';

/** The field shares its heights with the profile beside it. The cut lies under them or, in a strip, beside them. */
export interface ChartLayout {
  readonly width: number;
  readonly height: number;
  readonly field: Box;
  readonly profile: Box;
  readonly cut: Box;
  readonly key: Box;
}

const LEFT_PX = 44;
const TITLE_PX = 20;
const TICKS_PX = 20;
const GAP_PX = 10;
/** Any narrower, and the three charts do not fit side by side. */
export const LEAST_STRIP_PX = 720;

function stripLayoutOf(width: number, height: number): ChartLayout {
  const [profilePx, keyPx] = [Math.round(40 + width / 25), 96];
  const plotsPx = width - 2 * LEFT_PX - 3 * GAP_PX - profilePx - keyPx;
  const field = {
    left: LEFT_PX,
    top: TITLE_PX,
    width: Math.round(0.66 * plotsPx),
    height: height - TITLE_PX - TICKS_PX,
  };
  const profile = { ...field, left: LEFT_PX + field.width + GAP_PX, width: profilePx };
  const cut = { ...field, left: profile.left + profilePx + GAP_PX + LEFT_PX, width: plotsPx - field.width };
  return { width, height, field, profile, cut, key: { ...field, left: width - keyPx, width: keyPx } };
}

export function stackedLayoutOf(
  width: number,
  fieldPx = Math.round(Math.min(100 + width / 7, 230)),
): ChartLayout {
  const sidePx = width >= 560 ? 100 : 86;
  const field = { left: LEFT_PX, top: TITLE_PX, width: width - LEFT_PX - GAP_PX - sidePx, height: fieldPx };
  const cut = { ...field, top: field.top + field.height + TICKS_PX + TITLE_PX + 4, height: 124 };
  const side = { left: width - sidePx, width: sidePx - 1 };
  const height = cut.top + cut.height + TICKS_PX;
  return { width, height, field, profile: { ...field, ...side }, cut, key: { ...cut, ...side } };
}

/** A strip takes the height that it is given, and a stack the height that it needs. */
export function chartLayoutOf(widthPx: number, heightPx: number): ChartLayout {
  return widthPx >= LEAST_STRIP_PX ? stripLayoutOf(widthPx, heightPx) : stackedLayoutOf(widthPx);
}

/** What the three charts share. */
export interface Plot {
  readonly scenario: Scenario;
  /** For the selected bearing. */
  readonly result: PathResult | undefined;
  readonly cover: Cover | undefined;
  readonly layout: ChartLayout;
  readonly range: Axis;
  readonly cutRange: Axis;
  readonly height: Axis;
}

export function plotOf(
  { scenario, paths }: Result,
  result: PathResult | undefined,
  layout: ChartLayout,
): Plot {
  const { coverage, view } = scenario;
  const [range, cutRange] = [layout.field, layout.cut].map((box) =>
    Axis.across(box, 0, coverage.rangeM, metresPerRangeUnit(view.units), view.units.range),
  );
  const height = Axis.up(layout.field, 0, coverage.ceilingM, metresPerHeightUnit(view.units));
  return { scenario, result, cover: selectedOf(scenario, paths)?.cover, layout, range, cutRange, height };
}
