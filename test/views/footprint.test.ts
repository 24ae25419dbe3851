import { expect, test } from 'vitest';
import { criteriaOf } from '../../src/engine/answers/criterion.ts';
import { radialsOf } from '../../src/views/footprint.ts';
import { describeAnswerAt } from '../../src/views/reading.ts';
import { freeSpaceDb, scenarioWith } from '../engine/answers/grids.ts';
import { freeSpaceIn, ISLAND, solvedIn } from './seas.ts';

/** The cells of a radial are 50 m apart. */
const shown = (changes = {}) => scenarioWith({ coverage: { rangeM: 20_000 }, ...changes });
const cellAt = (rangeM) => rangeM / 50 - 1;
const OFF_ISLAND = { answer: freeSpaceIn({}, { terrain: ISLAND }) };

test('a radial shows the hole that sea clutter makes near the ship', async () => {
  const scenario = shown({ target: { heightM: 2, crossSectionM2: 5 } });
  const [{ thresholdLossDb }] = criteriaOf(scenario);
  const [calm, rough] = [{ answer: await solvedIn(0) }, { answer: await solvedIn(10) }];
  const isCovered = (result) =>
    [1000, 8000].map((rangeM) => radialsOf(result, scenario)[0].valuesDb[cellAt(rangeM)] <= thresholdLossDb);
  expect(isCovered(calm)).toEqual([true, true]);
  expect(isCovered(rough)).toEqual([false, true]);
  expect(describeAnswerAt(calm, scenario, 1000)).toBe('Probability of detection over 99%');
  expect(describeAnswerAt(rough, scenario, 1000)).toMatch(/^Probability of detection [1-7]?\d%$/);
});

test('a vessel’s radial has nothing over land, and resumes behind it', () => {
  const [{ valuesDb, land }] = radialsOf(OFF_ISLAND, shown());
  expect([9950, 10_050, 13_950, 14_050].map((rangeM) => land[cellAt(rangeM)])).toEqual([0, 1, 1, 0]);
  expect(valuesDb[cellAt(12_000)]).toBeNaN();
  expect(valuesDb[cellAt(15_000)]).toBeCloseTo(freeSpaceDb(15_000), 2);
  expect(describeAnswerAt(OFF_ISLAND, shown(), 12_000)).toBe('Land');
});

test('a low flier’s radial crosses the land', () => {
  const [{ valuesDb, land }] = radialsOf(OFF_ISLAND, shown({ target: { kind: 'lowFlier' } }));
  expect(land).not.toContain(1);
  expect(valuesDb[cellAt(12_000)]).toBeCloseTo(freeSpaceDb(12_000), 2);
});

test('a listener may be ashore, where no vessel is seen', () => {
  const scenario = shown({ question: 'intercept' });
  const [vessel, listener] = radialsOf(OFF_ISLAND, scenario);
  expect([...vessel.land, ...listener.land]).not.toContain(1);
  expect(vessel.valuesDb[cellAt(12_000)]).toBeGreaterThan(criteriaOf(scenario)[0].thresholdLossDb);
  expect(listener.valuesDb[cellAt(12_000)]).toBeCloseTo(freeSpaceDb(12_000), 2);
  expect([9000, 12_000].map((rangeM) => describeAnswerAt(OFF_ISLAND, scenario, rangeM))).toEqual([
    'I see it, it hears me',
    'It hears me only',
  ]);
});

test('a blind bearing has no radial, nor has one that is not solved for the question', () => {
  expect(radialsOf({ ...OFF_ISLAND, blind: true }, shown())).toEqual([undefined]);
  expect(radialsOf({ answer: { ...OFF_ISLAND.answer, grids: {} } }, shown())).toEqual([undefined]);
});
