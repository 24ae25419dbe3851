import { afterEach, expect, test, vi } from 'vitest';
import { Sliced } from '../../plugin/globe/sliced.ts';

afterEach(() => void vi.restoreAllMocks());

test('work that outlasts a frame carries on in the next, and starts again only for new inputs', () => {
  let nowMs = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (nowMs += 100));
  const sliced = new Sliced();
  const frame = (input) =>
    sliced.advance([input], function* () {
      yield;
      yield;
      return input;
    });
  expect(['a', 'a', 'b', 'b', 'b'].map(frame)).toEqual([undefined, undefined, undefined, undefined, 'b']);
});
