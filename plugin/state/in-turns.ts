import { rest } from '../../src/terrain/pace.ts';

/** A few at once hide the wait for a host's server. */
const LANES = 4;
/** Work that never waits hands the thread back after this long. */
const SLICE_MS = 4;

/**
 * Starts the work on each item in order, without holding the thread. Stops when aborted. `report`
 * is called at each pause and at the end, so that work done together can be reported together.
 */
export async function inTurns<Item>(
  items: readonly Item[],
  signal: AbortSignal,
  work: (item: Item) => Promise<void>,
  report: () => void,
): Promise<void> {
  let next = 0;
  let pauseAtMs = performance.now() + SLICE_MS;
  let pause: Promise<void> | undefined;
  const resume = (): void => {
    pause = undefined;
    pauseAtMs = performance.now() + SLICE_MS;
  };
  const lane = async (): Promise<void> => {
    while (next < items.length && !signal.aborted) {
      await work(items[next++]);
      if (performance.now() < pauseAtMs) continue;
      report();
      await (pause ??= rest().then(resume));
    }
    report();
  };
  await Promise.all(Array.from({ length: LANES }, lane));
}
