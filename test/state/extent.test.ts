// The automatic range, ceiling and charted height, with real solves.
import { afterEach, expect, test, vi } from 'vitest';
import { recordSteps } from '../../plugin/state/history.ts';
import { DRAG_GAP_MS, Scheduler } from '../../plugin/state/scheduler.ts';
import { Store } from '../../plugin/state/store.ts';
import { coverAlong } from '../../src/engine/answers/cover.ts';
import { criterionOf } from '../../src/engine/answers/criterion.ts';
import { inPlaceSolver } from '../../src/engine/paths/solve-path.ts';
import { scenarioWith } from '../engine/answers/grids.ts';
import { NM, ORIGIN, target } from '../engine/solved.ts';

const schedulers = [];
afterEach(() => schedulers.splice(0).forEach((scheduler) => scheduler.destroy()));

function start(changes = {}) {
  const store = new Store(scenarioWith({ position: ORIGIN, uncertainty: { enabled: false }, ...changes }));
  recordSteps(store, {});
  schedulers.push(new Scheduler(store, { pool: { ...inPlaceSolver(), destroy() {} } }));
  const settled = async (change = {}) => {
    store.setScenario(scenarioWith(change, store.state.scenario));
    for (let before; before !== store.state.scenario;) {
      before = store.state.scenario;
      await vi.waitUntil(() => store.state.progress === 1, { timeout: 60_000 });
      await new Promise((resolve) => setTimeout(resolve, DRAG_GAP_MS + 20));
    }
    const { scenario, results } = store.state;
    return {
      ...scenario.coverage,
      ...scenario.view,
      reachM: coverAlong(results[0].answer, criterionOf(scenario)).farthestM,
    };
  };
  return { store, settled };
}

test('the picture fits the answer, holds still for the weather, and makes no step to undo', async () => {
  const { store, settled } = start({ antenna: { heightM: 12 }, weather: { ductHeightM: 18 } });
  const calm = await settled();
  expect(calm.rangeM / calm.reachM).toBeGreaterThan(1);
  expect(calm.rangeM / calm.reachM).toBeLessThan(1.6);
  expect([calm.ceilingM, calm.cutHeightM]).toEqual([80, 10]);
  expect(store.state.steps.done).toEqual([]);

  const gale = await settled({ weather: { windSpeedMps: 15 } });
  expect(gale.reachM).toBeLessThan(calm.reachM / 2);
  expect(gale.rangeM).toBe(calm.rangeM);

  const flier = await settled({ target: target('Helicopter') });
  expect([flier.ceilingM, flier.cutHeightM]).toEqual([250, 150]);
  expect(flier.rangeM).toBeLessThan(calm.rangeM);
});

test('what a program sets stands, though it knows nothing of their being automatic', async () => {
  const { settled } = start({ coverage: { rangeM: 5 * NM }, view: { cutHeightM: 7 } });
  expect(await settled({ target: target('Helicopter') })).toMatchObject({
    rangeM: 5 * NM,
    ceilingM: 200,
    cutHeightM: 7,
  });
});

test('the operator can set one and leave the other automatic', async () => {
  const { settled } = start({ coverage: { rangeM: 5 * NM, autoRangeM: null } });
  expect(await settled()).toMatchObject({ rangeM: 5 * NM, ceilingM: 80 });
});
