// Bearings that differ: by land, by weather and by the antenna.
import fc from 'fast-check';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { DRAG_GAP_MS } from '../../plugin/state/scheduler.ts';
import { coarseRadialDegOf } from '../../src/engine/answers/requests.ts';
import { byBearing } from '../../src/engine/paths/results.ts';
import { allRoundBearingsDeg } from '../../src/geo/bearings.ts';
import { scenarioFrom } from '../../src/scenario/defaults.ts';
import { note, textsOf } from '../../src/support/findings.ts';
import { yieldThread } from '../../src/support/time-slicing.ts';
import { settle } from '../workers/fake-workers.ts';
import { start } from './scheduler-rig.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const scenario = scenarioFrom({ position: { latitudeDeg: 0, longitudeDeg: 0 } });

/** A hill on each bearing that tells it, by its height, and the ship's latitude, by its range. */
function fakeLand({ slow = false, isLand = () => true } = {}) {
  const asked = [];
  return {
    asked,
    siteAt: async ({ latitudeDeg }) => ({ groundM: 0, seaLevelM: latitudeDeg }),
    along: ({ latitudeDeg }, bearingDeg, _, signal) =>
      new Promise((resolve, reject) => {
        const terrain = { rangesM: [0, 1000 + latitudeDeg], heightsM: [0, 1000 + bearingDeg] };
        const give = () =>
          resolve(
            isLand(bearingDeg)
              ? { terrain, findings: [note('land-height-assumed', 'Assumed')] }
              : { findings: [] },
          );
        asked.push({ bearingDeg, signal, give, reject });
        if (!slow) give();
      }),
  };
}

const hillOf = ({ inputs }) => inputs.terrain && inputs.terrain.heightsM[1] - 1000;
const latitudeOf = ({ grid }) => grid.path.inputs.terrain.rangesM[1] - 1000;
const bearingsOf = (results) => results.map(({ bearingDeg }) => bearingDeg);

test('the selected bearing comes first, each shows as it arrives, and open sea is solved once', async () => {
  const land = fakeLand({ isLand: (bearingDeg) => bearingDeg === 90 || bearingDeg === 270 });
  const { store, workers, solves, answer } = await start(1, undefined, { scenario, land });
  const seen = [];
  while (workers[0].path) {
    await answer(workers[0]);
    seen.push(bearingsOf(store.state.results).join());
  }
  expect(seen).toEqual(['90', '0,90,180', '0,90,180,270', '0,90,180,270']);
  expect(solves.map(hillOf)).toEqual([90, undefined, 270, 90]);
  expect(store.state.results.map(({ findings }) => textsOf(findings))).toEqual([
    [],
    ['Assumed'],
    [],
    ['Assumed'],
  ]);
});

test('slow terrain holds up only its own bearing, and a move cancels its sampling', async () => {
  const land = fakeLand({ slow: true });
  const { store, change, answerAll } = await start(1, undefined, { scenario, land });
  // Each bearing is sampled twice: for its answer, and for its curtain.
  for (const bearingDeg of [90, 180]) {
    for (const each of land.asked) if (each.bearingDeg === bearingDeg) each.give();
    await settle();
  }
  await answerAll();
  expect(bearingsOf(store.state.results)).toEqual([90, 180]);
  expect(store.state.progress).toBeLessThan(1);

  await change('position', { latitudeDeg: 1 });
  expect(land.asked.map(({ signal }) => signal.aborted)).toEqual([...Array(8).fill(true), false, false]);
  for (const { give } of land.asked.slice(2, 4)) give();
  await settle();
  await answerAll();
  expect(bearingsOf(store.state.results)).toEqual([90, 180]);
});

test('terrain that throws is reported, and the other bearings carry on', async () => {
  const land = fakeLand({ slow: true });
  const { store, answerAll } = await start(1, undefined, { scenario, land });
  land.asked[0].reject(new Error('Out of memory.'));
  await settle();
  for (const { give } of land.asked) give();
  await settle();
  await answerAll();
  expect(store.state).toMatchObject({ progress: 1, error: expect.stringContaining('Out of memory.') });
  expect(bearingsOf(store.state.results)).toEqual([0, 180, 270]);
});

test('new land changes the caveats even where it changes no path', async () => {
  const { store, solves, answerAll } = await start(1, undefined, { scenario });
  await answerAll();
  expect(textsOf(store.state.results[0].findings)).toEqual(['No terrain is loaded, so land is ignored']);
  store.update({ land: fakeLand({ isLand: () => false }) });
  await settle();
  expect([textsOf(store.state.results[0].findings), solves.length, store.state.progress]).toEqual([[], 2, 1]);
});

test('turning the ship adds loss and blinds bearings, with no sampling and no solve', async () => {
  const land = fakeLand();
  const { store, solves, change, answerAll } = await start(1, 0, { scenario, land });
  await answerAll();
  const work = [solves.length, land.asked.length];
  const lossesDb = () => store.state.results.map(({ grid }) => Math.round(grid.lossDb[0]));
  await change('antenna', { fixedBeam: { directionDeg: 0, beamwidthDeg: 180 } });
  expect(lossesDb()).toEqual([0, 3, 12, 3]);
  expect(store.state.results[1].smoothGrid.lossDb[0]).toBeCloseTo(3.01, 2);
  await change('ship', { headingDeg: 90, blindSectors: [{ fromDeg: 170, toDeg: 190 }] });
  expect(lossesDb()).toEqual([3, 0, 3, Infinity]);
  expect(store.state.results.map(({ blind }) => blind)).toEqual([false, false, false, true]);
  const { results } = store.state;
  await change('view', { footprint: false, cutHeightM: 30 });
  expect(store.state.results).toBe(results);
  expect([solves.length, land.asked.length]).toEqual(work);
});

