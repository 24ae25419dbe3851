import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { DRAG_GAP_MS } from '../../plugin/state/scheduler.ts';
import { allRoundBearingsDeg } from '../../src/geo/bearings.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { openSeaPaths } from '../engine/paths/open-sea.ts';
import { ANSWERS, start } from './scheduler-rig.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('shows the curtains before the smooth sea is solved, with progress', async () => {
  const { store, workers, answer, shownWind } = await start();
  await workers[0].reply({ type: 'progress', fraction: 0.5 });
  // Of three solves, the answer's is done.
  expect(store.state.progress).toBe(1.5 / 3);
  await answer(workers[0]);
  expect([shownWind(), store.state.progress]).toEqual([DEFAULT_SCENARIO.weather.windSpeedMps, 2 / 3]);
  const smooth = await answer(workers[0]);
  expect(store.state.results[0].smoothGrid).toBe(smooth);
  expect(store.state.progress).toBe(1);
});

test('views and bearings never solve, even with no cache', async () => {
  const { store, solves, change, answerAll } = await start(1, 0);
  await answerAll();
  const { results } = store.state;
  await change('view', { quantity: 'roughness', cutHeightM: 50, exaggeration: 20 });
  expect(store.state.results).toBe(results);
  await change('coverage', { bearingsDeg: allRoundBearingsDeg(1), selectedBearingDeg: 7 });
  expect([solves.length, store.state.results.length, store.state.progress]).toEqual([2, 360, 1]);
});

test('a change cancels the work before it, whose result never lands', async () => {
  const { workers, change, answer, shownWind } = await start();
  await change('weather', { windSpeedMps: 12 });
  expect(workers[0].cancelled).toBe(true);
  await answer(workers[0]);
  expect(shownWind()).toBeUndefined();
  await answer(workers[0]);
  expect(shownWind()).toBe(12);
});

test('curtains keep arriving in a drag, marked unfinished, and its rest cancels the superseded', async () => {
  const { store, workers, change, answer, answerAll, shownWind } = await start();
  await answerAll();
  const [worker] = workers;
  const seen = [];
  for (let windSpeedMps = 6; windSpeedMps <= 18; windSpeedMps++) {
    await change('weather', { windSpeedMps });
    if (worker.cancelled) await worker.reply({ type: 'cancelled' });
    if (windSpeedMps % 4 === 0) {
      await answer(worker);
      seen.push([shownWind(), store.state.progress < 1]);
    }
  }
  expect(seen).toEqual([
    [7, true],
    [8, true],
    [12, true],
  ]);
  await vi.advanceTimersByTimeAsync(DRAG_GAP_MS);
  expect(worker.cancelled).toBe(true);
  await answerAll();
  expect([shownWind(), store.state.progress]).toEqual([18, 1]);
});

test('a refusal is reported and takes the old picture away, until the next change', async () => {
  const { store, workers, change, answerAll } = await start();
  await answerAll();
  await change('weather', { windSpeedMps: 20 });
  await workers[0].reply({ type: 'refused', message: 'Lower the ceiling.' });
  expect(store.state).toMatchObject({ error: 'Lower the ceiling.', results: [], progress: 1 });
  await change('weather', DEFAULT_SCENARIO.weather);
  expect(store.state).toMatchObject({ error: null, progress: 1, results: { length: 4 } });
});

test('a refusal comes back once a failure to draw, which hid it, is withdrawn', async () => {
  const { store, workers } = await start();
  await workers[0].reply({ type: 'refused', message: 'Lower the ceiling.' });
  store.update({ error: 'The curtains could not be drawn' });
  store.update({ error: null });
  expect(store.state.error).toBe('Lower the ceiling.');
});

test('in any order of changes and answers, the picture never goes back and ends up current', async () => {
  const step = fc.tuple(fc.constantFrom('change', 'change', 'answer', 'obey', 'rest', 'view'), fc.nat(2));
  const property = fc.asyncProperty(
    fc.integer({ min: 1, max: 3 }),
    fc.array(step, { minLength: 30, maxLength: 60 }),
    async (size, steps) => {
      const { store, scheduler, workers, change, answer, answerAll } = await start(size);
      let shownDuctM = 0;
      const check = async () => {
        const { scenario, results, progress } = store.state;
        const ductM = results[0]?.grid.path.inputs.profiles[0].evaporationDuctHeightM ?? 0;
        expect(ductM).toBeGreaterThanOrEqual(shownDuctM);
        shownDuctM = ductM;
        if (progress < 1) return;
        const { rough, smooth } = await openSeaPaths(scenario);
        const wanted = Array(4).fill([rough.key, smooth.key]);
        expect(results.map(({ grid, smoothGrid }) => [grid.path.key, smoothGrid.path.key])).toEqual(wanted);
      };
      for (const [action, index] of steps) {
        const worker = workers[index % workers.length];
        if (action === 'change')
          await change('weather', { ductHeightM: store.state.scenario.weather.ductHeightM + 0.5 });
        if (action === 'view') await change('view', { quantity: index ? 'loss' : 'roughness' });
        if (action === 'answer' && worker.path) await answer(worker);
        if (action === 'obey' && worker.path && worker.cancelled) await worker.reply({ type: 'cancelled' });
        if (action === 'rest') await vi.advanceTimersByTimeAsync(DRAG_GAP_MS);
        await check();
      }
      await answerAll();
      await check();
      expect(store.state.progress).toBe(1);
      scheduler.destroy();
      expect(vi.getTimerCount()).toBe(0);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test('the answer is solved beside the curtain, and a new range or ceiling solves only the curtain', async () => {
  const { store, solves, change, answerAll } = await start(1, 0, {}, () => true);
  await answerAll();
  expect(solves.map(({ kind, rangeM }) => [kind, rangeM])).toEqual([
    ['curtain', 111_120],
    ['lowRows', 400_000],
    ['curtain', 111_120],
  ]);
  const { lowRows } = store.state.results[0].answer.grids;
  await change('coverage', { rangeM: 20_000, ceilingM: 50 });
  await answerAll();
  expect(solves.slice(3).map(({ kind }) => kind)).toEqual(['curtain', 'curtain']);
  expect(store.state.results[0].answer.grids.lowRows).toBe(lowRows);
});

test('a target that flies gets a height cut at its height, whatever the ceiling', async () => {
  const { solves, change, answerAll } = await start(1, 0, {}, ANSWERS);
  await answerAll();
  await change('target', { heightM: 900 });
  await answerAll();
  expect(solves.at(-1)).toMatchObject({ kind: 'heightCut', heightM: 900, aboveGround: false });
});
