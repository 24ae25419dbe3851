import type { ModelRun } from '../../src/engine/paths/model-run.ts';
import { mayChangeResults, situationOf, type Situation } from '../../src/engine/paths/paths.ts';
import { byBearing, haveSameItems, steady, type PathResult } from '../../src/engine/paths/results.ts';
import { VARIATION_COUNT, variationsOf, wantsBand, type Spread } from '../../src/engine/studies/band.ts';
import { pinnedSituation, standardSituation, type Pinned } from '../../src/engine/studies/compare.ts';
import { PRIORITY, type Pool } from '../workers/pool.ts';
import { Rerun } from './rerun.ts';
import type { State } from './store.ts';
import { Sweeping } from './sweeping.ts';

/** Studies start once the main result has stood this long, so never within a drag. */
export const QUIET_MS = 250;
/** Distinct paths in each variation of the band: 70 MB of grids in all. */
export const MAX_BAND_PATHS = 36;

const CAPPED = `The likely band is solved for ${MAX_BAND_PATHS} different paths at most. Select a bearing that has none to get its band.`;

type Shown = Pick<State, 'standard' | 'band' | 'pinned' | 'sweep' | 'studying' | 'studyNotes'>;

/** Only what studies are asked, so that no old results are kept alive. */
function askedOf({ scenario, pinned, sweep }: State): Record<'uncertainty' | 'pin' | 'sweep', unknown[]> {
  return {
    uncertainty: [scenario.uncertainty],
    pin: [pinned?.scenario, pinned?.weatherAt],
    sweep: [sweep?.status !== 'cancelled' && sweep?.setting],
  };
}

/** All that is solved behind the main result: standard atmosphere, likely band, pinned scenario and sweep. */
export class Studies {
  readonly #standard: Rerun;
  readonly #pinned: Rerun;
  readonly #variations: readonly Rerun[];
  readonly #sweeping: Sweeping;
  readonly #stateOf: () => State;
  readonly #onChange: () => void;
  #asked: ReturnType<typeof askedOf>;
  #standardSetting: Situation;
  #pinnedSetting: Situation | null;
  #pinnedResults: ReadonlyMap<number, PathResult> = new Map();
  #timer?: ReturnType<typeof setTimeout>;

  /** `onChange` is never called from a method. */
  constructor(pool: Pool, stateOf: () => State, onChange: () => void) {
    this.#stateOf = stateOf;
    this.#onChange = onChange;
    this.#standard = new Rerun({ pool, onChange, priority: PRIORITY.standard });
    this.#pinned = new Rerun({ pool, onChange, priority: PRIORITY.pinned });
    const variation = { pool, onChange, priority: PRIORITY.band, maxSolves: MAX_BAND_PATHS };
    this.#variations = Array.from({ length: VARIATION_COUNT }, () => new Rerun(variation));
    this.#sweeping = new Sweeping(pool, onChange);
    const state = stateOf();
    this.#asked = askedOf(state);
    this.#standardSetting = standardSituation(situationOf(state));
    this.#pinnedSetting = state.pinned && pinnedSituation(state.pinned, state);
  }

