import { expect, test } from 'vitest';
import { computeLoss } from '../../src/index.ts';
import { relativeErrorPercent, studyTolerance } from './paper.ts';
import { allowed, differences, readTable, referenceCases } from './reference.ts';

test.each(referenceCases)('$name meets the accuracy rule', async (reference) => {
  const { lossDb } = await computeLoss(reference);
  const { cells, medianDb, p95Db } = differences(reference, reference.lossDb.flat(), lossDb);
  expect(cells).toBeGreaterThan(100);
  expect(medianDb).toBeLessThanOrEqual(allowed(reference).medianDb);
  expect(p95Db).toBeLessThanOrEqual(allowed(reference).p95Db);
});

test.each(readTable('roughness-study.csv'))(
  'roughness costs $relativeErrorPercent % at $frequencyMHz MHz, duct $ductHeightM, antenna $antennaHeightM, wind $windSpeedMps',
  async (row) => {
    const error = Math.abs((await relativeErrorPercent(row)) - row.relativeErrorPercent);
    expect(error).toBeLessThanOrEqual(studyTolerance(row.relativeErrorPercent));
  },
);
