import { X_BAND_RADAR } from './presets.ts';
import type { Scenario } from './types.ts';
import { parseScenario } from './validate.ts';

export const DEFAULT_SCENARIO: Scenario = parseScenario({
  position: null,
  antenna: X_BAND_RADAR.antenna,
  weather: { windSpeedMps: 5, ductHeightM: 14 },
  coverage: { rangeM: 111_120, ceilingM: 200, bearingsDeg: [0, 90, 180, 270], selectedBearingDeg: 90 },
  view: {
    quantity: 'loss',
    exaggeration: 'auto',
    cutHeightM: 10,
    units: { range: 'NM', speed: 'kn', height: 'm' },
  },
} satisfies Scenario);
