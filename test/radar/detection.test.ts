import fc from 'fast-check';
import { expect, test } from 'vitest';
import { requiredSnrDb } from '../../src/index.ts';
import { detectionCurve, detectionTable } from '../../src/radar/detection.ts';
import { sharedFile } from '../shared-files.ts';

const USUAL = { detectionProbability: 0.9, falseAlarmProbability: 1e-6, pulses: 1, swerling: 1 };
const detectors = fc.record({
  detectionProbability: fc.double({ min: 0.1, max: 0.999, noNaN: true }),
  falseAlarmProbability: fc.integer({ min: 2, max: 12 }).map((power) => 10 ** -power),
  pulses: fc.integer({ min: 1, max: 1000 }),
  swerling: fc.integer({ min: 0, max: 4 }),
});

test('agrees with the table of exact values', ({ skip }) => {
  const lines = String(sharedFile('reference/itu/detection_exact_computed.csv', skip)).trim().split('\n');
  expect(lines).toHaveLength(28);
  for (const line of lines.slice(1)) {
    const [detectionProbability, falseAlarmProbability, pulses, ...snrsDb] = line.split(',').map(Number);
    snrsDb.forEach((snrDb, swerling) => {
      const foundDb = requiredSnrDb({ detectionProbability, falseAlarmProbability, pulses, swerling });
      expect(Math.abs(foundDb - snrDb)).toBeLessThan(0.001);
    });
  }
});

test('one pulse of Swerling 1 follows its closed form, out to the limits', () => {
  for (const [pd, pfa] of [
    [0.9, 1e-6],
    [0.999999, 1e-20],
    [0.001, 1e-4],
    [0.6, 0.5],
  ]) {
    const foundDb = requiredSnrDb({ ...USUAL, detectionProbability: pd, falseAlarmProbability: pfa });
    expect(foundDb).toBeCloseTo(10 * Math.log10(Math.log(pfa) / Math.log(pd) - 1), 4);
  }
});

test('very many pulses approach the Gaussian limit', () => {
  // At even odds the mean, N (1 + snr), meets the threshold, N + 4.7534 √N.
  const foundDb = requiredSnrDb({ ...USUAL, detectionProbability: 0.5, pulses: 100_000, swerling: 0 });
  expect(foundDb).toBeCloseTo(10 * Math.log10(4.7534 / Math.sqrt(100_000)), 1);
});

test('noise alone is detected at the false-alarm rate, and more pulses never need more signal', () => {
  const property = fc.property(detectors, (inputs) => {
    expect(Math.abs(detectionCurve(inputs)(-150) - inputs.falseAlarmProbability)).toBeLessThan(1e-9);
    expect(requiredSnrDb({ ...inputs, pulses: inputs.pulses + 1 })).toBeLessThan(requiredSnrDb(inputs));
  });
  fc.assert(property, { seed: 6, numRuns: 60 });
});

test('the table stays within 0.001 of the exact curve', () => {
  const property = fc.property(detectors, (inputs) => {
    const [table, curve] = [detectionTable(inputs), detectionCurve(inputs)];
    expect(table.probabilityAt(0)).toBeCloseTo(inputs.detectionProbability, 8);
    for (let excessDb = -50; excessDb < 80; excessDb += 0.43) {
      expect(Math.abs(table.probabilityAt(excessDb) - curve(table.requiredSnrDb + excessDb))).toBeLessThan(
        1e-3,
      );
    }
    expect([NaN, -Infinity].map(table.probabilityAt)).toEqual([NaN, 0]);
  });
  fc.assert(property, { seed: 6, numRuns: 20 });
});

test.for([
  [{ detectionProbability: 90 }, /detectionProbability is 90, but must be a number from/],
  [{ falseAlarmProbability: 0 }, /falseAlarmProbability is 0/],
  [{ pulses: 2.5 }, /pulses is 2.5, but must be a whole number/],
  [{ pulses: 1e9 }, /pulses is 1000000000/],
  [{ swerling: '1' }, /swerling is of type string/],
  [{ swerling: undefined }, /swerling is missing/],
  [{ detectionProbability: 0.01, falseAlarmProbability: 0.1 }, /above falseAlarmProbability/],
])('refuses %o', ([change, message]) => {
  expect(() => requiredSnrDb(Object.assign({}, USUAL, change))).toThrow(message);
});
