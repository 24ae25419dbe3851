import type { Scenario } from '../../src/scenario/types.ts';
import type { BearingLoss, SeaductEventMap } from '../events.ts';
import type { State, Store } from '../state/store.ts';

/** Every bearing's grid, or undefined while any is missing or outdated. */
function solvedPaths({ scenario, results, progress }: State): BearingLoss[] | undefined {
  if (progress < 1) return undefined;
  const grids = new Map(results.map(({ bearingDeg, grid }) => [bearingDeg, grid]));
  const paths = scenario.coverage.bearingsDeg.map((bearingDeg) => ({
    bearingDeg,
    grid: grids.get(bearingDeg),
  }));
  return paths.every((path): path is BearingLoss => path.grid !== undefined) ? paths : undefined;
}

/** Tells the host what happens in the store, as DOM events. */
export class Announcer {
  readonly #target: EventTarget;
  readonly #store: Store;
  #knownScenario: Scenario;
  #knownProgress = 1;
  #knownError: string | null = null;
  #solvedScenario?: Scenario;
  #queued = false;

  constructor(target: EventTarget, store: Store, isSolving: () => boolean) {
    this.#target = target;
    this.#store = store;
    this.#knownScenario = store.state.scenario;
    // Wait for the store to settle: until the solver has reacted, a new scenario sits beside old results.
    store.subscribe(() => {
      if (this.#queued) return;
      this.#queued = true;
      queueMicrotask(() => {
        this.#queued = false;
        this.#announceNews();
        if (isSolving()) this.#announceResult();
      });
    });
  }

  /** The host set this scenario itself, and needs no word of it. */
  expect(scenario: Scenario): void {
    this.#knownScenario = scenario;
  }

  // A listener may set the scenario, so the state is read afresh after each event.
  #announceNews(): void {
    const { scenario } = this.#store.state;
    if (scenario !== this.#knownScenario) {
      this.#knownScenario = scenario;
      this.#dispatch('seaduct-change', { scenario });
    }
    const { progress } = this.#store.state;
    if (progress !== this.#knownProgress) {
      this.#knownProgress = progress;
      this.#dispatch('seaduct-progress', { fraction: progress });
    }
    const { error } = this.#store.state;
    if (error !== this.#knownError) {
      this.#knownError = error;
      if (error !== null) this.#dispatch('seaduct-error', { message: error });
    }
  }

  #announceResult(): void {
    const { state } = this.#store;
    if (state.scenario === this.#solvedScenario) return;
    const paths = solvedPaths(state);
    if (!paths) return;
    this.#solvedScenario = state.scenario;
    // A copy, so that a host which alters or transfers a grid cannot spoil the picture.
    this.#dispatch('seaduct-result', { scenario: state.scenario, paths: structuredClone(paths) });
  }

  #dispatch<Type extends keyof SeaductEventMap>(type: Type, detail: SeaductEventMap[Type]['detail']): void {
    this.#target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
