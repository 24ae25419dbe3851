import { Scheduler } from '../../plugin/state/scheduler.ts';
import { Store } from '../../plugin/state/store.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { reviseScenario } from '../../src/scenario/schema.ts';
import { memoised } from '../../src/support/cache.ts';
import { fakeGrid, fakePool, settle } from '../workers/fake-workers.ts';

export const CURTAINS = (path) => path.kind === 'curtain';
export const ANSWERS = (path) => path.kind !== 'curtain';

/**
 * A store that is solved by workers which the test answers for. Each grid carries its path. Only the
 * `watched` paths reach a worker: the rest are there at once.
 */
export async function start(
  size = 1,
  cacheBytes?,
  state = {},
  watched = CURTAINS,
  gridFor = (_path) => fakeGrid(),
) {
  const { pool, workers, solves } = fakePool(size, cacheBytes);
  const [ready, cached] = [new Map(), pool.cached.bind(pool)];
  pool.cached = (path) =>
    watched(path) ? cached(path) : memoised(ready, path.key, () => ({ ...gridFor(path), path }));
  const store = new Store(DEFAULT_SCENARIO);
  store.update(state);
  const scheduler = new Scheduler(store, { pool });
  await settle();
  const change = (part, values) => {
    const { scenario } = store.state;
    store.update({
      scenario: reviseScenario(scenario, { ...scenario, [part]: { ...scenario[part], ...values } }),
    });
    return settle();
  };
  const answer = (worker) => worker.finish({ ...fakeGrid(), path: worker.path });
  const answerAll = async () => {
    for (let busy; (busy = workers.find((worker) => worker.path));) await answer(busy);
  };
  const shownWind = () => store.state.results[0]?.grid.path.inputs.windSpeedMps;
  return { store, scheduler, workers, solves, change, answer, answerAll, shownWind };
}
