import { readdirSync, readFileSync } from 'node:fs';
import { solveInSlices } from '../../src/solver/compute-loss.ts';

const fixtures = new URL('../fixtures/', import.meta.url);

/** Requests with answers from independent solvers. Each file names its `source`. */
export const referenceCases = readdirSync(new URL('cases/', fixtures)).map((file) =>
  JSON.parse(readFileSync(new URL(`cases/${file}`, fixtures), 'utf8')),
);

/** The rows of a fixture that holds only numbers, by column name. */
export function readTable(file) {
  const [header, ...rows] = readFileSync(new URL(file, fixtures), 'utf8').trim().split(/\r?\n/);
  const names = header.split(',');
  return rows.map((row) => Object.fromEntries(row.split(',').map((cell, i) => [names[i], Number(cell)])));
}

export const freeSpaceDb = (frequencyMHz, distanceM) =>
  20 * Math.log10((4 * Math.PI * distanceM * frequencyMHz) / 299.792458);

export const steps = (first, last, count) =>
  Array.from({ length: count }, (_, i) => first + ((last - first) * i) / (count - 1));

/** Differences in dB over the cells whose expected loss is under free space plus `excessDb`. */
export function differences({ inputs, rangesM, heightsM }, expectedDb, actualDb, excessDb = 30) {
  const errors: number[] = [];
  for (let at = 0; at < expectedDb.length; at++) {
    const limitDb = freeSpaceDb(inputs.frequencyMHz, rangesM[Math.floor(at / heightsM.length)]) + excessDb;
    if (expectedDb[at] < limitDb) errors.push(Math.abs(actualDb[at] - expectedDb[at]));
  }
  errors.sort((a, b) => a - b);
  const quantile = (share) => errors[Math.floor(share * (errors.length - 1))];
  return { cells: errors.length, medianDb: quantile(0.5), p95Db: quantile(0.95), worstDb: quantile(1) };
}

/** The accuracy rule. */
export const allowed = ({ inputs }) =>
  inputs.terrain ? { medianDb: 0.5, p95Db: 2 } : { medianDb: 0.2, p95Db: 1 };

export const computeHeightCutLoss = (request) => solveInSlices(request, { sampling: 'heightCut' }, {});
