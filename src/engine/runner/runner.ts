import { haveSameItems } from '../../support/same-items.ts';
import { inTurns } from '../../support/time-slicing.ts';
import { ModelRun } from '../paths/model-run.ts';
import type { PathSolver } from '../paths/path-solver.ts';
import { keyOf, type Case, type CaseList, type Key } from './case.ts';
import { Lane, type LaneHost, type LaneOptions } from './lane.ts';

export interface LeadOptions {
  /** Lets the case before finish its first bearing, unless an older one already may. In a drag, nothing else would ever show. */
  readonly letsLastFinish: boolean;
  /** With the lead's run, or once with the run that it superseded. Never called from a method. */
  readonly onChange: (run: ModelRun) => void;
  readonly onProgress: (run: ModelRun) => void;
}

export interface CompletionOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
}

export interface SolvingOptions extends CompletionOptions {
  readonly runner: Runner;
  readonly priority: number;
}

export const STOPPED = 'The panel stopped solving before the work was done.';

/**
 * Drives all solving. One case may lead: that of the picture on screen. Every other list of cases has a lane,
 * and starts only while the lead is whole. The solver shares its workers among them by their priorities.
 */
export class Runner implements LaneHost {
  readonly solver: PathSolver;
  readonly #alive = new AbortController();
  #lead?: { readonly key: Key; readonly run: ModelRun };
  #superseded?: ModelRun;
  #waiting: { readonly start: () => void; readonly signal: AbortSignal }[] = [];

  constructor(solver: PathSolver) {
    this.solver = solver;
  }

  get leading(): ModelRun | undefined {
    return this.#lead?.run;
  }

  /** Starts the case in place of the lead, unless their keys are the same. Says whether it did. */
  lead(asked: Case, { letsLastFinish, onChange, onProgress }: LeadOptions): boolean {
    const [key, previous] = [keyOf(asked), this.leading];
    if (this.#lead && haveSameItems(key, this.#lead.key)) return false;
    if (letsLastFinish && previous && !previous.first && !previous.error && !this.#superseded) {
      previous.narrow();
      this.#superseded = previous;
    } else {
      previous?.cancel();
    }
    const report = (run: ModelRun): void => {
      const hasNews = Boolean(run.first ?? run.error);
      if (hasNews) this.dropSuperseded();
      if (hasNews || run === this.leading) onChange(run);
      this.#startWaiting();
    };
    const options = { solver: this.solver, previous, onChange: report, onProgress };
    this.#lead = { key, run: new ModelRun(asked.situation, asked.requests, options) };
    if (this.#lead.run.first) this.dropSuperseded();
    queueMicrotask(() => this.#startWaiting());
    return true;
  }

  dropSuperseded(): void {
    this.#superseded?.cancel();
    this.#superseded = undefined;
  }

  /** Whoever makes a lane clears it. */
  lane<Value>(options: LaneOptions): Lane<Value> {
    return new Lane(this, options);
  }

  enqueue(start: () => void, signal: AbortSignal): void {
    this.#waiting.push({ start, signal });
    queueMicrotask(() => this.#startWaiting());
  }

  /** Solves a list to its end. Rejects at the first failure, with the signal's reason, or when the runner is destroyed. */
  async complete<Value>(
    list: CaseList<Value>,
    { signal, onProgress }: CompletionOptions = {},
  ): Promise<Value[]> {
    const signals = [this.#alive.signal, ...(signal ? [signal] : [])];
    for (const each of signals) each.throwIfAborted();
    if (list.length === 0) return [];
    let lane: Lane<Value> | undefined;
    const settled = new AbortController();
    try {
      return await new Promise((resolve, reject) => {
        const onChange = (): void => {
          try {
            if (lane!.error) throw new Error(lane!.error);
            if (!signal?.aborted && !settled.signal.aborted) onProgress?.(lane!.progress);
            if (lane!.progress === 1) resolve(lane!.values as Value[]);
          } catch (cause) {
            reject(cause);
          }
        };
        for (const each of signals) {
          const abort = (): void => reject(each.reason);
          each.addEventListener('abort', abort);
          settled.signal.addEventListener('abort', () => each.removeEventListener('abort', abort));
        }
        lane = this.lane({ onChange, onProgress: onChange });
        lane.ask([], () => list);
      });
    } finally {
      settled.abort();
      lane?.clear();
    }
  }

  destroy(): void {
    this.#alive.abort(new Error(STOPPED));
    this.dropSuperseded();
    this.leading?.cancel();
    [this.#lead, this.#waiting] = [undefined, []];
  }

  #startWaiting(): void {
    this.#waiting = this.#waiting.filter(({ signal }) => !signal.aborted);
    if (this.#waiting.length === 0 || (this.leading?.progress ?? 1) < 1) return;
    void inTurns(this.#waiting.splice(0), this.#alive.signal, async ({ start, signal }) =>
      signal.aborted ? undefined : start(),
    );
  }
}
