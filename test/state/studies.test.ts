import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { pin, restorePinned, unpin } from '../../plugin/state/actions.ts';
import { MAX_BAND_PATHS, QUIET_MS } from '../../src/engine/studies/studies.ts';
import { startSweep } from '../../src/engine/studies/sweep.ts';
import { textsOf } from '../../src/support/findings.ts';
import { settle } from '../workers/fake-workers.ts';
import { ANSWERS, start as startRig } from './scheduler-rig.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const wait = (ms = QUIET_MS) => vi.advanceTimersByTimeAsync(ms);
const start = (size = 1, cacheBytes?) => startRig(size, cacheBytes, {}, ANSWERS);
const ductOf = (grid) => grid.path.inputs.profiles[0].evaporationDuctHeightM;
/** The last two variations have a table for their duct, and so no height. */
const ductsOf = ({ answers }) => answers.slice(0, 6).map(({ grids }) => ductOf(grids.lowRows));

async function studied(...options: Parameters<typeof start>) {
  const rig = await start(...options);
  const answerAll = async () => {
    for (let busy; (busy = rig.workers.find((worker) => worker.path));)
      await (busy.cancelled ? busy.reply({ type: 'cancelled' }) : rig.answer(busy));
  };
  const finish = async () => {
    await answerAll();
    await wait();
    await answerAll();
  };
  await finish();
  return { ...rig, answerAll, finish };
}

test('studies start only after the main result, and leave it and its progress alone', async () => {
  const { store, solves, answerAll } = await start();
  await wait(10 * QUIET_MS);
  await answerAll();
  const { results } = store.state;
  expect(solves).toHaveLength(1);
  expect(store.state).toMatchObject({ progress: 1, studying: true, standard: [], band: [] });

  store.subscribe((state) => {
    expect(state.results).toBe(results);
    expect(state.progress).toBe(1);
  });
  await wait();
  await answerAll();
  expect(solves).toHaveLength(1 + 1 + 8);
  expect(store.state.studying).toBe(false);
  expect(store.state.standard.map(({ bearingDeg }) => bearingDeg)).toEqual([0, 90, 180, 270]);
  expect(ductsOf(store.state.band[3])).toEqual([12, 12, 16, 16, 13, 15]);
});

test('a change takes the worker from a study, and no study runs during a drag', async () => {
  const { store, workers, solves, change, answerAll } = await studied();
  store.update({ sweep: startSweep(store.state, 'heightM', [2, 40]) });
  await wait();
  expect(workers[0].path.inputs.antennaHeightM).toBe(2);
  await change('weather', { ductHeightM: 20 });
  expect(workers[0].cancelled).toBe(true);
  const before = solves.length;
  await workers[0].reply({ type: 'cancelled' });
  for (const ductHeightM of [25, 30, 35]) {
    await answerAll();
    await wait(QUIET_MS - 1);
    await change('weather', { ductHeightM });
  }
  await answerAll();
  expect(solves.slice(before).map((path) => ductOf({ path }))).toEqual([20, 25, 30, 35]);

  await wait();
  await answerAll();
  expect(store.state.sweep.status).toBe('done');
  expect(ductsOf(store.state.band[0])).toEqual([33, 33, 37, 37, 34, 36]);
});

test('a new vessel, power or colour solves nothing, even with no cache', async () => {
  const { store, solves, change, finish } = await studied(1, 0);
  const [count, { band, standard }] = [solves.length, store.state];
  await change('target', { heightM: 7, crossSectionM2: 30 });
  await change('transmitter', { powerW: 100 });
  await change('view', { quantity: 'factor' });
  await finish();
  expect(solves).toHaveLength(count);
  expect(store.state.band).toBe(band);
  expect(store.state.standard).toBe(standard);
});

test('a new duct keeps the standard atmosphere, and the band goes with the result that it was for', async () => {
  const { store, change, answerAll } = await studied();
  const { band, standard } = store.state;
  await change('weather', { ductHeightM: 20 });
  expect(store.state.band).toBe(band);
  await answerAll();
  expect(store.state.band).toEqual([]);
  expect(store.state.standard).toBe(standard);
});

test('turning the ship or selecting a bearing never blanks the band', async () => {
  const { store, change, finish } = await studied();
  const { band } = store.state;
  store.subscribe((state) => expect(state.band).toBe(band));
  await change('ship', { headingDeg: 40 });
  await change('coverage', { selectedBearingDeg: 0 });
  await finish();
});

test('the band can be switched off, and a failed variation gives a note rather than a narrower band', async () => {
  const { store, workers, solves, change, finish, answerAll } = await studied();
  const count = solves.length;
  await change('uncertainty', { enabled: false, ductHeightM: 5 });
  await finish();
  expect(solves).toHaveLength(count);
  expect(store.state).toMatchObject({ band: [], studying: false });

  await change('uncertainty', { enabled: true });
  await wait();
  await workers[0].reply({ type: 'refused', message: 'Too big.' });
  await answerAll();
  expect(store.state).toMatchObject({ band: [], studying: false, error: null });
  expect(textsOf(store.state.studyNotes)).toEqual(['The likely band could not be solved. Too big.']);
});

test('observations that give no duct get no band, which would read as steady', async () => {
  const { store, change, finish } = await studied();
  const { source } = store.state.scenario.weather;
  await change('weather', { source: 'observations' });
  await finish();
  expect(store.state).toMatchObject({ band: [], studying: false });
  await change('weather', { source });
  await finish();
  expect(store.state.band).toHaveLength(4);
});

