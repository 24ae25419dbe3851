import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { geodesicFrom } from '../../src/geo/geodesic.ts';
import { AT_SEA } from '../../src/terrain/types.ts';
import { answerOf, scenarioWith } from '../engine/answers/grids.ts';
import { start } from './scheduler-rig.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const position = { latitudeDeg: 36, longitudeDeg: -5 };
const contactOn = (id, bearingDeg) => ({
  id,
  position: geodesicFrom(position, bearingDeg)(20_000),
  heightM: 10,
  crossSectionM2: 1000,
});
/** A hill on every bearing, as many metres high as the bearing has degrees. */
const HILLS = {
  siteAt: async () => AT_SEA,
  along: async (_from, bearingDeg) => ({
    terrain: { rangesM: [0, 1000, 2000], heightsM: [0, bearingDeg, 0] },
    findings: [],
  }),
};
const hillOf = (path) => Math.round(path.inputs.terrain?.heightsM[1] ?? 0);
const pause = () => vi.advanceTimersByTimeAsync(100);

/** One worker, whose loss is 100 dB plus the hill. It sees only the low rows: all else is there at once. */
async function rig(land, hostContacts) {
  const scenario = scenarioWith({ position, coverage: { bearingsDeg: [90] }, weather: { windSpeedMps: 0 } });
  const gridFor = (path) =>
    answerOf(() => 100 + hillOf(path)).grids[path.kind === 'heightCut' ? 'detect' : 'lowRows'];
  const parts = await start(
    1,
    undefined,
    { scenario, land, hostContacts },
    ({ kind }) => kind === 'lowRows',
    gridFor,
  );
  const [worker] = parts.workers;
  const finish = async () => {
    await worker.finish(gridFor(worker.path));
    await pause();
  };
  const losses = () => parts.store.state.contacts.map(({ lossDb }) => Math.round(lossDb));
  const move = (...list) => (parts.store.update({ hostContacts: list }), pause());
  return { ...parts, worker, finish, losses, move };
}

test('on open sea, contacts share one solve, and a new target, power, receiver or picture costs none', async () => {
  const { store, solves, finish, change, move } = await rig(null, [contactOn('a', 10), contactOn('b', 200)]);
  const verdicts = () => store.state.contacts.map(({ verdict }) => verdict);
  expect(verdicts()).toEqual(['pending', 'pending']);
  await finish();
  await finish();
  expect(verdicts()).toEqual(['yes', 'yes']);
  await move(contactOn('a', 11), contactOn('b', 300));
  await change('target', { heightM: 3 });
  await change('interceptor', { heightM: 40 });
  await change('link', { heightM: 40 });
  await change('coverage', { rangeM: 5000, ceilingM: 10 });
  expect(store.state.contacts).toMatchObject(Array(2).fill({ verdict: 'yes', updating: false }));
  await change('transmitter', { powerW: 0.001, gainDbi: 0 });
  expect(verdicts()).toEqual(['no', 'no']);
  // The first stage of the answer holds them both.
  expect(solves.filter(({ rangeM }) => rangeM < 400_000)).toHaveLength(1);
});

test('each contact is solved on its own bearing, after the main result', async () => {
  const { solves, finish, losses } = await rig(HILLS, [contactOn('a', 88), contactOn('b', 20)]);
  for (let i = 0; i < 3; i++) await finish();
  expect(solves.slice(0, 3).map(hillOf)).toEqual([90, 88, 20]);
  expect(losses()).toEqual([188, 120]);
});

test('contacts that never stop moving all get their turn, and end up exact', async () => {
  const { store, worker, finish, losses, move } = await rig(HILLS, []);
  while (store.state.progress < 1 || store.state.studying) await (worker.path ? finish() : pause());
  for (let step = 0; step < 3; step++) {
    for (const part of [0, 0.5])
      await move(...[10, 30, 50].map((from) => contactOn(`${from}`, from + step + part)));
    expect(worker.cancelled).toBe(false);
    await finish();
  }
  expect(losses()).toEqual([110, 130, 150]);
  expect(store.state.contacts.every(({ updating }) => updating)).toBe(true);
  await move(...[13, 33, 53].map((to) => contactOn(`${to - 3}`, to)));
  while (worker.path) await finish();
  expect(losses()).toEqual([113, 133, 153]);
  expect(store.state.contacts.some(({ updating }) => updating)).toBe(false);
});

test('an old path stands in for new weather, but not for a new frequency or a jump', async () => {
  const { store, worker, finish, change, move } = await rig(HILLS, [contactOn('a', 10), contactOn('b', 20)]);
  while (worker.path) await finish();
  await change('weather', { ductHeightM: 30 });
  await move(contactOn('a', 10), contactOn('b', 60));
  expect(store.state.contacts).toMatchObject([
    { lossDb: expect.closeTo(110), updating: true },
    { verdict: 'pending' },
  ]);
  await change('antenna', { frequencyMHz: 3000 });
  expect(store.state.contacts[0].verdict).toBe('pending');
});

test('a failed path is told on its contact alone, and a removed contact’s solve is cancelled', async () => {
  const { store, worker, finish, move } = await rig(HILLS, [contactOn('a', 10), contactOn('b', 20)]);
  await finish();
  await worker.reply({ type: 'refused', message: 'Too steep.' });
  await pause();
  expect(store.state.contacts[0]).toMatchObject({ verdict: 'unknown', note: 'Too steep.' });
  expect(store.state.error).toBe(null);
  await move();
  expect([worker.cancelled, store.state.contacts]).toEqual([true, []]);
});

test('once destroyed it withdraws its work and reports no more', async () => {
  const { store, scheduler, worker, finish, move } = await rig(HILLS, [contactOn('a', 10)]);
  await finish();
  scheduler.destroy();
  await move();
  expect([worker.terminated, store.state.contacts.length]).toEqual([true, 1]);
});

test('200 contacts near land do not starve the likely band', async () => {
  const contacts = Array.from({ length: 200 }, (_, i) => contactOn(`${i}`, 100 + i));
  const { store, solves, finish } = await rig(HILLS, contacts);
  while (store.state.band.length === 0) await finish();
  expect(solves.length).toBeLessThan(30);
  expect(store.state.contacts.filter(({ verdict }) => verdict !== 'pending').length).toBeGreaterThan(5);
});
