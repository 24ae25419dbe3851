import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coverAlong } from '../../../src/engine/answers/cover.ts';
import { criterionOf } from '../../../src/engine/answers/criterion.ts';
import { answerPlanFor, rangePlanFor } from '../../../src/engine/answers/requests.ts';
import { pathSolving } from '../../../src/engine/paths/solve-path.ts';
import { only } from '../../../src/engine/runner/case.ts';
import { scenarioFrom } from '../../../src/scenario/defaults.ts';
import { landOf } from '../../../src/terrain/choices.ts';
import { inPlace } from '../solved.ts';

const SEEDED = { seed: 15, numRuns: 20 };
const between = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((tenths) => tenths / 10);
const frequencyMHz = fc.constantFrom(162, 3050, 9410, 15_000);

test('a low height cut is the same to the bit, alone or alongside the low rows', async () => {
  const paths = fc.record({
    frequencyMHz,
    antennaHeightM: between(5, 90),
    ductsM: fc.array(between(0, 35), { minLength: 1, maxLength: 2 }),
    windSpeedMps: between(0, 14),
    heightM: between(1, 60),
  });
  const property = fc.asyncProperty(paths, async ({ ductsM, heightM, ...given }) => {
    const profiles = ductsM.map((evaporationDuctHeightM, i) => ({
      rangeM: 80_000 * i,
      evaporationDuctHeightM,
    }));
    const shared = { inputs: { ...given, polarization: 'H', beamwidthDeg: 20, profiles }, rangeM: 150_000 };
    const [rows, heightCut] = [
      { ...shared, key: 'rows', kind: 'lowRows' },
      { ...shared, key: 'heightCut', kind: 'heightCut', heightM, aboveGround: true },
    ];
    const brought = [];
    const onAlongside = (...each) => brought.push(each);
    const together = await pathSolving()({ ...rows, alongside: [heightCut] }, { onAlongside });
    expect(brought).toEqual([['heightCut', await pathSolving()(heightCut, {})]]);
    expect(together.lossDb.join()).toBe((await pathSolving()(rows, {})).lossDb.join());
  });
  await fc.assert(property, SEEDED);
});

test('a plan for the ranges alone gives those of the whole answer', async () => {
  const scenarios = fc.record({
    antenna: fc.record({ frequencyMHz, heightM: between(5, 45) }),
    weather: fc.record({
      ductHeightM: between(0, 35),
      windSpeedMps: between(0, 16),
      rainRateMmPerH: fc.constantFrom(0, 0, 8),
    }),
    target: fc.record({ heightM: fc.constantFrom(2, 10, 28, 500), crossSectionM2: fc.constantFrom(2, 5000) }),
    interceptor: fc.record({ heightM: fc.constantFrom(5, 30, 300) }),
  });
  const property = fc.asyncProperty(scenarios, fc.boolean(), async (given, hasIslet) => {
    const scenario = scenarioFrom({ ...given, position: { latitudeDeg: 0, longitudeDeg: 0 } });
    const land = hasIslet ? landOf(({ latitudeDeg }) => 12 - 1000 * Math.abs(latitudeDeg - 0.3)) : null;
    const criteria = ['detect', 'intercept'].map((question) => criterionOf(scenario, question));
    const rangesBy = async (planFor) => {
      const request = { bearingDeg: 0, priority: 0, answer: planFor(scenario, criteria) };
      const [run] = await inPlace().runner.complete(
        only({ situation: { scenario, land, weatherAt: null }, requests: [request] }),
      );
      return criteria.map((criterion) => coverAlong(run.first.answer, criterion).rangeM);
    };
    expect(await rangesBy(rangePlanFor)).toEqual(await rangesBy(answerPlanFor));
  });
  await fc.assert(property, SEEDED);
});
