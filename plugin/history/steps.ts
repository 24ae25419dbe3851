import type { Scenario } from '../../src/scenario/types.ts';
import type { Store } from '../state/store.ts';
import { authorOf, signed } from './author.ts';
import { changedFields, withFields } from './fields.ts';

export const MAX_STEPS = 100;
const TRACKING = ['position', 'ship.headingDeg'];
/** The host's assignments in a row count as one gesture. */
const HOST = {};

/** Only its fields are undone, so the ship stays where the instruments have since put it. */
interface Step {
  readonly before: Scenario;
  readonly after: Scenario;
  readonly fields: readonly string[];
  readonly gesture?: object;
}

/** The next to undo, and the next to redo, come last. */
export interface Steps {
  readonly done: readonly Step[];
  readonly undone: readonly Step[];
}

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
  const { scenario, steps } = store.state;
  const step = steps.done.at(-1);
  if (!step) return;
  store.update({
    ...signed('history', withFields(scenario, step.before, step.fields)),
    steps: { done: steps.done.slice(0, -1), undone: [...steps.undone, step] },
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
