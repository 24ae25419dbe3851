import { AIR_LIMITS } from '../atmosphere/limits.ts';
import type { Limit } from '../support/checks.ts';

/** Where the solver is valid. Both ends are allowed. */
export const LIMITS = {
  frequencyMHz: { min: 100, max: 20_000, unit: 'MHz' },
  antennaHeightM: { min: 1, max: 1000, unit: 'm' },
  beamwidthDeg: { min: 0.2, max: 180, unit: 'degrees' },
  elevationDeg: { min: -45, max: 45, unit: 'degrees' },
  windSpeedMps: AIR_LIMITS.windSpeedMps,
  ductHeightM: { min: 0, max: 60, unit: 'm' },
  rainRateMmPerH: { min: 0, max: 150, unit: 'mm/h' },
  rangeM: { min: 1, max: 400_000, unit: 'm' },
  heightM: { min: 0, max: 15_000, unit: 'm' },
} as const satisfies Record<string, Limit>;
