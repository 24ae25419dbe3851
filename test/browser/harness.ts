import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { startSite, type Site } from './site.ts';

/**
 * Call once at the top of a test file. Pages close after each test, and the test fails if one of
 * them threw, logged an error or asked another origin for anything.
 *
 * In every page, `await load('/plugin/index.ts')` imports a module of the project. (Vitest rewrites
 * `import()`, even inside `page.evaluate`.)
 */
export function useBrowser() {
  let site: Site;
  beforeAll(async () => {
    site = await startSite({ folder: inject('site') });
  });
  afterEach(async () => {
    const problems = [...site.problems];
    await site.closePages();
    site.problems.length = 0;
    expect(problems).toEqual([]);
  });
  afterAll(() => site?.close());

  return {
    /** An empty page. */
    openPlainPage: (viewport = { width: 1000, height: 768 }) =>
      site.open('/test/browser/pages/plain.html', viewport),

    /** A page with the globals `Cesium` and `viewer`: a black 480 by 320 globe at the top left, drawn on request. */
    async openGlobePage(viewport = { width: 480, height: 320 }) {
      const page = await site.open('/test/browser/pages/globe.html', viewport);
      await page.waitForFunction('window.viewer');
      return page;
    },

    openDemo: (viewport = { width: 900, height: 500 }) => site.open('/demo/', viewport),

    /** Returns the problems so far and forgives them, for a test that provokes one. */
    takeProblems: () => site.problems.splice(0),
  };
}
