import {
  mkdtempSync,
  openSync,
  closeSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { gribOf, type Written } from '../demo/grib-writer.ts';
import { startSite } from '../test/browser/site.ts';
import { PAINT_ON_PROCESSOR, print, spread } from './demo.ts';

const RUN_MS = Date.UTC(2026, 2, 21);

function fieldsAt(hour: number): Written[] {
  const wave = (latitudeDeg: number, longitudeDeg: number): number =>
    Math.sin(0.4 * longitudeDeg + 0.2 * latitudeDeg - 0.15 * hour);
  return [
    { code: [0, 2, 1], level: [103, 10], hour, at: (...place) => 7 + 2 * wave(...place) },
    { code: [0, 0, 0], level: [103, 2], hour, at: () => 297 },
    { code: [0, 1, 1], level: [103, 2], hour, at: (...place) => 70 - 15 * wave(...place) },
    { code: [10, 3, 0], level: [1, 0], hour, at: () => 298 },
  ];
}

/** Half a degree round the ship, or a quarter of a degree over the whole earth. */
function writeForecast(path: string, times: number, isGlobal: boolean): void {
  const area = isGlobal
    ? { southDeg: -90, westDeg: 0, stepDeg: 0.25, rows: 721, columns: 1440 }
    : { southDeg: 27, westDeg: -48, stepDeg: 0.5, rows: 25, columns: 25 };
  const file = openSync(path, 'w');
  // The large file repeats its fields, under other hours.
  const messages = isGlobal ? fieldsAt(0).map((field) => gribOf({ runMs: RUN_MS, ...area }, [field])) : [];
  const HOUR_OCTET = 130;
  for (let hour = 0; hour < times; hour++) {
    if (!isGlobal) writeSync(file, gribOf({ runMs: RUN_MS, ...area }, fieldsAt(hour)));
    for (const message of messages) writeSync(file, message.fill(hour, HOUR_OCTET, HOUR_OCTET + 1));
  }
  closeSync(file);
}

/** Of the browser's pages and their workers. It is read from Linux's process table. */
function residentMb(): number {
  const megabytes = readdirSync('/proc').map((id) => {
    try {
      if (!readFileSync(`/proc/${id}/cmdline`, 'utf8').includes('--type=renderer')) return 0;
      return Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))![1]) / 1024;
    } catch {
      return 0;
    }
  });
  return megabytes.reduce((sum, each) => sum + each, 0);
}

async function addPanel(page: Page, path: string): Promise<void> {
  await page.evaluate(`(async () => {
    await load('/plugin/index.ts');
    window.panel = Object.assign(document.createElement('seaduct-panel'), { autosaveKey: null });
    panel.scenario = { ...panel.scenario, position: { latitudeDeg: 33, longitudeDeg: -42 } };
    panel.addEventListener('seaduct-result', () => (window.resultMs = performance.now()));
    document.body.append(panel, Object.assign(document.createElement('input'), { type: 'file', id: 'file' }));
  })()`);
  await page.getByText('Up to date').waitFor();
  await page.setInputFiles('#file', path);
}

const OPEN = `panel.open(document.getElementById('file').files)`;
/** Each in a new page, whose code is not yet compiled. */
const RUNS = 7;
/** It watches from within the page, since polling from outside would take its share of the cores. */
const TIME_TIMELINE = `async () => {
  const rootsIn = (root) =>
    [...root.querySelectorAll('*')].flatMap(({ shadowRoot }) => (shadowRoot ? [shadowRoot, ...rootsIn(shadowRoot)] : []));
  let strip;
  while (!/Best: heard|Heard: /.test(strip?.textContent ?? '')) {
    await new Promise((resolve) => setTimeout(resolve, 20));
    strip ??= rootsIn(panel.shadowRoot).find(({ host }) => host.localName === 'seaduct-timeline');
  }
  return performance.now() - resultMs;
}`;

export async function benchPlanning(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'seaduct-'));
  const [small, large] = [join(folder, 'small.grb2'), join(folder, 'large.grb2')];
  writeForecast(small, 48, false);
  writeForecast(large, 25, true);
  const site = await startSite({ chromiumArgs: PAINT_ON_PROCESSOR });
  const openPage = (): Promise<Page> =>
    site.open('/test/browser/pages/plain.html', { width: 1100, height: 700 });
  try {
    console.log('Planning, in a panel without a map');
    const timesMs: number[] = [];
    for (let run = 0; run < RUNS; run++) {
      const fresh = await openPage();
      await addPanel(fresh, small);
      timesMs.push(await fresh.evaluate<number>(`${OPEN}.then(${TIME_TIMELINE})`));
      await site.closePages();
    }
    print('A timeline of 48 times', `${spread(timesMs)} after the result`, '2,000 ms');

    const page = await openPage();
    await addPanel(page, large);
    const [beforeMb, startMs] = [residentMb(), Date.now()];
    let mostMb = beforeMb;
    const timer = setInterval(() => (mostMb = Math.max(mostMb, residentMb())), 50);
    await page.evaluate(OPEN).finally(() => clearInterval(timer));
    print(
      `A GRIB file of ${Math.round(statSync(large).size / 1e6)} MB`,
      `${Date.now() - startMs} ms, ${Math.round(mostMb - beforeMb)} MB more at most`,
      '300 MB',
    );
    if (site.problems.length > 0) throw new Error(site.problems.join('\n'));
  } finally {
    await site.close();
    rmSync(folder, { recursive: true });
  }
}
