import { reviseScenario } from '../../src/scenario/schema.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { authorOf, signed, type Step } from './author.ts';
import type { Store } from './store.ts';

/** Halves of two of these would make no sense together. Nor would those of two lists. */
const WHOLE = new Set([
  'position',
  'pattern',
  'fixedBeam',
  'humidity',
  'origin',
  'sounding',
  'scales',
  'route',
  'outlook',
]);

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

export const MAX_STEPS = 100;
const TRACKING = ['position', 'ship.headingDeg'];
/** The host's assignments in a row count as one gesture. */
const HOST = {};

function withStep(done: readonly Step[], step: Step): Step[] {
  const last = done.at(-1);
  // A press also commits the box that it leaves, and that is a step of its own.
  const continues =
    step.gesture !== undefined &&
    step.gesture === last?.gesture &&
    (step.gesture === HOST || step.fields.some((field) => last.fields.includes(field)));
  if (!continues) return [...done, step].slice(-MAX_STEPS);
  const before = withFields(step.before, last.before, last.fields);
  const fields = changedFields(before, step.after);
  return [...done.slice(0, -1), ...(fields.length > 0 ? [{ ...step, before, fields }] : [])];
}

/** Keeps `state.steps`. The host makes a step only after the operator has, and not by moving the ship. */
export function recordSteps(store: Store, gestures: { readonly current: object | undefined }): void {
  store.subscribe((state, { scenario: before }) => {
    const [after, author] = [state.scenario, authorOf(state)];
    if (after === before || (author !== 'operator' && author !== 'host')) return;
    const { done, undone } = store.state.steps;
    const fields = changedFields(before, after);
    const isStep =
      author === 'host'
        ? done.length + undone.length > 0 && fields.some((field) => !TRACKING.includes(field))
        : fields.length > 0;
    if (!isStep) return;
    const gesture = author === 'host' ? HOST : gestures.current;
    store.update({ steps: { done: withStep(done, { before, after, fields, gesture }), undone: [] } });
  });
}

export function undo(store: Store): void {
  const { scenario, steps, fileNotices } = store.state;
  const step = steps.done.at(-1);
  if (!step) return;
  store.update({
    ...signed('history', withFields(scenario, step.before, step.fields)),
    steps: { done: steps.done.slice(0, -1), undone: [...steps.undone, step] },
    // What a file is said to have set may be what is undone.
    fileNotices: fileNotices.filter(({ outcome }) => outcome !== 'opened'),
  });
}

export function redo(store: Store): void {
  const { scenario, steps } = store.state;
  const step = steps.undone.at(-1);
  if (!step) return;
  store.update({
    ...signed('history', withFields(scenario, step.after, step.fields)),
    steps: { done: [...steps.done, step], undone: steps.undone.slice(0, -1) },
  });
}
