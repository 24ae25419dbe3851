import fc from 'fast-check';
import { expect, test } from 'vitest';
import { missingFrom } from '../../../src/formats/instruments/measurements.ts';
import { readInstruments } from '../../../src/formats/instruments/read-instruments.ts';
import { BUOY, nmea, publicFile, STATIONS, VOYAGE } from '../../feeds/samples.ts';

const read = (text, encoding: BufferEncoding = 'utf8') => readInstruments(Buffer.from(text, encoding));
const complete = (record) => missingFrom(record).length === 0;

test('each column of a buoy file has its own code for missing', async () => {
  const { records } = await read(BUOY);
  expect(records[0]).toMatchObject({ pressureHPa: 999, airTemperatureC: null, dewPointC: null });
  expect(records[2]).toMatchObject({
    timeMs: Date.parse('2025-06-01T23:00Z'),
    windSpeedMps: null,
    pressureHPa: null,
    airTemperatureC: -0.5,
    seaTemperatureC: null,
    dewPointC: null,
  });
});

test('a buoy file reads alike however it was saved', async () => {
  const expected = await read(BUOY);
  const lines = BUOY.trim().split('\n');
  for (const text of [
    `Buoy 1\r\n\r\n${lines.join('\r\n\r\n')}`,
    BUOY.toLowerCase(),
    BUOY.replace(/ +/g, ','),
    BUOY.replace(/ +/g, '\t'),
    BUOY.replace(/ +/g, ';').replaceAll('.', ','),
    [...lines.slice(0, 2), ...lines.slice(2).reverse()].join('\n'),
  ]) {
    expect(await read(text)).toEqual(expected);
  }
  expect(await read(`\ufeff${BUOY}`, 'utf16le')).toEqual(expected);
});

test('the archive’s old layout has two-digit years, no minutes and BAR', async () => {
  const { records } = await read(
    'YY MM DD hh WD WSPD BAR ATMP WTMP DEWP\n96 01 02 03 10 4.5 1020.1 8 9 999.0',
  );
  expect(records).toMatchObject([{ timeMs: Date.parse('1996-01-02T03:00Z'), pressureHPa: 1020.1 }]);
});

test('damaged lines are left out, and named', async () => {
  const buoy = await read(`${BUOY}2025 06 01 21 00 150 3`);
  expect(buoy.records).toHaveLength(4);
  expect(buoy.notes).toEqual(['Line 7 is left out: it has 7 values for 11 columns.']);
  const log = await read(VOYAGE.replace('21.5', '12.6'));
  expect(log.records[0].seaTemperatureC).toBeNull();
  expect(log.notes[0]).toMatch(/^Line 5 .* checksum/);
});

test.each([
  ['hello', /neither/],
  ['YY MM DD HH PRES HGHT TEMP\n2025 01 01 00 1000 100 20', /neither/],
  ['<script>draw($table, 1)</script>', /neither/],
  [BUOY.split('\n')[0], /no records/],
  [BUOY.replace('m/s', 'kts'), /WSPD is in kts/],
  ['#YY MM DD hh mm WVHT\n2025 01 01 00 00 1.0', /standard meteorological/],
  ['#YY MM DD hh mm WSPD\n2025 01 01 00 00 MM', /missing from every record/],
  ['#YY MM DD hh mm WSPD\n2025 02 30 00 00 5', /Line 2 .* no valid date/],
  [nmea('WIMWV,10,R,12,N,A'), /apparent and the ship’s speed/],
])('is refused with the cause: %j', async (text, cause) => {
  await expect(read(text)).rejects.toThrow(cause);
});

test('a file past the limit is refused', async () => {
  await expect(readInstruments(new Uint8Array(16 * 2 ** 20 + 1))).rejects.toThrow('16 MB');
});

test('a log has a record a minute, across midnight, and a silent sensor turns missing', async () => {
  const fix = (time) => `GPGGA,${time},3600.0,N,00530.0,W,1,8,1,0,M,,M,,`;
  const { records } = await read(
    nmea('IIMTW,20,C', 'GPZDA,235930,31,12,2024,,', fix('000010'), fix('001500')),
  );
  expect(records.map((each) => [new Date(each.timeMs!).toISOString(), each.seaTemperatureC])).toEqual([
    ['2025-01-01T00:15:00.000Z', null],
    ['2025-01-01T00:00:10.000Z', 20],
    ['2024-12-31T23:59:30.000Z', 20],
  ]);
});

