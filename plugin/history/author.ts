import type { Scenario } from '../../src/scenario/types.ts';

/** Who changed the scenario: `'live'` is the NMEA feed or a followed entity, `'history'` is undo or redo. */
export type Author = 'operator' | 'host' | 'live' | 'history' | 'autosave';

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
