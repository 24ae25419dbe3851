import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  humidityAs,
  parseHumidity,
  parsePressure,
  parseTemperatureC,
} from '../../../plugin/panel/controls/readings.ts';
import { AIR_LIMITS } from '../../../src/atmosphere/limits.ts';
import { DEFAULT_SCENARIO } from '../../../src/scenario/defaults.ts';

const observed = (airTemperatureC, humidity = null) => ({
  ...DEFAULT_SCENARIO.weather.observations,
  airTemperatureC,
  humidity,
});
const relative = (value) => ({ kind: 'relativeHumidityPercent', value });

test.each([
  ['101325', 1013.25, 'Pa'],
  ['1.013', 1013, 'bar'],
  ['101,3 kPa', 1013, 'kPa'],
  ['29.92 in Hg', 1013.2, 'inHg'],
  ['760', 1013.25, 'mmHg'],
])('a pressure of %s is converted, and says so', (text, pressureHPa, unit) => {
  expect(parsePressure(text).pressureHPa).toBeCloseTo(pressureHPa, 1);
  expect(parsePressure(text).conversion).toContain(`as ${unit}:`);
});

test('a pressure in hPa passes silently, and an implausible one or a unit that disagrees is refused', () => {
  expect(parsePressure('998,5 mb')).toEqual({ pressureHPa: 998.5, conversion: '' });
  for (const text of ['101325 hPa', '1013 Pa', '500', '0', '-1013', 'high', '1e3'])
    expect(() => parsePressure(text)).toThrow('Pressure must be from 850 to 1100 hPa');
});

test('temperatures may be typed in Fahrenheit, and a bare number is never taken for it', () => {
  const parse = (text) => parseTemperatureC(text, 'Air', AIR_LIMITS.airTemperatureC);
  expect(['77 F', '-40°f', '21,5', '21.5 °C'].map(parse)).toEqual([25, -40, 21.5, 21.5]);
  expect(() => parse('77')).toThrow('Air must be from -40 to 55 °C, not 77.');
  expect(() => parse('200 F')).toThrow('from -40 to 131 °F');
});

test('an impossible dew point, and a humidity typed as a fraction, are refused', () => {
  expect(() => parseHumidity('22', 'dewPointC', observed(20))).toThrow('cannot be above');
  expect(() => parseHumidity('0.8', 'relativeHumidityPercent', observed(20))).toThrow('type 80');
  expect(parseHumidity('0.8 %', 'relativeHumidityPercent', observed(20))).toEqual(relative(0.8));
});

test('humidity converts as in a psychrometric table, and not without the air temperature', () => {
  expect(humidityAs('dewPointC', observed(20, relative(50))).value).toBeCloseTo(9.3, 1);
  expect(humidityAs('wetBulbC', observed(20, relative(50))).value).toBeCloseTo(13.8, 0);
  expect(humidityAs('dewPointC', observed(null, relative(50)))).toBeNull();
  expect(humidityAs('dewPointC', observed(20, relative(0)))).toBeNull();
});

test('changing the measure of humidity and back keeps the air', () => {
  const kinds = fc.constantFrom('dewPointC', 'wetBulbC');
  fc.assert(
    fc.property(
      fc.integer({ min: -5, max: 44 }),
      fc.integer({ min: 10, max: 100 }),
      kinds,
      (airC, percent, kind) => {
        const other = humidityAs(kind, observed(airC, relative(percent)));
        expect(humidityAs('relativeHumidityPercent', observed(airC, other)).value).toBeCloseTo(percent, 0);
      },
    ),
    { seed: 5 },
  );
});
