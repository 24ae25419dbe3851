import { haveSameItems } from '../../src/support/same-items.ts';
import { isSliceOver, yieldThread } from '../../src/support/time-slicing.ts';

/**
 * Work for the globe that is done between frames, a few milliseconds at a time. What has begun is
 * finished even if it is outdated, so that a drag keeps showing results.
 */
export class Sliced<Result> {
  readonly #onDone: () => void;
  #inputs: readonly unknown[] = [];
  #running?: Generator<void, Result>;
  #outcome?: { readonly result: Result } | { readonly cause: unknown };

  /** `onDone` asks for the frame that will take the result. */
  constructor(onDone: () => void) {
    this.#onDone = onDone;
  }

  get isRunning(): boolean {
    return this.#running !== undefined;
  }

  /** Gives each result once, or throws what the work threw. Unless work is running, starts it for new inputs. */
  take(inputs: readonly unknown[], start: () => Generator<void, Result>): Result | undefined {
    const outcome = this.#outcome;
    this.#outcome = undefined;
    if (outcome && 'cause' in outcome) throw outcome.cause;
    if (!this.#running && !haveSameItems(inputs, this.#inputs)) {
      this.#inputs = inputs;
      void this.#run((this.#running = start()));
    }
    return outcome?.result;
  }

  reset(): void {
    this.#inputs = [];
    this.#running = this.#outcome = undefined;
  }

  async #run(steps: Generator<void, Result>): Promise<void> {
    while (!this.#outcome) {
      await yieldThread();
      if (steps !== this.#running) return;
      try {
        let step = steps.next();
        while (!step.done && !isSliceOver()) step = steps.next();
        if (step.done) this.#outcome = { result: step.value };
      } catch (cause) {
        this.#outcome = { cause };
      }
    }
    this.#running = undefined;
    this.#onDone();
  }
}
