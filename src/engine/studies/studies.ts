import type { Scenario } from '../../scenario/types.ts';
import { memoised } from '../../support/cache.ts';
import { caution, note, textsOf, type Finding } from '../../support/findings.ts';
import { haveSameItems, steady } from '../../support/same-items.ts';
import { answerRequests, pictureRequests } from '../answers/requests.ts';
import type { BearingRequest } from '../paths/bearing.ts';
import { ModelRun } from '../paths/model-run.ts';
import type { Situation } from '../paths/paths.ts';
import { byBearing, type BearingResult } from '../paths/results.ts';
import { VARIATION_COUNT, variationsOf, wantsBand, type Spread } from './band.ts';
import { pinnedSituation, standardSituation, type Pinned } from './compare.ts';
import { Study, type StudyOptions } from './study.ts';
import { sweptSituation, type Sweep, type SweepPoint } from './sweep.ts';

/** Distinct paths in each variation of the band: 80 MB of grids in all. */
export const MAX_BAND_PATHS = 36;

const CAPPED = note(
  'band-capped',
  `The likely band is solved for ${MAX_BAND_PATHS} different paths at most. Select a bearing that has none to get its band.`,
);

/** What stands beside the main results. */
export interface StudyResults {
  /** The main bearings in a standard atmosphere. They come later, and one is missing until it has. */
  readonly standard: readonly BearingResult[];
  /** The reruns behind the likely band. They come as `standard` does. */
  readonly band: readonly Spread[];
  /** Whether `standard`, `band` or the pinned results are still on their way. */
  readonly studying: boolean;
  /** Why a bearing will stay missing from `standard` or `band`. */
  readonly studyNotes: readonly Finding[];
  readonly pinned: Pinned | null;
  readonly sweep: Sweep | null;
}

type State = Situation & StudyResults;

/** Only what studies are asked, so that no old results are kept alive. */
function askedOf({ scenario, pinned, sweep }: State): Record<'uncertainty' | 'pin' | 'sweep', unknown[]> {
  return {
    uncertainty: [scenario.uncertainty],
    pin: [pinned?.scenario, pinned?.weatherAt],
    sweep: [sweep?.status !== 'cancelled' && sweep?.situation],
  };
}

const isOpen = ({ result, error }: SweepPoint): boolean => !result && !error;

export interface StudiesOptions extends Pick<StudyOptions, 'solver' | 'onChange'> {
  readonly priorities: Readonly<Record<'standard' | 'pinned' | 'band' | 'otherBands' | 'sweep', number>>;
}

/** All that is solved behind the main result: standard atmosphere, likely band, pinned scenario and sweep. */
export class Studies {
  readonly #options: StudiesOptions;
  readonly #standard: Study;
  readonly #pinned: Study;
  readonly #variations: readonly Study[];
  /** By swept value. */
  readonly #swept = new Map<number, ModelRun>();
  #asked: ReturnType<typeof askedOf>;
  #standardSituation: Situation;
  #pinnedResults: ReadonlyMap<number, BearingResult> = new Map();

