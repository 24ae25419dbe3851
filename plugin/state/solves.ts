import type { Path } from '../../src/engine/paths/paths.ts';
import type { LossGrid } from '../../src/solver/types.ts';
import type { Pool } from '../workers/pool.ts';

interface Solve {
  priority: number;
  fraction: number;
  grid?: LossGrid;
  withdraw?: () => void;
}

export interface SolvesOptions {
  readonly pool: Pool;
  /** Its grids are reused, even those that the cache has forgotten. It is not kept. */
  readonly previous?: Solves;
  /** No handler is called from `want`. */
  readonly onProgress?: () => void;
  readonly onSolved: () => void;
  readonly onFailed: (message: string) => void;
}

/** The distinct paths that one round waits for, and their grids. */
export class Solves {
  readonly #pool: Pool;
  readonly #onProgress: SolvesOptions['onProgress'];
  readonly #onSolved: SolvesOptions['onSolved'];
  readonly #onFailed: SolvesOptions['onFailed'];
  /** By path key. */
  readonly #solves = new Map<string, Solve>();
  /** The grids of the last round that knew all its paths, until this one knows its own. */
  #spare?: ReadonlyMap<string, LossGrid | undefined>;

  constructor({ pool, previous, onProgress, onSolved, onFailed }: SolvesOptions) {
    this.#pool = pool;
    this.#onProgress = onProgress;
    this.#onSolved = onSolved;
    this.#onFailed = onFailed;
    if (!previous) return;
    this.#spare = previous.#spare ?? new Map(Array.from(previous.#solves, ([key, { grid }]) => [key, grid]));
  }

  get count(): number {
    return this.#solves.size;
  }

  /** Equals `count` only once every path has been solved or has failed. */
  get done(): number {
    let sum = 0;
    for (const solve of this.#solves.values()) sum += solve.fraction;
    return sum;
  }

  has(path: Path): boolean {
    return this.#solves.has(path.key);
  }

  gridOf(path: Path): LossGrid | undefined {
    return this.#solves.get(path.key)?.grid;
  }

  /** A path that is wanted twice is solved once, at the more urgent priority. */
  want(path: Path, priority: number): void {
    const known = this.#solves.get(path.key);
    if (known && (known.priority <= priority || known.fraction === 1)) return;
    known?.withdraw?.();
    const grid = this.#pool.cached(path) ?? this.#spare?.get(path.key);
    const solve: Solve = { priority, grid, fraction: grid ? 1 : (known?.fraction ?? 0) };
    this.#solves.set(path.key, solve);
    if (grid) return;

    solve.withdraw = this.#pool.request(path, {
      priority,
      onProgress: (fraction) => {
        solve.fraction = Math.max(solve.fraction, Math.min(fraction, 0.99));
        this.#onProgress?.();
      },
      onSolved: (solved) => {
        solve.grid = solved;
        solve.fraction = 1;
        this.#onSolved();
      },
      onFailed: (message) => {
        solve.fraction = 1;
        this.#onFailed(message);
      },
    });
  }

  /** Call once no more paths will be wanted. */
  releaseSpare(): void {
    this.#spare = undefined;
  }

  /** Withdraws all that is less urgent than this. */
  withdrawAfter(priority: number): void {
    for (const solve of this.#solves.values()) if (solve.priority > priority) solve.withdraw?.();
  }
}
