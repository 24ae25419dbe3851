import * as v from 'valibot';
import type { Limit } from '../solver/limits.ts';
import { nearestBearingDeg, tidyBearingsDeg } from './bearings.ts';
import { MAX_BEARINGS, SCENARIO_LIMITS as LIMITS } from './limits.ts';
import type { Scenario } from './types.ts';

// Each message completes the sentence "<field> is <value>, but must be ...".
const describeLimit = ({ min, max, unit }: Limit): string => `a number from ${min} to ${max} ${unit}`;

function within(limit: Limit, message = describeLimit(limit)): v.GenericSchema<number> {
  return v.pipe(v.number(message), v.minValue(limit.min, message), v.maxValue(limit.max, message));
}

function oneOf<const T extends string>(...options: T[]): v.GenericSchema<T> {
  return v.picklist(options, options.map((option) => `"${option}"`).join(' or '));
}

/** Unknown fields are refused: a misspelt one would otherwise be ignored without a word. */
function group<const T extends v.ObjectEntries>(entries: T): v.StrictObjectSchema<T, string> {
  return v.strictObject(entries, `an object with ${Object.keys(entries).join(', ')}`);
}

const BEARING_LIST = `a list of 1 to ${MAX_BEARINGS} bearings`;
const EXAGGERATION = `"auto" or ${describeLimit(LIMITS.exaggeration)}`;

const schema = group({
  position: v.nullable(
    group({ latitudeDeg: within(LIMITS.latitudeDeg), longitudeDeg: within(LIMITS.longitudeDeg) }),
  ),
  antenna: group({
    heightM: within(LIMITS.antennaHeightM),
    frequencyMHz: within(LIMITS.frequencyMHz),
    polarization: oneOf('H', 'V'),
    beamwidthDeg: within(LIMITS.beamwidthDeg),
    elevationDeg: within(LIMITS.elevationDeg),
  }),
  weather: group({ windSpeedMps: within(LIMITS.windSpeedMps), ductHeightM: within(LIMITS.ductHeightM) }),
  coverage: group({
    rangeM: within(LIMITS.rangeM),
    ceilingM: within(LIMITS.ceilingM),
    bearingsDeg: v.pipe(
      v.custom<unknown[]>(
        (list) => Array.isArray(list) && list.length >= 1 && list.length <= MAX_BEARINGS,
        BEARING_LIST,
      ),
      v.array(v.pipe(v.unknown(), within(LIMITS.bearingDeg))),
    ),
    selectedBearingDeg: within(LIMITS.bearingDeg),
  }),
  view: group({
    quantity: oneOf('loss', 'factor', 'roughness'),
    exaggeration: v.union([v.literal('auto'), within(LIMITS.exaggeration, EXAGGERATION)], EXAGGERATION),
    cutHeightM: within(LIMITS.cutHeightM),
    footprint: v.optional(v.boolean('true or false'), false),
    units: group({ range: oneOf('NM', 'km'), speed: oneOf('kn', 'm/s'), height: oneOf('m', 'ft') }),
  }),
});

function describeValue(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) return String(value);
  return value === undefined ? 'missing' : `of type ${typeof value}`;
}

function errorOf(issue: v.BaseIssue<unknown>): Error {
  const field = v.getDotPath(issue)?.slice(0, 80) ?? 'The scenario';
  if (issue.path?.at(-1)?.origin === 'key') {
    const cause = issue.expected === 'never' ? 'is not a known field' : 'is missing';
    return new TypeError(`${field} ${cause}: expected ${issue.message}.`);
  }
  const message = `${field} is ${describeValue(issue.input)}, but must be ${issue.message}.`;
  return typeof issue.input === 'number' ? new RangeError(message) : new TypeError(message);
}

function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

/**
 * A checked, deeply frozen copy. Fields that depend on others follow them: bearings are sorted, the
 * selection moves to the nearest of them, and the charted height stays under the ceiling.
 */
export function parseScenario(value: unknown): Scenario {
  const parsed = v.safeParse(schema, value, { abortEarly: true });
  if (!parsed.success) throw errorOf(parsed.issues[0]);
  const { coverage, view } = parsed.output;
  const bearingsDeg = tidyBearingsDeg(coverage.bearingsDeg);
  return deepFreeze({
    ...parsed.output,
    coverage: {
      ...coverage,
      bearingsDeg,
      selectedBearingDeg: nearestBearingDeg(bearingsDeg, coverage.selectedBearingDeg),
    },
    view: { ...view, cutHeightM: Math.min(view.cutHeightM, coverage.ceilingM) },
  });
}
