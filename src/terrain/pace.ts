const SLICE_MS = 5;
const PATIENCE_MS = 15_000;
export const NO_ANSWER = `no answer in ${PATIENCE_MS / 1000} s`;

// Shared by all callers, because their work adds up within one task.
let sliceEndMs = 0;

/** Whether the thread is due a `rest`. */
export function isTired(): boolean {
  return performance.now() > sliceEndMs;
}

/** Lets the page draw and respond. A message, unlike a timer, is not delayed in a hidden tab. */
export async function rest(signal?: AbortSignal): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  port1.close();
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
