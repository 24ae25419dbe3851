import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { PlanningFigures } from '../../../src/briefing/planning.ts';
import type { Timeline } from '../../../src/engine/planning/timeline-types.ts';
import type { Scenario } from '../../../src/scenario/types.ts';
import { markupOf } from '../../exports/figure.ts';
import { renderStrip, stripLayoutOf, stripStyles, xOf } from '../plan/strip.ts';
import { figureOf } from './figures.ts';
import { routeFigureOf } from './route-figure.ts';

const LAYOUT = stripLayoutOf(680, 160, 44);

export const PLANNING_STYLES = stripStyles.cssText;

function renderTimeline({ time, view }: Scenario, timeline: Timeline): SVGTemplateResult {
  const x = xOf(LAYOUT, timeline, Date.parse(time ?? ''));
  const isWithin = x >= LAYOUT.left && x <= LAYOUT.right;
  return svg`${renderStrip(timeline, view.units, LAYOUT)}
    ${isWithin ? svg`<path class="radial" d="M${x} 0V${LAYOUT.height - 15}" />` : nothing}`;
}

export function planningFiguresOf(scenario: Scenario, timeline: Timeline | null): PlanningFigures {
  const frame = { top: 0, width: LAYOUT.width, height: LAYOUT.height };
  return {
    strip: timeline
      ? markupOf(figureOf('Duct, wind and ranges against time', renderTimeline(scenario, timeline), frame))
      : undefined,
    route: scenario.route
      ? markupOf(routeFigureOf(scenario, scenario.route, timeline?.route ? timeline : null))
      : undefined,
  };
}
