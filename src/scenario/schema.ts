import * as v from 'valibot';
import { MAX_BEARINGS, nearestBearingDeg, tidyBearingsDeg } from '../geo/bearings.ts';
import {
  MAX_BLIND_SECTORS,
  MAX_BRIEFING_CHARACTERS,
  MAX_ROUTE_NAME,
  MAX_STATIONS,
  MAX_WAYPOINTS,
  SCENARIO_LIMITS as LIMITS,
} from './limits.ts';
import {
  checked,
  deepFreeze,
  describeLimit,
  group,
  listOf,
  oneLine,
  oneOf,
  position,
  within,
  zonedTime,
} from './schema-parts.ts';
import { antenna, shipFit, systemFields } from './system-schema.ts';
import type { Coverage, Scenario, View } from './types.ts';
import { airFields, uncertainty } from './weather-schema.ts';

const conditions = { windSpeedMps: within(LIMITS.windSpeedMps), ductHeightM: within(LIMITS.ductHeightM) };
const blindSector = group({ fromDeg: within(LIMITS.bearingDeg), toDeg: within(LIMITS.bearingDeg) });

const EXAGGERATION = `"auto" or ${describeLimit(LIMITS.exaggeration)}`;

const briefingLine = (field: keyof typeof MAX_BRIEFING_CHARACTERS): v.GenericSchema<unknown, string> =>
  v.optional(oneLine(0, MAX_BRIEFING_CHARACTERS[field]), '');

const scale = v.nullish(
  v.pipe(
    group({ minDb: within(LIMITS.scaleDb), maxDb: within(LIMITS.scaleDb) }),
    v.forward(
      v.check(({ minDb, maxDb }) => maxDb > minDb, 'more than minDb'),
      ['maxDb'],
    ),
  ),
  null,
);

const routeName = v.optional(oneLine(0, MAX_ROUTE_NAME), '');
const waypoint = group({
  latitudeDeg: within(LIMITS.latitudeDeg),
  longitudeDeg: within(LIMITS.longitudeDeg),
  name: routeName,
  leg: v.optional(oneOf('rhumb', 'greatCircle'), 'rhumb'),
});
const route = group({
  name: routeName,
  waypoints: listOf(waypoint, 1, MAX_WAYPOINTS, 'waypoints'),
  departure: zonedTime,
  speedMps: within(LIMITS.shipSpeedMps),
  isFollowed: v.optional(v.boolean('true or false'), true),
});

export const scenarioSchema = group({
  position: v.nullable(position),
  time: v.nullish(zonedTime, null),
  route: v.nullish(route, null),
  ship: v.optional(
    group({
      headingDeg: v.optional(within(LIMITS.bearingDeg), 0),
      blindSectors: v.optional(listOf(blindSector, 0, MAX_BLIND_SECTORS, 'sectors'), []),
    }),
    {},
  ),
  antenna,
  weather: group({
    ...conditions,
    ...airFields,
    stations: v.optional(listOf(group({ position, ...conditions }), 0, MAX_STATIONS, 'stations'), []),
    fromHost: v.optional(v.boolean('true or false'), true),
  }),
  uncertainty,
  coverage: group({
    rangeM: within(LIMITS.rangeM),
    ceilingM: within(LIMITS.ceilingM),
    autoRangeM: v.nullish(within(LIMITS.rangeM), null),
    autoCeilingM: v.nullish(within(LIMITS.ceilingM), null),
    bearingsDeg: listOf(within(LIMITS.bearingDeg), 1, MAX_BEARINGS, 'bearings'),
    selectedBearingDeg: within(LIMITS.bearingDeg),
  }),
  ...systemFields,
  view: group({
    quantity: oneOf(
      'answer',
      'detection',
      'intercept',
      'margin',
      'loss',
      'factor',
      'roughness',
      'difference',
    ),
    exaggeration: v.union([v.literal('auto'), within(LIMITS.exaggeration, EXAGGERATION)], EXAGGERATION),
    cutHeightM: within(LIMITS.cutHeightM),
    autoCutHeightM: v.nullish(within(LIMITS.cutHeightM), null),
    scales: v.optional(group({ loss: scale, factor: scale, roughness: scale, difference: scale }), {}),
    footprint: v.optional(v.boolean('true or false'), false),
    footprintShows: v.optional(oneOf('answer', 'curtains'), 'answer'),
    outlines: v.optional(v.boolean('true or false'), true),
    ductLayer: v.optional(v.boolean('true or false'), false),
    units: group({ range: oneOf('NM', 'km'), speed: oneOf('kn', 'm/s'), height: oneOf('m', 'ft') }),
  }),
  shipFit,
  briefing: v.optional(
    group({ title: briefingLine('title'), author: briefingLine('author'), marking: briefingLine('marking') }),
    {},
  ),
});

/** A program that sets the range or the ceiling, and knows nothing of their being automatic, means both to stand. */
function settledCoverage(coverage: Coverage): Coverage {
  const { rangeM, ceilingM, autoRangeM, autoCeilingM } = coverage;
  const isSet = (autoRangeM ?? rangeM) !== rangeM || (autoCeilingM ?? ceilingM) !== ceilingM;
  const bearingsDeg = tidyBearingsDeg(coverage.bearingsDeg);
  return {
    ...coverage,
    ...(isSet && { autoRangeM: null, autoCeilingM: null }),
    bearingsDeg,
    selectedBearingDeg: nearestBearingDeg(bearingsDeg, coverage.selectedBearingDeg),
  };
}

function settledView({ view, coverage, question, target, interceptor, link }: Scenario): View {
  const isAutomatic = view.cutHeightM === view.autoCutHeightM;
  const subject = { detect: target, intercept: interceptor, communicate: link }[question];
  const cutHeightM = Math.min(isAutomatic ? subject.heightM : view.cutHeightM, coverage.ceilingM);
  return { ...view, cutHeightM, autoCutHeightM: isAutomatic ? cutHeightM : null };
}

/**
 * A checked, deeply frozen copy. Fields that depend on others follow them: bearings are sorted, the selection
 * moves to the nearest of them, and the charted height follows the answer and stays under the ceiling.
 */
export function parseScenario(value: unknown): Scenario {
  const scenario = checked(scenarioSchema, value);
  return deepFreeze({
    ...scenario,
    coverage: settledCoverage(scenario.coverage),
    view: settledView(scenario),
  });
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

function shareEqualParts(previous: unknown, next: unknown): unknown {
  if (!isObject(previous) || !isObject(next)) return next;
  const entries = Object.entries(next).map(
    ([key, value]) => [key, shareEqualParts(previous[key], value)] as const,
  );
  const equal =
    entries.length === Object.keys(previous).length &&
    entries.every(([key, value]) => value === previous[key]);
  if (equal) return previous;
  return Object.freeze(Array.isArray(next) ? entries.map(([, value]) => value) : Object.fromEntries(entries));
}

/** Checks `next`. Whatever did not change keeps its identity, so that `===` tells what did. */
export function reviseScenario(previous: Scenario, next: unknown): Scenario {
  return shareEqualParts(previous, parseScenario(next)) as Scenario;
}
