import { expect, test } from 'vitest';
import { provisosOf } from '../../../src/engine/answers/provisos.ts';
import { bandOn, resultOf, using } from '../solved.ts';

test.for([
  [15, true],
  [2, false],
])('in a %d m duct, a ship’s range is said to swing with the duct: %s', async ([ductHeightM, swings]) => {
  const scenario = using('X-band navigation radar', { weather: { ductHeightM } });
  const results = [await resultOf({ scenario }, false)];
  const provisos = provisosOf({ scenario, results, weatherAt: null }, await bandOn(scenario));
  expect(provisos.some((text) => text.startsWith('A small change in the duct'))).toBe(swings);
});