test('with many different paths the band is bounded, and the selected bearing always has one', async () => {
  const { store, change, finish } = await studied(4);
  const position = { latitudeDeg: 36, longitudeDeg: -5 };
  const land = {
    siteAt: async () => ({ groundM: 0, seaLevelM: 0 }),
    along: async (_, bearingDeg) => ({
      findings: [],
      terrain: { rangesM: [0, 9], heightsM: [0, bearingDeg] },
    }),
  };
  store.update({ land });
  await change('position', position);
  await change('coverage', { bearingsDeg: Array.from({ length: 60 }, (_, i) => i) });
  for (const selectedBearingDeg of [59, 55]) {
    await change('coverage', { selectedBearingDeg });
    while (store.state.progress < 1 || store.state.studying) await finish();
    expect(store.state.band).toHaveLength(MAX_BAND_PATHS);
    expect(store.state.band.at(-1).bearingDeg).toBe(selectedBearingDeg);
    expect(textsOf(store.state.studyNotes)).toEqual([expect.stringMatching(/Select a bearing/)]);
  }
});

test('a pin needs no solve, follows the present bearings and range, and can be restored and removed', async () => {
  const { store, solves, change, finish, answerAll } = await studied(1, 0);
  const count = solves.length;
  pin(store);
  expect(store.state.results[0].pinned.grid).toBe(store.state.results[0].grid);
  await finish();
  expect(solves).toHaveLength(count);

  await change('weather', { ductHeightM: 30 });
  await answerAll();
  expect([store.state.results[0], store.state.results[0].pinned].map(({ grid }) => ductOf(grid))).toEqual([
    30, 14,
  ]);

  await change('coverage', { rangeM: 20_000, bearingsDeg: [45] });
  await finish();
  expect(store.state.pinned.results).toEqual([store.state.results[0].pinned]);
  expect(store.state.pinned.results[0]).toMatchObject({ bearingDeg: 45, grid: { path: { rangeM: 20_000 } } });
  expect(ductOf(store.state.pinned.results[0].grid)).toBe(14);

  await change('view', { quantity: 'difference' });
  restorePinned(store);
  expect(store.state.scenario.weather.ductHeightM).toBe(14);
  unpin(store);
  expect(store.state.scenario.view.quantity).toBe('loss');
  expect(store.state.results.map(({ pinned }) => pinned)).not.toContainEqual(expect.anything());
});

test('a sweep reports each point, goes on past a failure, and stops when cancelled', async () => {
  const { store, workers, answer } = await studied();
  store.update({ sweep: startSweep(store.state, 'frequencyMHz', [3000, 9000]) });
  await wait();
  await workers[0].reply({ type: 'refused', message: 'No.' });
  for (let i = 0; i < 3; i++) await answer(workers[0]);
  const [first, second, third] = store.state.sweep.points;
  expect(first.error).toBe('No.');
  expect(second.result.smoothAnswer.grids.lowRows.path.inputs).toMatchObject({
    frequencyMHz: second.value,
    windSpeedMps: 0,
  });
  expect(third.result).toBeUndefined();

  store.update({ sweep: { ...store.state.sweep, status: 'cancelled' } });
  await settle();
  expect(workers[0].cancelled).toBe(true);
  await workers[0].reply({ type: 'cancelled' });
  await wait();
  expect(workers[0].path).toBeUndefined();
  expect(store.state).toMatchObject({ error: null, sweep: { status: 'cancelled' } });
});

test('nothing starts after destruction', async () => {
  const { scheduler, answerAll } = await start();
  await answerAll();
  scheduler.destroy();
  expect(vi.getTimerCount()).toBe(0);
});

test('in any order of changes and answers, a study stands only beside the result that it is for', async () => {
  const step = fc.constantFrom('duct', 'range', 'height', 'pin', 'answer', 'answer', 'all', 'wait', 'wait');
  const steps = fc.array(fc.tuple(step, fc.integer({ min: 5, max: 8 })), { maxLength: 30, size: 'max' });
  const property = fc.asyncProperty(steps, async (list) => {
    const { store, scheduler, workers, change, answer, answerAll, finish } = await studied(2);
    const states = [];
    store.subscribe((state) => states.push(state));
    for (const [kind, n] of list) {
      const busy = workers.find((worker) => worker.path);
      if (kind === 'duct') await change('weather', { ductHeightM: n });
      if (kind === 'range') await change('coverage', { rangeM: 1000 * n });
      if (kind === 'height') await change('antenna', { heightM: n });
      if (kind === 'pin') pin(store);
      if (kind === 'answer' && busy) await answer(busy);
      if (kind === 'all') await answerAll();
      if (kind === 'wait') await wait();
    }
    await finish();
    for (const { results, band, standard } of states) {
      const { grid, pinned, antennaHeightM } = results[0];
      const { rangeM } = grid.path;
      if (pinned) expect(pinned.grid.path.rangeM).toBe(rangeM);
      if (band[0]) expect(ductsOf(band[0])).toEqual([-2, -2, 2, 2, -1, 1].map((m) => ductOf(grid) + m));
      for (const { grids } of [...(band[0]?.answers ?? []), ...standard.map((each) => each.answer)])
        expect(grids.lowRows.path.inputs.antennaHeightM).toBe(antennaHeightM);
    }
    const { studying, band, standard, pinned } = store.state;
    expect([studying, band.length, standard.length, pinned?.results.length ?? 4]).toEqual([false, 4, 4, 4]);
    scheduler.destroy();
  });
  await fc.assert(property, { seed: 6, numRuns: 40 });
});
