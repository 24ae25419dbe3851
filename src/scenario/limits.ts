import { GAIN_TABLE_LIMITS } from '../antenna/types.ts';
import { AIR_LIMITS } from '../atmosphere/limits.ts';
import { LIMITS } from '../solver/limits.ts';
import type { Limit } from '../support/checks.ts';

export const SYSTEM_LIMITS = {
  powerW: { min: 0.001, max: 10_000_000, unit: 'W' },
  gainDbi: { min: -20, max: 60, unit: 'dBi' },
  pulseWidthUs: { min: 0.01, max: 10_000, unit: 'µs' },
  dopplerImprovementDb: { min: 0, max: 80, unit: 'dB' },
  azimuthBeamwidthDeg: { min: 0.2, max: 360, unit: 'degrees' },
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

export const UNCERTAINTY_LIMITS = {
  ductHeightM: { min: 0, max: 15, unit: 'm' },
  windSpeedMps: { min: 0, max: 10, unit: 'm/s' },
  airSeaDifferenceC: { min: 0, max: 3, unit: '°C' },
  relativeHumidityPercent: { min: 0, max: 20, unit: '%' },
} as const satisfies Record<string, Limit>;

/** The solver's limits, narrowed where a picture needs some extent, and those of the rest of a scenario. */
export const SCENARIO_LIMITS = {
  ...LIMITS,
  ...AIR_LIMITS,
  ...SYSTEM_LIMITS,
  /** Up to that of the sea which the strongest wind raises. */
  waveHeightM: { min: 0, max: 12.5, unit: 'm' },
  soundingHeightM: { min: -500, max: 100_000, unit: 'm' },
  soundingM: { min: -2000, max: 20_000, unit: 'M-units' },
  rangeM: { ...LIMITS.rangeM, min: 1000 },
  ceilingM: { ...LIMITS.heightM, min: 10 },
  cutHeightM: { ...LIMITS.heightM, min: 0.5 },
  latitudeDeg: { min: -90, max: 90, unit: 'degrees' },
  longitudeDeg: { min: -180, max: 180, unit: 'degrees' },
  bearingDeg: { min: 0, max: 360, unit: 'degrees' },
  ...GAIN_TABLE_LIMITS,
  scaleDb: { min: -100, max: 400, unit: 'dB' },
  shipSpeedMps: { min: 0.25, max: 40, unit: 'm/s' },
  exaggeration: { min: 1, max: 2000, unit: 'times' },
} as const satisfies Record<string, Limit>;
export const MAX_BLIND_SECTORS = 12;
export const MAX_CONTACTS = 200;
export const MAX_FIT = { systems: 12, targets: 6, listeners: 3, nameCharacters: 40 } as const;
export const MAX_STATIONS = 20;
export const MAX_WAYPOINTS = 500;
export const MAX_ROUTE_NAME = 80;
/** With the largest sounding beside it, a scenario still fits its file. */
export const MAX_KEPT_FORECAST_CHARACTERS = 1_800_000;
export const MAX_LAYERS = 6;
export const MAX_SOUNDING_LEVELS = 20_000;
export const MAX_BRIEFING_CHARACTERS = { title: 120, author: 80, marking: 80 } as const;
