import { expect, test } from 'vitest';
import { assumedFindings } from '../../../src/engine/findings/assumed.ts';
import { textsOf } from '../../../src/support/findings.ts';
import { bandOn, resultOf, using } from '../solved.ts';

test.for([
  [15, true],
  [2, false],
])('in a %d m duct, a ship’s range is said to swing with the duct: %s', async ([ductHeightM, swings]) => {
  const scenario = using('X-band navigation radar', { weather: { ductHeightM } });
  const results = [await resultOf({ scenario }, false)];
  const texts = textsOf(assumedFindings({ scenario, results, weatherAt: null }, await bandOn(scenario)));
  expect(texts.some((text) => text.startsWith('A small change in the duct'))).toBe(swings);
});
