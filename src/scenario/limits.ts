import { AIR_LIMITS } from '../atmosphere/limits.ts';
import { LIMITS, type Limit } from '../solver/limits.ts';
import { SYSTEM_LIMITS } from './system-limits.ts';

/** The solver's limits, narrowed where a picture needs some extent, and those of the rest of a scenario. */
export const SCENARIO_LIMITS = {
  ...LIMITS,
  ...AIR_LIMITS,
  ...SYSTEM_LIMITS,
  soundingHeightM: { min: -500, max: 100_000, unit: 'm' },
  soundingM: { min: -2000, max: 20_000, unit: 'M-units' },
  rangeM: { ...LIMITS.rangeM, min: 1000 },
  ceilingM: { ...LIMITS.heightM, min: 10 },
  cutHeightM: { ...LIMITS.heightM, min: 0.5 },
  latitudeDeg: { min: -90, max: 90, unit: 'degrees' },
  longitudeDeg: { min: -180, max: 180, unit: 'degrees' },
  bearingDeg: { min: 0, max: 360, unit: 'degrees' },
  horizontalBeamwidthDeg: { min: 0.2, max: 360, unit: 'degrees' },
  tableElevationDeg: { min: -90, max: 90, unit: 'degrees' },
  tableGainDb: { min: -200, max: 100, unit: 'dB' },
  exaggeration: { min: 1, max: 2000, unit: 'times' },
} as const satisfies Record<string, Limit>;

export const MAX_BEARINGS = 360;
export const MAX_BLIND_SECTORS = 12;
export const MAX_CONTACTS = 200;
export const MAX_STATIONS = 20;
export const MAX_LAYERS = 6;
export const MAX_SOUNDING_LEVELS = 20_000;
export const MAX_GAIN_ROWS = 2000;
export const MAX_BRIEFING_CHARACTERS = { title: 120, author: 80, marking: 80 } as const;
