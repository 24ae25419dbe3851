import { expect, test } from 'vitest';
import { raysOf } from '../../src/views/rays.ts';
import { gridOf } from '../engine/answers/grids.ts';

const COVERAGE = { rangeM: 100_000, ceilingM: 200 };
const raysIn = (profile, options = {}) =>
  raysOf({ profiles: [profile], antennaHeightM: 20, grid: gridOf(() => 100, options) }, COVERAGE);

test('in standard air a rising ray is the parabola of a 4/3 earth, and none is trapped', () => {
  const rays = raysIn({ heightsM: [0, 1000], M: [0, 118] });
  expect(rays.some(({ isTrapped }) => isTrapped)).toBe(false);
  for (const { slope, points } of rays.filter((ray) => ray.slope > 0)) {
    expect(points.at(-1)[1]).toBe(200);
    for (const [rangeM, heightM] of points)
      expect(heightM).toBeCloseTo(20 + slope * rangeM + 0.059e-6 * rangeM ** 2, 3);
  }
});

test('a duct turns the rays within its critical angle, at the heights that Snell’s law gives', () => {
  const rays = raysIn({ heightsM: [0, 100, 1000], M: [30, 0, 106] });
  const critical = Math.sqrt(2e-6 * 24);
  expect(new Set(rays.map(({ isTrapped }) => isTrapped))).toEqual(new Set([true, false]));
  for (const { slope, points, isTrapped } of rays) {
    expect(isTrapped).toBe(Math.abs(slope) < critical);
    if (!isTrapped) continue;
    expect(Math.max(...points.map(([, heightM]) => heightM))).toBeCloseTo(20 + slope ** 2 / 0.6e-6, 1);
    expect(Math.min(...points.map(([, heightM]) => heightM))).toBe(0);
    expect(points.at(-1)[0]).toBeCloseTo(100_000);
  }
});

test('land ends a ray, and an antenna over an evaporation duct has none trapped', () => {
  const rays = raysIn({ evaporationDuctHeightM: 12 }, { groundAt: (rangeM) => (rangeM > 10_000 ? 500 : 0) });
  expect(rays.some(({ isTrapped }) => isTrapped)).toBe(false);
  expect(Math.max(...rays.map(({ points }) => points.at(-1)[0]))).toBeLessThan(10_800);
});
