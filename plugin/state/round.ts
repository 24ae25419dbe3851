import { pathsOf, type BearingPaths, type Path } from '../../src/scenario/paths.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import type { LossGrid } from '../../src/solver/types.ts';
import type { PathResult } from '../../src/views/types.ts';
import { PRIORITY, type Pool } from '../workers/pool.ts';

interface Task {
  readonly priority: number;
  fraction: number;
  grid?: LossGrid;
  withdraw?: () => void;
}

export interface RoundOptions {
  readonly pool: Pool;
  /** Its grids are reused, even those that the cache has forgotten. */
  readonly previous?: Round;
  /** Called on progress, on each grid and on failure, but never from the constructor. */
  readonly onChange: (round: Round) => void;
}

/** The solving of one scenario. */
export class Round {
  /** The first failure. The other paths carry on. */
  error: string | null = null;
  readonly #pool: Pool;
  readonly #onChange: RoundOptions['onChange'];
  readonly #showsRoughness: boolean;
  readonly #bearings: readonly BearingPaths[];
  /** By path key. */
  readonly #tasks = new Map<string, Task>();

  constructor(scenario: Scenario, { pool, previous, onChange }: RoundOptions) {
    this.#pool = pool;
    this.#onChange = onChange;
    this.#showsRoughness = scenario.view.quantity === 'roughness';
    this.#bearings = pathsOf(scenario);

    const selected = this.#bearings.find((each) => each.bearingDeg === scenario.coverage.selectedBearingDeg)!;
    for (const path of this.#shownPaths(selected)) this.#want(path, PRIORITY.selected, previous);
    for (const path of this.#bearings.flatMap((each) => this.#shownPaths(each))) {
      this.#want(path, PRIORITY.shown, previous);
    }
    this.#want(selected.smooth, PRIORITY.comparison, previous);
  }

  /** Exactly 1 only once every path has been solved or has failed. */
  get progress(): number {
    let sum = 0;
    for (const task of this.#tasks.values()) sum += task.fraction;
    return sum / this.#tasks.size;
  }

  /** Whether the selected bearing has its curtain. */
  get hasSelected(): boolean {
    return [...this.#tasks.values()].every((task) => task.grid || task.priority !== PRIORITY.selected);
  }

  /** The bearings that have all that their curtain needs. */
  get results(): PathResult[] {
    return this.#bearings.flatMap(({ bearingDeg, rough, smooth }) => {
      const [grid, smoothGrid] = [this.#gridOf(rough), this.#gridOf(smooth)];
      if (!grid || (this.#showsRoughness && !smoothGrid)) return [];
      const { frequencyMHz, antennaHeightM } = rough.inputs;
      return { bearingDeg, frequencyMHz, antennaHeightM, grid, smoothGrid };
    });
  }

  /** Cancels all but the selected bearing's curtain. */
  narrow(): void {
    for (const task of this.#tasks.values()) if (task.priority !== PRIORITY.selected) task.withdraw?.();
  }

  cancel(): void {
    for (const task of this.#tasks.values()) task.withdraw?.();
  }

  #shownPaths({ rough, smooth }: BearingPaths): Path[] {
    return this.#showsRoughness ? [rough, smooth] : [rough];
  }

  #gridOf(path: Path): LossGrid | undefined {
    return this.#tasks.get(path.key)?.grid;
  }

  /** Call in order of priority: the first call for a path settles its own. */
  #want(path: Path, priority: number, previous: Round | undefined): void {
    if (this.#tasks.has(path.key)) return;
    const grid = this.#pool.cached(path) ?? (previous && previous.#gridOf(path));
    const task: Task = { priority, grid, fraction: grid ? 1 : 0 };
    this.#tasks.set(path.key, task);
    if (grid) return;

    const advance = (fraction: number): void => {
      task.fraction = Math.max(task.fraction, fraction);
      this.#onChange(this);
    };
    task.withdraw = this.#pool.request(path, {
      priority,
      onProgress: (fraction) => advance(Math.min(fraction, 0.99)),
      onSolved: (solved) => {
        task.grid = solved;
        advance(1);
      },
      onFailed: (message) => {
        this.error ??= message;
        advance(1);
      },
    });
  }
}
