import { reviseScenario } from '../../src/scenario/revise.ts';
import type { Scenario } from '../../src/scenario/types.ts';

/** Halves of two of these would make no sense together. Nor would those of two lists. */
const WHOLE = new Set(['position', 'pattern', 'fixedBeam', 'humidity', 'origin', 'sounding']);

type Group = Readonly<Record<string, unknown>>;

const isGroup = (key: string, value: unknown): value is Group =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !WHOLE.has(key);

function differences(a: Group, b: Group, prefix: string): string[] {
  return Object.entries(a).flatMap(([key, value]) => {
    if (value === b[key]) return [];
    if (isGroup(key, value)) return differences(value, b[key] as Group, `${prefix}${key}.`);
    return JSON.stringify(value) === JSON.stringify(b[key]) ? [] : [prefix + key];
  });
}

/** Such as `antenna.heightM`. */
export function changedFields(a: Scenario, b: Scenario): string[] {
  return differences({ ...a }, { ...b }, '');
}

function withField(group: Group, source: Group, [key, ...rest]: string[]): Group {
  const value = rest.length === 0 ? source[key] : withField(group[key] as Group, source[key] as Group, rest);
  return Object.freeze({ ...group, [key]: value });
}

/** `scenario`, with these fields as they are in `source`. They keep their identity. */
export function withFields(scenario: Scenario, source: Scenario, fields: readonly string[]): Scenario {
  const merged: unknown = fields.reduce<Group>(
    (group, field) => withField(group, { ...source }, field.split('.')),
    Object.freeze({ ...scenario }),
  );
  return reviseScenario(merged as Scenario, merged);
}
