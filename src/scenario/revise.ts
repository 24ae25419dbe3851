import type { Scenario } from './types.ts';
import { parseScenario } from './validate.ts';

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
