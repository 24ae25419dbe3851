import { expect, test } from 'vitest';
import { Store } from '../../plugin/state/store.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';

test('a listener that throws is reported, and stops neither the caller nor the other listeners', () => {
  const store = new Store(DEFAULT_SCENARIO);
  const heard = [];
  store.subscribe(() => {
    throw new Error('Out of order');
  });
  store.subscribe(({ placing, error }) => heard.push([placing, error]));
  store.update({ placing: 'antenna' });
  expect(heard).toEqual([
    ['antenna', null],
    ['antenna', 'The panel failed: Out of order'],
  ]);
});
