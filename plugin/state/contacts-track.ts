import type { ContactPath, Sighting } from '../../src/engine/contacts/report.ts';
import { haveSamePaths, pathsAlong, type Situation } from '../../src/engine/paths/paths.ts';
import { separationDeg } from '../../src/geo/bearings.ts';
import { distanceM } from '../../src/geo/geodesic.ts';
import { radians } from '../../src/math/special.ts';
import type { LossGrid } from '../../src/solver/types.ts';
import { reasonOf } from '../../src/support/errors.ts';
import { PRIORITY, type Pool } from '../workers/pool.ts';

/** A contact that strays this far to the side of its path gets a new one. */
const STRAY_M = 50;
/** After a jump this long, of contact or antenna, the old path is no guide even for a moment. */
const JUMP_M = 2000;
/** After all else, since contacts may move for ever. */
const STRAYED_PRIORITY = Math.max(...Object.values(PRIORITY)) + 1;

interface Aim {
  readonly setting: Situation;
  readonly bearingDeg: number;
}

interface Job extends Aim {
  readonly priority: number;
  readonly control: AbortController;
}

type Outcome = { readonly grid: LossGrid; readonly key: string } | { readonly failure: string };

function strayM(aim: Aim, { bearingDeg, rangeM }: Sighting): number {
  return rangeM * radians(separationDeg(aim.bearingDeg, bearingDeg));
}

/** Whether two settings differ in no more than a short move of the antenna. */
function differInPlaceOnly(a: Situation, b: Situation): boolean {
  const [from, to] = [a.scenario.position!, b.scenario.position!];
  const moved = { ...a, scenario: { ...a.scenario, position: to } };
  return haveSamePaths(moved, b) && (haveSamePaths(a, b) || distanceM(from, to) < JUMP_M);
}

/**
 * The path to one contact. Movement lets a solve under way finish, and the next one then joins the
 * back of the queue: so every contact gets its turn, however often they move.
 */
export class ContactTrack {
  readonly #pool: Pool;
  readonly #onSolved: () => void;
  #solved?: Aim & { readonly outcome: Outcome; readonly caveats: readonly string[] };
  #job?: Job;

  constructor(pool: Pool, onSolved: () => void) {
    this.#pool = pool;
    this.#onSolved = onSolved;
  }

  /** Drops what the change has made useless, and returns the best path that is left. */
  revise(setting: Situation, sighting: Sighting): ContactPath | undefined {
    const job = this.#job;
    const holds = job?.priority === STRAYED_PRIORITY ? haveSamePaths : differInPlaceOnly;
    if (job && !(holds(job.setting, setting) && strayM(job, sighting) < JUMP_M)) this.cancel();

    if (this.#solved && !this.#mayStandIn(this.#solved, setting, sighting)) this.#solved = undefined;
    if (!this.#solved) return undefined;
    const { outcome, caveats } = this.#solved;
    return { ...outcome, caveats, updating: !this.#isCurrent(setting, sighting) };
  }

  /** If a new path is needed and not yet under way, returns the work that builds it and has it solved. */
  plan(setting: Situation, sighting: Sighting): (() => Promise<void>) | undefined {
    if (this.#job || this.#isCurrent(setting, sighting)) return undefined;
    const strayed = this.#solved && haveSamePaths(this.#solved.setting, setting);
    const priority = strayed ? STRAYED_PRIORITY : PRIORITY.background;
    const job = { setting, bearingDeg: sighting.bearingDeg, priority, control: new AbortController() };
    this.#job = job;
    return () => this.#run(job);
  }

  cancel(): void {
    this.#job?.control.abort();
    this.#job = undefined;
  }

  #isCurrent(setting: Situation, sighting: Sighting): boolean {
    const solved = this.#solved;
    return !!solved && haveSamePaths(solved.setting, setting) && strayM(solved, sighting) < STRAY_M;
  }

  /** New weather or a short move may show the old answer as updating. Another antenna or extent may not. */
  #mayStandIn(solved: Aim, setting: Situation, sighting: Sighting): boolean {
    const scenario = { ...solved.setting.scenario, weather: setting.scenario.weather };
    return differInPlaceOnly({ ...setting, scenario }, setting) && strayM(solved, sighting) < JUMP_M;
  }

  async #run(job: Job): Promise<void> {
    const { setting, bearingDeg, priority, control } = job;
    const finish = (outcome: Outcome, caveats: readonly string[]): void => {
      if (job !== this.#job) return;
      this.#job = undefined;
      this.#solved = { setting, bearingDeg, outcome, caveats: [...caveats] };
      this.#onSolved();
    };
    if (job !== this.#job) return;
    try {
      const { rough, caveats } = await pathsAlong(setting, bearingDeg, control.signal);
      if (job !== this.#job) return;
      const { key } = rough;
      const last = this.#solved?.outcome;
      const known = last && 'key' in last && last.key === key ? last.grid : this.#pool.cached(rough);
      if (known) return finish({ grid: known, key }, caveats);
      const withdraw = this.#pool.request(rough, {
        priority,
        onSolved: (grid) => finish({ grid, key }, caveats),
        onFailed: (failure) => finish({ failure }, caveats),
      });
      control.signal.addEventListener('abort', withdraw);
    } catch (cause) {
      finish({ failure: `The land and weather on its bearing could not be read: ${reasonOf(cause)}` }, []);
    }
  }
}
