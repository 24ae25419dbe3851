import { existsSync, readFileSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { allRoundBearingsDeg } from '../src/geo/bearings.ts';
import { scenarioFrom } from '../src/scenario/defaults.ts';
import { PRESETS, withPreset } from '../src/scenario/presets.ts';
import type { Scenario } from '../src/scenario/types.ts';
import type { WeatherStation } from '../src/scenario/weather-types.ts';
import type { Arrivals } from './browser-page.ts';
import { inPage, print, spread, withDemo } from './demo.ts';
import { printLongestTask } from './tasks.ts';

const TILE = fileURLToPath(new URL('../../shared/files/terrain/N38W029.SRTMGL3.hgt.zip', import.meta.url));
const SOUNDING = new URL(
  '../../shared/files/soundings/wyoming_new/haikou_2021-01-15_00Z.txt',
  import.meta.url,
);
const RUNS = 3;
/** With a picture that holds still. */
const START = scenarioFrom({});

/** Bearings over open sea are equal, and so solved once, unless the air sets them apart. */
const STATIONS: Record<string, WeatherStation[]> = {
  'uniform air': [],
  'three more weather stations': [
    { position: { latitudeDeg: 39.1, longitudeDeg: -28.3 }, windSpeedMps: 8, ductHeightM: 20 },
    { position: { latitudeDeg: 38.1, longitudeDeg: -29.1 }, windSpeedMps: 4, ductHeightM: 9 },
    { position: { latitudeDeg: 38.1, longitudeDeg: -27.7 }, windSpeedMps: 6, ductHeightM: 17 },
  ],
};

/** The X-band radar between Pico, Faial and São Jorge, looking at the summit. Each run is 50 m further north. */
function scenarioOf(stations: WeatherStation[], run: number): Scenario {
  return {
    ...START,
    position: { latitudeDeg: 38.6 + run * 0.00045, longitudeDeg: -28.47 },
    // A hair higher each time, or the path over open sea would be found in the cache.
    antenna: { ...START.antenna, heightM: START.antenna.heightM + run * 1e-6 },
    weather: { ...START.weather, stations },
    coverage: {
      rangeM: 100_000,
      ceilingM: 300,
      bearingsDeg: allRoundBearingsDeg(5),
      selectedBearingDeg: 155,
    },
  };
}

const AIR_SEARCH = PRESETS.find(({ name }) => name === 'S-band air search radar')!;

/** One curtain, and the footprint: of a ship, or of an aircraft at 3,000 m out to 140 NM. */
function footprintOf(target: 'ship' | 'aircraft', run: number): Scenario {
  const pico = scenarioOf([], run);
  const scenario = target === 'ship' ? pico : withPreset(pico, AIR_SEARCH);
  const extent = target === 'ship' ? {} : { rangeM: 140 * 1852, ceilingM: 5000 };
  return {
    ...scenario,
    antenna: { ...scenario.antenna, heightM: scenario.antenna.heightM + run * 1e-6 },
    target: target === 'ship' ? scenario.target : { ...scenario.target, kind: 'aircraft', heightM: 3000 },
    coverage: { ...pico.coverage, ...extent, bearingsDeg: [155] },
    view: { ...scenario.view, footprint: true },
  };
}

async function benchFootprint(page: Page): Promise<void> {
  let run = 100;
  for (const [target, coarse, all] of [
    ['ship', '500 ms', '2500 ms'],
    ['aircraft', '', '5000 ms'],
  ] as const) {
    const measure = (): Promise<Arrivals> =>
      inPage(page, `footprintArrivals(${JSON.stringify(footprintOf(target, run++))})`);
    await measure();
    const runs: Arrivals[] = [];
    while (runs.length < RUNS) runs.push(await measure());
    print(`footprint, ${target}`, `${runs[0].count} of the 360 radials differ`, '');
    print('  every 5°', spread(runs.map(({ firstMs }) => firstMs)), coarse);
    print('  all of it', spread(runs.map(({ lastMs }) => lastMs)), all);
    await printLongestTask(page, '  longest task', measure);
  }
}

/** One real ascent, over and over. */
async function openSoundings(page: Page): Promise<void> {
  const ascent = readFileSync(SOUNDING, 'utf8');
  const buffer = Buffer.from(ascent.repeat(Math.floor(15e6 / ascent.length)));
  const path = join(await mkdtemp(join(tmpdir(), 'seaduct-bench-')), 'ascents.txt');
  await writeFile(path, buffer);
  await page.locator('input[type=file]').first().setInputFiles(path);
  await page.waitForTimeout(5000);
  await rm(dirname(path), { recursive: true });
  await page
    .getByText(/\d+ ascents/)
    .first()
    .waitFor({ state: 'attached' });
}

async function benchPico(page: Page): Promise<void> {
  await printLongestTask(page, 'longest task, opening the tile', async () => {
    await page.locator('input[type=file]').first().setInputFiles(TILE);
    await page.waitForTimeout(3000);
  });
  await page.getByText('N38W029').first().waitFor({ state: 'attached' });
  await page.getByText('Up to date').waitFor();
  await printLongestTask(page, 'longest task, 15 MB of soundings', () => openSoundings(page));
  await benchFootprint(page);
  let run = 0;
  const measure = (stations: WeatherStation[]): Promise<Arrivals> =>
    inPage(page, `arrivals(${JSON.stringify(scenarioOf(stations, run++))})`);
  for (const [name, stations] of Object.entries(STATIONS)) {
    await measure(stations);
    const runs: Arrivals[] = [];
    while (runs.length < RUNS) runs.push(await measure(stations));
    print(name, `${runs[0].count} of the 72 bearings differ`, '');
    print('  first curtain', spread(runs.map(({ firstMs }) => firstMs)), '150 ms');
    print('  all curtains', spread(runs.map(({ lastMs }) => lastMs)), '3000 ms');
  }
}

/** Prints how soon the footprint and 72 curtains arrive all round a ship off Pico, with terrain sampled afresh each time. */
export async function benchTerrain(): Promise<void> {
  if (!existsSync(TILE)) return console.log(`Skipped the terrain benchmark: ${TILE} is absent.`);
  console.log('In Chromium, around Pico');
  await withDemo(benchPico);
}
