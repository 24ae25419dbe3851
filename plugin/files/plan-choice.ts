import { fieldsOver, timesMsOf } from '../../src/forecast/field.ts';
import type { ForecastPart } from '../../src/formats/grib/read-part.ts';
import type { RouteInFile } from '../../src/formats/routes.ts';
import { lengthMOf } from '../../src/geo/route.ts';
import { SCENARIO_LIMITS } from '../../src/scenario/limits.ts';
import { blankRoute } from '../../src/scenario/route-edits.ts';
import { reviseScenario } from '../../src/scenario/schema.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { clampTo } from '../../src/support/checks.ts';
import { formatDatedPeriod, isoOf } from '../../src/units/time.ts';
import type { OpenForecast } from '../state/sources.ts';
import type { State } from '../state/store.ts';

/** 96 MB, of all that are open. */
const MAX_VALUES = 24_000_000;
const SHOW_TIMELINE = { isChartOpen: true, docked: 'timeline' } as const;

/** As "NOAA GFS, 21 Dec 0000Z to 23 Dec 0000Z". Another year than this is named. */
export function describeForecast(part: ForecastPart): string {
  const timesMs = timesMsOf(part.fields);
  if (timesMs.length === 0) return 'Land mask';
  const thinned = part.stride > 1 ? `, thinned to one point in ${part.stride} each way` : '';
  const period = formatDatedPeriod(timesMs[0], timesMs.at(-1)!, Date.now());
  return `${part.fields[0].model}${part.isTest ? ' (test data)' : ''}, ${period}${thinned}`;
}

const contentOf = ({ fields }: ForecastPart): string =>
  fields.map(({ quantity, model, area, timeMs }) => [quantity, model, area, timeMs].join()).join();

/** It joins those that are open, but for test data, and an earlier copy of itself. */
export function withForecast(
  { scenario, forecasts: open }: State,
  file: File,
  part: ForecastPart,
): Partial<State> {
  const isReplaced = (other: OpenForecast): boolean =>
    other.isTest || (other.name === file.name && contentOf(other) === contentOf(part));
  const forecasts = [
    ...open.filter((other) => !isReplaced(other)),
    { ...part, name: file.name, file: part.boxes && file },
  ];
  if (
    forecasts.flatMap(({ fields }) => fields).reduce((sum, { values }) => sum + values.length, 0) > MAX_VALUES
  ) {
    throw new RangeError('The open forecasts leave no room for it. Remove one under Plan.');
  }
  const timesMs = timesMsOf(part.fields);
  if (timesMs.length === 0) return { forecasts };
  // A time that came from an earlier forecast goes with it. One that a route sets stays, as it does for a file of another sea.
  const timeMs = Date.parse(scenario.time ?? '');
  const isElsewhere = scenario.position && fieldsOver(part.fields, scenario.position).length === 0;
  const isLeftOver =
    open.length > 0 && !isElsewhere && !scenario.route && (timeMs < timesMs[0] || timeMs > timesMs.at(-1)!);
  return {
    ...(timesMs.length > 1 && SHOW_TIMELINE),
    forecasts,
    scenario: reviseScenario(scenario, {
      ...scenario,
      time: isLeftOver ? isoOf(timesMs[0]) : scenario.time,
      weather: { ...scenario.weather, source: 'forecast' },
    }),
  };
}

export function describeRoutes([first, ...others]: readonly RouteInFile[]): string {
  const unsaid = [first.departureMs === null && 'departure', first.speedMps === null && 'speed']
    .filter(Boolean)
    .join(' and ');
  return [
    `Route${first.name && ` ${first.name}`}, of ${first.waypoints.length} waypoints`,
    ...first.notes,
    others.length > 0 && `Choose among ${others.length + 1} routes under Plan`,
    unsaid ? `Set the ${unsaid} under Plan` : 'Check the departure under Plan',
  ]
    .filter(Boolean)
    .join('. ');
}

/** The ship goes to its start, at its departure. */
export function withRoute(
  scenario: Scenario,
  { name, waypoints, departureMs, speedMps }: RouteInFile,
): Scenario {
  if (lengthMOf({ waypoints }) === 0) throw new RangeError('All its waypoints are at one place.');
  const blank = blankRoute(scenario);
  const departure = departureMs === null ? blank.departure : isoOf(departureMs);
  const route = {
    ...blank,
    name,
    waypoints,
    departure,
    speedMps: clampTo(speedMps ?? blank.speedMps, SCENARIO_LIMITS.shipSpeedMps),
  };
  return reviseScenario(scenario, { ...scenario, route, time: departure });
}

export function withRoutes({ scenario }: State, routes: readonly RouteInFile[]): Partial<State> {
  return {
    ...SHOW_TIMELINE,
    scenario: withRoute(scenario, routes[0]),
    routeChoices: routes.length > 1 ? routes : [],
    placing: false,
  };
}