test('the footprint follows the curtains, shares their solves, and comes coarse first', async () => {
  const footprint = { ...scenario, view: { ...scenario.view, footprintShows: 'curtains', footprint: true } };
  const rig = await start(1, undefined, { scenario: footprint, land: fakeLand() });
  const { store, solves, change, answerAll } = rig;
  await answerAll();
  expect(solves.slice(0, 6).map(hillOf)).toEqual([90, 0, 180, 270, 90, 5]);
  expect(solves).toHaveLength(361);
  expect(solves.slice(0, 73).filter((path) => hillOf(path) % 5 !== 0)).toEqual([]);
  expect(solves.slice(5).filter(({ rows }) => rows?.[1] - rows?.[0] !== 3)).toEqual([]);
  expect(bearingsOf(store.state.allRound)).toEqual(allRoundBearingsDeg(1));
  expect(store.state.allRound[90].grid).toBe(store.state.results[1].grid);

  // While it is replaced it has no gap, and no old radial stands beside a new one.
  const faults = [];
  const unsubscribe = store.subscribe(({ allRound }) => {
    const radials = byBearing(allRound);
    for (const bearingDeg of allRoundBearingsDeg(1)) {
      const [own, coarse] = [bearingDeg, coarseRadialDegOf(bearingDeg)].map((each) => radials.get(each));
      if (!coarse || (own && latitudeOf(own) !== latitudeOf(coarse))) faults.push(bearingDeg);
    }
  });
  await change('position', { latitudeDeg: 7 });
  expect(store.state.site.seaLevelM).toBe(0);
  await answerAll();
  unsubscribe();
  expect(faults).toEqual([]);
  expect(new Set(store.state.allRound.map(latitudeOf))).toEqual(new Set([7]));
  expect(store.state.site.seaLevelM).toBe(7);
  await change('view', { footprint: false });
  expect(store.state.allRound).toEqual([]);
});

test('with 360 different bearings, only the grids on show stay in memory', async () => {
  setFlagsFromString('--expose-gc');
  const { store, workers, change, answer } = await start(1, 0, { scenario, land: fakeLand() });
  await change('coverage', { bearingsDeg: allRoundBearingsDeg(1) });
  await change('antenna', { fixedBeam: { directionDeg: 0, beamwidthDeg: 90 } });
  const grids = [];
  for (const latitudeDeg of [1, 2]) {
    await change('position', { latitudeDeg });
    while (workers[0].path) grids.push(new WeakRef(await answer(workers[0])));
  }
  await yieldThread();
  runInNewContext('gc')();
  expect(store.state.results).toHaveLength(360);
  expect(grids.filter((grid) => grid.deref())).toHaveLength(361);
});

test('in any order of moves, samples and answers, progress 1 means that all is current', async () => {
  const action = fc.constantFrom('move', 'select', 'sample', 'sample', 'sample', 'answer', 'answer', 'rest');
  const steps = fc.array(fc.tuple(action, fc.nat(3)), { minLength: 30, maxLength: 80 });
  const property = fc.asyncProperty(steps, async (steps) => {
    const land = fakeLand({ slow: true });
    const { store, scheduler, workers, change, answer, answerAll } = await start(2, 0, { scenario, land });
    const sample = (index) => (land.asked.splice(index, 1)[0]?.give(), settle());
    const check = (before) => {
      const { scenario, results, progress, site } = store.state;
      if (scenario === before.scenario) expect(progress).toBeGreaterThanOrEqual(before.progress);
      for (const { grid, bearingDeg } of results) expect(hillOf(grid.path)).toBe(bearingDeg);
      if (progress < 1) return;
      expect([site.seaLevelM, ...results.map(latitudeOf)]).toEqual(
        Array(5).fill(scenario.position.latitudeDeg),
      );
    };
    for (const [action, index] of steps) {
      const before = store.state;
      if (action === 'move') await change('position', { latitudeDeg: index });
      if (action === 'select') await change('coverage', { selectedBearingDeg: 90 * index });
      if (action === 'sample') await sample(index % land.asked.length);
      if (action === 'answer' && workers[index % 2]?.path) await answer(workers[index % 2]);
      if (action === 'rest') await vi.advanceTimersByTimeAsync(DRAG_GAP_MS);
      check(before);
    }
    while (land.asked.length > 0) await sample(0);
    await answerAll();
    expect(store.state.progress).toBe(1);
    check(store.state);
    scheduler.destroy();
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a footprint of the answer solves no curtain on its radials', async () => {
  const footprint = { ...scenario, view: { ...scenario.view, footprint: true } };
  const { store, solves, answerAll } = await start(
    1,
    undefined,
    { scenario: footprint, land: fakeLand() },
    () => true,
  );
  await answerAll();
  const count = (wanted) => solves.filter(({ kind }) => kind === wanted).length;
  expect([store.state.allRound.length, count('lowRows'), count('curtain')]).toEqual([360, 360, 5]);
});
