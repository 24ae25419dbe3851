import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { openFiles } from '../../plugin/files/open-files.ts';
import { Store } from '../../plugin/state/store.ts';
import { soundingFindings } from '../../src/engine/findings/sounding.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { textsOf } from '../../src/support/findings.ts';
import { SAMPLES } from '../formats/sounding-files.ts';

const LAUNCH_MS = Date.parse('2024-06-05T12:00Z');

async function open(content, latitudeDeg = 36) {
  const store = new Store({ ...DEFAULT_SCENARIO, position: { latitudeDeg, longitudeDeg: -5 } });
  const before = store.state.scenario;
  await openFiles(store, [new File([content], 'file')]);
  return { ...store.state, before, upperAir: store.state.scenario.weather.upperAir };
}

test.for(Object.keys(SAMPLES))('a zipped %s file becomes the upper air', async (format) => {
  const { upperAir } = await open(zipSync({ 'a.txt': strToU8(SAMPLES[format]), readme: strToU8('Hello') }));
  expect(upperAir.kind).toBe('sounding');
  expect(upperAir.sounding.heightsM.at(-1)).toBe(1490);
});

test('a refused file leaves the scenario as it was', async () => {
  const { scenario, before, fileNotices, soundingFile } = await open('height,M\n0,330\n0,340');
  expect(scenario).toBe(before);
  expect(soundingFile).toBeNull();
  expect(fileNotices).toMatchObject([{ outcome: 'refused', text: expect.stringMatching(/same height/) }]);
});

test('the newest ascent of the nearest station is taken, and none among stations with no position', async () => {
  const far = SAMPLES.spc.replace('TST 240605/1200 36.5', 'FAR 240607/1200 50');
  const { soundingFile } = await open(far + SAMPLES.spc.replace('240605', '240606') + SAMPLES.spc);
  expect(soundingFile.chosen.index).toBe(1);
  const feed = await open(SAMPLES.temp + SAMPLES.temp.replaceAll('01234', '04321'));
  expect(feed.soundingFile.ascents).toHaveLength(2);
  expect(feed.upperAir.sounding).toBeNull();
});

test('a sounding that is high, far, stale or suspect at its foot is warned of', async () => {
  const warnings = async (text, latitudeDeg, hours) =>
    textsOf(soundingFindings((await open(text, latitudeDeg)).scenario, LAUNCH_MS + hours * 3_600_000)).join(
      '|',
    );
  expect(await warnings(SAMPLES.spc, 36, 11)).toBe('');
  expect(await warnings(SAMPLES.temp, 36, 1)).toMatch(/^Check the sounding’s distance and age/);
  expect(await warnings(SAMPLES.table, 36, 1)).toBe('');
  expect(await warnings(SAMPLES.spc, 36, 13)).toMatch(/^The sounding is stale: 13 h old.$/);
  expect(await warnings(SAMPLES.spc, 33, 1)).toMatch(/^The sounding is far away, 209.\d NM/);
  expect(await warnings(SAMPLES.spc.replace(/ 10[01]0.00.*/g, ''), 36, 1)).toMatch(/starts high, 766 m/);
  expect(
    await warnings(SAMPLES.spc.replace('1010.00, -9999.00, 20.00, 17', '1001, nan, 22, 21'), 36, 1),
  ).toMatch(/may be false/);
});
