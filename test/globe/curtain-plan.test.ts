import { expect, test } from 'vitest';
import { planCurtains } from '../../plugin/globe/curtain-plan.ts';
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
  expect(plan.at(-1)).toMatchObject({ bearingsDeg: [77], opacity: 1 });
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
  expect(keys(200).filter((key) => !keys(10).includes(key))).toHaveLength(3);
});

test('equal paths part when what was pinned on them differs', () => {
  const results = sharing([0, 90, 180]).map((result, i) => ({
    ...result,
    pinned: i < 2 ? { grid: {} } : undefined,
  }));
  const plan = planCurtains(scenarioOf([0, 90, 180], 0, 'difference'), results);
  expect(plan.map(({ bearingsDeg, textureKey }) => [bearingsDeg, textureKey])).toEqual([
    [[90], 90],
    [[0], 0],
  ]);
});

test('a dropped bearing, or roughness without its smooth sea, has no curtain', () => {
  expect(planCurtains(scenarioOf([0], 0), sharing([90]))).toEqual([]);
  expect(planCurtains(scenarioOf([0], 0, 'roughness'), sharing([0]))).toEqual([]);
});
