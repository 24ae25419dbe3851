import { haveSameItems } from '../../src/engine/paths/results.ts';

/** Once a frame has spent this long on one piece of work, the rest waits for the next. */
const BUDGET_MS = 5;

/** Work that is spread over frames. It starts again when its inputs change, and gives all or nothing. */
export class Sliced<Result> {
  #running?: { readonly inputs: readonly unknown[]; readonly steps: Generator<void, Result> };

  /** `undefined` until the work is done. */
  advance(inputs: readonly unknown[], start: () => Generator<void, Result>): Result | undefined {
    if (!this.#running || !haveSameItems(inputs, this.#running.inputs))
      this.#running = { inputs, steps: start() };
    const deadlineMs = performance.now() + BUDGET_MS;
    do {
      const step = this.#running.steps.next();
      if (step.done) {
        this.#running = undefined;
        return step.value;
      }
    } while (performance.now() < deadlineMs);
    return undefined;
  }
}
