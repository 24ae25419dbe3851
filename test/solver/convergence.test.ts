import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaporationDuct } from '../../src/index.ts';
import { solveInSlices } from '../../src/solver/compute-loss.ts';
import { allowed, differences, steps } from './reference.ts';

test('in the bulk model’s ducts, the grid that is picked meets the accuracy rule against a finer one', async () => {
  const cases = fc.record({
    frequencyMHz: fc.constantFrom(3050, 9410, 14_000),
    polarization: fc.constantFrom('H', 'V'),
    antennaHeightM: fc.integer({ min: 8, max: 35 }),
    windSpeedMps: fc.integer({ min: 1, max: 14 }),
    airTemperatureC: fc.integer({ min: 21, max: 25 }),
    relativeHumidityPercent: fc.integer({ min: 30, max: 85 }),
  });
  const property = fc.asyncProperty(cases, async ({ airTemperatureC, relativeHumidityPercent, ...given }) => {
    const { windSpeedMps } = given;
    const duct = evaporationDuct({
      windSpeedMps,
      airTemperatureC,
      seaTemperatureC: 25,
      relativeHumidityPercent,
    });
    const request = {
      inputs: { ...given, beamwidthDeg: 20, profiles: [{ heightsM: duct.heightsM, M: duct.M }] },
      rangesM: steps(4000, 300_000, 75),
      heightsM: steps(1, 58, 20),
    };
    const [picked, finer] = await Promise.all(
      [1, 2.5].map((refinement) => solveInSlices(request, { sampling: 'points', refinement }, {})),
    );
    const { medianDb, p95Db } = differences(request, finer.lossDb, picked.lossDb);
    expect(medianDb).toBeLessThan(allowed(request).medianDb);
    expect(p95Db).toBeLessThan(allowed(request).p95Db);
  });
  await fc.assert(property, { seed: 15, numRuns: 15 });
});
