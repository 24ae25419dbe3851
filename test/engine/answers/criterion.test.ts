import { expect, test } from 'vitest';
import { coverAlong } from '../../../src/engine/answers/cover.ts';
import { criterionOf } from '../../../src/engine/answers/criterion.ts';
import { pathSolving } from '../../../src/engine/paths/solve-path.ts';
import { DEFAULT_SCENARIO } from '../../../src/scenario/defaults.ts';
import { PRESETS, withPreset } from '../../../src/scenario/presets.ts';
import { parseScenario } from '../../../src/scenario/schema.ts';
import { answerOf, freeSpaceDb, scenarioWith } from './grids.ts';

const ONE_PULSE = { pulseWidthUs: 1, pulses: 1, detectionProbability: 0.9, falseAlarmProbability: 1e-6 };

test('radar: the range is that of the textbook radar equation', () => {
  // R⁴ = P τ G² λ² σ / ((4π)³ k T F L SNR). Above the line: 43.98 dBW − 60 + 60 − 29.94 + 10 = 24.04.
  // Below: 32.98 − 203.98 + 5 + 6 + 21.14 = −138.85. So 40 log R = 162.89, and R = 11.81 km.
  const criterion = criterionOf(scenarioWith({ radar: ONE_PULSE, target: { crossSectionM2: 10 } }));
  expect(criterion.freeSpaceRangeM / 1000).toBeCloseTo(11.81, 1);
  expect(coverAlong(answerOf(freeSpaceDb), criterion).rangeM / 1000).toBeCloseTo(11.81, 1);
  // At twice the range the echo is 12.04 dB down: SNR = 130.1 / 16, and Pd = Pfa^(1 / (1 + SNR)) = 0.220.
  expect(criterion.marginDb(freeSpaceDb(23_620))).toBeCloseTo(-12.04, 1);
  expect(criterion.probability(freeSpaceDb(23_620))).toBeCloseTo(0.22, 2);
});

test('radar: sixteen times the cross-section doubles a known free-space range, whatever the power', () => {
  const radar = { source: 'range', freeSpaceRangeM: 20_000, referenceCrossSectionM2: 2 };
  const criterion = criterionOf(
    scenarioWith({ radar, target: { crossSectionM2: 32 }, transmitter: { powerW: 1 } }),
  );
  expect(criterion.freeSpaceRangeM).toBeCloseTo(40_000, 3);
  expect(criterion.probability(freeSpaceDb(40_000))).toBeCloseTo(0.8, 3);
});

test('intercept: 74 dBm + 30 dBi + 3 dBi against −65 dBm bears 172 dB', () => {
  const interceptor = { heightM: 35, sensitivityDbm: -65, gainDbi: 3 };
  const criterion = criterionOf(scenarioWith({ interceptor }), 'intercept');
  expect(criterion.heightM).toBe(35);
  expect(criterion.thresholdLossDb).toBeCloseTo(171.98, 2);
  expect([171, 173, NaN].map(criterion.probability)).toEqual([1, 0, NaN]);
});

test.for([
  // 43.98 dBm + 2 + 2 dBi − 3 dB of cable − 10 dB in reserve + 107 dBm.
  ['Marine VHF, channel 16', 141.98],
  ['AIS', 138.97],
  // 30 dBm + 31 + 31 − 3 − 20 + 80.
  ['Microwave link, fixed dish', 149],
])('link: %s bears %d dB', ([name, thresholdDb]) => {
  const criterion = criterionOf(
    withPreset(
      DEFAULT_SCENARIO,
      PRESETS.find((preset) => preset.name === name),
    ),
  );
  expect(criterion.question).toBe('communicate');
  expect(criterion.marginDb(130)).toBeCloseTo(thresholdDb - 130, 2);
});

test('link: a solved path ends where the plane-earth law puts it', async () => {
  // L = 40 log d − 20 log(h₁ h₂). 30 dBm against −90 dBm bears 120 dB, so d = 1000 √(10 × 10) m.
  const scenario = scenarioWith({
    question: 'communicate',
    transmitter: { powerW: 1, gainDbi: 0 },
    link: { heightM: 10, sensitivityDbm: -90, gainDbi: 0, lossesDb: 0, fadeMarginDb: 0 },
  });
  const flat = { heightsM: [0, 1000], M: [300, 300] };
  const inputs = {
    frequencyMHz: 300,
    antennaHeightM: 10,
    polarization: 'H',
    beamwidthDeg: 20,
    surface: 'pec',
    profiles: [flat],
  };
  const communicate = await pathSolving()({ inputs, kind: 'heightCut', rangeM: 20_000, heightM: 10 }, {});
  const field = { grids: { communicate }, inputs, offAxisDb: 0 };
  expect(Math.abs(coverAlong(field, criterionOf(scenario)).rangeM - 10_000)).toBeLessThan(100);
});

test('each radar preset’s free-space range agrees with its budget, and the target stays', () => {
  const base = scenarioWith({ target: { crossSectionM2: 10 } });
  for (const preset of PRESETS.filter(({ name }) => name.includes('radar'))) {
    const scenario = parseScenario(withPreset(base, preset));
    expect(Math.abs(criterionOf(scenario).freeSpaceRangeM - scenario.radar.freeSpaceRangeM)).toBeLessThan(
      926,
    );
  }
});

test('any field of the systems may be left out, and a bad one is named', () => {
  const { position, antenna, weather, coverage, view } = DEFAULT_SCENARIO;
  const bare = { position, antenna, weather, coverage, view };
  expect(parseScenario({ ...bare, radar: { pulses: 10 } })).toEqual(DEFAULT_SCENARIO);
  expect(() => parseScenario({ ...bare, radar: { pulses: 1.5 } })).toThrow(/radar.pulses is 1.5.*whole/);
  expect(() => parseScenario({ ...bare, target: { swerling: 5 } })).toThrow(/target.swerling is 5/);
  expect(() => parseScenario({ ...bare, link: { height: 5 } })).toThrow(/link.height is not a known field/);
});
