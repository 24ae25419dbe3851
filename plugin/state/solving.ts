import type { Scenario } from '../../src/scenario/types.ts';
import type { PathResult } from '../../src/views/types.ts';
import { Pool } from '../workers/pool.ts';
import { spawnWorker } from '../workers/spawn.ts';
import { Round } from './round.ts';
import type { Store } from './store.ts';

/** This many changes in a row, each within the gap of the last, are taken for a drag. */
const DRAG_CHANGES = 3;
export const DRAG_GAP_MS = 250;

export interface SolvingOptions {
  /** Read whenever a worker starts. Without a URL, the inline worker is used. */
  readonly workerUrl?: () => string | undefined;
  /** Destroyed with this object. */
  readonly pool?: Pool;
}

/** A change that fails this test needs no new round. One that passes may still find all solved. */
function mayChangePaths(a: Scenario, b: Scenario): boolean {
  return (
    a.antenna !== b.antenna ||
    a.weather !== b.weather ||
    a.coverage !== b.coverage ||
    a.view.quantity !== b.view.quantity
  );
}

const sameGrids = (a: PathResult, b: PathResult | undefined): boolean =>
  a.grid === b?.grid && a.smoothGrid === b.smoothGrid;

/**
 * Keeps the store's results, progress and error in step with its scenario.
 *
 * A change cancels the work before it. In a drag that would leave nothing to see, so there one
 * superseded curtain at a time may finish. It shows with progress under 1, never over a newer one,
 * and is cancelled when the drag rests. At progress 1 every result belongs to the current scenario.
 */
export class Solving {
  readonly #store: Store;
  readonly #pool: Pool;
  readonly #unsubscribe: () => void;
  #scenario: Scenario;
  #current?: Round;
  #lingering?: Round;
  #changesInRow = 0;
  #restTimer?: ReturnType<typeof setTimeout>;

  constructor(store: Store, { workerUrl, pool }: SolvingOptions = {}) {
    this.#store = store;
    this.#pool = pool ?? new Pool({ spawn: () => spawnWorker(workerUrl?.()) });
    this.#scenario = store.state.scenario;
    this.#unsubscribe = store.subscribe(() => this.#follow());
    this.#startRound();
  }

  destroy(): void {
    this.#unsubscribe();
    this.#rest();
    this.#current?.cancel();
    this.#current = undefined;
    this.#pool.destroy();
  }

  #follow(): void {
    const previous = this.#scenario;
    this.#scenario = this.#store.state.scenario;
    if (!mayChangePaths(previous, this.#scenario)) return;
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
    this.#current = new Round(this.#scenario, { pool: this.#pool, previous, onChange });
    this.#publish(this.#current, [], null);
  }

  #onChange(round: Round): void {
    const current = this.#current!;
    if (round === current) return this.#publish(current, [], current.error ?? this.#store.state.error);
    if (!round.hasSelected && !round.error) return;
    this.#dropLingering();
    this.#publish(current, round.results, this.#store.state.error);
  }

  #publish(current: Round, interim: readonly PathResult[], error: string | null): void {
    if (current.hasSelected || current.error) this.#dropLingering();
    const { progress } = current;
    const shown = this.#store.state.results;
    // Older results stand in while newer ones are on their way, but not in place of a failure.
    const standIns = progress < 1 && !current.error ? [...shown, ...interim] : [];
    const newest = new Map([...standIns, ...current.results].map((result) => [result.bearingDeg, result]));
    const results = this.#scenario.coverage.bearingsDeg.flatMap((bearingDeg) => newest.get(bearingDeg) ?? []);
    const unchanged =
      results.length === shown.length &&
      results.every((result, i) => result.bearingDeg === shown[i].bearingDeg && sameGrids(result, shown[i]));
    this.#store.update({ results: unchanged ? shown : results, progress, error });
  }
}
