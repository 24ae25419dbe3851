import type { Timeline } from '../engine/planning/timeline-types.ts';
import { describeGrounding, describeMarks, describeWindows } from '../engine/planning/windows.ts';
import { formatPosition } from '../geo/position-text.ts';
import type { Route } from '../geo/route-types.ts';
import { arrivalMsOf, distancesToWaypointsM, lengthMOf, timeMsAlong } from '../geo/route.ts';
import type { Scenario } from '../scenario/types.ts';
import { formatPeriod, formatTime } from '../units/time.ts';
import { formatBearing, formatRange, formatSpeed, type Units } from '../units/units.ts';
import { markup, type Markup } from './markup.ts';
import { renderTable } from './tables.ts';

/** The embedded scenario holds them all. */
const MOST_WAYPOINTS = 12;

export function windowsInWords(timeline: Timeline, units: Units): string[] {
  return (['own', 'heard'] as const).map(
    (series) => `On ${formatBearing(timeline.bearingDeg)}. ${describeWindows(timeline, series, units)}`,
  );
}

function describePassage(route: Route, units: Units): string {
  const period = formatPeriod(Date.parse(route.departure), arrivalMsOf(route));
  return `${route.name ? `${route.name}: ` : ''}${formatRange(lengthMOf(route), units)} at ${formatSpeed(route.speedMps, units)}, ${period}.`;
}

function renderWaypoints(route: Route, units: Units): Markup {
  const alongM = distancesToWaypointsM(route);
  const last = alongM.length - 1;
  const step = Math.ceil(last / (MOST_WAYPOINTS - 1)) || 1;
  const rows = route.waypoints.flatMap((waypoint, i) =>
    i % step === 0 || i === last
      ? [
          [
            waypoint.name || `WP ${i + 1}`,
            formatPosition(waypoint),
            formatTime(timeMsAlong(route, alongM[i])),
          ],
        ]
      : [],
  );
  return markup`<h3>Route</h3><p dir="auto">${describePassage(route, units)}${!route.isFollowed && ' The ship is not on it in this briefing.'}</p>
${renderTable(['Waypoint', 'Position', 'Time'], rows)}
${step > 1 && markup`<p class="small">${rows.length} of ${alongM.length} waypoints are listed.</p>`}`;
}

export interface PlanningFigures {
  readonly strip?: Markup;
  readonly route?: Markup;
}

/** The timeline and the route, where the scenario has them. */
export function renderPlanning(
  { route, view: { units } }: Scenario,
  timeline: Timeline | null,
  figures: PlanningFigures,
): Markup {
  return markup`${
    timeline &&
    markup`<section class="whole"><h2>Timeline</h2>
${[describeGrounding(timeline), ...windowsInWords(timeline, units)].filter(Boolean).map((words) => markup`<p><b>${words}</b></p>`)}
<figure class="chart">${figures.strip}<figcaption>The weather at the ship, and both ranges on ${formatBearing(timeline.bearingDeg)}T. The upright line is the valid time, and each row’s greatest value stands at its right. The ranges are central figures: each hour has its own likely band. ${describeMarks(timeline)}</figcaption></figure></section>`
  }
${route && markup`<section class="situation route whole"><div>${renderWaypoints(route, units)}</div><figure>${figures.route}</figure></section>`}`;
}
