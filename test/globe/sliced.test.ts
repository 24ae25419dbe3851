import { expect, test, vi } from 'vitest';
import { Sliced } from '../../plugin/globe/sliced.ts';

function rig() {
  const onDone = vi.fn();
  const sliced = new Sliced(onDone);
  const frame = (input) =>
    sliced.take([input], function* () {
      yield;
      if (input === 'bad') throw new Error('It broke.');
      return input;
    });
  return { sliced, frame, onDone, rest: () => vi.waitFor(() => expect(sliced.isRunning).toBe(false)) };
}

test('work is finished even once it is outdated, and then starts for the newest inputs alone', async () => {
  const { sliced, frame, onDone, rest } = rig();
  expect(['a', 'b', 'c'].map(frame)).toEqual([undefined, undefined, undefined]);
  await rest();
  expect(frame('c')).toBe('a');
  await rest();
  expect(['c', 'c'].map(frame)).toEqual(['c', undefined]);
  expect(sliced.isRunning).toBe(false);
  expect(onDone).toHaveBeenCalledTimes(2);
});

test('a failure is thrown in a frame, and work that is reset never reports', async () => {
  const { sliced, frame, onDone, rest } = rig();
  frame('a');
  sliced.reset();
  frame('bad');
  await rest();
  expect(() => frame('bad')).toThrow('It broke.');
  expect(onDone).toHaveBeenCalledTimes(1);
});
