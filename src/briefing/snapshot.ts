import type { ContactReport } from '../engine/contacts/report.ts';
import { selectedOf, type BearingResult, type PathResult } from '../engine/paths/results.ts';
import type { Timeline } from '../engine/planning/timeline-types.ts';
import type { Spread } from '../engine/studies/band.ts';
import type { Pinned } from '../engine/studies/compare.ts';
import type { Position } from '../geo/geodesic.ts';
import type { Scenario } from '../scenario/types.ts';
import type { WeatherAt } from '../scenario/weather-types.ts';
import type { Land, Site } from '../terrain/types.ts';

/** A scenario and all that was solved for it, at one moment. Every briefing and export is made from one. */
export interface Snapshot {
  readonly timeMs: number;
  readonly scenario: Scenario;
  readonly position: Position;
  /** One for each of the scenario's bearings. */
  readonly results: readonly PathResult[];
  /** The footprint's spokes. Empty while it is off. */
  readonly ring: readonly BearingResult[];
  readonly standard: readonly BearingResult[];
  readonly band: readonly Spread[];
  readonly pinned: Pinned | null;
  readonly contacts: readonly ContactReport[];
  readonly site: Site;
  readonly land: Land | null;
  /** The names of the sources of terrain, in the order tried. */
  readonly landSources: readonly string[];
  readonly weatherAt: WeatherAt | null;
  /** What the results themselves do not record: old observations, a far sounding, a study that failed. */
  readonly warnings: readonly string[];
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

/** The bearings and the footprint's spokes together, ascending, each once. */
export function everyResultOf({ results, ring }: Snapshot): BearingResult[] {
  const byBearing = new Map([...ring, ...results].map((result) => [result.bearingDeg, result]));
  return [...byBearing.values()].sort((a, b) => a.bearingDeg - b.bearingDeg);
}
