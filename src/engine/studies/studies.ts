import type { Scenario } from '../../scenario/types.ts';
import { caution, note, textsOf, type Finding } from '../../support/findings.ts';
import { haveSameItems, steady } from '../../support/same-items.ts';
import { answerRequests, pictureRequests } from '../answers/requests.ts';
import type { ModelRun } from '../paths/model-run.ts';
import { situationOf, type Situation } from '../paths/paths.ts';
import { byBearing, type BearingResult } from '../paths/results.ts';
import { keyOf, only, type Case } from '../runner/case.ts';
import type { Lane, LaneOptions } from '../runner/lane.ts';
import type { Runner } from '../runner/runner.ts';
import { VARIATION_COUNT, variationAt, wantsBand, type Spread } from './band.ts';
import { Beside } from './beside.ts';
import { pinnedSituation, standardSituation, type Pinned } from './compare.ts';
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

/** Studies start once the main result has stood this long. */
export const QUIET_MS = 250;

const isOpen = ({ result, error }: SweepPoint): boolean => !result && !error;

export interface StudiesOptions extends Pick<LaneOptions, 'onChange'> {
  readonly runner: Runner;
  readonly priorities: Readonly<Record<'standard' | 'pinned' | 'band' | 'otherBands' | 'sweep', number>>;
}

/** All that is solved behind the main result: standard atmosphere, likely band, pinned scenario and sweep. */
export class Studies {
  readonly #options: StudiesOptions;
  readonly #lanes: Record<'standard' | 'pinned' | 'band' | 'sweep', Lane<ModelRun>>;
  readonly #standard = new Beside();
  readonly #pinned = new Beside();
  readonly #variations = Array.from({ length: VARIATION_COUNT }, () => new Beside());
  #pinnedResults: ReadonlyMap<number, BearingResult> = new Map();
  #pin?: Pinned['scenario'];
  #uncertainty?: Scenario['uncertainty'];

  constructor(options: StudiesOptions) {
    const lane = (): Lane<ModelRun> => options.runner.lane({ quietMs: QUIET_MS, onChange: options.onChange });
    this.#options = options;
    this.#lanes = { standard: lane(), pinned: lane(), band: lane(), sweep: lane() };
  }

  /** Asks for every study of this state, and says whether any is new. */
  follow(state: State): boolean {
    const situation = situationOf(state);
    const standard = standardSituation(situation);
    const asked = {
      situation: standard,
      requests: answerRequests(standard.scenario, this.#options.priorities.standard),
    };
    return [
      this.#askPinned(situation, state.pinned),
      this.#lanes.standard.ask(keyOf(asked), () => only(asked)),
      this.#askSweep(state.sweep),
      this.#askBand(situation),
    ].includes(true);
  }

  /** Call when the main result is to be solved again. */
  putOff(): void {
    for (const lane of Object.values(this.#lanes)) lane.putOff();
  }

  destroy(): void {
    for (const lane of Object.values(this.#lanes)) lane.clear();
  }

  #askPinned(current: Situation, pinned: Pinned | null): boolean {
    const { runner, priorities } = this.#options;
    const isNew = pinned?.scenario !== this.#pin;
    this.#pin = pinned?.scenario;
    if (isNew) this.#pinned.clear();
    if (!pinned) return this.#lanes.pinned.clear();
    const situation = pinnedSituation(pinned, current);
    const asked = { situation, requests: pictureRequests(situation.scenario, priorities.pinned) };
    // What has just been pinned is already solved.
    const lender = isNew && runner.leading?.progress === 1 ? runner.leading : undefined;
    return this.#lanes.pinned.ask([pinned.scenario, ...keyOf(asked)], () => only(asked), lender);
  }

  #askSweep(sweep: Sweep | null): boolean {
    if (sweep?.status !== 'running') return this.#lanes.sweep.clear();
    const priority = this.#options.priorities.sweep;
    const caseAt = (index: number): Case => {
      const situation = sweptSituation(sweep, sweep.points[index].value);
      return {
        situation,
        requests: [{ ...answerRequests(situation.scenario, priority)[0], smoothPriority: priority }],
      };
    };
    return this.#lanes.sweep.ask([sweep.situation], () => ({
      length: sweep.points.length,
      caseAt,
      read: (run) => run,
    }));
  }

