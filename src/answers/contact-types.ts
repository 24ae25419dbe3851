import type { Swerling } from '../scenario/system-types.ts';
import type { Position } from '../scenario/types.ts';

/** Something that the host tracks. */
export interface Contact {
  /** Unique in its list. */
  readonly id: string;
  readonly name?: string;
  readonly position: Position;
  /** Above the surface under it: of its echo, and of any receiver that it carries. */
  readonly heightM: number;
  readonly crossSectionM2: number;
  /** Default: that of the scenario's target. */
  readonly swerling?: Swerling;
}

/** `'unknown'` comes with a reason in `note`. */
export type Verdict = 'yes' | 'no' | 'unknown' | 'pending';

export interface ContactAnswer {
  readonly verdict: Verdict;
  /** The signal to spare. `null` unless the loss is known. */
  readonly marginDb: number | null;
}

/** A contact's loss and verdicts, on its own bearing. */
export interface ContactReport {
  readonly contact: Contact;
  /** True, from the antenna. `null`, as is the range, until the antenna is placed. */
  readonly bearingDeg: number | null;
  readonly rangeM: number | null;
  /** One way. `null` while pending, and where it is blind or not computed. */
  readonly lossDb: number | null;
  /** The true loss is greater than `lossDb`. */
  readonly atFloor: boolean;
  /** The answer to the scenario's question. */
  readonly verdict: Verdict;
  /** That answer in a word or two, such as "Detected" or "Not computed". */
  readonly label: string;
  /** Why, and the remedy, where the answer is not a plain matter of margin. Otherwise empty. */
  readonly note: string;
  /** Can I see it? */
  readonly detect: ContactAnswer & { readonly probability: number | null };
  /** Can it hear me, if it carries the scenario's intercept receiver? */
  readonly intercept: ContactAnswer;
  /** Can I reach it, if it carries the far end of the scenario's link? */
  readonly communicate: ContactAnswer;
  /** What was missing, failed or only assumed of land and weather on its bearing. */
  readonly caveats: readonly string[];
  /** Its path has changed, and the last one stands in until the new one is solved. */
  readonly updating: boolean;
}
