import type { Planning, Snapshot } from '../../src/briefing/snapshot.ts';
import { allRoundRequests } from '../../src/engine/answers/requests.ts';
import { situationOf, type Situation } from '../../src/engine/paths/paths.ts';
import type { Timeline } from '../../src/engine/planning/timeline-types.ts';
import { only } from '../../src/engine/runner/case.ts';
import { STOPPED, type SolvingOptions } from '../../src/engine/runner/runner.ts';
import { solveFitTable, type FitRow } from '../../src/engine/studies/fit-table.ts';
import { needsPlanning } from '../../src/engine/weather/sampled-air.ts';
import { scenarioToSave } from '../planning/saved.ts';
import { fieldsIn } from '../state/sources.ts';
import type { State, Store } from '../state/store.ts';
import { PRIORITY } from '../workers/pool.ts';

/** What a briefing and a slide show: cover all round, whether or not the footprint is on, and the ship's fit. */
export interface Brief extends Planning {
  readonly snapshot: Snapshot;
  readonly fit: readonly FitRow[];
}

/** The panel's own, if it is whole and for this scenario. */
async function timelineOf(
  situation: Situation,
  state: State,
  options: SolvingOptions,
): Promise<Timeline | null> {
  if (!needsPlanning(situation.scenario)) return null;
  if (state.scenario === situation.scenario && state.timeline?.isDone) return state.timeline;
  const { solveTimeline } = await import('../../src/engine/planning/timeline.ts');
  return solveTimeline(situation, fieldsIn(state.forecasts), options);
}

export async function solveBrief(snapshot: Snapshot, store: Store): Promise<Brief> {
  const { runner, forecasts } = store.state;
  if (!runner) throw new Error(STOPPED);
  const [situation, { scenario }] = [situationOf(snapshot), snapshot];
  const options = { runner, priority: PRIORITY.fitTable };
  const fit = await solveFitTable(situation, options);
  const timeline = await timelineOf(situation, store.state, options);
  const brief = { snapshot, fit, timeline, saved: await scenarioToSave(scenario, forecasts) };
  if (snapshot.allRound.length > 0) return brief;
  const [{ results }] = await runner.complete(
    only({ situation, requests: allRoundRequests(scenario, options.priority) }),
  );
  return {
    ...brief,
    snapshot: { ...snapshot, allRound: results.sort((a, b) => a.bearingDeg - b.bearingDeg) },
  };
}
