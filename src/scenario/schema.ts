import * as v from 'valibot';
import { MAX_GAIN_ROWS } from '../antenna/types.ts';
import { MAX_BEARINGS, nearestBearingDeg, tidyBearingsDeg } from '../geo/bearings.ts';
import {
  MAX_BLIND_SECTORS,
  MAX_BRIEFING_CHARACTERS,
  MAX_STATIONS,
  SCENARIO_LIMITS as LIMITS,
} from './limits.ts';
import {
  ascending,
  checked,
  deepFreeze,
  describeLimit,
  either,
  group,
  listOf,
  oneOf,
  position,
  within,
} from './schema-parts.ts';
import { systemFields } from './system-schema.ts';
import type { Scenario } from './types.ts';
import { airFields, uncertainty } from './weather-schema.ts';

const conditions = { windSpeedMps: within(LIMITS.windSpeedMps), ductHeightM: within(LIMITS.ductHeightM) };
const blindSector = group({ fromDeg: within(LIMITS.bearingDeg), toDeg: within(LIMITS.bearingDeg) });

const gainTable = v.pipe(
  group({
    elevationsDeg: v.pipe(
      listOf(within(LIMITS.tableElevationDeg), 2, MAX_GAIN_ROWS, 'elevations'),
      ascending,
    ),
    gainsDb: listOf(within(LIMITS.tableGainDb), 2, MAX_GAIN_ROWS, 'gains'),
  }),
  v.forward(
    v.check(
      ({ elevationsDeg, gainsDb }) => elevationsDeg.length === gainsDb.length,
      'as long as elevationsDeg',
    ),
    ['gainsDb'],
  ),
);
const namedPattern = oneOf('gaussian', 'sinc', 'cosecantSquared', 'omni');
const pattern = either([namedPattern, gainTable], (value) => (typeof value === 'object' ? 1 : 0));

const EXAGGERATION = `"auto" or ${describeLimit(LIMITS.exaggeration)}`;

function briefingLine(field: keyof typeof MAX_BRIEFING_CHARACTERS): v.GenericSchema<unknown, string> {
  const most = MAX_BRIEFING_CHARACTERS[field];
  const message = `one line of text, of at most ${most} characters`;
  return v.optional(
    v.pipe(v.string(message), v.maxLength(most, message), v.regex(/^[^\n\r]*$/, message)),
    '',
  );
}

export const scenarioSchema = group({
  position: v.nullable(position),
  ship: v.optional(
    group({
      headingDeg: v.optional(within(LIMITS.bearingDeg), 0),
      blindSectors: v.optional(listOf(blindSector, 0, MAX_BLIND_SECTORS, 'sectors'), []),
    }),
    {},
  ),
  antenna: group({
    heightM: within(LIMITS.antennaHeightM),
    frequencyMHz: within(LIMITS.frequencyMHz),
    polarization: oneOf('H', 'V'),
    pattern: v.optional(pattern, 'gaussian'),
    beamwidthDeg: within(LIMITS.beamwidthDeg),
    elevationDeg: within(LIMITS.elevationDeg),
    fixedBeam: v.nullish(
      group({ directionDeg: within(LIMITS.bearingDeg), beamwidthDeg: within(LIMITS.azimuthBeamwidthDeg) }),
      null,
    ),
  }),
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
    footprint: v.optional(v.boolean('true or false'), false),
    outlines: v.optional(v.boolean('true or false'), true),
    units: group({ range: oneOf('NM', 'km'), speed: oneOf('kn', 'm/s'), height: oneOf('m', 'ft') }),
  }),
  briefing: v.optional(
    group({ title: briefingLine('title'), author: briefingLine('author'), marking: briefingLine('marking') }),
    {},
  ),
});

/**
 * A checked, deeply frozen copy. Fields that depend on others follow them: bearings are sorted, the
 * selection moves to the nearest of them, and the charted height stays under the ceiling.
 */
export function parseScenario(value: unknown): Scenario {
  const scenario = checked(scenarioSchema, value);
  const { coverage, view } = scenario;
  const bearingsDeg = tidyBearingsDeg(coverage.bearingsDeg);
  return deepFreeze({
    ...scenario,
    coverage: {
      ...coverage,
      bearingsDeg,
      selectedBearingDeg: nearestBearingDeg(bearingsDeg, coverage.selectedBearingDeg),
    },
    view: { ...view, cutHeightM: Math.min(view.cutHeightM, coverage.ceilingM) },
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
