import { pathToFileURL } from 'node:url';
import { createServer, preview } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from '../browser/chromium.ts';
import { openWatchedPage } from '../browser/watched-page.ts';
import { openInFirefox } from './firefox.ts';

const LOOPBACK = { host: '127.0.0.1', port: 0 };
const QUIET = { configFile: false, logLevel: 'error', appType: 'mpa' } as const;

/** Call once at the top of a test file. A test fails if its page threw, logged an error or left its origin. */
export function useHosts() {
  let browser;
  const servers = [];
  const problems = [];
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterEach(async () => {
    // The manual's pages have no icon.
    const found = problems.filter((problem) => !problem.includes('favicon.ico'));
    await Promise.all(browser.contexts().map((context) => context.close()));
    await Promise.all(servers.splice(0).map((server) => server.close()));
    problems.length = 0;
    expect(found).toEqual([]);
  });
  afterAll(() => browser?.close());

  function open(server, firefox?) {
    servers.push(server);
    if (firefox) return openInFirefox(server.resolvedUrls.local[0], problems, firefox.skip);
    return openWatchedPage(
      browser,
      server.resolvedUrls.local[0],
      { viewport: { width: 840, height: 700 } },
      problems,
    );
  }

  return {
    openInViteDev: async (root) =>
      open(await (await createServer({ ...QUIET, root, server: LOOPBACK })).listen()),

    /** Serves a folder's files unchanged. */
    openStatic: async (folder, { base = '/', headers = {}, firefox } = {}) =>
      open(
        await preview({ ...QUIET, base, build: { outDir: folder }, preview: { ...LOOPBACK, headers } }),
        firefox,
      ),

    /** With no server at all. */
    openFile: (path) =>
      openWatchedPage(browser, pathToFileURL(path).href, { viewport: { width: 900, height: 400 } }, problems),
  };
}
