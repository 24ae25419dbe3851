import { haveSamePaths, type Setting } from '../../src/scenario/paths.ts';
import type { PathResult } from '../../src/views/types.ts';
import { Pool } from '../workers/pool.ts';
import { spawnWorker } from '../workers/spawn.ts';
import { RING_BEARINGS_DEG, Round } from './round.ts';
import type { State, Store } from './store.ts';

/** This many changes in a row, each within the gap of the last, are taken for a drag. */
const DRAG_CHANGES = 3;
export const DRAG_GAP_MS = 250;

export interface SolvingOptions {
  /** Read whenever a worker starts. Without a URL, the inline worker is used. */
  readonly workerUrl?: () => string | undefined;
  /** Destroyed with this object. */
  readonly pool?: Pool;
}

/** Not the whole state, whose results a round would keep alive. */
const settingOf = ({ scenario, land, weatherAt }: State): Setting => ({ scenario, land, weatherAt });

/** A change that fails this test needs no new round. One that passes may still find all solved. */
function mayChangeResults(a: Setting, b: Setting): boolean {
  const [before, after] = [a.scenario, b.scenario];
  return (
    !haveSamePaths(a, b) ||
    before.ship !== after.ship ||
    before.antenna !== after.antenna ||
    before.coverage !== after.coverage ||
    before.view.quantity !== after.view.quantity ||
    before.view.footprint !== after.view.footprint
  );
}

function areEqual(a: PathResult, b: PathResult): boolean {
  return (
    a.grid === b.grid &&
    a.smoothGrid === b.smoothGrid &&
    a.caveats.length === b.caveats.length &&
    a.caveats.every((caveat, i) => caveat === b.caveats[i])
  );
}

/** The newest result for each bearing that has one. What has not changed keeps its identity. */
function revised(
  shown: readonly PathResult[],
  bearingsDeg: readonly number[],
  newest: ReadonlyMap<number, PathResult>,
): readonly PathResult[] {
  const before = new Map(shown.map((result) => [result.bearingDeg, result]));
  const results = bearingsDeg.flatMap((bearingDeg) => {
    const [old, result] = [before.get(bearingDeg), newest.get(bearingDeg)];
    return old && result && areEqual(old, result) ? old : (result ?? []);
  });
  return results.length === shown.length && results.every((result, i) => result === shown[i])
    ? shown
    : results;
}

/**
 * Keeps the store's results, ring, site, progress and error in step with its scenario, land and weather.
 *
 * A change cancels the work before it. In a drag that would leave nothing to see, so there one
 * superseded curtain at a time may finish. It shows with progress under 1, never over a newer one,
 * and is cancelled when the drag rests. At progress 1 every result belongs to the current scenario.
 */
export class Solving {
  readonly #store: Store;
  readonly #pool: Pool;
  readonly #unsubscribe: () => void;
  #setting: Setting;
  #current?: Round;
  #lingering?: Round;
  #changesInRow = 0;
  #restTimer?: ReturnType<typeof setTimeout>;

  constructor(store: Store, { workerUrl, pool }: SolvingOptions = {}) {
    this.#store = store;
    this.#pool = pool ?? new Pool({ spawn: () => spawnWorker(workerUrl?.()) });
    this.#setting = settingOf(store.state);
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
    this.#current?.cancel();
    this.#current = undefined;
    this.#pool.destroy();
  }

  #follow(): void {
    const previous = this.#setting;
    this.#setting = settingOf(this.#store.state);
    if (!mayChangeResults(previous, this.#setting)) return;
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
    const onChange = (round: Round): void => this.#onChange(round);
    this.#current = new Round(this.#setting, { pool: this.#pool, previous, onChange });
    this.#publish(null);
  }

  #onChange(round: Round): void {
    const { error } = this.#store.state;
    if (round === this.#current) return this.#publish(round.error ?? error);
    if (!round.hasSelected && !round.error) return;
    this.#dropLingering();
    this.#publish(error, round);
  }

  #publish(error: string | null, interim?: Round): void {
    const current = this.#current!;
    if (current.hasSelected || current.error) this.#dropLingering();
    const { progress, results } = current;
    const { coverage, view } = this.#setting.scenario;
    const shown = this.#store.state;
    // Older results stand in while newer ones are on their way, but not in place of a failure.
    const standIns =
      progress < 1 && !current.error ? [...shown.ring, ...shown.results, ...(interim?.results ?? [])] : [];
    const newest = new Map([...standIns, ...results].map((result) => [result.bearingDeg, result]));
    const site = (results.length > 0 ? current : interim)?.site ?? shown.site;
    const moved = site.groundM !== shown.site.groundM || site.seaLevelM !== shown.site.seaLevelM;
    this.#store.update({
      results: revised(shown.results, coverage.bearingsDeg, newest),
      ring: revised(shown.ring, view.footprint ? RING_BEARINGS_DEG : [], newest),
      site: moved ? site : shown.site,
      progress,
      error,
    });
  }
}
