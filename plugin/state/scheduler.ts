import { automaticExtentOf } from '../../src/engine/answers/extent.ts';
import { coarseRadialDegOf, pictureRequests, radialsDegOf } from '../../src/engine/answers/requests.ts';
import type { ModelRun } from '../../src/engine/paths/model-run.ts';
import { situationOf } from '../../src/engine/paths/paths.ts';
import { byBearing, hasCurtain, revised, type BearingResult } from '../../src/engine/paths/results.ts';
import { Runner } from '../../src/engine/runner/runner.ts';
import { Studies } from '../../src/engine/studies/studies.ts';
import { reviseScenario } from '../../src/scenario/schema.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { haveSameItems } from '../../src/support/same-items.ts';
import { Pool, PRIORITY } from '../workers/pool.ts';
import { spawnWorker } from '../workers/spawn.ts';
import { signed } from './author.ts';
import { trackContacts } from './contacts.ts';
import { Store, type State } from './store.ts';

/** This many changes in a row, each within the gap of the last, are taken for a drag. */
const DRAG_CHANGES = 3;
export const DRAG_GAP_MS = 250;

/** Hundreds of radials arrive within seconds, and all that shows the footprint is redrawn for each batch. */
export const ALL_ROUND_GAP_MS = 150;

export interface SchedulerOptions {
  /** Read whenever a worker starts. Without a URL, the inline worker is used. */
  readonly workerUrl?: () => string | undefined;
  /** Destroyed with this object. */
  readonly pool?: Pool;
}

/**
 * Decides when the engine runs, and keeps the store's results in step with its scenario, land and weather.
 *
 * A change cancels the work before it. In a drag that would leave nothing to see, so there one
 * superseded curtain at a time may finish. It shows with progress under 1, never over a newer one,
 * and is cancelled when the drag rests. At progress 1 every result belongs to the current scenario.
 * Studies start only after that, and are published in the same update as the results that they stand beside.
 */
export class Scheduler {
  readonly #store: Store;
  readonly #pool: Pool;
  readonly #runner: Runner;
  readonly #studies: Studies;
  readonly #unsubscribe: () => void;
  readonly #stopContacts: () => void;
  /** What was last asked of the runner. */
  #asked: readonly unknown[] = [];
  #scenario: Scenario;
  #changesInRow = 0;
  #dragTimer?: ReturnType<typeof setTimeout>;
  #adjusted?: Scenario;
  #extentTimer?: ReturnType<typeof setTimeout>;
  #allRoundTimer?: ReturnType<typeof setTimeout>;
  #isAllRoundDue = false;
  #wasPreparing = false;

