import { ModelRun, type Background } from '../../src/engine/paths/model-run.ts';
import type { Situation } from '../../src/engine/paths/paths.ts';
import { areEqual, byBearing, type PathResult } from '../../src/engine/paths/results.ts';
import type { LossGrid } from '../../src/solver/types.ts';
import type { Pool } from '../workers/pool.ts';

export interface RerunOptions extends Background {
  readonly pool: Pool;
  /** Called on each result and on failure, but never from a method. */
  readonly onChange: () => void;
}

/** A variation of the main scenario, solved behind it. It can rest, and carry on where it stopped. */
export class Rerun {
  readonly #options: RerunOptions;
  #round?: ModelRun;
  /** Whether the round is of the setting that is now wanted. */
  #isCurrent = false;
  #isResting = true;
  /** Noted together with `#solved`, since a round may be ahead of its last report. */
  #isComplete = false;
  #solved = new Map<number, PathResult>();
  /** Each result last shown, with the main grid that it stood beside. */
  #shown = new Map<number, { readonly result: PathResult; readonly beside: LossGrid }>();

  constructor(options: RerunOptions) {
    this.#options = options;
  }

  get isDone(): boolean {
    return this.#isCurrent && this.#isComplete;
  }

  get error(): string | null {
    return (this.#isCurrent && this.#round?.error) || null;
  }

  /** Whether bearings were left out, to stay within `maxSolves`. */
  get isCapped(): boolean {
    return this.#isCurrent && this.#round?.isCapped === true;
  }

  /** Does nothing if it is running or done. `previous` lends its grids. */
  run(setting: Situation, previous = this.#round): void {
    if (this.isDone || !this.#isResting) return;
    const { pool, onChange: report, ...background } = this.#options;
    const onChange = (round: ModelRun): void => {
      this.#note(round);
      report();
    };
    this.#round = new ModelRun(setting, { pool, previous, background, onChange });
    this.#note(this.#round);
    this.#isCurrent = true;
    this.#isResting = false;
  }

  #note(round: ModelRun): void {
    this.#solved = byBearing(round.results);
    this.#isComplete = round.progress === 1;
  }

  rest(): void {
    this.#round?.cancel();
    this.#isResting = true;
  }

  /** The setting has changed. A result stays on show while the main grid beside it does. */
  outdate(): void {
    this.rest();
    this.#isCurrent = false;
    this.#solved.clear();
  }

  /** As `outdate`, and nothing stays on show or in memory. */
  clear(): void {
    this.outdate();
    this.#shown.clear();
    this.#round = undefined;
  }

  /** What can be shown beside these main results, by bearing. What has not changed keeps its identity. */
  beside(main: Iterable<PathResult>): Map<number, PathResult> {
    const before = this.#shown;
    const { isDone } = this;
    this.#shown = new Map();
    for (const { bearingDeg, grid } of main) {
      const [old, solved] = [before.get(bearingDeg), this.#solved.get(bearingDeg)];
      const holds = old && (solved ? areEqual(old.result, solved) : !isDone && old.beside === grid);
      const result = holds ? old.result : solved;
      if (result) this.#shown.set(bearingDeg, { result, beside: grid });
    }
    return new Map(Array.from(this.#shown, ([bearingDeg, { result }]) => [bearingDeg, result]));
  }
}
