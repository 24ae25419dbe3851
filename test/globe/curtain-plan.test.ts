import { expect, test } from 'vitest';
import { inDrawingOrder, planCurtains } from '../../plugin/globe/curtain-plan.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';

const allRound = Array.from({ length: 360 }, (_, i) => i);
const scenarioOf = (bearingsDeg, selectedBearingDeg, quantity = 'loss') => ({
  ...DEFAULT_SCENARIO,
  coverage: { ...DEFAULT_SCENARIO.coverage, bearingsDeg, selectedBearingDeg },
  view: { ...DEFAULT_SCENARIO.view, quantity },
});
const sharing = (bearingsDeg, grid = {}) => bearingsDeg.map((bearingDeg) => ({ bearingDeg, grid }));

test('360 equal paths are each drawn once, from one texture, the selected one last and in full', () => {
  const plan = planCurtains(scenarioOf(allRound, 77), sharing(allRound));
  expect(plan.flatMap((batch) => batch.bearingsDeg).sort((a, b) => a - b)).toEqual(allRound);
  expect(new Set(plan.map((batch) => batch.textureKey)).size).toBe(1);
  const solid = inDrawingOrder(plan, 77, 200).slice(-4);
  expect(solid.map(({ opacity }) => opacity === 1)).toEqual([false, true, true, true]);
  expect(solid.slice(1).flatMap(({ bearingsDeg }) => bearingsDeg)).toEqual([76, 78, 77]);
});

test('up to eight curtains are all solid, and the nearer hide the further', () => {
  const eight = allRound.filter((bearingDeg) => bearingDeg % 45 === 0);
  const plan = inDrawingOrder(planCurtains(scenarioOf(eight, 90), sharing(eight)), 90, 190);
  expect(plan.every(({ opacity }) => opacity === 1)).toBe(true);
  expect(plan.flatMap(({ bearingsDeg }) => bearingsDeg)).toEqual([0, 45, 315, 270, 135, 225, 180, 90]);
});

test('unequal paths have textures of their own', () => {
  const plan = planCurtains(scenarioOf([0, 90, 180], 0), [...sharing([0, 180]), ...sharing([90])]);
  const textureOf = (bearingDeg) => plan.find((batch) => batch.bearingsDeg.includes(bearingDeg)).textureKey;
  expect(textureOf(0)).toBe(textureOf(180));
  expect(textureOf(0)).not.toBe(textureOf(90));
});

test('new values need no new geometry, and a new selection needs little', () => {
  const keys = (selected) =>
    planCurtains(scenarioOf(allRound, selected), sharing(allRound)).map((batch) => batch.key);
  expect(keys(10)).toEqual(keys(10));
  // The two batches that gain and lose it, and it and its neighbours.
  expect(keys(200).filter((key) => !keys(10).includes(key))).toHaveLength(5);
});

test('equal paths part when what was pinned on them differs', () => {
  const results = sharing([0, 90, 180]).map((result, i) => ({
    ...result,
    pinned: i < 2 ? { grid: {} } : undefined,
  }));
  const plan = planCurtains(scenarioOf([0, 90, 180], 0, 'difference'), results);
  expect(plan.map(({ bearingsDeg, textureKey }) => [bearingsDeg, textureKey])).toEqual([
    [[0], 0],
    [[90], 90],
  ]);
});

test('a dropped bearing, or roughness without its smooth sea, has no curtain', () => {
  expect(planCurtains(scenarioOf([0], 0), sharing([90]))).toEqual([]);
  expect(planCurtains(scenarioOf([0], 0, 'roughness'), sharing([0]))).toEqual([]);
});
