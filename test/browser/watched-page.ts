import type { Browser, BrowserContextOptions, Page } from 'playwright-core';

/**
 * Some Chromiums hold an evaluated promise weakly. If it settles among other microtasks, such as Lit's
 * first render, a collection can take it before it is reported. So it settles in a task of its own.
 */
function settleAlone(page: Page): void {
  const evaluate = page.evaluate.bind(page);
  page.evaluate = (work, argument) => {
    if (typeof work !== 'function') return evaluate(work, argument);
    const body = `const result = (${work.toString()})(argument);
      return result instanceof Promise ? result.finally(() => scheduler.postTask(() => {})) : result;`;
    // Playwright sends a function as its source, so the wrapper must hold the work as text.
    // oxlint-disable-next-line typescript/no-implied-eval
    return evaluate(new Function('argument', body), argument);
  };
}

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
  settleAlone(page);
  page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') problems.push(`${message.text()} (${message.location().url})`);
  });
  await page.goto(address);
  return page;
}
