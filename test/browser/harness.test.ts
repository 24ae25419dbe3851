import { expect, test } from 'vitest';
import { useBrowser } from './harness.ts';

const browser = useBrowser();

test('an error in the page is noticed', async () => {
  const page = await browser.openPlainPage();
  await Promise.all([page.waitForEvent('pageerror'), page.evaluate('queueMicrotask(() => missing())')]);
  expect(browser.takeProblems()).toEqual([expect.stringContaining('missing is not defined')]);
});
