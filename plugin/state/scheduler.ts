import { automaticExtentOf } from '../../src/engine/answers/extent.ts';
import {
  coarseSpokeDegOf,
  mayChangeResults,
  pictureRequests,
  spokesDegOf,
} from '../../src/engine/answers/requests.ts';
import { ModelRun } from '../../src/engine/paths/model-run.ts';
import { situationOf, type Situation } from '../../src/engine/paths/paths.ts';
import { byBearing, hasCurtain, revised, type BearingResult } from '../../src/engine/paths/results.ts';
import { Studies } from '../../src/engine/studies/studies.ts';
import { reviseScenario } from '../../src/scenario/schema.ts';
import { Pool, PRIORITY } from '../workers/pool.ts';
import { spawnWorker } from '../workers/spawn.ts';
import { signed } from './author.ts';
import { trackContacts } from './contacts.ts';
import { Store } from './store.ts';

/** This many changes in a row, each within the gap of the last, are taken for a drag. */
const DRAG_CHANGES = 3;
export const DRAG_GAP_MS = 250;
/** Studies start once the main result has stood this long, so never within a drag. */
export const QUIET_MS = 250;

/** Hundreds of spokes arrive within seconds, and all that shows the footprint is redrawn for each batch. */
export const RING_GAP_MS = 150;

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
 * Studies run only after that, and are published in the same update as the results that they stand beside.
 */
export class Scheduler {
  readonly #store: Store;
  readonly #pool: Pool;
  readonly #studies: Studies;
  readonly #unsubscribe: () => void;
  readonly #stopContacts: () => void;
  #situation: Situation;
  #current?: ModelRun;
  #superseded?: ModelRun;
  #changesInRow = 0;
  #dragTimer?: ReturnType<typeof setTimeout>;
  #fitted?: Situation['scenario'];
  #fitTimer?: ReturnType<typeof setTimeout>;
  #ringTimer?: ReturnType<typeof setTimeout>;
  #isRingDue = false;
  #wasPreparing = false;
  #studyTimer?: ReturnType<typeof setTimeout>;

