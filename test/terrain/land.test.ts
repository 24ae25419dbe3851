import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { feature } from 'topojson-client';
import { afterEach, expect, test, vi } from 'vitest';
import { layersOf } from '../../plugin/terrain/choices.ts';
import { distanceM, geodesicFrom } from '../../src/geo/geodesic.ts';
import { interpolate } from '../../src/math/interpolate.ts';
import { textsOf } from '../../src/support/findings.ts';
import { LandMask } from '../../src/terrain/land-mask.ts';
import { LayeredLand } from '../../src/terrain/land.ts';
import { shoresOf } from '../../src/terrain/shores.ts';
import { simplify } from '../../src/terrain/simplify.ts';
import { groundPathFrom } from '../../src/terrain/ground-path.ts';
import { saying } from '../findings.ts';

const { signal } = new AbortController();
const ORIGIN = { latitudeDeg: 0, longitudeDeg: 0 };
const M_PER_DEG = 111_319.49;
const landOf = (choice) => new LayeredLand(layersOf(choice).map((layer) => layer.source(undefined)));
const east = (choice, origin = ORIGIN) => landOf(choice).along(origin, 90, 50_000, signal);
const heightAt = ({ terrain }, rangeM) => interpolate(terrain.rangesM, terrain.heightsM, rangeM);
const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
const polygon = (...coordinates) => ({ type: 'Polygon', coordinates });
const between = (min, max) => fc.integer({ min: min * 1e4, max: max * 1e4 }).map((n) => n / 1e4);

afterEach(() => vi.useRealTimers());

test('a ground path keeps within a metre of the geodesic, also over a pole and the antimeridian', () => {
  fc.assert(
    fc.property(
      between(-90, 90),
      between(-180, 180),
      between(0, 360),
      (latitudeDeg, longitudeDeg, bearingDeg) => {
        const origin = { latitudeDeg, longitudeDeg };
        const { latitudesDeg, longitudesDeg, rangesM } = groundPathFrom(origin, bearingDeg, 100_000);
        const exact = geodesicFrom(origin, bearingDeg);
        for (let i = 0; i < latitudesDeg.length; i += 37) {
          const point = { latitudeDeg: latitudesDeg[i], longitudeDeg: longitudesDeg[i] };
          expect(distanceM(point, exact(rangesM[i]))).toBeLessThan(1);
        }
      },
    ),
    {
      seed: 1,
      numRuns: 50,
      examples: [
        [89.7, 10, 0],
        [89.7, 10, 1],
        [-90, 0, 30],
        [60, 179.9, 90],
      ],
    },
  );
});

test('a simplified profile keeps every sample within 0.25 m, and sea as sea', () => {
  fc.assert(
    fc.property(fc.array(between(-1, 1), { minLength: 2, maxLength: 200, size: 'max' }), (rises) => {
      let sumM = 0;
      const samplesM = Float64Array.from(rises, (riseM) => Math.max(0, (sumM += riseM)));
      const terrain = simplify(
        samplesM,
        samplesM.map((_, i) => 25 * i),
      );
      samplesM.forEach((sampleM, i) => {
        const heightM = heightAt({ terrain }, 25 * i);
        expect(Math.abs(heightM - sampleM)).toBeLessThan(0.25 + 1e-9);
        expect(heightM > 1e-12).toBe(sampleM > 1e-12);
      });
    }),
    { seed: 1 },
  );
});

test('the land mask agrees with turf on any polygons', () => {
  const point = fc.tuple(between(-0.3, 0.3), between(-0.3, 0.3));
  const shape = fc.array(point, { minLength: 3, maxLength: 12 }).map((ring) => [[...ring, ring[0]]]);
  fc.assert(
    fc.property(
      fc.array(shape, { minLength: 1, maxLength: 3 }),
      fc.array(point, { minLength: 30 }),
      (coordinates, points) => {
        const geojson = { type: 'MultiPolygon', coordinates };
        const mask = new LandMask(shoresOf(geojson));
        for (const [x, y] of points.map(([x, y]) => [x + Math.PI * 1e-6, y + Math.E * 1e-6])) {
          expect(mask.has(x, y)).toBe(booleanPointInPolygon([x, y], geojson));
        }
      },
    ),
    { seed: 1 },
  );
});

test('the world’s coastlines put land and sea where they are', () => {
  const world = JSON.parse(readFileSync('node_modules/world-atlas/land-10m.json', 'utf8'));
  const mask = new LandMask(shoresOf(feature(world, world.objects.land)));
  const land = {
    Madrid: [-3.7, 40.4],
    Pico: [-28.4, 38.47],
    Chukotka: [-179, 67],
    Wrangel: [179.9, 71.2],
    Vostok: [106.8, -78.5],
  };
  const sea = {
    Gibraltar: [-5.5, 35.96],
    Fiji: [0, -16.5],
    Norwegian: [0, 67],
    Drake: [-65, -58],
    pole: [0, 90],
    Bering: [-180, 60],
  };
  const found = Object.entries({ ...land, ...sea }).filter(([, [x, y]]) => mask.has(x, y));
  expect(found.map(([name]) => name)).toEqual(Object.keys(land));
});