  #askBand(situation: Situation): boolean {
    const { scenario } = situation;
    const { band, otherBands } = this.#options.priorities;
    if (scenario.uncertainty !== this.#uncertainty)
      for (const variation of this.#variations) variation.clear();
    this.#uncertainty = scenario.uncertainty;
    if (!wantsBand(scenario)) return this.#lanes.band.clear();
    const requests = answerRequests(scenario, otherBands).map((request, i) =>
      i === 0 ? { ...request, priority: band } : request,
    );
    const caseAt = (index: number): Case => ({
      situation: variationAt(situation, index),
      requests,
      maxPaths: MAX_BAND_PATHS,
    });
    const key = [scenario.uncertainty, ...keyOf({ situation, requests })];
    return this.#lanes.band.ask(key, () => ({ length: VARIATION_COUNT, caseAt, read: (run) => run }));
  }

  /** These main results, each with the pinned scenario's on its bearing. Call before `beside`. */
  withPinned(main: ReadonlyMap<number, BearingResult>): Map<number, BearingResult> {
    this.#pinnedResults = this.#pinned.show(this.#lanes.pinned.values[0], main.values());
    return byBearing(
      Array.from(main.values(), (result) => {
        const pinned = this.#pinnedResults.get(result.bearingDeg);
        return pinned === result.pinned ? result : { ...result, pinned };
      }),
    );
  }

  /** What to show beside these main results. What has not changed from `state` keeps its identity. */
  beside(state: State, results: readonly BearingResult[]): StudyResults {
    const { standard, band, pinned } = this.#lanes;
    const notes = [
      standard.error &&
        caution('study-failed', `The standard atmosphere could not be solved. ${standard.error}`),
      band.error && caution('study-failed', `The likely band could not be solved. ${band.error}`),
      band.values.some((run) => run?.isCapped) && CAPPED,
    ].filter((found) => typeof found === 'object' && found !== null);
    return {
      standard: steady(state.standard, [...this.#standard.show(standard.values[0], results).values()]),
      band: steady(state.band, wantsBand(state.scenario) ? this.#spreads(results, state.band) : []),
      pinned: state.pinned && this.#revisedPin(state.pinned, results),
      sweep: state.sweep?.status === 'running' ? this.#revisedSweep(state.sweep) : state.sweep,
      studying: results.length > 0 && [standard, band, pinned].some(({ progress }) => progress < 1),
      studyNotes: haveSameItems(textsOf(state.studyNotes), textsOf(notes)) ? state.studyNotes : notes,
    };
  }

  /** A bearing has a band only once it has every variation: fewer would make it look surer than it is. */
  #spreads(results: readonly BearingResult[], shown: readonly Spread[]): Spread[] {
    const before = byBearing(shown);
    const variations = this.#variations.map((variation, i) =>
      variation.show(this.#lanes.band.values[i], results),
    );
    return results.flatMap(({ bearingDeg }) => {
      const answers = variations.flatMap((variation) => variation.get(bearingDeg)?.answer ?? []);
      if (answers.length < VARIATION_COUNT) return [];
      const old = before.get(bearingDeg);
      return old && haveSameItems(old.answers, answers) ? old : { bearingDeg, answers };
    });
  }

  #revisedPin(pinned: Pinned, main: readonly BearingResult[]): Pinned {
    const error = this.#lanes.pinned.error;
    const results = main.flatMap(({ bearingDeg }) => this.#pinnedResults.get(bearingDeg) ?? []);
    const same = error === pinned.error && haveSameItems(results, pinned.results);
    return same ? pinned : { ...pinned, results, error };
  }

  #revisedSweep(sweep: Sweep): Sweep {
    const points = sweep.points.map((point, i) => {
      const run = isOpen(point) ? this.#lanes.sweep.values[i] : undefined;
      if (run?.error) return { ...point, error: run.error };
      return run?.first ? { ...point, result: run.first } : point;
    });
    if (haveSameItems(points, sweep.points)) return sweep;
    return { ...sweep, points, status: points.some(isOpen) ? 'running' : 'done' };
  }
}