  constructor(store: Store, { workerUrl, pool }: SchedulerOptions = {}) {
    this.#store = store;
    this.#pool = pool ?? new Pool({ spawn: () => spawnWorker(workerUrl?.()) });
    this.#situation = situationOf(store.state);
    const onChange = (): void => this.#publish(store.state.error);
    this.#studies = new Studies(store.state, { solver: this.#pool, priorities: PRIORITY, onChange });
    this.#unsubscribe = store.subscribe(() => this.#follow());
    store.update({ solver: this.#pool });
    this.#startRun();
    this.#stopContacts = trackContacts(store, this.#pool);
  }

  destroy(): void {
    this.#stopContacts();
    this.#unsubscribe();
    this.#endDrag();
    clearTimeout(this.#ringTimer);
    clearTimeout(this.#fitTimer);
    this.#putOffStudies();
    this.#studies.pause();
    this.#current?.cancel();
    this.#current = undefined;
    this.#pool.destroy();
    this.#store.update({ solver: null });
  }

  #follow(): void {
    const { state } = this.#store;
    const previous = this.#situation;
    this.#situation = situationOf(state);
    if (!mayChangeResults(previous, this.#situation)) {
      const isNewStudy = this.#studies.follow(state, this.#current);
      if (isNewStudy) this.#putOffStudies();
      // Another failure may have replaced the run's, and since been withdrawn.
      const error = state.error ?? this.#current?.error ?? null;
      if (isNewStudy || error !== state.error || state.isPreparing !== this.#wasPreparing)
        this.#publish(error);
      else if (state.scenario !== previous.scenario) this.#fitSoon();
      return;
    }
    this.#putOffStudies();
    this.#studies.follow(state);
    this.#studies.yieldToMain(state);
    this.#changesInRow++;
    clearTimeout(this.#dragTimer);
    this.#dragTimer = setTimeout(() => {
      this.#endDrag();
      this.#fitExtent();
    }, DRAG_GAP_MS);
    this.#startRun();
  }

  #putOffStudies(): void {
    clearTimeout(this.#studyTimer);
    this.#studyTimer = undefined;
  }

  #startStudies(): void {
    this.#studies.start(this.#store.state);
    this.#publish(this.#store.state.error);
  }

  #endDrag(): void {
    clearTimeout(this.#dragTimer);
    this.#changesInRow = 0;
    this.#dropSuperseded();
  }

  #dropSuperseded(): void {
    this.#superseded?.cancel();
    this.#superseded = undefined;
  }

  #startRun(): void {
    const previous = this.#current;
    const isDrag = this.#changesInRow >= DRAG_CHANGES;
    if (isDrag && previous && !previous.first && !previous.error && !this.#superseded) {
      previous.narrow();
      this.#superseded = previous;
    } else {
      previous?.cancel();
    }
    const onChange = (run: ModelRun): void => this.#onChange(run);
    const options = { solver: this.#pool, previous, onChange, onProgress: onChange };
    this.#current = new ModelRun(
      this.#situation,
      pictureRequests(this.#situation.scenario, PRIORITY),
      options,
    );
    this.#publish(null);
  }

  #onChange(run: ModelRun): void {
    const { error } = this.#store.state;
    if (run === this.#current) return this.#publish(run.error ?? error);
    if (!run.first && !run.error) return;
    this.#dropSuperseded();
    this.#publish(error, run);
  }

  #publish(error: string | null, interim?: ModelRun): void {
    const current = this.#current!;
    if (current.first || current.error) this.#dropSuperseded();
    const { results } = current;
    const { scenario } = this.#situation;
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
    if (progress === 1 && results.length > 0)
      this.#studyTimer ??= setTimeout(() => this.#startStudies(), QUIET_MS);
    const site = (results.length > 0 ? current : interim)?.site ?? shown.site;
    const moved = site.groundM !== shown.site.groundM || site.seaLevelM !== shown.site.seaLevelM;
    this.#store.update({
      ...this.#studies.beside(shown, curtains),
      results: curtains,
      ring: isUpdating
        ? this.#ringSoFar(results, newest)
        : revised(shown.ring, spokesDegOf(scenario), newest),
      site: moved ? site : shown.site,
      progress,
      error,
    });
    this.#fitExtent();
  }

  /** A new power or target needs no solve, and so cannot be told for a drag by the runs that it starts. */
  #fitSoon(): void {
    clearTimeout(this.#fitTimer);
    this.#fitTimer = setTimeout(() => this.#fitExtent(), DRAG_GAP_MS);
  }

  /** Once every curtain has its answer, and never within a drag. */
  #fitExtent(): void {
    const { scenario, results, ring, progress } = this.#store.state;
    if (this.#changesInRow >= DRAG_CHANGES || scenario !== this.#situation.scenario || !scenario.position)
      return;
    const solved = byBearing(this.#current!.results);
    if (!scenario.coverage.bearingsDeg.every((bearingDeg) => solved.has(bearingDeg))) return;
    const coarse = ring.filter(({ bearingDeg }) => bearingDeg === coarseSpokeDegOf(bearingDeg));
    const isWhole = progress === 1 || !scenario.view.footprint;
    const change = automaticExtentOf(
      { scenario, results: isWhole ? [...results, ...coarse] : results },
      { isWhole, fitted: this.#fitted },
    );
    if (!change && isWhole) this.#fitted = scenario;
    if (!change) return;
    const coverage = { ...scenario.coverage, ...change };
    this.#store.update(signed('extent', reviseScenario(scenario, { ...scenario, coverage })));
  }

  /** An old spoke stands in until the new one beside it has come, so that old and new never alternate. */
  #ringSoFar(
    results: readonly BearingResult[],
    newest: ReadonlyMap<number, BearingResult>,
  ): readonly BearingResult[] {
    const { ring } = this.#store.state;
    const spokesDeg = spokesDegOf(this.#situation.scenario);
    if (spokesDeg.length === 0) return revised(ring, spokesDeg, newest);
    this.#isRingDue = this.#ringTimer !== undefined;
    if (this.#isRingDue) return ring;
    this.#ringTimer = setTimeout(() => {
      this.#ringTimer = undefined;
      if (this.#isRingDue) this.#publish(this.#store.state.error);
    }, RING_GAP_MS);
    const solved = byBearing(results);
    const standIns = ring.filter(({ bearingDeg }) => !solved.has(coarseSpokeDegOf(bearingDeg)));
    return revised(ring, spokesDeg, byBearing([...standIns, ...newest.values()]));
  }
}
