import { needsPlanning } from '../../src/engine/weather/sampled-air.ts';
import { reasonOf } from '../../src/support/errors.ts';
import type { Store } from '../state/store.ts';

/** Loads the planner, with its climatology, once a route or a forecast first calls for it. */
export function planWhenNeeded(store: Store): void {
  let isLoading = false;
  store.subscribe(({ scenario, forecasts, isPreparing }, previous) => {
    if (store.plan || (scenario === previous.scenario && forecasts === previous.forecasts)) return;
    const isNeeded = needsPlanning(scenario) || forecasts.length > 0;
    if (isNeeded !== isPreparing) store.update({ isPreparing: isNeeded });
    if (!isNeeded || isLoading) return;
    isLoading = true;
    import('./planner.ts')
      .then(({ startPlanner }) => startPlanner(store))
      .catch((cause: unknown) =>
        store.update({ error: `The route and weather could not be prepared: ${reasonOf(cause)}` }),
      )
      .finally(() => (isLoading = false));
  });
}