test('an island across the antimeridian has its shores, its lagoon and an assumed height', async () => {
  const geojson = polygon(box(179.9, -1, -179.9, 1), box(-179.98, -0.5, -179.95, 0.5));
  const path = await east({ geojson, heightM: 80 }, { latitudeDeg: 0, longitudeDeg: 179.8 });
  const rangesM = [
    0.1 * M_PER_DEG - 25,
    0.1 * M_PER_DEG + 25,
    0.23 * M_PER_DEG,
    0.3 * M_PER_DEG - 25,
    0.3 * M_PER_DEG + 25,
  ];
  expect(rangesM.map((rangeM) => heightAt(path, rangeM))).toEqual([0, 80, 0, 80, 0]);
  expect(textsOf(path.findings)).toEqual([expect.stringContaining('assumed height of 80 m')]);
});

test('open sea and seabed have no terrain and no caveat', async () => {
  const openSea = { findings: [], knownToM: Infinity };
  expect(await east({ geojson: polygon(box(5, 5, 6, 6)), heightM: 80 })).toEqual(openSea);
  expect(await east(() => -3000)).toEqual(openSea);
});

test('a ridge 30 m wide is found, by a function that answers at once or later', async () => {
  const ridge = ({ longitudeDeg }) => (Math.abs(longitudeDeg * M_PER_DEG - 20_012) < 15 ? 200 : 0);
  const path = await east(ridge);
  expect(heightAt(path, 20_012)).toBe(200);
  expect(await east(async (position) => ridge(position))).toEqual(path);
});

test('each point is from the first source that knows it, and a polder is land', async () => {
  const heights = ({ longitudeDeg }) => (longitudeDeg < 0.1 ? 30 : longitudeDeg < 0.2 ? -4 : null);
  const path = await east([heights, { geojson: polygon(box(-1, -1, 0.3, 1)), heightM: 80 }]);
  expect([0, 15_000, 25_000, 45_000].map((rangeM) => heightAt(path, rangeM))).toEqual([30, 0.1, 80, 0]);
});

test.each([
  [() => null, /^Terrain is missing and/],
  [() => NaN, /failed.*not a height/],
  [() => '12', /failed.*not a height/],
  [() => JSON.parse('{'), /failed.*JSON/],
  [() => Promise.reject(new Error('offline')), /failed \(offline\)/],
])('%s gives open sea and a caveat', async (heights, caveat) => {
  expect(await east(heights)).toEqual({
    findings: expect.arrayContaining([saying(caveat)]),
    knownToM: 0,
  });
});

test('a path is sampled once, and one that failed is tried again later', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const heights = vi.fn(() => NaN);
  const land = landOf(heights);
  const along = () => land.along(ORIGIN, 0, 1000, signal);
  expect(await along()).toBe(await along());
  heights.mockImplementation(() => 5);
  vi.advanceTimersByTime(31_000);
  const path = await along();
  expect(heightAt(path, 0)).toBe(5);
  vi.advanceTimersByTime(31_000);
  expect(await along()).toBe(path);
});

test('a function that never answers is waited for once, not for each bearing', async () => {
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] });
  const heights = vi.fn(() => {
    queueMicrotask(() => vi.advanceTimersByTime(15_000));
    return new Promise(() => {});
  });
  expect(textsOf((await east(heights)).findings)[0]).toBe('Terrain failed (no answer in 15 s)');
  expect(heights).toHaveBeenCalledOnce();
});

test('an abort ends the wait for a function that never answers', async () => {
  const controller = new AbortController();
  const land = landOf(() => new Promise(() => setTimeout(() => controller.abort())));
  await expect(land.along(ORIGIN, 0, 1000, controller.signal)).rejects.toMatchObject({ name: 'AbortError' });
});

test.each([
  ['globe', /^terrain must be 'viewer'/],
  [['viewer', Promise.resolve()], /^terrain\[1\] is a promise/],
  [{ geojson: polygon(box(0, 0, 1, 1)) }, /terrain.heightM must be .* not undefined/],
  [{ provider: 'viewer', seaLevelM: 500 }, /terrain.seaLevelM .* not 500/],
  [{ geojson: polygon(box(5e5, 4e6, 6e5, 5e6)), heightM: 1 }, /terrain.geojson .*\[500000,4000000\]/],
  [{ geojson: { type: 'LineString', coordinates: box(0, 0, 1, 1) }, heightM: 1 }, /no polygons/],
  [{ geojson: 'land.json', heightM: 1 }, /not a GeoJSON object/],
])('an unusable choice names its field: %#', (choice, message) => {
  expect(() => layersOf(choice)).toThrow(message);
});
