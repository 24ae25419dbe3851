import { createReadStream, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import type { Page } from 'playwright-core';
import { buildSite, ROOT } from './build-site.ts';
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

const TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.js': 'text/javascript',
  '.ts': 'text/javascript',
  '.wasm': 'application/wasm',
};

export interface SiteOptions {
  readonly chromiumArgs?: readonly string[];
  /** As `buildSite` made it. Default: it is built now. */
  readonly folder?: string;
}

/** Serves the project on a free loopback port, with a Chromium to look at it. */
export async function startSite({ chromiumArgs, folder }: SiteOptions = {}): Promise<Site> {
  const built = folder ? undefined : await buildSite();
  const roots = [folder ?? built!.folder, join(ROOT, 'node_modules/cesium/Build/Cesium'), ROOT];
  const http = createServer((request, response) => {
    const path = new URL(request.url!, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const file = roots
      .map((root) => join(root, path))
      .find((each) => statSync(each, { throwIfNoEntry: false })?.isFile());
    if (!file) return void response.writeHead(404).end();
    createReadStream(file).pipe(
      response.setHeader('content-type', TYPES[extname(file)] ?? 'application/octet-stream'),
    );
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
      await built?.remove();
    },
  };
}
