import { reasonOf } from '../../support/errors.ts';
import { haveSameItems } from '../../support/same-items.ts';
import { inTurns } from '../../support/time-slicing.ts';
import { ModelRun, SUPERSEDED } from '../paths/model-run.ts';
import type { PathSolver } from '../paths/path-solver.ts';
import type { CaseList, Key } from './case.ts';

export interface LaneOptions {
  /** A list waits this long after its turn has come, and so never starts within a drag. */
  readonly quietMs?: number;
  /** More is solved, or has failed. Never called from a method. */
  readonly onChange: () => void;
  readonly onProgress?: () => void;
}

/** What a lane needs of its runner. */
export interface LaneHost {
  readonly solver: PathSolver;
  /** Calls `start` when the lane's turn comes, unless the signal has aborted by then. */
  enqueue(start: () => void, signal: AbortSignal): void;
}

/** Holds one list of cases at a time, and drops it when it goes stale. */
export class Lane<Value> {
  /** By case, what has been read of it so far. */
  values: (Value | undefined)[] = [];
  /** The first failure. */
  error: string | null = null;
  readonly #host: LaneHost;
  readonly #options: LaneOptions;
  #key?: Key;
  #list?: CaseList<Value>;
  #fractions: number[] = [];
  /** By case. Those of the last list lend their grids to the next. */
  #runs = new Map<number, ModelRun>();
  #stopping = new AbortController();
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: LaneHost, options: LaneOptions) {
    this.#host = host;
    this.#options = options;
  }

  /** Exactly 1 once every case is solved or has failed, and while there is no list. */
  get progress(): number {
    const { length } = this.#fractions;
    return length === 0 ? 1 : this.#fractions.reduce((sum, fraction) => sum + fraction) / length;
  }

  /**
   * Replaces the list unless its key is the same, and says whether it did. With a `lender`, whose grids it
   * may take, the list starts at once.
   */
  ask(key: Key, listOf: () => CaseList<Value>, lender?: ModelRun): boolean {
    if (this.#key && haveSameItems(key, this.#key)) return false;
    this.#reset();
    const list = (this.#list = listOf());
    this.#key = key;
    this.#fractions = Array.from({ length: list.length }, () => 0);
    if (lender) this.#start(list, lender);
    else this.#enqueue(list);
    return true;
  }

  /** Stops what is not yet solved, and waits for its turn again. */
  putOff(): void {
    if (!this.#list || this.progress === 1) return;
    this.#stop();
    this.#stopping = new AbortController();
    this.#enqueue(this.#list);
  }

  /** Drops the list and its grids, and says whether there was one. */
  clear(): boolean {
    if (!this.#key) return false;
    this.#reset();
    this.#runs.clear();
    return true;
  }

  #enqueue(list: CaseList<Value>): void {
    const { quietMs } = this.#options;
    const start = (): void => this.#start(list);
    this.#host.enqueue(
      quietMs ? () => (this.#timer = setTimeout(start, quietMs)) : start,
      this.#stopping.signal,
    );
  }

  #start(list: CaseList<Value>, lender?: ModelRun): void {
    const { signal } = this.#stopping;
    const open = [...this.#fractions.keys()].filter((index) => this.#fractions[index] < 1);
    void inTurns(open, signal, (index) => this.#solve(list, index, signal, lender));
  }

  #stop(): void {
    clearTimeout(this.#timer);
    this.#stopping.abort(SUPERSEDED);
    for (const run of this.#runs.values()) run.cancel();
  }

  #reset(): void {
    this.#stop();
    this.#stopping = new AbortController();
    this.#key = this.#list = undefined;
    [this.values, this.error, this.#fractions] = [[], null, []];
  }

  /** Resolves when another case may start. */
  async #solve(list: CaseList<Value>, index: number, signal: AbortSignal, lender?: ModelRun): Promise<void> {
    const { onChange, onProgress } = this.#options;
    let end = (): void => {};
    const ended = new Promise<void>((resolve) => (end = resolve));
    const report = (run: ModelRun): void => {
      if (signal.aborted) return;
      this.#note(list, index, run);
      if (run.progress === 1) end();
      onChange();
    };
    try {
      const { situation, requests, maxPaths } = list.caseAt(index);
      const run = new ModelRun(situation, requests, {
        solver: this.#host.solver,
        maxPaths,
        previous: lender ?? this.#runs.get(index),
        onChange: report,
        onProgress: ({ progress }) => {
          this.#fractions[index] = progress;
          onProgress?.();
        },
      });
      this.#runs.set(index, run);
      if (lender) this.#note(list, index, run);
      await run.pathsBuilt;
      report(run);
      if (list.isLong) await ended;
    } catch (cause) {
      this.#fail(list, index, cause);
      queueMicrotask(onChange);
    }
  }

  #note(list: CaseList<Value>, index: number, run: ModelRun): void {
    this.#fractions[index] = run.progress;
    if (list.isLong && run.progress === 1) this.#runs.delete(index);
    if (run.error) this.#fail(list, index, run.error);
    try {
      this.values[index] = list.read(run, index);
    } catch (cause) {
      this.#fail(list, index, cause);
    }
  }

  #fail(list: CaseList<Value>, index: number, cause: unknown): void {
    this.error ??= reasonOf(cause);
    if (!this.#runs.has(index)) this.#fractions[index] = 1;
    if (list.isLong) this.#stop();
  }
}
