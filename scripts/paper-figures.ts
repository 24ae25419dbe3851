// Redraws the four figures of Zhao and Huang in docs/images, and checks the roughness study.
import type * as PlotModule from '@observablehq/plot';
import { computeCellLoss } from '../src/solver/compute-loss.ts';
import { launchChromium } from '../test/browser/chromium.ts';
import {
  lossAtAntennaHeight,
  PAPER_RANGES_M,
  paperInputs,
  relativeErrorPercent,
  studyTolerance,
} from '../test/solver/paper.ts';
import { readTable, steps } from '../test/solver/reference.ts';

declare const Plot: typeof PlotModule;

interface Point {
  x: number;
  y: number;
  series: string;
}

const browser = await launchChromium();
const page = await browser.newPage();
await page.setContent('<main style="display: inline-block; padding: 8px; font: 13px sans-serif"></main>');
await page.addScriptTag({ path: 'node_modules/d3/dist/d3.min.js' });
await page.addScriptTag({ path: 'node_modules/@observablehq/plot/dist/plot.umd.min.js' });

async function save(figure: number): Promise<void> {
  await page.locator('main').screenshot({ path: `docs/images/paper-figure-${figure}.png` });
  await page.evaluate(() => document.querySelector('main')?.replaceChildren());
}

async function drawCoverage(title: string, values: number[], domain: number[]): Promise<void> {
  await page.evaluate(
    (data) => {
      const color = {
        scheme: 'viridis',
        domain: data.domain,
        clamp: true,
        reverse: data.domain[0] > 0,
        legend: true,
        label: data.title,
      } as const;
      const box = { width: 400, height: 200, x1: 0, x2: 100, y1: 0, y2: 200 };
      const axes = { x: { label: 'Range (km)' }, y: { label: 'Height (m)' } };
      const plot = Plot.plot({
        width: 720,
        height: 230,
        color,
        ...axes,
        marks: [Plot.raster(data.values, box)],
      });
      document.querySelector('main')?.append(plot);
    },
    { title, values, domain },
  );
}

async function drawLines(xLabel: string, yLabel: string, lines: Point[], dots: Point[] = []): Promise<void> {
  await page.evaluate(
    (data) => {
      const channels = { x: 'x', y: 'y', stroke: 'series' };
      const plot = Plot.plot({
        width: 720,
        height: 340,
        grid: true,
        color: { legend: true, domain: [...new Set(data.lines.map((point) => point.series))] },
        x: { label: data.xLabel },
        y: { label: data.yLabel },
        marks: [Plot.line(data.lines, channels), Plot.dot(data.dots, { ...channels, r: 4 })],
      });
      document.querySelector('main')?.append(plot);
    },
    { xLabel, yLabel, lines, dots },
  );
}

async function coverageByRow(windSpeedMps: number): Promise<number[]> {
  const request = {
    inputs: paperInputs({ windSpeedMps }),
    rangesM: steps(250, 100_000, 400),
    heightsM: steps(0.5, 199.5, 200),
  };
  const { lossDb } = await computeCellLoss(request);
  return Array.from(lossDb, (_, at) => lossDb[(at % 400) * 200 + Math.floor(at / 400)]);
}

const [smooth, rough] = [await coverageByRow(0), await coverageByRow(10)];
await drawCoverage('(a) Loss at 0 m/s (dB)', smooth, [110, 180]);
await drawCoverage('(b) Loss at 10 m/s (dB)', rough, [110, 180]);
await drawCoverage(
  '(c) Absolute difference (dB)',
  rough.map((lossDb, at) => Math.abs(lossDb - smooth[at])),
  [0, 25],
);
await save(1);

const cuts: Point[] = [];
for (const windSpeedMps of [0, 10]) {
  const lossDb = await lossAtAntennaHeight({ windSpeedMps });
  cuts.push(
    ...PAPER_RANGES_M.map((rangeM, i) => ({ x: rangeM / 1000, y: lossDb[i], series: `${windSpeedMps} m/s` })),
  );
}
await drawLines('Range (km)', 'Loss at 10 m (dB)', cuts);
await save(2);

const study = readTable('roughness-study.csv');
const EXPERIMENTS = [
  { along: 'windSpeedMps', label: 'Wind (m/s)', by: 'frequencyMHz', unit: 'MHz', first: 0 },
  { along: 'antennaHeightM', label: 'Antenna height (m)', by: 'ductHeightM', unit: 'm duct', first: 1 },
];
for (const [index, { along, label, by, unit, first }] of EXPERIMENTS.entries()) {
  const rows = study.filter((row) => row.experiment === index + 1);
  const lines: Point[] = [];
  // The last row of each series holds its greatest wind or antenna height.
  for (const last of new Map(rows.map((row) => [row[by], row])).values()) {
    for (let x = first; x <= last[along]; x++) {
      lines.push({
        x,
        y: await relativeErrorPercent({ ...last, [along]: x }),
        series: `${last[by]} ${unit}`,
      });
    }
  }
  const dots = rows.map((row) => ({
    x: row[along],
    y: row.relativeErrorPercent,
    series: `${row[by]} ${unit}`,
  }));
  await drawLines(label, 'Relative error (%)', lines, dots);
  await save(index + 3);

  const misses = dots.map((dot) =>
    Math.abs(dot.y - (lines.find(({ x, series }) => x === dot.x && series === dot.series)?.y ?? NaN)),
  );
  const passed = misses.filter((miss, i) => miss <= studyTolerance(dots[i].y)).length;
  console.log(
    `Experiment ${index + 1}: ${passed} of ${dots.length} within 0.1 points + 5 %; largest difference ${Math.max(...misses).toFixed(2)} points`,
  );
  if (passed < dots.length) process.exitCode = 1;
}
await browser.close();
