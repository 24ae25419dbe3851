import { allRoundBearingsDeg } from '../../geo/bearings.ts';
import type { Scenario } from '../../scenario/types.ts';
import { haveSamePaths, type Situation } from './paths.ts';

/** What a run is asked of one true bearing. Lower priorities go first. */
export interface BearingRequest {
  readonly bearingDeg: number;
  readonly priority: number;
  /** Given if the smooth sea is wanted too. The result waits for it only if this equals `priority`. */
  readonly smoothPriority?: number;
}

export interface Priorities {
  readonly selected: number;
  /** Of the other curtains. */
  readonly shown: number;
  /** Of the selected bearing's smooth sea, for the charts. Without it, that is not solved. */
  readonly smoothSea?: number;
  readonly footprint: number;
}

/** The footprint is solved on spokes this far apart, from north. */
export const SPOKE_STEP_DEG = 5;
export const SPOKE_COUNT = 360 / SPOKE_STEP_DEG;
const SPOKES_DEG: readonly number[] = allRoundBearingsDeg(SPOKE_STEP_DEG);

/** Empty while the footprint is off. */
export const spokesDegOf = ({ view }: Scenario): readonly number[] => (view.footprint ? SPOKES_DEG : []);

/** All that a scenario shows, each bearing once: the selected one, the other curtains, then the footprint. */
export function requestsFor(scenario: Scenario, priorities: Priorities | number): BearingRequest[] {
  const { selectedBearingDeg, bearingsDeg } = scenario.coverage;
  const { selected, shown, smoothSea, footprint }: Priorities =
    typeof priorities === 'number'
      ? { selected: priorities, shown: priorities, footprint: priorities }
      : priorities;
  const curtains = new Set([selectedBearingDeg, ...bearingsDeg]);
  return [...new Set([...curtains, ...spokesDegOf(scenario)])].map((bearingDeg, i) => {
    const priority = i === 0 ? selected : curtains.has(bearingDeg) ? shown : footprint;
    if (scenario.view.quantity === 'roughness') return { bearingDeg, priority, smoothPriority: priority };
    return { bearingDeg, priority, smoothPriority: i === 0 ? smoothSea : undefined };
  });
}

/** A change that fails this test needs no new run. One that passes may still find all solved. */
export function mayChangeResults(a: Situation, b: Situation): boolean {
  const [before, after] = [a.scenario, b.scenario];
  return (
    !haveSamePaths(a, b) ||
    before.ship !== after.ship ||
    before.antenna !== after.antenna ||
    before.coverage !== after.coverage ||
    (before.view.quantity === 'roughness') !== (after.view.quantity === 'roughness') ||
    before.view.footprint !== after.view.footprint
  );
}
