import { areEqual, areSameAnswers, byBearing, hasCurtain, type BearingResult } from '../paths/results.ts';
import type { ModelRun } from '../paths/model-run.ts';

function isSameSolution(a: BearingResult, b: BearingResult): boolean {
  return areSameAnswers(a.answer, b.answer) && (hasCurtain(a) && a.grid) === (hasCurtain(b) && b.grid);
}

/** A study's results as they are shown. While it is solved again, an old one stays as long as the main result beside it does. */
export class Beside {
  /** Each result last shown, with the main one that it stood beside. */
  #shown = new Map<number, { readonly result: BearingResult; readonly main: BearingResult }>();

  clear(): void {
    this.#shown.clear();
  }

  /** By bearing. What has not changed keeps its identity. */
  show(run: ModelRun | undefined, mains: Iterable<BearingResult>): Map<number, BearingResult> {
    const [before, results, isDone] = [this.#shown, byBearing(run?.results ?? []), run?.progress === 1];
    this.#shown = new Map();
    for (const main of mains) {
      const [old, solved] = [before.get(main.bearingDeg), results.get(main.bearingDeg)];
      const holds =
        old && (solved ? areEqual(old.result, solved) : !isDone && isSameSolution(old.main, main));
      const result = holds ? old.result : solved;
      if (result) this.#shown.set(main.bearingDeg, { result, main });
    }
    return new Map(Array.from(this.#shown, ([bearingDeg, { result }]) => [bearingDeg, result]));
  }
}
