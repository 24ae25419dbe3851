import { expect, test } from 'vitest';
import { monthlyMeanAt } from '../../src/forecast/climatology.ts';
import { evaporationDuct, readForecast } from '../../src/index.ts';
import { sharedFile } from '../shared-files.ts';
import { madeUpGrib, SHIP, timeAt } from './made-up.ts';

test('values are linear between nodes and times, and the duct is the bulk model’s', async () => {
  const forecast = await readForecast(madeUpGrib());
  expect(forecast.times).toEqual([timeAt(0), timeAt(6)]);
  const air = { windSpeedMps: 6, airTemperatureC: 24, seaTemperatureC: 25, relativeHumidityPercent: 76.25 };
  expect(forecast.at({ latitudeDeg: 33.3, longitudeDeg: -41.5 }, timeAt(2))).toEqual({
    ...Object.fromEntries(Object.entries(air).map(([name, value]) => [name, expect.closeTo(value, 1)])),
    pressureHPa: null,
    waveHeightM: null,
    ductHeightM: expect.closeTo(evaporationDuct({ ...air, temperatureHeightM: 2 }).heightM, 1),
  });
});

test.each([
  ['before its times', SHIP, -0.1],
  ['after them', SHIP, 6.1],
  ['outside its area', { latitudeDeg: 40, longitudeDeg: -42 }, 3],
])('all is unknown %s', async (_, position, hour) => {
  const forecast = await readForecast(madeUpGrib());
  expect(new Set(Object.values(forecast.at(position, timeAt(hour))))).toEqual(new Set([null]));
});

test('a field that is lacking gives no duct, until a second file brings it', async () => {
  const [first, second] = [madeUpGrib({ sea: null }), madeUpGrib({ wind: null, air: null, humidity: null })];
  expect((await readForecast(first)).at(SHIP, timeAt(0))).toMatchObject({
    seaTemperatureC: null,
    ductHeightM: null,
  });
  expect((await readForecast([first, second])).at(SHIP, timeAt(0))).toEqual(
    (await readForecast(madeUpGrib())).at(SHIP, timeAt(0)),
  );
});

test('impossible values and other files are refused', async () => {
  await expect(readForecast(madeUpGrib({ air: () => 24 }))).rejects.toThrow('air temperature');
  await expect(readForecast(new TextEncoder().encode('No forecast'))).rejects.toThrow(RangeError);
});

test('the climatology has COADS’s own values', ({ skip }) => {
  const { points } = JSON.parse(sharedFile('files/climate/expected.json', skip));
  const whole = points.flatMap((point) =>
    point.SST.flatMap((_, month) =>
      ['SST', 'AIRT', 'SPEH', 'WSPD', 'SLP'].every((name) => point[name][month] !== null)
        ? { point, month }
        : [],
    ),
  );
  expect(whole.length).toBeGreaterThan(24);
  for (const { point, month } of whole) {
    const mean = monthlyMeanAt(month, {
      latitudeDeg: point.lat,
      longitudeDeg: ((point.lon + 180) % 360) - 180,
    });
    const errors = [
      mean.seaTemperatureC - point.SST[month],
      mean.airTemperatureC - point.AIRT[month],
      mean.windSpeedMps - point.WSPD[month],
    ];
    expect(Math.max(...errors.map(Math.abs)), point.place).toBeLessThanOrEqual(0.101);
  }
});
