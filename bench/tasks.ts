import type { Page } from 'playwright-core';
import { print } from './demo.ts';

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** Microseconds by the clock, and on the processor. */
  readonly dur?: number;
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

/** Every task of the page's main thread during some work, Cesium's own work on each frame included. */
async function tasksIn(page: Page, work: () => Promise<unknown>): Promise<TraceEvent[]> {
  const browser = page.context().browser()!;
  await browser.startTracing(page, { categories: ['toplevel'] });
  await work();
  const events: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
  const main = new Set(events.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf));
  const tasks = events.filter((event) => event.name.endsWith('RunTask') && main.has(threadOf(event)));
  if (tasks.length === 0) throw new Error('The trace holds no task of the main thread.');
  return tasks;
}

export async function processorMsIn(page: Page, work: () => Promise<unknown>): Promise<number> {
  return (await tasksIn(page, work)).reduce((sum, { tdur = 0 }) => sum + tdur, 0) / 1000;
}

export async function printLongestTask(
  page: Page,
  label: string,
  work: () => Promise<unknown>,
): Promise<void> {
  const tasks = await tasksIn(page, work);
  const longest = (clock: 'dur' | 'tdur'): string =>
    (tasks.reduce((most, task) => Math.max(most, task[clock] ?? 0), 0) / 1000).toFixed(1);
  print(label, `${longest('tdur')} ms of processor, ${longest('dur')} ms by the clock`, '16 ms');
}
