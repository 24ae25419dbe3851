import type { Finding } from '../support/findings.ts';
import type { Site } from '../terrain/types.ts';
import type { Situation } from './paths/paths.ts';
import type { BearingResult } from './paths/results.ts';
import type { Spread } from './studies/band.ts';
import type { Pinned } from './studies/compare.ts';

/** A scenario, and all that has been solved for it. */
export interface Solution extends Pick<Situation, 'scenario' | 'weatherAt'> {
  /** On the scenario's bearings. */
  readonly results: readonly BearingResult[];
  /** On the footprint's radials. Empty while it is off. */
  readonly allRound: readonly BearingResult[];
  readonly site: Site;
  /** The same bearings in a standard atmosphere. */
  readonly standard?: readonly BearingResult[];
  /** The reruns behind the likely band. */
  readonly band?: readonly Spread[];
  readonly pinned?: Pinned | null;
  /** What the results do not record, such as an instrument's fault or a study that failed. */
  readonly reported?: readonly Finding[];
  /** The moment at which the weather's age is judged. Default: now. */
  readonly timeMs?: number;
}
