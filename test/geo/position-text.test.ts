import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatPosition, parsePosition } from '../../src/geo/position-text.ts';

test.each([
  '36.125, -5.375',
  '36.125,-5.375',
  '+36.125 −5.375',
  '36,125 -5,375',
  '36,125; -5,375',
  '36.125° -5.375°',
  '36.125n 5.375w',
  '36 07.5N 5 22.5W',
  '36°07,5′N, 005°22,5′W',
  '36-07.5N 005-22.5W',
  'N36 07.5 W005 22.5',
  '3607.5N 00522.5W',
  '3607,500N/00522,500W',
  '360730N0052230W',
  `36°07'30"N 5°22'30"W`,
  '36 7 30 -5 22 30',
  '5 22 30 W / 36 7 30 N',
])('%s is read', (text) => {
  expect(parsePosition(text)).toEqual({
    latitudeDeg: expect.closeTo(36.125, 9),
    longitudeDeg: expect.closeTo(-5.375, 9),
  });
});

test('the sign of zero degrees applies to its minutes', () => {
  expect(parsePosition('50 30, -0 12').longitudeDeg).toBeCloseTo(-0.2, 9);
});

test.each([
  ['', 'Type a latitude and a longitude'],
  ['36.1', 'Type a latitude and a longitude'],
  [`36°08'`, 'Type a latitude and a longitude'],
  ['36 08 5', 'Type a latitude and a longitude'],
  ['Gibraltar', 'Type a latitude and a longitude'],
  ['91, 0', 'Latitude must be at most 90°, not 91'],
  ['0, 180.5', 'Longitude must be at most 180°'],
  ['36 60N 5 0W', 'Latitude has 60 minutes'],
  ['36 0 0N 5 0 75W', 'Longitude has 75 seconds'],
  ['36.5 10N 5W', 'last number only'],
  ['36N -5W', 'both a minus sign and W'],
  ['3607N 0522W', 'Latitude must be at most 90°'],
  ['36N 5S', 'the other E or W'],
  ['36N 5', 'both hemispheres'],
])('"%s" is refused with its cause', (text, message) => {
  expect(() => parsePosition(text)).toThrow(message);
});

test('minutes never round up to 60', () => {
  expect(formatPosition({ latitudeDeg: 35.999999, longitudeDeg: -0.2 })).toBe('36°00.00′N 000°12.00′W');
});

test('a shown position reads back to within its last digit', () => {
  const degrees = (max) => fc.integer({ min: -max * 1e6, max: max * 1e6 }).map((micro) => micro / 1e6);
  fc.assert(
    fc.property(degrees(90), degrees(180), (latitudeDeg, longitudeDeg) => {
      const read = parsePosition(formatPosition({ latitudeDeg, longitudeDeg }));
      expect(Math.abs(read.latitudeDeg - latitudeDeg) * 60).toBeLessThan(0.00501);
      expect(Math.abs(read.longitudeDeg - longitudeDeg) * 60).toBeLessThan(0.00501);
    }),
    { seed: 1 },
  );
});

test.each([
  "50°12'.8N 004°31'.9W",
  '50° 12′·8N., 4° 31′·9W.',
  "50°12',8N 4°31',9W",
  '50 12·8 N 4 31·9 W',
  'lon=-4.53167 lat=50.21333',
  '50°.21333N 4°.53167W',
  `50°12'48".0N 4°31'54".0W`,
])('%s is off Plymouth', (text) => {
  expect(parsePosition(text)).toEqual({
    latitudeDeg: expect.closeTo(50.21333, 4),
    longitudeDeg: expect.closeTo(-4.53167, 4),
  });
});

test.each(["50°12'8N 4°31'9W", '50N12 4W31'])('%s could be misread, and is refused', (text) => {
  expect(() => parsePosition(text)).toThrow(RangeError);
});