  /** Call when the main result is to be solved again. */
  yieldToMain(): void {
    this.rest();
    const state = this.#stateOf();
    const standard = standardSituation(situationOf(state), this.#standardSetting);
    if (mayChangeResults(this.#standardSetting, standard)) this.#standard.outdate();
    this.#standardSetting = standard;
    const pinned = state.pinned && pinnedSituation(state.pinned, state);
    if (pinned && this.#pinnedSetting && mayChangeResults(this.#pinnedSetting, pinned))
      this.#pinned.outdate();
    this.#pinnedSetting = pinned;
    for (const variation of this.#variations) variation.outdate();
  }

  /** Takes up a new uncertainty, pin or sweep, and says if there was one. `main` lends its grids to a pin. */
  follow(main?: ModelRun): boolean {
    const state = this.#stateOf();
    const [before, asked] = [this.#asked, askedOf(state)];
    const [uncertainty, pin, sweep] = (['uncertainty', 'pin', 'sweep'] as const).map(
      (part) => !haveSameItems(before[part], asked[part]),
    );
    this.#asked = asked;
    if (uncertainty) for (const variation of this.#variations) variation.clear();
    if (sweep) this.#sweeping.rest();
    if (pin) {
      this.#pinned.clear();
      this.#pinnedSetting = state.pinned && pinnedSituation(state.pinned, state);
      if (this.#pinnedSetting && main?.progress === 1) this.#pinned.run(this.#pinnedSetting, main);
    }
    if (!uncertainty && !pin && !sweep) return false;
    this.#stopTimer();
    return true;
  }

  /** Call while the main result is complete. */
  startSoon(): void {
    this.#timer ??= setTimeout(() => this.#run(), QUIET_MS);
  }

  rest(): void {
    this.#stopTimer();
    for (const study of [this.#standard, this.#pinned, this.#sweeping, ...this.#variations]) study.rest();
  }

  /** These main results, each with the pinned scenario's on its bearing. Call before `beside`. */
  withPinned(main: ReadonlyMap<number, PathResult>): Map<number, PathResult> {
    this.#pinnedResults = this.#pinned.beside(main.values());
    return byBearing(
      Array.from(main.values(), (result) => {
        const pinned = this.#pinnedResults.get(result.bearingDeg);
        return pinned === result.pinned ? result : { ...result, pinned };
      }),
    );
  }

  /** The state to show beside these main results. What has not changed keeps its identity. */
  beside(results: readonly PathResult[]): Shown {
    const state = this.#stateOf();
    const variations = wantsBand(state.scenario) ? this.#variations : [];
    const wanted = [this.#standard, ...variations, ...(state.pinned ? [this.#pinned] : [])];
    const bandError = variations.find(({ error }) => error)?.error;
    const notes = [
      this.#standard.error && `The standard atmosphere could not be solved. ${this.#standard.error}`,
      bandError && `The likely band could not be solved. ${bandError}`,
      variations.some(({ isCapped }) => isCapped) && CAPPED,
    ].filter((note) => typeof note === 'string');
    return {
      standard: steady(state.standard, [...this.#standard.beside(results).values()]),
      band: steady(state.band, variations.length > 0 ? this.#spreads(results, state.band) : []),
      pinned: state.pinned && this.#revisedPin(state.pinned, results),
      sweep: this.#sweeping.advanced(state.sweep),
      studying: results.length > 0 && wanted.some(({ isDone }) => !isDone),
      studyNotes: steady(state.studyNotes, notes),
    };
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #run(): void {
    const state = this.#stateOf();
    if (this.#pinnedSetting) this.#pinned.run(this.#pinnedSetting);
    this.#standard.run(this.#standardSetting);
    this.#sweeping.run(state.sweep);
    if (wantsBand(state.scenario))
      variationsOf(situationOf(state)).forEach((variation, i) => this.#variations[i].run(variation));
    this.#onChange();
  }

  /** A bearing has a band only once it has every variation: fewer would make it look surer than it is. */
  #spreads(results: readonly PathResult[], shown: readonly Spread[]): Spread[] {
    const before = byBearing(shown);
    const variations = this.#variations.map((variation) => variation.beside(results));
    return results.flatMap(({ bearingDeg }) => {
      const grids = variations.flatMap((variation) => variation.get(bearingDeg)?.grid ?? []);
      if (grids.length < VARIATION_COUNT) return [];
      const old = before.get(bearingDeg);
      return old && haveSameItems(old.grids, grids) ? old : { bearingDeg, grids };
    });
  }

  #revisedPin(pinned: Pinned, main: readonly PathResult[]): Pinned {
    const { error } = this.#pinned;
    const results = main.flatMap(({ bearingDeg }) => this.#pinnedResults.get(bearingDeg) ?? []);
    const same = error === pinned.error && haveSameItems(results, pinned.results);
    return same ? pinned : { ...pinned, results, error };
  }
}