test.each(['2025-06-02T14:00:00+02:00 ', '1748865600000;N;', '\\s:a,c:1748865600*00\\'])(
  'a logger’s stamp gives the time: %s',
  async (stamp) => {
    const { records } = await read(stamp + nmea('IIMTW,20,C'));
    expect(records[0].timeMs).toBe(Date.parse('2025-06-02T12:00Z'));
  },
);

test('real buoy files', async ({ skip }) => {
  const open = async (name) => (await readInstruments(publicFile(`ndbc/${name}.txt`, skip))).records;
  const realtime = await open('41002_realtime');
  expect(realtime[0]).toMatchObject({ windSpeedMps: 6, pressureHPa: 1022.9, seaTemperatureC: 28 });
  expect(realtime.some((each) => each.airTemperatureC !== null || each.dewPointC !== null)).toBe(false);
  expect((await open('41002_realtime_older')).find(complete)).toMatchObject({
    timeMs: Date.parse('2018-07-09T00:00Z'),
    dewPointC: 24.2,
  });
  expect((await open('tplm2_realtime')).some(complete)).toBe(false);
  expect((await open('tplm2_historical_2020')).at(-1)).toMatchObject({
    timeMs: Date.parse('2020-01-01T00:00Z'),
    airTemperatureC: 9.5,
    dewPointC: -0.3,
  });
  expect((await open('latest_obs')).find(({ station }) => station === '22101')).toMatchObject({
    position: { latitudeDeg: 37.24, longitudeDeg: 126.02 },
    airTemperatureC: 23.9,
    seaTemperatureC: 21.4,
  });
});

test('real logs', async ({ skip }) => {
  const last = async (name) => (await readInstruments(publicFile(`nmea/${name}.log`, skip))).records[0];
  expect(await last('nbp1406_s330')).toMatchObject({
    timeMs: Date.parse('2014-08-01T00:03:19.523Z'),
    position: { latitudeDeg: expect.closeTo(-22.0085, 4), longitudeDeg: expect.closeTo(-17.9451, 4) },
    headingDeg: expect.closeTo(217.38, 6),
    windSpeedMps: null,
  });
  expect(await last('opencpn_stupan')).toMatchObject({
    timeMs: Date.parse('2022-08-18T17:10:45Z'),
    position: { longitudeDeg: expect.closeTo(11.7, 1) },
    headingDeg: null,
    airTemperatureC: expect.closeTo(32.2, 0),
    seaTemperatureC: expect.closeTo(14.7, 0),
    relativeHumidityPercent: expect.closeTo(13, 0),
  });
  expect(await last('signalk_merrimac')).toMatchObject({
    timeMs: Date.parse('2014-04-16T19:58:16Z'),
    airTemperatureC: expect.closeTo(10.7, 0),
    seaTemperatureC: expect.closeTo(12.6, 0),
    pressureHPa: expect.closeTo(1026, 0),
    relativeHumidityPercent: null,
  });
});

test('a mangled file gives finite numbers, or is refused with a cause', async () => {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(8),
    fc.string({ unit: fc.constantFrom(...'09.,-*$# \nM\0é'.split('')) }),
  );
  const sample = fc.constantFrom(BUOY, STATIONS, VOYAGE, VOYAGE.replace(/\*../g, ''));
  await fc.assert(
    fc.asyncProperty(sample, fc.array(edit), async (text: string, edits) => {
      for (const [at, cut, put] of edits) {
        const i = at % (text.length + 1);
        text = text.slice(0, i) + put + text.slice(i + cut);
      }
      const outcome = await read(text).catch((error) => error);
      if (outcome instanceof Error) {
        expect(outcome.message).toMatch(/^(It |Wind|No sentence|Column|Line)/);
        return;
      }
      for (const { position, ...rest } of outcome.records) {
        const numbers = Object.values({ ...position, ...rest }).filter((each) => typeof each === 'number');
        expect(numbers.every(Number.isFinite)).toBe(true);
      }
    }),
    { seed: 5, numRuns: 1000 },
  );
});

test.each(['$', '1', ' ', ',', '\n', 'yy '])('a long run of %j does not hang', async (run) => {
  for (const text of [BUOY, VOYAGE]) {
    expect((await read(text + run.repeat(100_000))).records.length).toBeGreaterThan(0);
  }
});
