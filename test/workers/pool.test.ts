import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { SILENCE_MS } from '../../plugin/workers/channel.ts';
import { Pool, poolSizeFor, PRIORITY } from '../../plugin/workers/pool.ts';
import { fakeGrid, fakePool, settle } from './fake-workers.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function ask(pool, key, priority: number = PRIORITY.shown) {
  const client = { priority, onSolved: vi.fn(), onFailed: vi.fn() };
  return { ...client, withdraw: pool.request({ key }, client) };
}
const keys = (paths) => paths.map((path) => path.key).join('');

test('is sized to the machine', () => {
  expect([0, 1, 2, 4, 64].map(poolSizeFor)).toEqual([1, 1, 2, 3, 8]);
});

test('solves equal paths once, and starts only the workers it needs', async () => {
  const { pool, workers, solves } = fakePool(4);
  const clients = [ask(pool, 'a'), ask(pool, 'a')];
  await settle();
  const grid = await workers[0].finish();
  expect([workers.length, solves.length]).toEqual([1, 1]);
  for (const client of clients) expect(client.onSolved.mock.calls).toEqual([[grid]]);
  expect(pool.cached({ key: 'a' })).toBe(grid);
});

test('takes the most urgent first, then the oldest', async () => {
  const { pool, workers, solves } = fakePool(1);
  ask(pool, 'd', PRIORITY.contact);
  ask(pool, 'b');
  ask(pool, 'c');
  ask(pool, 'a', PRIORITY.selected);
  await settle();
  for (let i = 0; i < 4; i++) await workers[0].finish();
  expect(keys(solves)).toBe('abcd');
});

test('cancels work when its last client withdraws, and keeps a late answer from them', async () => {
  const { pool, workers, solves } = fakePool(1);
  const [first, second, waiting] = [ask(pool, 'a'), ask(pool, 'a'), ask(pool, 'b')];
  await settle();
  first.withdraw();
  waiting.withdraw();
  await settle();
  expect(workers[0].cancelled).toBe(false);
  second.withdraw();
  await settle();
  expect(workers[0].cancelled).toBe(true);
  await workers[0].finish();
  expect(second.onSolved).not.toHaveBeenCalled();
  expect(keys(solves)).toBe('a');
});

test('solves a path that is wanted again while it is being cancelled', async () => {
  const { pool, workers } = fakePool(1);
  const first = ask(pool, 'a');
  await settle();
  first.withdraw();
  await settle();
  const second = ask(pool, 'a');
  await workers[0].reply({ type: 'cancelled' });
  await workers[0].finish();
  expect(second.onSolved).toHaveBeenCalledOnce();
});

test('background work gives up just the workers needed, and resumes', async () => {
  const { pool, workers, solves } = fakePool(2);
  ask(pool, 'x', PRIORITY.contact);
  ask(pool, 'y', PRIORITY.contact);
  await settle();
  ask(pool, 'a');
  await settle();
  expect(workers.map((worker) => worker.cancelled)).toEqual([true, false]);
  await workers[0].reply({ type: 'cancelled' });
  await workers[0].finish();
  expect(keys(solves)).toBe('xyax');
});

test('the selected bearing takes the worker of the least urgent work, which other curtains wait for', async () => {
  const { pool, workers, solves } = fakePool(2);
  ask(pool, 'b');
  ask(pool, 'r', PRIORITY.footprint);
  await settle();
  ask(pool, 'c');
  await settle();
  expect(workers.map((worker) => worker.cancelled)).toEqual([false, false]);
  ask(pool, 'a', PRIORITY.selected);
  await settle();
  expect(workers.map((worker) => worker.cancelled)).toEqual([false, true]);
  await workers[1].reply({ type: 'cancelled' });
  await workers[1].finish();
  await workers[1].finish();
  expect(keys(solves)).toBe('bracr');
});

test('with no core to spare the selected bearing runs alone, and then all workers carry on', async () => {
  const { pool, workers, solves } = fakePool(2, undefined, 2);
  ask(pool, 'r', PRIORITY.footprint);
  await settle();
  ask(pool, 'a', PRIORITY.selected);
  ask(pool, 'b');
  await settle();
  expect(workers.map((worker) => worker.cancelled)).toEqual([true, false]);
  await workers[0].reply({ type: 'cancelled' });
  expect(keys(solves)).toBe('ra');
  await workers[1].finish();
  expect(keys(solves)).toBe('rabr');
});

