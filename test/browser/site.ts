import { mkdtemp, rm } from 'node:fs/promises';
import { createServer as createHttpServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { createServer } from 'vite';
import { launchChromium } from './chromium.ts';
import { openWatchedPage } from './watched-page.ts';

export interface Site {
  /** Opens a path of the project, such as `/demo/`. */
  open(path: string, viewport: { width: number; height: number }, deviceScaleFactor?: number): Promise<Page>;
  /** Uncaught errors, console errors and refused requests to other origins, oldest first. */
  readonly problems: string[];
  closePages(): Promise<void>;
  close(): Promise<void>;
}

/** Serves the project on a free loopback port, with a Chromium to look at it. */
export async function startSite(chromiumArgs?: readonly string[]): Promise<Site> {
  const cacheDir = await mkdtemp(join(tmpdir(), 'seaduct-vite-'));
  const vite = await createServer({
    root: fileURLToPath(new URL('../..', import.meta.url)),
    cacheDir,
    logLevel: 'error',
    appType: 'mpa',
    server: { middlewareMode: true, hmr: false, ws: false, watch: null },
  });
  const http = createHttpServer((request, response) => {
    // Vite's own client would try to open the socket that is turned off above.
    if (request.url !== '/@vite/client') return vite.middlewares(request, response);
    response.setHeader('content-type', 'text/javascript').end('export const injectQuery = (url) => url;');
  });
  await new Promise<void>((resolve) => http.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${(http.address() as AddressInfo).port}`;
  const browser = await launchChromium(chromiumArgs);
  const problems: string[] = [];

  return {
    problems,
    open: (path, viewport, deviceScaleFactor = 1) =>
      openWatchedPage(browser, origin + path, { viewport, deviceScaleFactor }, problems),
    async closePages() {
      await Promise.all(browser.contexts().map((context) => context.close()));
    },
    async close() {
      await browser.close();
      http.closeAllConnections();
      http.close();
      await vite.close();
      await rm(cacheDir, { recursive: true, force: true });
    },
  };
}
