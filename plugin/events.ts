import type { ContactReport } from '../src/answers/contact-types.ts';
import type { Scenario } from '../src/scenario/types.ts';
import type { LossGrid } from '../src/solver/types.ts';

/** Where along one bearing the answer to the scenario's question is yes. */
export interface BearingCover {
  /** The one figure to quote. 0 without cover; `null` if the target is above the ceiling. */
  readonly rangeM: number | null;
  /** Cover may go on past the last interval: beyond the range, the ceiling or the loss that was solved. */
  readonly mayReachFurther: boolean;
  /** Ascending. */
  readonly intervals: readonly { readonly fromM: number; readonly toM: number }[];
  /** The range as the panel words it, in the operator's units. */
  readonly text: string;
  /** Its gaps and doubts in words, or empty. */
  readonly remarks: string;
}

export interface BearingLoss {
  readonly bearingDeg: number;
  readonly cover: BearingCover;
  /** Power averaged over each cell. A copy, which bearings with equal paths share. */
  readonly grid: LossGrid;
  /** In a blind sector. Every loss is then `Infinity`. */
  readonly blind: boolean;
  /** What was missing, failed or only assumed of land and weather, in words for an operator. */
  readonly caveats: readonly string[];
}

/** The operator, the autosave or a live source changed the scenario. Setting `scenario` from script does not fire it. */
export type SeaductChangeEvent = CustomEvent<{ readonly scenario: Scenario }>;

/** The fraction of the current scenario that is solved, from 0 to 1. */
export type SeaductProgressEvent = CustomEvent<{ readonly fraction: number }>;

/** The whole of the current scenario is solved. `paths` is in the order of its bearings. */
export type SeaductResultEvent = CustomEvent<{
  readonly scenario: Scenario;
  /** The panel's sentence, without the likely band, which is solved later. */
  readonly answer: string;
  /** The warnings that the panel shows under the answer. Show them with it. */
  readonly caveats: readonly string[];
  readonly paths: readonly BearingLoss[];
}>;

/** Solving or drawing failed. The panel shows the same message. */
export type SeaductErrorEvent = CustomEvent<{ readonly message: string }>;

/** A contact's loss or verdict changed. `contacts` is frozen, and in the order that the host gave. */
export type SeaductContactsEvent = CustomEvent<{ readonly contacts: readonly ContactReport[] }>;

export interface SeaductEventMap {
  'seaduct-contacts': SeaductContactsEvent;
  'seaduct-change': SeaductChangeEvent;
  'seaduct-progress': SeaductProgressEvent;
  'seaduct-result': SeaductResultEvent;
  'seaduct-error': SeaductErrorEvent;
}

declare global {
  // The events bubble, so every element and the document may listen for them.
  interface GlobalEventHandlersEventMap extends SeaductEventMap {}
}
