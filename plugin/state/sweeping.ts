import { ModelRun } from '../../src/engine/paths/model-run.ts';
import { haveSameItems } from '../../src/engine/paths/results.ts';
import { sweptSituation, type Sweep, type SweepPoint } from '../../src/engine/studies/sweep.ts';
import { PRIORITY, type Pool } from '../workers/pool.ts';

const isOpen = ({ result, error }: SweepPoint): boolean => !result && !error;

/** Solves the points that a sweep still lacks. */
export class Sweeping {
  readonly #pool: Pool;
  readonly #onChange: () => void;
  /** By swept value. */
  readonly #rounds = new Map<number, ModelRun>();

  constructor(pool: Pool, onChange: () => void) {
    this.#pool = pool;
    this.#onChange = onChange;
  }

  /** Does nothing for a point that is under way. */
  run(sweep: Sweep | null): void {
    if (sweep?.status !== 'running') return;
    const options = { pool: this.#pool, background: { priority: PRIORITY.sweep }, onChange: this.#onChange };
    for (const { value } of sweep.points.filter(isOpen)) {
      if (!this.#rounds.has(value))
        this.#rounds.set(value, new ModelRun(sweptSituation(sweep, value), options));
    }
  }

  rest(): void {
    for (const round of this.#rounds.values()) round.cancel();
    this.#rounds.clear();
  }

  /** With all that has been solved since. The same object if nothing has. */
  advanced(sweep: Sweep | null): Sweep | null {
    if (sweep?.status !== 'running') return sweep;
    const points = sweep.points.map((point) => {
      const round = isOpen(point) ? this.#rounds.get(point.value) : undefined;
      if (round?.error) return { ...point, error: round.error };
      return round?.hasSelected ? { ...point, result: round.results[0] } : point;
    });
    if (haveSameItems(points, sweep.points)) return sweep;
    return { ...sweep, points, status: points.some(isOpen) ? 'running' : 'done' };
  }
}
