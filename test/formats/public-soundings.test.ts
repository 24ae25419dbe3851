import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readSoundings } from '../../src/index.ts';

const FOLDER = new URL('../../../shared/files/soundings/', import.meta.url);
const isPresent = existsSync(FOLDER);
const read = (name) => readSoundings(readFileSync(new URL(name, FOLDER)));
const files = isPresent ? JSON.parse(readFileSync(new URL('expected.json', FOLDER), 'utf8')).files : {};

test('the public soundings are there', ({ skip }) => {
  if (!isPresent && !process.env.CI) skip('../shared/files/soundings is absent');
  expect(Object.keys(files).length).toBeGreaterThan(20);
});

function trappingLayers({ heightsM, M }) {
  const layers = [];
  for (let i = 0; i < M.length - 1; i++) {
    const base = i;
    while (M[i + 1] < M[i]) i++;
    if (i > base) layers.push([heightsM[base], heightsM[i], M[base] - M[i]]);
  }
  return layers;
}

test.for(Object.keys(files).filter((name) => files[name].length > 0))('%s reads as expected', (name) => {
  const soundings = read(name).filter(({ station }) => !name.includes('feed') || station === '72293');
  expect(soundings).toHaveLength(files[name].length);
  for (const [i, expected] of files[name].entries()) {
    const { heightsM, M } = soundings[i];
    expect(heightsM).toHaveLength(expected.usable_levels);
    const layers = expected.trapping_layers.map((layer) => [layer.base_m, layer.top_m, layer.M_deficit]);
    const wanted = [expected.surface.z_m, expected.surface.M, ...layers.flat()];
    expect([heightsM[0], M[0], ...trappingLayers(soundings[i]).flat()]).toEqual(
      wanted.map((value) => expect.closeTo(value, 0.8)),
    );
    expect(heightsM.at(-1)).toBeCloseTo(expected.top_m, 0);
  }
});

test.runIf(isPresent).for([
  ['no_data/temp_KLWX_no_ascent.txt', /72403 reports no ascent/],
  ['no_data/wyoming_new_error.txt', /error page.*Unable to retrieve the data for BOI/],
  ['no_data/wyoming_old_error.html', /error page.*Can't get 72681/],
])('%s is refused with the cause', ([name, cause]) => {
  expect(() => read(name)).toThrow(cause);
});

test.runIf(isPresent).for([
  ['wyoming_old_text/perth_2010032200.txt', '94610 YPPH Perth Airport', '2010-03-22T00:00', [-31.93, 115.96]],
  ['wyoming_old_html/santarem_2012010100.html', '82244 Santarem', '2012-01-01T00:00', null],
  ['wyoming_new/haikou_2021-01-15_00Z.txt', '59758 HAIKOU, CHINA', '2021-01-14T23:16', [20, 110.25]],
  ['wyoming_csv/norman_2023052212.csv', null, '2023-05-22T11:04', [35.18, -97.44]],
  ['wyoming_csv/santarem_2012010100.csv', null, '2011-12-31T23:32', null],
  ['spc/14072800.BNA', 'BNA', '2014-07-28T00:00', [36.25, -86.56]],
  ['spc/91042912.BRO', 'BRO', '1991-04-29T12:00', null],
  ['igra2/USM00070026-data.txt', 'USM00070026', '2010-06-01T00:00', [71.2889, -156.7833]],
  ['igra2_derived/USM00070026-drvd.txt', 'USM00070026', '2014-09-10T00:00', null],
])('%s says where and when', ([name, station, time, place]) => {
  const position = place && { latitudeDeg: place[0], longitudeDeg: place[1] };
  expect(read(name)[0]).toMatchObject({ station, time: `${String(time)}:00.000Z`, position });
});

test.runIf(isPresent)('a feed yields each station once, and none garbled', () => {
  const soundings = read('wmo_temp/feed_first_31_bulletins.wmo');
  expect(soundings).toHaveLength(21);
  expect(new Set(soundings.map(({ station }) => station)).size).toBe(21);
  expect(soundings.flatMap(({ notes }) => notes).join()).not.toMatch(/garbled/);
});
