import { situationOf } from '../../src/engine/paths/paths.ts';
import type { Timeline } from '../../src/engine/planning/timeline-types.ts';
import { emptyTimeline, ownQuestionOf, solveTimeline, spanOf } from '../../src/engine/planning/timeline.ts';
import { reasonOf } from '../../src/support/errors.ts';
import { haveSameItems } from '../../src/support/same-items.ts';
import { fieldsIn } from '../state/sources.ts';
import type { State, Store } from '../state/store.ts';
import { PRIORITY } from '../workers/pool.ts';

/** It starts once its question has stood this long, so never within a drag. */
const QUIET_MS = 150;
/** All that shows it is redrawn for each batch. */
const BATCH_MS = 300;
/** A ship that its instruments or the host keep moving would never get a timeline if every move counted. */
const LIVE_STEP = { deg: 0.02, headingDeg: 15 };

/** All that a timeline depends on. Its own time is not among them, so scrubbing leaves it be. */
function askedOf({
  scenario,
  forecasts,
  land,
  weatherAt,
  solver,
  following,
  feed,
  isPreparing,
}: State): unknown[] {
  const {
    position,
    route,
    ship,
    weather,
    antenna,
    transmitter,
    radar,
    target,
    interceptor,
    link,
    coverage,
    view,
  } = scenario;
  const isLive = following !== null || feed?.following;
  const place = [position?.latitudeDeg, position?.longitudeDeg].map((deg = NaN) =>
    isLive ? Math.round(deg / LIVE_STEP.deg) : deg,
  );
  const headingDeg = isLive ? Math.round(ship.headingDeg / LIVE_STEP.headingDeg) : ship.headingDeg;
  return [
    route?.isFollowed ? route : [...place, headingDeg].join(),
    ...Object.values({ ...weather, outlook: null }),
    forecasts,
    land,
    weatherAt,
    solver,
    isPreparing,
    ship.blindSectors,
    antenna,
    transmitter,
    radar,
    target,
    interceptor,
    link,
    ownQuestionOf(scenario),
    coverage.selectedBearingDeg,
    view.units,
  ];
}

/** Keeps `state.timeline` solved, behind the main result. */
export function keepTimeline(store: Store): void {
  let asked: readonly unknown[] = [];
  let solving: AbortController | undefined;
  let start: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasStood = false;

  function ask(state: State): void {
    const { solver, scenario } = state;
    const [situation, fields] = [situationOf(state), fieldsIn(state.forecasts)];
    const span = spanOf(scenario, fields);
    const { signal } = (solving = new AbortController());
    let shownMs = 0;
    const onProgress = (timeline: Timeline): void => {
      const isDue = performance.now() - shownMs > BATCH_MS || timeline.moments.every(Boolean);
      if (signal.aborted || !isDue) return;
      shownMs = performance.now();
      store.update({ timeline });
    };
    if (span && solver && !state.isPreparing) {
      start = () =>
        void solveTimeline(situation, fields, span, {
          solver,
          priority: PRIORITY.timeline,
          signal,
          onProgress,
        }).then(
          (timeline) => signal.aborted || store.update({ timeline }),
          (cause: unknown) =>
            signal.aborted ||
            store.update({ timelineError: `The timeline could not be solved. ${reasonOf(cause)}` }),
        );
    }
    const timeline = span ? emptyTimeline(scenario, span) : null;
    if (timeline !== state.timeline || state.timelineError) store.update({ timeline, timelineError: null });
  }

  function follow(): void {
    const { state } = store;
    const now = askedOf(state);
    if (!haveSameItems(now, asked)) {
      solving?.abort();
      clearTimeout(timer);
      [asked, start, hasStood] = [now, undefined, false];
      ask(state);
      if (start) timer = setTimeout(stand, QUIET_MS);
    }
    if (!start || !hasStood || state.progress < 1) return;
    const due = start;
    start = undefined;
    due();
  }

  function stand(): void {
    hasStood = true;
    follow();
  }

  store.subscribe(follow);
  follow();
}
