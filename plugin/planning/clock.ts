import { reviseScenario } from '../../src/scenario/schema.ts';
import { reasonOf } from '../../src/support/errors.ts';
import { isoOf } from '../../src/units/time.ts';
import type { CesiumNamespace, CesiumViewer } from '../globe/cesium.ts';
import { authorOf, signed } from '../state/author.ts';
import type { Store } from '../state/store.ts';

/** The least move of the clock that is worth solving again. */
const LEAST_STEP_MS = 5 * 60_000;
/** The solver is left at rest this long, so that a fast clock still lets results through. */
const REST_MS = 500;

/**
 * While `state.followsClock`, carries the viewer's time into the scenario. The operator's own choice of a time
 * ends that. Returns the function that lets go of the clock.
 */
export function followClock({ clock }: CesiumViewer, cesium: CesiumNamespace, store: Store): () => void {
  let busyMs = -Infinity;
  let stopTicks: (() => void) | undefined;
  const tick = (): void => {
    const { scenario, progress } = store.state;
    if (progress < 1) busyMs = performance.now();
    try {
      const timeMs = cesium.JulianDate.toDate(clock.currentTime).getTime();
      if (
        performance.now() - busyMs < REST_MS ||
        Math.abs(timeMs - Date.parse(scenario.time ?? '')) < LEAST_STEP_MS
      )
        return;
      store.update(signed('live', reviseScenario(scenario, { ...scenario, time: isoOf(timeMs) })));
    } catch (cause) {
      // An exception in the clock's tick would stop the host's map for good.
      store.update({
        followsClock: false,
        error: `The panel stopped following the map’s clock: ${reasonOf(cause)}`,
      });
    }
  };
  const listen = (follows: boolean): void => {
    stopTicks?.();
    stopTicks = follows ? clock.onTick.addEventListener(tick) : undefined;
  };
  const unsubscribe = store.subscribe((state, previous) => {
    const isChosen = state.scenario.time !== previous.scenario.time && authorOf(state) === 'operator';
    if (state.followsClock !== previous.followsClock) listen(state.followsClock);
    else if (isChosen && state.followsClock) store.update({ followsClock: false });
  });
  listen(store.state.followsClock);
  return () => {
    unsubscribe();
    listen(false);
  };
}
