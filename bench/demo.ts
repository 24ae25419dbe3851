import type { Page } from 'playwright-core';
import { startSite } from '../test/browser/site.ts';

/** A software GPU that also paints the page stalls it for seconds at a time. */
export const PAINT_ON_PROCESSOR = ['--disable-gpu-rasterization', '--disable-accelerated-2d-canvas'];

/** Calls an export of bench/browser-page.ts. */
export const inPage = <Result>(page: Page, call: string): Promise<Result> =>
  page.evaluate(`import('/bench/browser-page.ts').then((bench) => bench.${call})`);

export function print(label: string, figure: string, target: string): void {
  console.log(`  ${label.padEnd(36)}${figure}${target && ` (target: ${target})`}`);
}

export function spread(timesMs: readonly number[]): string {
  const sorted = timesMs.toSorted((a, b) => a - b);
  const high =
    sorted.length > 20 ? ` 95th percentile ${sorted[Math.floor(0.95 * sorted.length)].toFixed(1)} ms,` : '';
  return `median ${sorted[sorted.length >> 1].toFixed(1)} ms,${high} worst ${sorted.at(-1)!.toFixed(1)} ms`;
}

/** Runs the work on the demo, solved and at rest, with its draw calls emptied. */
export async function withDemo(work: (page: Page) => Promise<void>): Promise<void> {
  const site = await startSite({ chromiumArgs: PAINT_ON_PROCESSOR });
  try {
    const page = await site.open('/demo/', { width: 1100, height: 600 });
    await page.waitForFunction('window.viewer?.imageryLayers.length === 1');
    await inPage(page, 'instrument()');
    await page.getByText('Up to date').waitFor();
    await page.evaluate(`import('/test/browser/pages/probe.ts').then((probe) => probe.settle(viewer))`);
    await work(page);
    if (site.problems.length > 0) throw new Error(site.problems.join('\n'));
  } finally {
    await site.close();
  }
}
