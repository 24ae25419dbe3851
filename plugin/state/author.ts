import type { Scenario } from '../../src/scenario/types.ts';

/** Who changed the scenario: `'live'` is the NMEA feed or a followed entity, `'history'` is undo or redo, and `'extent'` follows from the change before it, as an automatic range does. */
export type Author = 'operator' | 'host' | 'live' | 'history' | 'autosave' | 'extent';

export interface Signed {
  readonly scenario: Scenario;
  readonly signature: { readonly author: Author; readonly scenario: Scenario } | null;
}

/** A change to the store. A scenario that is not signed is the operator's. */
export function signed(author: Author, scenario: Scenario): Signed {
  return { scenario, signature: { author, scenario } };
}

export function authorOf({ scenario, signature }: Signed): Author {
  return signature?.scenario === scenario ? signature.author : 'operator';
}

/** Only its fields are undone, so the ship stays where the instruments have since put it. */
export interface Step {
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
