import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { allRoundBearingsDeg } from '../src/geo/bearings.ts';
import { DEFAULT_SCENARIO } from '../src/scenario/defaults.ts';
import type { Scenario } from '../src/scenario/types.ts';
import type { WeatherStation } from '../src/scenario/weather-types.ts';
import type { Arrivals } from './browser-page.ts';
import { inPage, print, spread, withDemo } from './demo.ts';

const TILE = fileURLToPath(new URL('../../shared/files/terrain/N38W029.SRTMGL3.hgt.zip', import.meta.url));
const RUNS = 5;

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
    ...DEFAULT_SCENARIO,
    position: { latitudeDeg: 38.6 + run * 0.00045, longitudeDeg: -28.47 },
    // A hair higher each time, or the path over open sea would be found in the cache.
    antenna: { ...DEFAULT_SCENARIO.antenna, heightM: DEFAULT_SCENARIO.antenna.heightM + run * 1e-6 },
    weather: { ...DEFAULT_SCENARIO.weather, stations },
    coverage: {
      rangeM: 100_000,
      ceilingM: 300,
      bearingsDeg: allRoundBearingsDeg(5),
      selectedBearingDeg: 155,
    },
  };
}

async function benchPico(page: Page): Promise<void> {
  await page.locator('input[type=file]').first().setInputFiles(TILE);
  await page.getByText('N38W029').first().waitFor({ state: 'attached' });
  await page.getByText('Up to date').waitFor();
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

/** Prints how soon curtains arrive all round a ship off Pico, with terrain sampled afresh each time. */
export async function benchTerrain(): Promise<void> {
  if (!existsSync(TILE)) return console.log(`Skipped the terrain benchmark: ${TILE} is absent.`);
  console.log('In Chromium, 72 bearings to 100 km around Pico');
  await withDemo(benchPico);
}
