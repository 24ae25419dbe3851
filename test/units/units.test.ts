import { expect, test } from 'vitest';
import { SCENARIO_LIMITS as LIMITS } from '../../src/scenario/limits.ts';
import {
  FREQUENCY,
  heightMeasure,
  nearestStopIndex,
  parseMeasured,
  rangeMeasure,
  showMeasured,
  sliderStops,
  speedMeasure,
} from '../../src/units/measures.ts';
import { formatBearing, formatHeight, formatRange, formatSpeed } from '../../src/units/units.ts';

const nautical = { range: 'NM', speed: 'kn', height: 'ft' };
const metric = { range: 'km', speed: 'm/s', height: 'm' };

test('values are shown in the chosen units', () => {
  expect([formatRange(100_000, nautical), formatRange(1250, metric)]).toEqual(['54 NM', '1.25 km']);
  expect([formatHeight(100, nautical), formatHeight(12.34, metric)]).toEqual(['328 ft', '12.3 m']);
  expect([formatSpeed(10, nautical), formatSpeed(10, metric)]).toEqual(['19.4 kn', '10 m/s']);
  expect([0, 22.5, 359.999, -90].map(formatBearing)).toEqual(['000°', '022.5°', '000°', '270°']);
});

test('a typed value may carry its own unit or a decimal comma', () => {
  const height = (text) => parseMeasured(text, 'Height', heightMeasure(metric), LIMITS.antennaHeightM);
  expect(['12,5', ' 12.5 m', '100 FT'].map(height)).toEqual([12.5, 12.5, 30.48]);
  expect(parseMeasured('9.41 GHz', 'Frequency', FREQUENCY, LIMITS.frequencyMHz)).toBeCloseTo(9410, 9);
});

test.each([
  ['', 'Wind must be a number from 0 to 48.6 kn.'],
  ['12 ft', 'must be a number'],
  ['1 constructor', 'must be a number'],
  ['1.2.3', 'must be a number'],
  ['49', 'Wind must be from 0 to 48.6 kn, not 49.'],
  ['-1', 'not -1'],
  ['1,200', 'type 1200 or 1.200'],
])('the wind "%s" is refused', (text, message) => {
  expect(() => parseMeasured(text, 'Wind', speedMeasure(nautical), LIMITS.windSpeedMps)).toThrow(message);
});

test.each([
  [speedMeasure(nautical), LIMITS.windSpeedMps, 1],
  [rangeMeasure(nautical), LIMITS.rangeM, 5],
  [heightMeasure(nautical), LIMITS.antennaHeightM, 'log'],
  [FREQUENCY, LIMITS.frequencyMHz, 'log'],
])(
  'slider stops ascend from limit to limit, and each can be typed as shown (%#)',
  (measure, limit, spacing) => {
    const stops = sliderStops(limit, measure, spacing);
    expect([stops[0], stops.at(-1)]).toEqual([limit.min, limit.max]);
    expect(stops).toEqual(stops.toSorted((a, b) => a - b));
    const retyped = stops.map((stop) => parseMeasured(showMeasured(stop, measure), 'Value', measure, limit));
    expect(retyped.map((value) => stops[nearestStopIndex(stops, value)] / measure.scale)).toEqual(
      stops.map((stop) => expect.closeTo(stop / measure.scale, 1)),
    );
  },
);
