import type { Page } from 'playwright-core';
import { measureMemory, type Memory } from './browser-memory.ts';
import { inPage, print, spread, withDemo } from './demo.ts';

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** Microseconds by the clock, and on the processor. */
  readonly dur?: number;
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

/** Every task of the page's main thread during a drag, Cesium's own work on each frame included. */
async function tasksInDrag(page: Page, drag: string): Promise<TraceEvent[]> {
  const browser = page.context().browser()!;
  await browser.startTracing(page, { categories: ['toplevel'] });
  await inPage(page, drag);
  const events: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
  const main = new Set(events.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf));
  const tasks = events.filter((event) => event.name.endsWith('RunTask') && main.has(threadOf(event)));
  if (tasks.length === 0) throw new Error('The trace holds no task of the main thread.');
  return tasks;
}

function printLongest(label: string, tasks: readonly TraceEvent[]): void {
  const longest = (clock: 'dur' | 'tdur'): string =>
    (tasks.reduce((most, task) => Math.max(most, task[clock] ?? 0), 0) / 1000).toFixed(1);
  print(label, `${longest('tdur')} ms of processor, ${longest('dur')} ms by the clock`, '16 ms');
}

async function benchResponse(page: Page): Promise<void> {
  print('slider to grid handed to Cesium', spread(await inPage(page, 'moveTimesMs()')), '100 ms');
  print('results during a drag', `${(await inPage<number>(page, 'dragRate()')).toFixed(1)} a second`, '');
  printLongest('longest main-thread task', await tasksInDrag(page, 'dragRate()'));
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

/** Prints how the plugin responds in Chromium, on the demo's opening scenario. */
export async function benchBrowser(): Promise<void> {
  console.log('In Chromium, on the demo’s opening scenario');
  await withDemo(async (page) => {
    await benchResponse(page);
    await benchMemory(page);
    await inPage(page, 'showAllRound()');
    printLongest('longest task, power and target', await tasksInDrag(page, 'dragBudget()'));
  });
}
