// Inputs that are easy to misread, each against the result that ../shared gives for it.
import { expect, test } from 'vitest';
import { parseGainTable } from '../../src/formats/gain-table.ts';
import { parsePosition } from '../../src/geo/position-text.ts';
import { tileName } from '../../src/terrain/tile.ts';
import { sharedFile } from '../shared-files.ts';
import { opened, publicFile } from './opened.ts';

const textOf = (name, skip) => String(sharedFile(`files/misread/${name}`, skip));
const dropped = (name, skip) => opened(publicFile(`misread/${name}`, skip));
const expectedOf = (name, skip) =>
  textOf('expected.jsonl', skip)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .find(({ file }) => file === name).expected;
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

test.for([
  ['ascent-then-descent.csv', { notes: ['The descent is left out.'] }],
  ['counter-or-month-column.csv', { notes: [expect.stringContaining('“n”')] }],
  ['dated-in-heading.txt', { time: '2025-03-04T11:02:00.000Z', station: 'Test Pier' }],
  [
    'modem-radians.cor',
    { position: { latitudeDeg: expect.closeTo(16.5, 3), longitudeDeg: expect.closeTo(-23, 3) } },
  ],
  ['starts-below-zero.csv', { notes: [] }],
  [
    'vaisala-mw41.txt',
    {
      station: 'Test Ship',
      time: '2025-03-04T11:02:00.000Z',
      position: { latitudeDeg: 43.1667, longitudeDeg: 5.3333 },
    },
  ],
  ['graw.txt', { notes: [] }],
  ['imet-or-nssl.csv', { station: 'Test Pier', time: '2025-03-04T11:06:00.000Z' }],
  ['ncar.eol', { time: '2025-03-04T11:02:00.000Z' }],
  ['auto-rx_sonde.log', { position: { latitudeDeg: 43.2, longitudeDeg: 5.3 } }],
  ['waits-on-deck.csv', { notes: [expect.stringMatching(/before launch: 3 rows/)] }],
])('%s is one ascent', async ([name, origin], { skip }) => {
  const { heightsM, M, toleranceM } = expectedOf(name, skip);
  const { soundingFile, scenario, fileNotices } = await dropped(name, skip);
  expect(soundingFile?.ascents, fileNotices[0].text).toHaveLength(1);
  const { sounding } = scenario.weather.upperAir;
  expect(sounding).toMatchObject({ heightsM: near(heightsM, 6), ...origin });
  expect(Math.max(...M.map((each, i) => Math.abs(each - sounding.M[i])))).toBeLessThan(toleranceM);
});

test('profiles by range stay apart, and the operator chooses', async ({ skip }) => {
  const { soundingFile } = await dropped('profiles-by-range.csv', skip);
  expect(soundingFile).toMatchObject({
    ascents: expectedOf('profiles-by-range.csv', skip).ascents,
    chosen: null,
  });
});

test.for([
  ['nmea-clock-not-read.log', { windSpeedMps: expect.closeTo(11, 1) }],
  [
    'nmea-sensors-disagree.log',
    {
      seaTemperatureC: expect.closeTo(18.4, 6),
      notes: [expect.stringMatching(/^Two sea temperatures disagree.*YXMTW.*WIMDA/)],
    },
  ],
  [
    'nmea-two-clocks.log',
    {
      windSpeedMps: expect.closeTo(7, 0),
      seaTemperatureC: 15,
      airTemperatureC: 14,
      notes: [expect.stringMatching(/GPRMC is used.*GPZDA/)],
    },
    4,
  ],
  ['nmea-xdr-air-unnamed.log', { airTemperatureC: 16.5, relativeHumidityPercent: 71, pressureHPa: 1011.4 }],
  [
    'ship-weather-log.csv',
    {
      windSpeedMps: expect.closeTo(9.26, 2),
      airTemperatureC: 16.4,
      seaTemperatureC: 14.6,
      relativeHumidityPercent: 70,
      pressureHPa: 1014.8,
      position: { latitudeDeg: 42.6, longitudeDeg: 6.1 },
      timeMs: Date.parse('2025-03-04T12:00Z'),
    },
    2,
  ],
])('%s gives its last weather', async ([name, record, count = 1], { skip }) => {
  const { instrumentFile } = await dropped(name, skip);
  expect(instrumentFile.chosen).toMatchObject(record);
  expect(instrumentFile.records).toHaveLength(count);
});

test.for([
  ['n04_e073_3arc_v2_bil.zip', /BIL/],
  ['buoy.supl', /standard meteorological file/],
  ['not-a-profile.log', /kind of file is not known/],
  ['sounding.bufr', /BUFR.*Export/],
  ['too-fine-profile.csv.gz', /20,000 that are the most/],
  ['model-sounding.buf', /BUFKIT/],
  ['heights.tif', /GeoTIFF.*DTED or .hgt/],
  ['gain-msi-vertical.txt', /MSI\/Planet/],
])('%s is refused by name', async ([name, cause], { skip }) => {
  expect((await dropped(name, skip)).fileNotices).toEqual([
    { name, outcome: 'refused', text: expect.stringMatching(cause) },
  ]);
});

test('a tile’s sidecar is ignored', async ({ skip }) => {
  const [tile] = (await dropped('tile-with-sidecar.zip', skip)).tiles;
  expect([tileName(tile), tile.heightsM.reduce((a, b) => Math.max(a, b))]).toEqual(['N43E005', 250]);
});

test('gain tables', ({ skip }) => {
  expect(parseGainTable(textOf('gain-linear-field.txt', skip)).gainsDb.at(-1)).toBeCloseTo(-26, 1);
  expect(() => parseGainTable(textOf('gain-msi-vertical.txt', skip))).toThrow('MSI/Planet');
  expect(() => parseGainTable(textOf('gain-third-column.csv', skip))).toThrow(
    'Line 2: it has a third column',
  );
  expect(() => parseGainTable(textOf('gain-first-row-lost.txt', skip))).toThrow('Line 1');
});

test.for(['position-admiralty.txt', 'position-labelled.txt'])('%s', (name, { skip }) => {
  const { latitudeDeg, longitudeDeg } = expectedOf(name, skip);
  expect(Object.values(parsePosition(textOf(name, skip)))).toEqual(near([latitudeDeg, longitudeDeg], 4));
});
