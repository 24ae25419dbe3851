import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openFiles } from '../../plugin/files/open-files.ts';
import { Store } from '../../plugin/state/store.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';

const TEXT = readFileSync(new URL('../fixtures/scenario-v1.json', import.meta.url), 'utf8');

const SAVED = JSON.parse(TEXT).scenario;
/** With the defaults of the fields that came later. */
const OPENED = {
  ...SAVED,
  radar: {
    ...SAVED.radar,
    mediumPulseWidthUs: 0.25,
    shortPulseWidthUs: 0.07,
    compressedPulseWidthUs: null,
    azimuthBeamwidthDeg: 1.2,
    frequencyAgile: false,
    dopplerImprovementDb: 0,
  },
  target: { ...SAVED.target, kind: 'auto' },
  time: null,
  route: null,
  weather: { ...SAVED.weather, waveHeightM: null, outlook: null, keptForecast: null },
  coverage: { ...SAVED.coverage, autoRangeM: null, autoCeilingM: null },
  view: { ...DEFAULT_SCENARIO.view, ...SAVED.view, autoCutHeightM: null },
  shipFit: DEFAULT_SCENARIO.shipFit,
};

async function open(content, state = {}) {
  const store = new Store(DEFAULT_SCENARIO);
  store.update(state);
  await openFiles(store, [new File([content], 'plan.txt')]);
  return store.state;
}

test.each([
  ['as saved', TEXT],
  ['with a byte-order mark and CRLF', `\ufeff${TEXT.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['in unmarked big-endian UTF-16', Buffer.from(TEXT, 'utf16le').swap16()],
  ['in Windows-1252', Buffer.from(TEXT, 'latin1')],
  ['gzipped', gzipSync(TEXT)],
  ['naming its schema', TEXT.replace('{', '{ "$schema": "./scenario.schema.json",')],
])('a scenario opens %s', async (_, content) => {
  const { scenario, fileNotices } = await open(content);
  expect(scenario).toEqual(OPENED);
  expect(fileNotices[0].text).toMatch(/Terrain, contacts and the map’s weather are not in the file/);
});

test.each([
  [TEXT.replace('"version": 1', '"version": 3'), /version 3/],
  [TEXT.slice(0, 900), /cut short/],
  [TEXT.slice(1), /damaged/],
])('a refused file changes nothing (%#)', async (content, cause) => {
  const { scenario, fileNotices, following } = await open(content, { following: { name: 'Own ship' } });
  expect(scenario).toBe(DEFAULT_SCENARIO);
  expect(following).not.toBeNull();
  expect(fileNotices).toEqual([{ name: 'plan.txt', outcome: 'refused', text: expect.stringMatching(cause) }]);
});

test('the feed and a followed entity let go of an opened scenario', async () => {
  const { feed, following } = await open(TEXT, {
    feed: { following: true },
    following: { name: 'Own ship' },
  });
  expect([feed.following, following]).toEqual([false, null]);
});
