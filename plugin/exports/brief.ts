import type { Planning, Snapshot } from '../../src/briefing/snapshot.ts';
import { allRoundRequests } from '../../src/engine/answers/requests.ts';
import { completeRun } from '../../src/engine/paths/complete-run.ts';
import type { Timeline } from '../../src/engine/planning/timeline-types.ts';
import type { TimelineOptions } from '../../src/engine/planning/timeline.ts';
import { solveFitTable, type FitRow } from '../../src/engine/studies/fit-table.ts';
import { needsPlanning } from '../../src/engine/weather/outlook-air.ts';
import { scenarioToSave } from '../planning/saved.ts';
import { fieldsIn } from '../state/sources.ts';
import type { State, Store } from '../state/store.ts';
import { PRIORITY } from '../workers/pool.ts';

/** What a briefing and a slide show: cover all round, whether or not the footprint is on, and the ship's fit. */
export interface Brief extends Planning {
  readonly snapshot: Snapshot;
  readonly fit: readonly FitRow[];
}

const STOPPED = 'The panel stopped solving before the briefing was made.';

/** The panel's own, if it is whole and for this scenario. */
async function timelineOf(
  snapshot: Snapshot,
  state: State,
  options: TimelineOptions,
): Promise<Timeline | null> {
  const { scenario, land, weatherAt } = snapshot;
  if (!needsPlanning(scenario)) return null;
  if (state.scenario === scenario && state.timeline?.isDone) return state.timeline;
  const { solveTimeline, spanOf } = await import('../../src/engine/planning/timeline.ts');
  const fields = fieldsIn(state.forecasts);
  const span = spanOf(scenario, fields);
  return span ? solveTimeline({ scenario, land, weatherAt }, fields, span, options) : null;
}

export async function solveBrief(snapshot: Snapshot, store: Store): Promise<Brief> {
  const { solver, forecasts } = store.state;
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
    const timeline = await timelineOf(snapshot, store.state, options);
    const brief = { snapshot, fit, timeline, saved: await scenarioToSave(scenario, forecasts) };
    if (snapshot.ring.length > 0) return brief;
    const { results } = await completeRun(situation, allRoundRequests(scenario, options.priority), options);
    return { ...brief, snapshot: { ...snapshot, ring: results.sort((a, b) => a.bearingDeg - b.bearingDeg) } };
  } finally {
    unsubscribe();
  }
}
