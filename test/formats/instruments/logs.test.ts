import { expect, test } from 'vitest';
import { readInstruments } from '../../../src/formats/instruments/read-instruments.ts';
import { nmea } from '../../feeds/samples.ts';

const read = (text) => readInstruments(Buffer.from(text));
const rmc = (time, date = '040325', talker = 'GP') =>
  `${talker}RMC,${time},A,4310.0,N,00520.0,E,0,0,${date},,`;
const TIMES = ['0000', '0030', '0100', '0130', '0200', '0230'];

test.each([
  ['an hour ahead', (time) => `GPZDA,11${time},04,03,2025,,`, '1 h ahead'],
  ['past a rollover, under the same name', (time) => rmc(`10${time}`, '190705'), '7168 days behind'],
  ['stopped', () => 'GPGLL,4310.0,N,00520.0,E,030000,A', '7 h behind'],
])('a second clock that is %s is named, and does not cut the log', async (_, other, offset) => {
  const { records } = await read(
    nmea(...TIMES.flatMap((time) => [rmc(`10${time}`), other(time), 'IIMTW,15,C'])),
  );
  expect(records.map(({ timeMs }) => new Date(timeMs).toISOString().slice(0, 16))).toEqual(
    ['02', '01', '00'].map((minute) => `2025-03-04T10:${minute}`),
  );
  expect(records[0]).toMatchObject({ seaTemperatureC: 15, notes: [expect.stringContaining(offset)] });
});

test('without a clock, only the last readings count, and it is said', async () => {
  const { records, notes } = await read(
    nmea(...Array(50).fill('IIMTW,10,C'), ...Array(12).fill('IIMTW,15,C')),
  );
  expect([records[0].seaTemperatureC, notes]).toEqual([15, [expect.stringContaining('no clock')]]);
});

test.each([
  [
    ['YXMTW,18.4,C', 'IIMTW,24,C'],
    { seaTemperatureC: null },
    /24 °C from IIMTW and 18.4 °C from YXMTW. None is used/,
  ],
  [
    Array(3).fill(['YXMTW,18.4,C', 'YXMTW,24,C']).flat(),
    { seaTemperatureC: null },
    /sea temperatures disagree/,
  ],
  [['IIXDR,C,15,C,AIR_PORT,C,19,C,AIR_STBD'], { airTemperatureC: null }, /AIR_STBD.*AIR_PORT/],
  [['WIMWD,,,,,,N,4,M', 'IIMWD,,,,,,N,11,M'], { windSpeedMps: 11 }, /winds disagree/],
  [['HEHDT,10,T', 'GPHDT,80,T'], { headingDeg: 10 }, /headings disagree.*GPHDT/],
  [['WIMTA,999.9,C'], { airTemperatureC: null }, /air temperature from WIMTA cannot be true/],
  [['IIXDR,C,21,C,T7'], { airTemperatureC: null }, /IIXDR T7 is not used/],
])('%j is noted', async (bodies, expected, note) => {
  const { records } = await read(nmea(rmc('100000'), ...bodies));
  expect(records[0]).toMatchObject({ ...expected, notes: [expect.stringMatching(note)] });
});

test.each([
  'Date;Time;Lat;Long;True wind speed (kts);Dry bulb;Wet bulb;SST;Baro (mb);Remarks\n13/03/2025;0600;43 06.0N;005 18.0W;9;9;8;9;1000;\n04/04/2025;1200;42 36.0N;006 06.0W;19,4;20,0;16,6;18,5;1013;rain',
  'Met log\n\ntimestamp\tposition\twind (m/s)\tair temp (°F)\twater temp (°F)\thumidity\n2025-04-04T14:00+02:00\t42°36′N 6°06′W\t10\t68\t65.3\t71%',
])('a weather log is read however it is kept (%#)', async (text) => {
  expect((await read(text)).records[0]).toMatchObject({
    timeMs: Date.parse('2025-04-04T12:00Z'),
    position: { latitudeDeg: 42.6, longitudeDeg: -6.1 },
    windSpeedMps: expect.closeTo(10, 1),
    airTemperatureC: expect.closeTo(20, 6),
    seaTemperatureC: expect.closeTo(18.5, 6),
    // From a psychrometric table: 20 °C dry and 16.6 °C wet are 71 %.
    relativeHumidityPercent: expect.closeTo(71, 0),
  });
});

test('a weather log guesses neither the wind’s unit nor the order of day and month', async () => {
  await expect(read('time,wind speed,SST\n2025-04-04 12:00,12,15')).rejects.toThrow('names no unit');
  const { records } = await read(
    'time,apparent wind (kn),SST\n03/04/2025 06:00,12,14\n03/04/2025 12:00,12,15',
  );
  expect(records).toMatchObject([
    {
      timeMs: null,
      windSpeedMps: null,
      seaTemperatureC: 15,
      notes: [expect.stringContaining('age is unknown')],
    },
  ]);
});

test.each(['(6.1)', '6.1-'])('a longitude that a spreadsheet writes as %s is west', async (cell) => {
  const { records } = await read(`time,lat,lon,wind speed (kn),SST\n2025-04-04 12:00,42.6,${cell},12,15`);
  expect(records[0].position).toEqual({ latitudeDeg: 42.6, longitudeDeg: -6.1 });
});
