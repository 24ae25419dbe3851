import { expect, test } from 'vitest';
import { evaporationDuct } from '../../src/index.ts';

test.each([
  [0.8, 'not a fraction'],
  [7, 'very rare over the sea'],
])('a relative humidity of %d is remarked on', (relativeHumidityPercent, words) => {
  const air = { windSpeedMps: 7, airTemperatureC: 24, seaTemperatureC: 25 };
  expect(evaporationDuct({ ...air, relativeHumidityPercent }).warnings.join()).toContain(words);
  expect(evaporationDuct({ ...air, relativeHumidityPercent: 30 }).warnings).toEqual([]);
});
