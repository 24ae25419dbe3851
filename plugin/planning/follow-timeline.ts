import { situationOf, type Situation } from '../../src/engine/paths/paths.ts';
import {
  spanOf,
  timelineCases,
  timelineKeyOf,
  type Hour,
  type TimelineCases,
} from '../../src/engine/planning/timeline.ts';
import type { Lane } from '../../src/engine/runner/lane.ts';
import { fieldsIn } from '../state/sources.ts';
import type { State, Store } from '../state/store.ts';
import { PRIORITY } from '../workers/pool.ts';

const QUIET_MS = 150;
/** All that shows it is redrawn for each batch. */
const BATCH_MS = 300;
const LIVE_STEP = { deg: 0.02, headingDeg: 15 };
const INPUTS = ['scenario', 'forecasts', 'land', 'weatherAt', 'runner', 'isPreparing'] as const;

/** A ship that its instruments or the host keep moving would never get a timeline if every move counted. */
function steadied(state: State): Situation {
  const { scenario, following, feed } = state;
  const { position, ship } = scenario;
  if (!position || !(following ?? feed?.following)) return situationOf(state);
  const [latitudeDeg, longitudeDeg] = [position.latitudeDeg, position.longitudeDeg].map(
    (deg) => LIVE_STEP.deg * Math.round(deg / LIVE_STEP.deg),
  );
  const headingDeg = LIVE_STEP.headingDeg * Math.round(ship.headingDeg / LIVE_STEP.headingDeg);
  return {
    ...situationOf(state),
    scenario: { ...scenario, position: { latitudeDeg, longitudeDeg }, ship: { ...ship, headingDeg } },
  };
}

/** Keeps `state.timeline` solved, behind the main result. */
export function followTimeline(store: Store): void {
  let lane: Lane<Hour> | undefined;
  let cases: TimelineCases;
  let shownMs = 0;

  function show(): void {
    if (lane?.error)
      return store.update({ timelineError: `The timeline could not be solved. ${lane.error}` });
    const solved = lane?.values.filter(Boolean).length;
    const endsStage = solved === store.state.timeline?.timesMs.length || solved === cases.length;
    if (!lane || !solved || !(endsStage || performance.now() - shownMs > BATCH_MS)) return;
    shownMs = performance.now();
    store.update({ timeline: cases.timelineOf(lane.values) });
  }

  function follow(state: State, previous?: State): void {
    if (previous && INPUTS.every((part) => state[part] === previous[part])) return;
    if (state.runner !== previous?.runner) {
      lane?.clear();
      lane = state.runner?.lane({ quietMs: QUIET_MS, onChange: show });
    }
    const fields = fieldsIn(state.forecasts);
    const span = spanOf(state.scenario, fields);
    const casesOf = (): TimelineCases =>
      (cases = timelineCases(situationOf(state), fields, span!, PRIORITY.timeline));
    if (span && lane && !state.isPreparing) {
      if (!lane.ask(timelineKeyOf(steadied(state), fields), casesOf)) return;
    } else {
      lane?.clear();
      if (span) casesOf();
    }
    const timeline = span ? cases.timelineOf([]) : null;
    if (timeline !== state.timeline || state.timelineError) store.update({ timeline, timelineError: null });
  }

  store.subscribe(follow);
  follow(store.state);
}
