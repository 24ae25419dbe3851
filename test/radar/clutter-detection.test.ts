import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  kDetectionProbability,
  kRequiredSnrDb,
  kThreshold,
  requiredSnrInClutter,
} from '../../src/radar/clutter-detection.ts';
import { requiredSnrDb } from '../../src/radar/detection.ts';
import { expectWithin, radarTable } from './tables.ts';

const USUAL = {
  detectionProbability: 0.8,
  falseAlarmProbability: 1e-4,
  pulses: 10,
  swerling: 1,
  frequencyAgile: false,
};
/** Even steps, since `fc.double` crowds towards zero. */
const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((i) => min + ((max - min) * i) / 1000);
const detectors = fc.record({
  detectionProbability: between(0.1, 0.999),
  falseAlarmProbability: between(2, 12).map((power) => 10 ** -power),
  pulses: between(0, 3).map((power) => Math.round(10 ** power)),
  swerling: fc.integer({ min: 0, max: 4 }),
  frequencyAgile: fc.boolean(),
});
const shapes = between(0, 1).map((share) => 0.1 * 500 ** share);

test('threshold, required SNR and Pd agree with the table', ({ skip }) => {
  const rows = radarTable('k-detection', 400, skip).map((row) => ({
    ...row,
    frequencyAgile: row.speckle === 'independent',
  }));
  expectWithin(
    'threshold, share',
    0.001,
    rows,
    (row) => kThreshold(row, row.cnrDb, row.shape) / row.threshold - 1,
  );
  expectWithin(
    'Pd',
    0.001,
    rows,
    (row) => kDetectionProbability(row, row.cnrDb, row.shape, row.snrDb) - row.pdAtSnr,
  );
  for (const percent of [50, 80]) {
    expectWithin(
      `SNR for Pd ${percent} %, dB`,
      0.02,
      rows,
      (row) =>
        kRequiredSnrDb({ ...row, detectionProbability: percent / 100 }, row.cnrDb, row.shape) -
        row[`snrDbForPd${percent}`],
    );
  }
});

test('the interpolated SNR is within 0.3 dB of the exact one', () => {
  const cnrsDb = fc.oneof(between(-50, 10), between(-90, 150));
  const cases = fc.sample(fc.tuple(detectors, cnrsDb, shapes), { seed: 1, numRuns: 500 });
  expectWithin(
    'interpolation, dB',
    0.3,
    cases,
    ([detector, cnrDb, shape]) =>
      requiredSnrInClutter(detector)(cnrDb, shape) - kRequiredSnrDb(detector, cnrDb, shape),
  );
});

test('the interpolated SNR rises without a jump, from that in noise to dB for dB', () => {
  const property = fc.property(detectors, shapes, (detector, shape) => {
    const snrDbAt = requiredSnrInClutter(detector);
    expect(snrDbAt(-Infinity, shape)).toBe(requiredSnrDb(detector));
    const snrsDb = Array.from({ length: 1001 }, (_, i) => snrDbAt(i / 4 - 100, shape));
    const risesDb = snrsDb.slice(1).map((snrDb, i) => snrDb - snrsDb[i]);
    expect(snrsDb[0]).toBe(requiredSnrDb(detector));
    expect(Math.min(...risesDb)).toBeGreaterThan(-1e-12);
    expect(Math.max(...risesDb)).toBeLessThan(0.5);
    expect(risesDb.at(-1)).toBeCloseTo(0.25, 9);
  });
  fc.assert(property, { seed: 2, numRuns: 100 });
});

test('a table is kept for its detector, clamps the shape and passes NaN on', () => {
  const snrDbAt = requiredSnrInClutter(USUAL);
  expect(requiredSnrInClutter({ ...USUAL })).toBe(snrDbAt);
  expect(requiredSnrInClutter({ ...USUAL, frequencyAgile: true })).not.toBe(snrDbAt);
  expect(snrDbAt(20, 0)).toBeCloseTo(snrDbAt(20, 0.1), 9);
  expect(snrDbAt(20, Infinity)).toBeCloseTo(snrDbAt(20, 50), 9);
  expect([snrDbAt(NaN, 1), snrDbAt(20, NaN)]).toEqual([NaN, NaN]);
  expect(() => requiredSnrInClutter({ ...USUAL, pulses: 0 })).toThrow(RangeError);
});

/** The share of dwells detected, from complex samples of echo, frozen speckle and noise. */
function simulatedPd({ pulses, swerling }, threshold, cnrDb, shape, snrDb) {
  const dwells = 40_000;
  let state = 12345;
  const uniform = () => ((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) + 0.5) / 2 ** 32;
  const exponential = () => -Math.log(uniform());
  const phasor = (power, phase = 2 * Math.PI * uniform()) => [
    Math.sqrt(power) * Math.cos(phase),
    Math.sqrt(power) * Math.sin(phase),
  ];
  // Twice a gamma variate of shape ν is a sum of 2ν squared normal ones.
  const texture = () => {
    let sum = 0;
    for (let i = 0; i < 2 * shape; i++) sum += phasor(exponential())[0] ** 2;
    return sum / shape;
  };
  const [cnr, snr] = [10 ** (cnrDb / 10), 10 ** (snrDb / 10)];
  let detected = 0;
  for (let dwell = 0; dwell < dwells; dwell++) {
    const clutter = phasor(cnr * texture() * exponential());
    let sum = 0;
    for (let pulse = 0; pulse < pulses; pulse++) {
      const echo = swerling === 0 ? phasor(snr, 0) : phasor((snr * (exponential() + exponential())) / 2);
      const noise = phasor(exponential());
      sum += (echo[0] + clutter[0] + noise[0]) ** 2 + (echo[1] + clutter[1] + noise[1]) ** 2;
    }
    if (sum > threshold) detected++;
  }
  return detected / dwells;
}

test.for([0, 4])('Swerling %i in frozen speckle agrees with a simulation', (swerling) => {
  const cases = [
    [1, 10, 0.5, 0.5, 1e-4],
    [2, 20, 5, 0.1, 1e-2],
    [2, 20, 1, 0.9, 1e-2],
    [3, 10, 5, 0.5, 1e-2],
    [4, 0, 0.5, 0.8, 1e-6],
    [10, -10, 2, 0.2, 1e-3],
    [10, 30, 1, 0.9, 1e-4],
    [30, -12, 5, 0.5, 1e-2],
  ];
  expectWithin(
    `simulated Pd, Swerling ${swerling}`,
    0.015,
    cases,
    ([pulses, cnrDb, shape, detectionProbability, falseAlarmProbability]) => {
      const detector = { ...USUAL, pulses, swerling, detectionProbability, falseAlarmProbability };
      const snrDb = kRequiredSnrDb(detector, cnrDb, shape);
      return (
        simulatedPd(detector, kThreshold(detector, cnrDb, shape), cnrDb, shape, snrDb) - detectionProbability
      );
    },
  );
});

test('the table takes no credit where weak frozen clutter helps a steady echo', () => {
  const detector = {
    ...USUAL,
    detectionProbability: 0.1,
    falseAlarmProbability: 0.01,
    pulses: 1000,
    swerling: 0,
  };
  expect(kRequiredSnrDb(detector, -20, 39)).toBeLessThan(requiredSnrDb(detector) - 0.5);
  expect(requiredSnrInClutter(detector)(-20, 39)).toBe(requiredSnrDb(detector));
});
