import type { Snapshot } from '../../src/briefing/snapshot.ts';
import { allRoundRequests } from '../../src/engine/answers/requests.ts';
import { completeRun } from '../../src/engine/paths/complete-run.ts';
import { solveFitTable, type FitRow } from '../../src/engine/studies/fit-table.ts';
import type { Store } from '../state/store.ts';
import { PRIORITY } from '../workers/pool.ts';

/** What a briefing and a slide show: cover all round, whether or not the footprint is on, and the ship's fit. */
export interface Brief {
  readonly snapshot: Snapshot;
  readonly fit: readonly FitRow[];
}

const STOPPED = 'The panel stopped solving before the briefing was made.';

export async function solveBrief(snapshot: Snapshot, store: Store): Promise<Brief> {
  const { solver } = store.state;
  if (!solver) throw new Error(STOPPED);
  const { scenario, land, weatherAt } = snapshot;
  const situation = { scenario, land, weatherAt };
  const stopping = new AbortController();
  const unsubscribe = store.subscribe((state) => {
    if (state.solver !== solver) stopping.abort(new Error(STOPPED));
  });
  try {
    const options = { solver, signal: stopping.signal, priority: PRIORITY.fitTable };
    const fit = await solveFitTable(situation, options);
    if (snapshot.ring.length > 0) return { snapshot, fit };
    const { results } = await completeRun(situation, allRoundRequests(scenario, options.priority), options);
    return { snapshot: { ...snapshot, ring: results.sort((a, b) => a.bearingDeg - b.bearingDeg) }, fit };
  } finally {
    unsubscribe();
  }
}
