import type { Page } from 'playwright-core';
import { measureMemory, type Memory } from './browser-memory.ts';
import { inPage, print, spread, withDemo } from './demo.ts';
import { printLongestTask } from './tasks.ts';

async function benchResponse(page: Page): Promise<void> {
  print(
    'slider to grid handed to Cesium',
    spread(await inPage(page, 'moveTimesMs()')),
    '35 ms, and 80 ms at the 95th',
  );
  print('results during a drag', `${(await inPage<number>(page, 'dragRate()')).toFixed(1)} a second`, '');
  await printLongestTask(page, 'longest task, duct', () => inPage(page, 'dragRate()'));
  for (const request of ['opening', 'largest']) {
    const times = await inPage<number[] | string>(page, `cancelTimesMs('${request}')`);
    const figure = typeof times === 'string' ? `refused: ${times}` : spread(times);
    print(`cancelling the ${request} request`, figure, 'about 20 ms');
  }
}

async function benchMemory(page: Page): Promise<void> {
  const samples: Memory[] = [await measureMemory(page)];
  for (let hundred = 0; hundred < 5; hundred++) {
    await inPage(page, 'change(100)');
    samples.push(await measureMemory(page));
  }
  const series = (key: keyof Memory): string =>
    `${samples.map((each) => each[key].toFixed(1)).join(', ')} MB`;
  print(
    'largest worker',
    `${Math.max(...samples.map((each) => each.workerMB)).toFixed(1)} MB`,
    'under 64 MB',
  );
  print('page at 0, 100 … 500 changes', series('pageMB'), 'flat');
  print('worker at 0, 100 … 500 changes', series('workerLiveMB'), 'flat');
}

/** Prints how the plugin responds in Chromium, in the demo. */
export async function benchBrowser(): Promise<void> {
  console.log('In Chromium, with one curtain and the footprint among the Cyclades');
  await withDemo(async (page) => {
    await benchResponse(page);
    await benchMemory(page);
    await inPage(page, 'showAllRound()');
    await printLongestTask(page, 'longest task, power and target', () => inPage(page, 'dragBudget()'));
  });
}
