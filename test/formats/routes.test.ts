import { expect, test } from 'vitest';
import { isRouteFile, readRoutes } from '../../src/formats/routes.ts';
import { parseTimeMs } from '../../src/formats/time-text.ts';
import { fixAlong, lengthMOf } from '../../src/geo/route.ts';
import { sharedFile } from '../shared-files.ts';

const GPX = `<?xml version="1.0"?>
<gpx version="1.1"><rte><name>A &amp; é</name>
<rtept lat="36" lon="179.5"><name>One</name></rtept>
<rtept lat="36" lon="-179.5"/>
</rte></gpx>`;
const read = (text, most = 500) => readRoutes(Buffer.from(text), most);

test('the public routes have GeographicLib’s lengths', ({ skip }) => {
  const { files } = JSON.parse(sharedFile('files/routes/expected.json', skip));
  const routes = Object.entries(files).flatMap(([name, file]) =>
    [file.routes?.[0] ?? file].flatMap((route) => (route.totalM ? { ...route, file: name } : [])),
  );
  expect(routes).toHaveLength(5);
  for (const { file, name, totalM, waypoints } of routes) {
    const [route] = readRoutes(sharedFile(`files/routes/${file}`, skip), 500);
    expect([route.name, route.waypoints.length], file).toEqual([name, waypoints.length]);
    expect(Math.abs(lengthMOf(route) - totalM), file).toBeLessThan(1);
  }
});

test('a rhumb line crosses the antimeridian the short way', () => {
  const [route] = read(GPX);
  expect(lengthMOf(route)).toBeCloseTo(90_163.7, 0);
  const { position, courseDeg } = fixAlong(route, 0.75 * lengthMOf(route));
  expect([position.latitudeDeg, position.longitudeDeg, courseDeg]).toEqual(
    [36, -179.75, 90].map((deg) => expect.closeTo(deg, 6)),
  );
});

test.each([
  ['a byte-order mark and CRLF', Buffer.from(`\uFEFF${GPX.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\uFEFF${GPX}`, 'utf16le')],
  ['Windows-1252', Buffer.from(GPX, 'latin1')],
  ['blank lines round it', Buffer.from(`\n\n${GPX}\n\n`)],
])('a file with %s reads alike', (_, bytes) => {
  expect(isRouteFile(bytes)).toBe(true);
  expect(readRoutes(bytes, 500)).toEqual(read(GPX));
});

test.each([
  [GPX.slice(0, -20), 'cut short'],
  [GPX.replace('lat="36" lon="-', 'lat="96" lon="-'), 'Waypoint 2: lat'],
  ['<gpx><wpt lat="1" lon="2"/></gpx>', 'no route'],
])('a bad one is refused with its cause', (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

test.each([
  '2026-03-21 06:00',
  '210600Z MAR',
  '210600Z',
  '210600Z MAR 26',
  '21 Mar 0600Z',
  '21.03.2026 06:00 UTC',
  '2026-03-21T08:00+02:00',
  '0600',
])('%s is a time', (text) => {
  expect(parseTimeMs(text, Date.UTC(2026, 2, 21, 12))).toBe(Date.UTC(2026, 2, 21, 6));
});

test.each([
  '03/04/2026 06:00',
  '2026-02-30 06:00',
  '2026-03-21 25:00',
  '2026-03-21 24:01',
  '2026-03-21 06:00 local',
  'tomorrow',
])('%s is refused', (text) => {
  expect(() => parseTimeMs(text, Date.UTC(2026, 2, 21))).toThrow('in UTC');
});

test('a date-time group without its month is the nearest such day', () => {
  expect(parseTimeMs('010600Z', Date.UTC(2026, 2, 31))).toBe(Date.UTC(2026, 3, 1, 6));
});

test.each(['2026-03-31 24:00', '312400Z MAR', '2400'])('%s is the end of that day', (text) => {
  expect(parseTimeMs(text, Date.UTC(2026, 2, 31, 12))).toBe(Date.UTC(2026, 3, 1));
});
