import type { Position } from '../geo/geodesic.ts';
import type { Route } from '../geo/route-types.ts';
import { HOUR_MS, isoOf } from '../units/time.ts';
import { KNOT_MPS } from '../units/units.ts';
import { MAX_WAYPOINTS } from './limits.ts';
import type { Scenario } from './types.ts';

const USUAL_SPEED_MPS = 14 * KNOT_MPS;

/** What a route has until it is given more: the speed of the one before, and the scenario's time or the next hour. */
export function blankRoute({ route, time }: Scenario): Route {
  const departure = route?.departure ?? time ?? isoOf(Math.ceil(Date.now() / HOUR_MS) * HOUR_MS);
  return {
    name: '',
    waypoints: [],
    departure,
    speedMps: route?.speedMps ?? USUAL_SPEED_MPS,
    isFollowed: true,
  };
}

/** At the end of the route. The first starts one. */
export function withNewWaypoint(scenario: Scenario, position: Position): Scenario {
  const route = scenario.route ?? blankRoute(scenario);
  if (route.waypoints.length >= MAX_WAYPOINTS)
    throw new RangeError(`A route has at most ${MAX_WAYPOINTS} waypoints.`);
  return {
    ...scenario,
    route: { ...route, waypoints: [...route.waypoints, { ...position, name: '', leg: 'rhumb' }] },
  };
}

export function withWaypointMoved(scenario: Scenario, index: number, position: Position): Scenario {
  const { route } = scenario;
  return route
    ? {
        ...scenario,
        route: {
          ...route,
          waypoints: route.waypoints.map((each, i) => (i === index ? { ...each, ...position } : each)),
        },
      }
    : scenario;
}

/** The ship stays where it is. So does the time, if a forecast or the climatology is read at it. */
export function withoutRoute(scenario: Scenario): Scenario {
  const { source } = scenario.weather;
  return {
    ...scenario,
    route: null,
    time: source === 'forecast' || source === 'climatology' ? scenario.time : null,
  };
}

export function withoutWaypoint(scenario: Scenario, index: number): Scenario {
  const waypoints = scenario.route?.waypoints.filter((_, i) => i !== index) ?? [];
  return waypoints.length > 0
    ? { ...scenario, route: { ...scenario.route!, waypoints } }
    : withoutRoute(scenario);
}

/** The time moves with the departure, so that the ship stays where it is on the route. */
export function withDeparture(scenario: Scenario, departureMs: number): Scenario {
  const route = scenario.route!;
  const sinceMs = Math.max(0, Date.parse(scenario.time ?? route.departure) - Date.parse(route.departure));
  return {
    ...scenario,
    time: route.isFollowed ? isoOf(departureMs + sinceMs) : scenario.time,
    route: { ...route, departure: isoOf(departureMs) },
  };
}
