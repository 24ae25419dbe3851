import type { Scenario } from '../../scenario/types.ts';
import { mayChangeResults } from '../answers/requests.ts';
import type { BearingRequest } from '../paths/bearing.ts';
import { ModelRun, type RunOptions } from '../paths/model-run.ts';
import type { Situation } from '../paths/paths.ts';
import { areEqual, areSameAnswers, byBearing, hasCurtain, type BearingResult } from '../paths/results.ts';

export interface StudyOptions extends Pick<RunOptions, 'solver' | 'maxPaths'> {
  readonly requestsFor: (scenario: Scenario) => BearingRequest[];
  /** Called on each result and on failure, but never from a method. */
  readonly onChange: () => void;
}

function isSameSolution(a: BearingResult, b: BearingResult): boolean {
  return areSameAnswers(a.answer, b.answer) && (hasCurtain(a) && a.grid) === (hasCurtain(b) && b.grid);
}

/** A variation of the main situation, solved behind it. It can pause, and carry on where it stopped. */
export class Study {
  readonly #options: StudyOptions;
  #run?: ModelRun;
  #isPaused = true;
  /** As of the run's last report, which it may be ahead of. Absent while the run is outdated. */
  #solved?: { readonly results: Map<number, BearingResult>; readonly isComplete: boolean };
  /** Each result last shown, with the main one that it stood beside. */
  #shown = new Map<number, { readonly result: BearingResult; readonly beside: BearingResult }>();

  constructor(options: StudyOptions) {
    this.#options = options;
  }

  get isDone(): boolean {
    return this.#solved?.isComplete === true;
  }

  /** Unless it is outdated. */
  get run(): ModelRun | undefined {
    return this.#solved && this.#run;
  }

  /** Does nothing if it is running or done. `previous` lends its grids. */
  start(situation: Situation, previous = this.#run): void {
    if (this.isDone || !this.#isPaused) return;
    const { requestsFor, onChange: report, ...options } = this.#options;
    const note = ({ results, progress }: ModelRun): void => {
      this.#solved = { results: byBearing(results), isComplete: progress === 1 };
    };
    const onChange = (run: ModelRun): void => {
      note(run);
      report();
    };
    const requests = requestsFor(situation.scenario);
    this.#run = new ModelRun(situation, requests, { ...options, previous, onChange });
    this.#isPaused = false;
    note(this.#run);
  }

  pause(): void {
    this.#run?.cancel();
    this.#isPaused = true;
  }

  /** A result stays on show while the main one beside it does. */
  outdate(): void {
    this.pause();
    this.#solved = undefined;
  }

  /** Outdates it, unless it was run for what comes to the same. */
  revise(situation: Situation): void {
    if (this.#run && mayChangeResults(this.#run.situation, situation)) this.outdate();
  }

  /** As `outdate`, and nothing stays on show or in memory. */
  clear(): void {
    this.outdate();
    this.#shown.clear();
    this.#run = undefined;
  }

  /** What can be shown beside these main results, by bearing. What has not changed keeps its identity. */
  beside(main: Iterable<BearingResult>): Map<number, BearingResult> {
    const before = this.#shown;
    this.#shown = new Map();
    for (const beside of main) {
      const { bearingDeg } = beside;
      const [old, solved] = [before.get(bearingDeg), this.#solved?.results.get(bearingDeg)];
      const holds =
        old && (solved ? areEqual(old.result, solved) : !this.isDone && isSameSolution(old.beside, beside));
      const result = holds ? old.result : solved;
      if (result) this.#shown.set(bearingDeg, { result, beside });
    }
    return new Map(Array.from(this.#shown, ([bearingDeg, { result }]) => [bearingDeg, result]));
  }
}
