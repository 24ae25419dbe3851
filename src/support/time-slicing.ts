/** Work that never waits hands the thread back after this long. */
const SLICE_MS = 4;
export const PATIENCE_MS = 15_000;
export const NO_ANSWER = `no answer in ${PATIENCE_MS / 1000} s`;

// Shared by all callers, because their work adds up within one task.
let sliceEndMs = 0;

/** Whether the thread is due to be handed back, by `yieldThread`. */
export function isSliceOver(): boolean {
  return performance.now() > sliceEndMs;
}

/** A channel is slow to make, so it is kept for the next pause. */
let spareChannel: MessageChannel | undefined;

function keepSpare(channel: MessageChannel): void {
  spareChannel?.port1.close();
  spareChannel = channel;
}

/** Lets the page draw and respond. A message, unlike a timer, is not delayed in a hidden tab. */
export async function yieldThread(signal?: AbortSignal): Promise<void> {
  const channel = spareChannel ?? new MessageChannel();
  spareChannel = undefined;
  await new Promise((resolve) => {
    channel.port1.onmessage = resolve;
    channel.port2.postMessage(null);
  });
  // A port that is listened to would keep Node from exiting.
  channel.port1.onmessage = null;
  keepSpare(channel);
  sliceEndMs = performance.now() + SLICE_MS;
  signal?.throwIfAborted();
}

/** Waits for the host's answer, but not past an abort and not for ever. */
export function awaitAnswer<T>(answer: Promise<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const release = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    };
    const fail = (reason: unknown): void => {
      release();
      reject(reason);
    };
    const abort = (): void => fail(signal?.reason);
    const timer = setTimeout(() => fail(new Error(NO_ANSWER)), PATIENCE_MS);
    answer.then((value) => {
      release();
      resolve(value);
    }, fail);
    if (signal?.aborted) abort();
    else signal?.addEventListener('abort', abort);
  });
}

/** A few at once hide the wait for a host's server. */
const LANES = 4;

/**
 * Starts the work on each item in order, without holding the thread. Stops when aborted. `report`
 * is called at each pause and at the end, so that work done together can be reported together.
 */
export async function inTurns<Item>(
  items: readonly Item[],
  signal: AbortSignal,
  work: (item: Item) => Promise<void>,
  report: () => void = () => {},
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
      await (pause ??= yieldThread().then(resume));
    }
    report();
  };
  await Promise.all(Array.from({ length: LANES }, lane));
}

/** Runs work that is meant to be spread over frames to its end at once. */
export function finished<Result>(steps: Generator<unknown, Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
