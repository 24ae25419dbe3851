import { reviseScenario } from '../../src/scenario/schema.ts';
import type { Store } from './store.ts';

/** Keeps the scenario to compare with. Its results follow: at once, if it is solved. */
export function pin(store: Store): void {
  const { scenario, weatherAt, pinned } = store.state;
  if (pinned?.scenario === scenario && pinned.weatherAt === weatherAt) return;
  store.update({ pinned: { scenario, weatherAt, results: [], error: null } });
}

/** A view of the difference goes back to loss. */
export function unpin(store: Store): void {
  const { scenario } = store.state;
  const quantity = scenario.view.quantity === 'difference' ? 'loss' : scenario.view.quantity;
  store.update({
    pinned: null,
    scenario: reviseScenario(scenario, { ...scenario, view: { ...scenario.view, quantity } }),
  });
}

/** Goes back to the pinned scenario, and leaves the display and the kept systems as they are. */
export function restorePinned(store: Store): void {
  const { scenario, pinned } = store.state;
  if (pinned) store.setScenario({ ...pinned.scenario, view: scenario.view, shipFit: scenario.shipFit });
}

/** Has the next click on the map place the antenna. Resolves when placing ends, for whatever reason. */
export function placeAntenna(store: Store, signal?: AbortSignal): Promise<void> {
  if (signal?.aborted) return Promise.resolve();
  return new Promise((resolve) => {
    const cancel = (): void => store.update({ placing: false });
    store.update({ placing: 'antenna' });
    signal?.addEventListener('abort', cancel);
    const unsubscribe = store.subscribe(() => {
      if (store.state.placing === 'antenna') return;
      unsubscribe();
      signal?.removeEventListener('abort', cancel);
      resolve();
    });
  });
}