test('the cache forgets the least recently used once over its bytes', async () => {
  const { pool, workers } = fakePool(1, 1000);
  for (const key of 'abc') {
    pool.cached({ key: 'a' });
    ask(pool, key);
    await settle();
    await workers[0].finish(fakeGrid(100));
  }
  expect(['a', 'b', 'c'].filter((key) => pool.cached({ key }))).toEqual(['a', 'c']);
});

test('replaces a dead worker and retries its job once', async () => {
  const { pool, workers } = fakePool(1);
  const [doomed, lucky] = [ask(pool, 'a'), ask(pool, 'b')];
  await settle();
  await workers[0].crash();
  expect(doomed.onFailed).not.toHaveBeenCalled();
  await workers[1].crash();
  expect(doomed.onFailed.mock.calls).toEqual([[expect.stringContaining('failed twice')]]);
  await workers[2].crash();
  await workers[3].finish();
  expect(lucky.onSolved).toHaveBeenCalledOnce();
  expect(workers.map((worker) => worker.terminated)).toEqual([true, true, true, false]);
});

test('takes a silent worker for dead, but not a slow or an idle one', async () => {
  const { pool, workers } = fakePool(1);
  ask(pool, 'a');
  await vi.advanceTimersByTimeAsync(SILENCE_MS - 1);
  await workers[0].reply({ type: 'progress', fraction: 0.1 });
  await vi.advanceTimersByTimeAsync(SILENCE_MS - 1);
  expect(workers).toHaveLength(1);
  await vi.advanceTimersByTimeAsync(1);
  await workers[1].finish();
  await vi.advanceTimersByTimeAsync(2 * SILENCE_MS);
  expect(workers.map((worker) => worker.terminated)).toEqual([true, false]);
});

test('reports a worker that cannot be started', async () => {
  const spawn = vi.fn(() => {
    throw new Error('Forbidden');
  });
  const client = ask(new Pool({ spawn, size: 1 }), 'a');
  await vi.advanceTimersByTimeAsync(10);
  expect(client.onFailed.mock.calls).toEqual([[expect.stringContaining('worker-url')]]);
  expect(spawn).toHaveBeenCalledTimes(2);
});

test('leaves no worker or timer once destroyed', async () => {
  const { pool, workers } = fakePool(2);
  ask(pool, 'a');
  await settle();
  ask(pool, 'b');
  pool.destroy();
  await settle();
  expect(workers.map((worker) => worker.terminated)).toEqual([true]);
  expect(vi.getTimerCount()).toBe(0);
});

function askRowsAndHeightCut(pool, trackPriority: number = PRIORITY.timeline) {
  const client = { priority: PRIORITY.timeline, onSolved: vi.fn(), onFailed: vi.fn() };
  const withdraw = pool.request({ key: 'r', alongside: [{ key: 't' }] }, client);
  return [{ ...client, withdraw }, ask(pool, 't', trackPriority)];
}

test('a height cut that is solved alongside another path takes no worker', async () => {
  const { pool, workers, solves } = fakePool(2);
  const [rows, heightCut] = askRowsAndHeightCut(pool);
  await settle();
  const grid = fakeGrid();
  await workers[0].reply({ type: 'alongside', key: 't', grid });
  await workers[0].finish();
  expect(keys(solves)).toBe('r');
  expect(heightCut.onSolved.mock.calls).toEqual([[grid]]);
  expect(rows.onSolved).toHaveBeenCalledOnce();
  expect(pool.cached({ key: 't' })).toBe(grid);
});

test.each([
  ['is withdrawn', (rows) => rows.withdraw()],
  ['ends without it', (_, worker) => worker.finish()],
  ['is refused', (_, worker) => worker.reply({ type: 'refused', message: 'No' })],
])('such a heightCut is solved alone if the other path %s', async (_, end) => {
  const { pool, workers, solves } = fakePool(2);
  const [rows] = askRowsAndHeightCut(pool);
  await settle();
  await end(rows, workers[0]);
  await settle();
  expect(keys(solves)).toBe('rt');
});

test('such a height cut does not wait for a path that is less urgent', async () => {
  const { pool, workers, solves } = fakePool(2);
  const [, heightCut] = askRowsAndHeightCut(pool, PRIORITY.shown);
  await settle();
  expect(keys(solves)).toBe('tr');
  await workers[1].reply({ type: 'alongside', key: 't', grid: fakeGrid() });
  const grid = await workers[0].finish();
  expect(heightCut.onSolved.mock.calls).toEqual([[grid]]);
});
