import type { Browser, BrowserContextOptions, Page } from 'playwright-core';

/** Adds to `problems` each uncaught error, console error and request to another origin, which it refuses. */
export async function openWatchedPage(
  browser: Browser,
  address: string,
  options: BrowserContextOptions,
  problems: string[],
): Promise<Page> {
  const { origin } = new URL(address);
  const context = await browser.newContext(options);
  context.setDefaultTimeout(90_000);
  await context.route(
    (url) => url.protocol.startsWith('http') && url.origin !== origin,
    (route) => {
      problems.push(`Request to another origin: ${route.request().url()}`);
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') problems.push(`${message.text()} (${message.location().url})`);
  });
  await page.goto(address);
  return page;
}
