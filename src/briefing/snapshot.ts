import type { ContactReport } from '../engine/contacts/report.ts';
import { selectedOf, type BearingResult, type PathResult } from '../engine/paths/results.ts';
import type { Timeline } from '../engine/planning/timeline-types.ts';
import type { Solution } from '../engine/solution.ts';
import type { Position } from '../geo/geodesic.ts';
import type { Scenario } from '../scenario/types.ts';
import type { Land } from '../terrain/types.ts';

/** A scenario and all that was solved for it, at one moment. Every briefing and export is made from one. */
export interface Snapshot extends Required<Solution> {
  readonly position: Position;
  readonly results: readonly PathResult[];
  readonly contacts: readonly ContactReport[];
  readonly land: Land | null;
  /** The names of the sources of terrain, in the order tried. */
  readonly landSources: readonly string[];
}

/** What a briefing adds for a scenario that changes with time. */
export interface Planning {
  readonly timeline: Timeline | null;
  /** The scenario with the part of the forecast that it uses. */
  readonly saved: Scenario;
}

export function selectedResultOf({ scenario, results }: Snapshot): PathResult {
  return selectedOf(scenario, results)!;
}

/** The bearings and the footprint's radials together, ascending, each once. */
export function everyResultOf({ results, allRound }: Snapshot): BearingResult[] {
  const byBearing = new Map([...allRound, ...results].map((result) => [result.bearingDeg, result]));
  return [...byBearing.values()].sort((a, b) => a.bearingDeg - b.bearingDeg);
}