  constructor(store: Store, { workerUrl, pool }: SchedulerOptions = {}) {
    this.#store = store;
    this.#pool = pool ?? new Pool({ spawn: () => spawnWorker(workerUrl?.()) });
    this.#runner = new Runner(this.#pool);
    this.#scenario = store.state.scenario;
    const onChange = (): void => this.#publish(store.state.error);
    this.#studies = new Studies({ runner: this.#runner, priorities: PRIORITY, onChange });
    this.#unsubscribe = store.subscribe(() => this.#follow());
    store.update({ runner: this.#runner });
    this.#stopContacts = trackContacts(store, this.#runner);
  }

  destroy(): void {
    this.#stopContacts();
    this.#unsubscribe();
    for (const timer of [this.#dragTimer, this.#allRoundTimer, this.#extentTimer]) clearTimeout(timer);
    this.#studies.destroy();
    this.#runner.destroy();
    this.#pool.destroy();
    this.#store.update({ runner: null });
  }

  #follow(): void {
    const { state } = this.#store;
    const { scenario, land, weatherAt, pinned, sweep } = state;
    const asked = [
      scenario,
      land,
      weatherAt,
      pinned?.scenario,
      pinned?.weatherAt,
      sweep?.situation,
      sweep?.status,
    ];
    const [isAsked, isFirst, isEdited] = [
      !haveSameItems(asked, this.#asked),
      this.#asked.length === 0,
      scenario !== this.#scenario,
    ];
    [this.#asked, this.#scenario] = [asked, scenario];
    const isNewLead = isAsked && this.#lead(state);
    if (isNewLead) this.#studies.putOff();
    const isNewStudy = isAsked && this.#studies.follow(state);
    if (isNewLead) {
      if (!isFirst) this.#noteChange();
      return this.#publish(null);
    }
    // Another failure may have replaced the run's, and since been withdrawn.
    const error = state.error ?? this.#runner.leading?.error ?? null;
    if (isEdited) this.#adjustSoon();
    if (isNewStudy || error !== state.error || state.isPreparing !== this.#wasPreparing) this.#publish(error);
  }

  #lead(state: State): boolean {
    const onChange = (run: ModelRun): void => {
      const { error } = this.#store.state;
      if (run === this.#runner.leading) this.#publish(run.error ?? error);
      else this.#publish(error, run);
    };
    const onProgress = (run: ModelRun): void => {
      if (run === this.#runner.leading && !this.#store.state.isPreparing)
        this.#store.update({ progress: run.progress });
    };
    return this.#runner.lead(
      { situation: situationOf(state), requests: pictureRequests(state.scenario, PRIORITY) },
      { letsLastFinish: this.#changesInRow + 1 >= DRAG_CHANGES, onChange, onProgress },
    );
  }

  #noteChange(): void {
    this.#changesInRow++;
    clearTimeout(this.#dragTimer);
    this.#dragTimer = setTimeout(() => {
      this.#changesInRow = 0;
      this.#runner.dropSuperseded();
      this.#adjustExtent();
    }, DRAG_GAP_MS);
  }

  #publish(error: string | null, interim?: ModelRun): void {
    const current = this.#runner.leading!;
    const { results } = current;
    const scenario = this.#scenario;
    const shown = this.#store.state;
    this.#wasPreparing = shown.isPreparing;
    const progress = shown.isPreparing ? 0 : current.progress;
    // Older results stand in while newer ones are on their way, but not in place of a failure.
    const isUpdating = progress < 1 && !current.error;
    const standIns = isUpdating ? [...shown.results, ...(interim?.results ?? [])] : [];
    const newest = this.#studies.withPinned(byBearing([...standIns, ...results]));
    const withCurtains = byBearing(
      scenario.coverage.bearingsDeg.map((each) => newest.get(each)).filter(hasCurtain),
    );
    const curtains = revised(shown.results, scenario.coverage.bearingsDeg, withCurtains);
    const site = (results.length > 0 ? current : interim)?.site ?? shown.site;
    const moved = site.groundM !== shown.site.groundM || site.seaLevelM !== shown.site.seaLevelM;
    this.#store.update({
      ...this.#studies.beside(shown, curtains),
      results: curtains,
      allRound: isUpdating
        ? this.#allRoundSoFar(results, newest)
        : revised(shown.allRound, radialsDegOf(scenario), newest),
      site: moved ? site : shown.site,
      progress,
      error,
    });
    this.#adjustExtent();
  }

  /** A new power or target needs no solve, and so cannot be told for a drag by the runs that it starts. */
  #adjustSoon(): void {
    clearTimeout(this.#extentTimer);
    this.#extentTimer = setTimeout(() => this.#adjustExtent(), DRAG_GAP_MS);
  }

  /** Once every curtain has its answer, and never within a drag. */
  #adjustExtent(): void {
    const { scenario, results, allRound, progress } = this.#store.state;
    if (this.#changesInRow >= DRAG_CHANGES || scenario !== this.#scenario || !scenario.position) return;
    const solved = byBearing(this.#runner.leading!.results);
    if (!scenario.coverage.bearingsDeg.every((bearingDeg) => solved.has(bearingDeg))) return;
    const coarse = allRound.filter(({ bearingDeg }) => bearingDeg === coarseRadialDegOf(bearingDeg));
    const isWhole = progress === 1 || !scenario.view.footprint;
    const change = automaticExtentOf(
      { scenario, results: isWhole ? [...results, ...coarse] : results },
      { isWhole, adjusted: this.#adjusted },
    );
    if (!change && isWhole) this.#adjusted = scenario;
    if (!change) return;
    const coverage = { ...scenario.coverage, ...change };
    this.#store.update(signed('extent', reviseScenario(scenario, { ...scenario, coverage })));
  }

  /** An old radial stands in until the new one beside it has come, so that old and new never alternate. */
  #allRoundSoFar(
    results: readonly BearingResult[],
    newest: ReadonlyMap<number, BearingResult>,
  ): readonly BearingResult[] {
    const { allRound } = this.#store.state;
    const radialsDeg = radialsDegOf(this.#scenario);
    if (radialsDeg.length === 0) return revised(allRound, radialsDeg, newest);
    this.#isAllRoundDue = this.#allRoundTimer !== undefined;
    if (this.#isAllRoundDue) return allRound;
    this.#allRoundTimer = setTimeout(() => {
      this.#allRoundTimer = undefined;
      if (this.#isAllRoundDue) this.#publish(this.#store.state.error);
    }, ALL_ROUND_GAP_MS);
    const solved = byBearing(results);
    const standIns = allRound.filter(({ bearingDeg }) => !solved.has(coarseRadialDegOf(bearingDeg)));
    return revised(allRound, radialsDeg, byBearing([...standIns, ...newest.values()]));
  }
}
