import { nothing, svg, type SVGTemplateResult } from 'lit';
import { RANGE_COUNT } from '../../../src/engine/paths/axes.ts';
import { clamp } from '../../../src/math/interpolate.ts';
import type { Scenario } from '../../../src/scenario/types.ts';
import type { Cursor } from '../../../src/views/reading.ts';
import { contains, crisp } from './axes.ts';
import type { Plot } from './plot.ts';

/** In hundredths of the range and of the ceiling. */
const KEY_STEPS: Partial<Record<string, readonly [across: number, up: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
  Home: [-100, 0],
  End: [100, 0],
};

/** The nearest solved point on the selected bearing. */
function cursorNear({ coverage }: Scenario, rangeM: number, heightM: number): Cursor {
  return {
    bearingDeg: coverage.selectedBearingDeg,
    rangeM: clamp(rangeM, coverage.rangeM / RANGE_COUNT, coverage.rangeM),
    heightM: clamp(heightM, 0, coverage.ceilingM),
  };
}

/** The shared cursor, if it lies on these charts. */
export function cursorOn({ coverage }: Scenario, cursor: Cursor | null): Cursor | null {
  if (cursor?.bearingDeg !== coverage.selectedBearingDeg) return null;
  return cursor.rangeM <= coverage.rangeM && cursor.heightM <= coverage.ceilingM ? cursor : null;
}

/** The profile has no ranges, so there the cursor moves in height alone. */
export function cursorAtPixel(plot: Plot, x: number, y: number, current: Cursor | null): Cursor | null {
  const { scenario, layout, range, cutRange, height } = plot;
  if (contains(layout.field, x, y)) return cursorNear(scenario, range.valueAt(x), height.valueAt(y));
  if (contains(layout.cut, x, y)) return cursorNear(scenario, cutRange.valueAt(x), scenario.view.cutHeightM);
  if (!contains(layout.profile, x, y)) return null;
  return cursorNear(scenario, current?.rangeM ?? scenario.coverage.rangeM, height.valueAt(y));
}

/** `undefined` for a key that does not move the cursor. */
export function cursorAfterKey(
  scenario: Scenario,
  event: KeyboardEvent,
  current: Cursor | null,
): Cursor | undefined {
  const step = KEY_STEPS[event.key];
  if (!step || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const { rangeM, ceilingM } = scenario.coverage;
  const from = current ?? cursorNear(scenario, rangeM / 2, scenario.view.cutHeightM);
  const share = event.shiftKey ? 0.1 : 0.01;
  return cursorNear(
    scenario,
    from.rangeM + step[0] * share * rangeM,
    from.heightM + step[1] * share * ceilingM,
  );
}

export function renderCursor(
  { layout, range, cutRange, height }: Plot,
  cursor: Cursor | null,
): SVGTemplateResult | typeof nothing {
  if (!cursor) return nothing;
  const { field, profile, cut } = layout;
  const [x, y] = [crisp(range.pixelOf(cursor.rangeM)), crisp(height.pixelOf(cursor.heightM))];
  const uprights = [
    `M${x} ${field.top}v${field.height}`,
    `M${crisp(cutRange.pixelOf(cursor.rangeM))} ${cut.top}v${cut.height}`,
  ];
  const levels = [field, profile].map((box) => `M${box.left} ${y}h${box.width}`);
  return svg`
    <path class="crosshair" d=${[...uprights, ...levels].join('')} />
    <circle class="cursor" cx=${x} cy=${y} r="3.5" />`;
}
