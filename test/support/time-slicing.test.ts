import { afterEach, expect, test, vi } from 'vitest';
import { inTurns, yieldThread } from '../../src/support/time-slicing.ts';

afterEach(() => void vi.useRealTimers());

test('work that never waits still lets other tasks in, and stops when they abort it', async () => {
  vi.useFakeTimers();
  const controller = new AbortController();
  void yieldThread().then(() => controller.abort());
  const done = [];
  const work = async (item) => void (done.push(item), vi.advanceTimersByTime(1));
  await inTurns([...Array(1000).keys()], controller.signal, work, () => {});
  expect(done.length).toBeGreaterThan(0);
  expect(done.length).toBeLessThan(20);
  expect(done).toEqual([...done.keys()]);
});
