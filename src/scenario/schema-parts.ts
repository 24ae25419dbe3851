import * as v from 'valibot';
import type { Limit } from '../support/checks.ts';
import { SCENARIO_LIMITS as LIMITS } from './limits.ts';

// Each message completes the sentence "<field> is <value>, but must be ...".
export const describeLimit = ({ min, max, unit }: Limit): string => `a number from ${min} to ${max} ${unit}`;

export function within(limit: Limit, message = describeLimit(limit)): v.GenericSchema<unknown, number> {
  return v.pipe(
    v.number(message),
    v.minValue(limit.min, message),
    v.maxValue(limit.max, message),
    v.description(limit.unit),
  );
}

export function oneOf<const T extends string>(...options: T[]): v.GenericSchema<T> {
  return v.picklist(options, options.map((option) => `"${option}"`).join(' or '));
}

export function oneLine(least: number, most: number): v.GenericSchema<string> {
  const message = `one line of text, of ${least > 0 ? `${least} to` : 'at most'} ${most} characters`;
  return v.pipe(
    v.string(message),
    v.minLength(least, message),
    v.maxLength(most, message),
    v.regex(/^[^\n\r]*$/, message),
  );
}

/** Unknown fields are refused: a misspelt one would otherwise be ignored without a word. */
export function group<const T extends v.ObjectEntries>(
  entries: T,
): v.GenericSchema<unknown, v.InferOutput<v.StrictObjectSchema<T, string>>> {
  const message = `an object with ${Object.keys(entries).join(', ')}`;
  // Valibot would take an empty list for an empty object.
  const notList = v.custom<v.InferInput<v.StrictObjectSchema<T, string>>>(
    (value) => !Array.isArray(value),
    message,
  );
  return v.pipe(notList, v.strictObject(entries, message));
}

/** The length is checked first, so that a huge list is refused at once. */
export function listOf<T>(
  item: v.GenericSchema<unknown, T>,
  min: number,
  max: number,
  what: string,
): v.GenericSchema<unknown, T[]> {
  const fits = (list: unknown): boolean => Array.isArray(list) && list.length >= min && list.length <= max;
  return v.pipe(
    v.custom<unknown[]>(fits, `a list of ${min} to ${max} ${what}`),
    v.array(item),
    // For the JSON Schema, which cannot see into `fits`.
    v.minLength(min),
    v.maxLength(max),
  );
}

export const ascending = v.check(
  (list: number[]) => list.every((value, i) => i === 0 || value > list[i - 1]),
  'in ascending order, each once',
);

/** A union whose error is that of the option which the value was meant to be. */
export function either<const T extends readonly v.GenericSchema[]>(
  options: T,
  indexFor: (value: unknown) => number,
): v.LazySchema<T[number]> & { readonly options: T } {
  return Object.assign(
    v.lazy<T[number]>((value) => options[indexFor(value)]),
    { options },
  );
}

export const position = group({
  latitudeDeg: within(LIMITS.latitudeDeg),
  longitudeDeg: within(LIMITS.longitudeDeg),
});

const ZONED_TIME = 'a time with its zone, such as "2025-06-01T12:00:00Z"';
const isInCalendar = (text: string): boolean =>
  !Number.isNaN(Date.parse(text)) && new Date(text.slice(0, 10)).getUTCDate() === Number(text.slice(8, 10));

/** Without a zone, a time would be another moment on each computer. */
export const zonedTime = v.pipe(
  v.string(ZONED_TIME),
  v.regex(/^(19|2\d)\d\d-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d{1,9})?)?(Z|[+-]\d\d:\d\d)$/, ZONED_TIME),
  v.check(isInCalendar, ZONED_TIME),
);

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
  // A check on two fields has their group as its input.
  const value = issue.path ? issue.path.at(-1)!.value : issue.input;
  const message = `${field} is ${describeValue(value)}, but must be ${issue.message}.`;
  return typeof value === 'number' ? new RangeError(message) : new TypeError(message);
}

/** Throws at the first fault, naming its field. */
export function checked<T>(schema: v.GenericSchema<unknown, T>, value: unknown): T {
  const parsed = v.safeParse(schema, value, { abortEarly: true });
  if (!parsed.success) throw errorOf(parsed.issues[0]);
  return parsed.output;
}

export function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}
