// Every export of the installed package, on every sample that it should read. The source's own answers are tested elsewhere.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import * as source from '../../src/index.ts';
import { sharedFile } from '../shared-files.ts';
import { createHost } from './host.ts';
import { useHosts } from './serving.ts';
import { CHECKOUT, link, run } from './tools.ts';

const hosts = useHosts();
const SAMPLES = join(CHECKOUT, '../shared/files');

/** It is sent to the host as text, so it may use nothing from outside itself. */
async function callEveryExport(core, bytesOf, { forecasts, soundings }) {
  const each = async (samples, read) => {
    const outcomes = {};
    for (const sample of samples) {
      const bytes = await bytesOf(sample.path);
      outcomes[sample.path] = await (async () => read(bytes, sample))().catch(
        ({ message }) => `Refused: ${message}`,
      );
    }
    return outcomes;
  };
  const scenario = { position: { latitudeDeg: 33, longitudeDeg: -42 }, coverage: { bearingsDeg: [90] } };
  const contacts = [
    { id: 'a', position: { latitudeDeg: 33, longitudeDeg: -41.9 }, heightM: 10, crossSectionM2: 100 },
  ];
  const assessed = await core.assess(scenario, { contacts, table: true, timeline: true });
  const inputs = {
    frequencyMHz: 3000,
    antennaHeightM: 15,
    polarization: 'V',
    beamwidthDeg: 5,
    profiles: [{ evaporationDuctHeightM: 18 }],
  };
  const saved = core.serialiseScenario(assessed.scenario);
  const outcomes = {
    assess: [
      assessed.answer,
      assessed.findings,
      assessed.contacts[0].label,
      assessed.table[0].cells.map(({ today }) => Math.round(today.rangeM)),
    ],
    computeLoss: [...(await core.computeLoss({ inputs, rangesM: [40_000], heightsM: [5, 50] })).lossDb],
    evaporationDuct: core.evaporationDuct({
      windSpeedMps: 7,
      airTemperatureC: 18,
      seaTemperatureC: 20,
      relativeHumidityPercent: 75,
    }).heightM,
    requiredSnrDb: core.requiredSnrDb({
      detectionProbability: 0.9,
      falseAlarmProbability: 1e-6,
      pulses: 10,
      swerling: 1,
    }),
    serialiseScenario: saved,
    deserialiseScenario: core.deserialiseScenario(saved),
    readSoundings: await each(soundings, (bytes) =>
      core.readSoundings(bytes).map(({ station, time, M }) => [station, time, M.length, M[0], M.at(-1)]),
    ),
    readForecast: await each(forecasts, async (bytes, { places }) => {
      const forecast = await core.readForecast(bytes);
      return [forecast.times, places.map((place) => forecast.at(place, forecast.times[0]))];
    }),
  };
  // Engines differ in the last digits of some functions.
  return JSON.stringify(outcomes, (_, value) =>
    typeof value === 'number' ? Number(value.toPrecision(5)) : value,
  );
}

async function prepare(skip) {
  const { files } = JSON.parse(String(sharedFile('files/grib/expected.json', skip)));
  const forecasts = readdirSync(join(SAMPLES, 'grib'))
    .filter((name) => /\.grb2?$/.test(name))
    .map((name) => ({
      path: `grib/${name}`,
      places: (files[name]?.grids[0].points ?? []).map(({ lat, lon }) => ({
        latitudeDeg: lat,
        longitudeDeg: lon,
      })),
    }));
  const soundings = readdirSync(join(SAMPLES, 'soundings'), { recursive: true, encoding: 'utf8' })
    .map((name) => ({ path: `soundings/${name}` }))
    .filter(({ path }) => statSync(join(SAMPLES, path)).isFile());
  const samples = { forecasts, soundings };
  const expected = JSON.parse(
    await callEveryExport(source, (path) => readFileSync(join(SAMPLES, path)), samples),
  );
  const [, jpeg] = expected.readForecast['grib/gfswave-atlantic-jpeg-bitmap.grb2'];
  expect(jpeg.some(({ waveHeightM }) => waveHeightM > 0)).toBe(true);
  expect(Object.keys(expected).sort()).toEqual(Object.keys(source).sort());
  return {
    expected,
    callWith: (bytesOf) => `(${callEveryExport.toString()})(core, ${bytesOf}, ${JSON.stringify(samples)})`,
  };
}

function hostWithSamples(files) {
  const host = createHost(files);
  link(SAMPLES, join(host, 'samples'));
  return host;
}

test('in Node', async ({ skip }) => {
  const { expected, callWith } = await prepare(skip);
  const script = `import { readFileSync } from 'node:fs';
    import * as core from 'cesium-seaduct/core';
    console.log(await ${callWith('(path) => readFileSync(`samples/${path}`)')});`;
  expect(JSON.parse(await run('node main.mjs', hostWithSamples({ 'main.mjs': script })))).toEqual(expected);
});

test('in a browser', async ({ skip }) => {
  const { expected, callWith } = await prepare(skip);
  const fetched = 'async (path) => new Uint8Array(await (await fetch(`samples/${path}`)).arrayBuffer())';
  const page = await hosts.openStatic(
    hostWithSamples({ 'index.html': '<!doctype html><title>Host</title>' }),
  );
  const printed = await page.evaluate(
    `import('./node_modules/cesium-seaduct/dist/core.js').then((core) => ${callWith(fetched)})`,
  );
  expect(JSON.parse(printed)).toEqual(expected);
});

test('all that loads before the first answer is on screen is at most 215 kB gzipped', async () => {
  const host = createHost({ 'index.html': '<!doctype html><title>Host</title><body></body>' });
  const page = await hosts.openStatic(host);
  const paths = [];
  page.on('request', (request) =>
    paths.push(...(/node_modules\/cesium-seaduct.*/.exec(request.url()) ?? [])),
  );
  await page.evaluate(`import('./node_modules/cesium-seaduct/dist/index.js').then(() => {
    const panel = document.body.appendChild(document.createElement('seaduct-panel'));
    panel.scenario = { ...panel.scenario, position: { latitudeDeg: 33, longitudeDeg: -42 } };
  })`);
  // The likely band comes last, so whatever follows the first answer at once is counted too.
  await page.getByRole('note', { name: 'Answer' }).getByText(/NM \(/).waitFor();
  const files = paths.map((path) => readFileSync(join(host, path)));
  expect(files.join('')).toContain('WebAssembly');
  const bytes = files.reduce((sum, file) => sum + gzipSync(file).length, 0);
  console.info(
    `Before the first answer, ${files.length} files load: ${(bytes / 1000).toFixed(1)} kB gzipped.`,
  );
  expect(bytes).toBeLessThanOrEqual(215_000);
});
