import * as v from 'valibot';
import type { Limit } from '../solver/limits.ts';
import { SCENARIO_LIMITS as LIMITS } from './limits.ts';

// Each message completes the sentence "<field> is <value>, but must be ...".
export const describeLimit = ({ min, max, unit }: Limit): string => `a number from ${min} to ${max} ${unit}`;

export function within(limit: Limit, message = describeLimit(limit)): v.GenericSchema<unknown, number> {
  return v.pipe(v.number(message), v.minValue(limit.min, message), v.maxValue(limit.max, message));
}

export function oneOf<const T extends string>(...options: T[]): v.GenericSchema<T> {
  return v.picklist(options, options.map((option) => `"${option}"`).join(' or '));
}

/** Unknown fields are refused: a misspelt one would otherwise be ignored without a word. */
export function group<const T extends v.ObjectEntries>(entries: T): v.StrictObjectSchema<T, string> {
  return v.strictObject(entries, `an object with ${Object.keys(entries).join(', ')}`);
}

/** The length is checked first, so that a huge list is refused at once. */
export function listOf<T>(
  item: v.GenericSchema<unknown, T>,
  min: number,
  max: number,
  what: string,
): v.GenericSchema<unknown, T[]> {
  const fits = (list: unknown): boolean => Array.isArray(list) && list.length >= min && list.length <= max;
  return v.pipe(v.custom<unknown[]>(fits, `a list of ${min} to ${max} ${what}`), v.array(item));
}

export const position = group({
  latitudeDeg: within(LIMITS.latitudeDeg),
  longitudeDeg: within(LIMITS.longitudeDeg),
});
