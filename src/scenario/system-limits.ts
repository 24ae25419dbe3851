import { LIMITS, type Limit } from '../solver/limits.ts';

export const SYSTEM_LIMITS = {
  powerW: { min: 0.001, max: 10_000_000, unit: 'W' },
  gainDbi: { min: -20, max: 60, unit: 'dBi' },
  pulseWidthUs: { min: 0.01, max: 10_000, unit: 'µs' },
  noiseFigureDb: { min: 0, max: 30, unit: 'dB' },
  lossesDb: { min: 0, max: 40, unit: 'dB' },
  fadeMarginDb: { min: 0, max: 60, unit: 'dB' },
  pulses: { min: 1, max: 1000, unit: 'pulses' },
  detectionProbability: { min: 0.1, max: 0.999, unit: '(a probability)' },
  falseAlarmProbability: { min: 1e-12, max: 0.01, unit: '(a probability)' },
  freeSpaceRangeM: { min: 100, max: 2_000_000, unit: 'm' },
  crossSectionM2: { min: 0.0001, max: 1_000_000, unit: 'm²' },
  /** Of a target, a contact or a receiver. */
  targetHeightM: { ...LIMITS.heightM, min: 0.5 },
  sensitivityDbm: { min: -150, max: 0, unit: 'dBm' },
} as const satisfies Record<string, Limit>;