  constructor(state: State, options: StudiesOptions) {
    const { priorities, ...shared } = options;
    this.#options = options;
    this.#standard = new Study({
      ...shared,
      requestsFor: (scenario) => answerRequests(scenario, priorities.standard),
    });
    this.#pinned = new Study({
      ...shared,
      requestsFor: (scenario) => pictureRequests(scenario, priorities.pinned),
    });
    const requestsFor = (scenario: Scenario): BearingRequest[] =>
      answerRequests(scenario, priorities.otherBands).map((request, i) =>
        i === 0 ? { ...request, priority: priorities.band } : request,
      );
    const variation = { ...shared, requestsFor, maxPaths: MAX_BAND_PATHS };
    this.#variations = Array.from({ length: VARIATION_COUNT }, () => new Study(variation));
    this.#asked = askedOf(state);
    this.#standardSituation = standardSituation(state);
  }

  /** Solves all that is still missing. Call once the main result is complete. */
  start(state: State): void {
    const { solver, priorities, onChange } = this.#options;
    const { pinned, sweep } = state;
    if (pinned) this.#pinned.start(pinnedSituation(pinned, state));
    this.#standard.start(this.#standardSituation);
    for (const { value } of sweep?.status === 'running' ? sweep.points.filter(isOpen) : []) {
      const swept = sweptSituation(sweep!, value);
      const requests = [
        { ...answerRequests(swept.scenario, priorities.sweep)[0], smoothPriority: priorities.sweep },
      ];
      memoised(this.#swept, value, () => new ModelRun(swept, requests, { solver, onChange }));
    }
    if (wantsBand(state.scenario))
      variationsOf(state).forEach((variation, i) => this.#variations[i].start(variation));
  }

  pause(): void {
    for (const study of [this.#standard, this.#pinned, ...this.#variations]) study.pause();
    this.#pauseSweep();
  }

  /** Call when the main result is to be solved again. */
  yieldToMain(state: State): void {
    this.pause();
    this.#standardSituation = standardSituation(state, this.#standardSituation);
    this.#standard.revise(this.#standardSituation);
    if (state.pinned) this.#pinned.revise(pinnedSituation(state.pinned, state));
    for (const variation of this.#variations) variation.outdate();
  }

  /** Takes up a new uncertainty, pin or sweep, and says if there was one. `main` lends its grids to a pin. */
  follow(state: State, main?: ModelRun): boolean {
    const [before, asked] = [this.#asked, askedOf(state)];
    const [uncertainty, pin, sweep] = (['uncertainty', 'pin', 'sweep'] as const).map(
      (part) => !haveSameItems(before[part], asked[part]),
    );
    this.#asked = asked;
    if (uncertainty) for (const variation of this.#variations) variation.clear();
    if (sweep) this.#pauseSweep();
    if (pin) this.#pinned.clear();
    if (pin && state.pinned && main?.progress === 1)
      this.#pinned.start(pinnedSituation(state.pinned, state), main);
    return uncertainty || pin || sweep;
  }

  /** These main results, each with the pinned scenario's on its bearing. Call before `beside`. */
  withPinned(main: ReadonlyMap<number, BearingResult>): Map<number, BearingResult> {
    this.#pinnedResults = this.#pinned.beside(main.values());
    return byBearing(
      Array.from(main.values(), (result) => {
        const pinned = this.#pinnedResults.get(result.bearingDeg);
        return pinned === result.pinned ? result : { ...result, pinned };
      }),
    );
  }

  /** What to show beside these main results. What has not changed from `state` keeps its identity. */
  beside(state: State, results: readonly BearingResult[]): StudyResults {
    const variations = wantsBand(state.scenario) ? this.#variations : [];
    const wanted = [this.#standard, ...variations, ...(state.pinned ? [this.#pinned] : [])];
    const standardError = this.#standard.run?.error;
    const bandError = variations.map(({ run }) => run?.error).find(Boolean);
    const notes = [
      standardError &&
        caution('study-failed', `The standard atmosphere could not be solved. ${standardError}`),
      bandError && caution('study-failed', `The likely band could not be solved. ${bandError}`),
      variations.some(({ run }) => run?.isCapped) && CAPPED,
    ].filter((found) => typeof found === 'object' && found !== null);
    return {
      standard: steady(state.standard, [...this.#standard.beside(results).values()]),
      band: steady(state.band, variations.length > 0 ? this.#spreads(results, state.band) : []),
      pinned: state.pinned && this.#revisedPin(state.pinned, results),
      sweep: state.sweep?.status === 'running' ? this.#revisedSweep(state.sweep) : state.sweep,
      studying: results.length > 0 && wanted.some(({ isDone }) => !isDone),
      studyNotes: haveSameItems(textsOf(state.studyNotes), textsOf(notes)) ? state.studyNotes : notes,
    };
  }

  #pauseSweep(): void {
    for (const run of this.#swept.values()) run.cancel();
    this.#swept.clear();
  }

  /** A bearing has a band only once it has every variation: fewer would make it look surer than it is. */
  #spreads(results: readonly BearingResult[], shown: readonly Spread[]): Spread[] {
    const before = byBearing(shown);
    const variations = this.#variations.map((variation) => variation.beside(results));
    return results.flatMap(({ bearingDeg }) => {
      const answers = variations.flatMap((variation) => variation.get(bearingDeg)?.answer ?? []);
      if (answers.length < VARIATION_COUNT) return [];
      const old = before.get(bearingDeg);
      return old && haveSameItems(old.answers, answers) ? old : { bearingDeg, answers };
    });
  }

  #revisedPin(pinned: Pinned, main: readonly BearingResult[]): Pinned {
    const error = this.#pinned.run?.error ?? null;
    const results = main.flatMap(({ bearingDeg }) => this.#pinnedResults.get(bearingDeg) ?? []);
    const same = error === pinned.error && haveSameItems(results, pinned.results);
    return same ? pinned : { ...pinned, results, error };
  }

  #revisedSweep(sweep: Sweep): Sweep {
    const points = sweep.points.map((point) => {
      const run = isOpen(point) ? this.#swept.get(point.value) : undefined;
      if (run?.error) return { ...point, error: run.error };
      return run?.first ? { ...point, result: run.first } : point;
    });
    if (haveSameItems(points, sweep.points)) return sweep;
    return { ...sweep, points, status: points.some(isOpen) ? 'running' : 'done' };
  }
}
