import { ModelRun, RING_BEARINGS_DEG } from '../../src/engine/paths/model-run.ts';
import { mayChangeResults, situationOf, type Situation } from '../../src/engine/paths/paths.ts';
import { byBearing, revised } from '../../src/engine/paths/results.ts';
import { Pool } from '../workers/pool.ts';
import { spawnWorker } from '../workers/spawn.ts';
import type { Store } from './store.ts';
import { Studies } from './studies.ts';

/** This many changes in a row, each within the gap of the last, are taken for a drag. */
const DRAG_CHANGES = 3;
export const DRAG_GAP_MS = 250;

export interface SolvingOptions {
  /** Read whenever a worker starts. Without a URL, the inline worker is used. */
  readonly workerUrl?: () => string | undefined;
  /** Destroyed with this object. */
  readonly pool?: Pool;
}

/**
 * Keeps the store's results, ring, site, progress and error in step with its scenario, land and weather.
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
  #setting: Situation;
  #current?: ModelRun;
  #lingering?: ModelRun;
  #changesInRow = 0;
  #restTimer?: ReturnType<typeof setTimeout>;

  constructor(store: Store, { workerUrl, pool }: SolvingOptions = {}) {
    this.#store = store;
    this.#pool = pool ?? new Pool({ spawn: () => spawnWorker(workerUrl?.()) });
    this.#setting = situationOf(store.state);
    this.#studies = new Studies(
      this.#pool,
      () => store.state,
      () => this.#publish(store.state.error),
    );
    this.#unsubscribe = store.subscribe(() => this.#follow());
    this.#startRound();
  }

  /** For other work in the same workers. */
  get pool(): Pool {
    return this.#pool;
  }

  destroy(): void {
    this.#unsubscribe();
    this.#rest();
    this.#studies.rest();
    this.#current?.cancel();
    this.#current = undefined;
    this.#pool.destroy();
  }

  #follow(): void {
    const previous = this.#setting;
    this.#setting = situationOf(this.#store.state);
    if (!mayChangeResults(previous, this.#setting)) {
      // Another failure may have replaced the round's, and since been withdrawn.
      const error = this.#store.state.error ?? this.#current?.error ?? null;
      if (this.#studies.follow(this.#current) || error !== this.#store.state.error) this.#publish(error);
      return;
    }
    this.#studies.follow();
    this.#studies.yieldToMain();
    this.#changesInRow++;
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(() => this.#rest(), DRAG_GAP_MS);
    this.#startRound();
  }

  #rest(): void {
    clearTimeout(this.#restTimer);
    this.#changesInRow = 0;
    this.#dropLingering();
  }

  #dropLingering(): void {
    this.#lingering?.cancel();
    this.#lingering = undefined;
  }

  #startRound(): void {
    const previous = this.#current;
    if (
      previous &&
      !previous.hasSelected &&
      !previous.error &&
      !this.#lingering &&
      this.#changesInRow >= DRAG_CHANGES
    ) {
      previous.narrow();
      this.#lingering = previous;
    } else {
      previous?.cancel();
    }
    const onChange = (round: ModelRun): void => this.#onChange(round);
    this.#current = new ModelRun(this.#setting, { pool: this.#pool, previous, onChange });
    this.#publish(null);
  }

  #onChange(round: ModelRun): void {
    const { error } = this.#store.state;
    if (round === this.#current) return this.#publish(round.error ?? error);
    if (!round.hasSelected && !round.error) return;
    this.#dropLingering();
    this.#publish(error, round);
  }

  #publish(error: string | null, interim?: ModelRun): void {
    const current = this.#current!;
    if (current.hasSelected || current.error) this.#dropLingering();
    const { progress, results } = current;
    const { coverage, view } = this.#setting.scenario;
    const shown = this.#store.state;
    // Older results stand in while newer ones are on their way, but not in place of a failure.
    const standIns =
      progress < 1 && !current.error ? [...shown.ring, ...shown.results, ...(interim?.results ?? [])] : [];
    const newest = this.#studies.withPinned(byBearing([...standIns, ...results]));
    const curtains = revised(shown.results, coverage.bearingsDeg, newest);
    if (progress === 1 && results.length > 0) this.#studies.startSoon();
    const site = (results.length > 0 ? current : interim)?.site ?? shown.site;
    const moved = site.groundM !== shown.site.groundM || site.seaLevelM !== shown.site.seaLevelM;
    this.#store.update({
      ...this.#studies.beside(curtains),
      results: curtains,
      ring: revised(shown.ring, view.footprint ? RING_BEARINGS_DEG : [], newest),
      site: moved ? site : shown.site,
      progress,
      error,
    });
  }
}
