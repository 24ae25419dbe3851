import { KNOT_MPS, NAUTICAL_MILE_M } from '../units/units.ts';
import { X_BAND_RADAR } from './presets.ts';
import { parseScenario } from './schema.ts';
import type { Scenario } from './types.ts';

export const DEFAULT_SCENARIO: Scenario = parseScenario({
  position: null,
  ship: { headingDeg: 0, blindSectors: [] },
  antenna: X_BAND_RADAR.antenna,
  weather: { windSpeedMps: 10 * KNOT_MPS, ductHeightM: 14, stations: [], fromHost: true },
  coverage: {
    rangeM: 60 * NAUTICAL_MILE_M,
    ceilingM: 200,
    bearingsDeg: [0, 90, 180, 270],
    selectedBearingDeg: 90,
  },
  view: {
    quantity: 'answer',
    exaggeration: 'auto',
    cutHeightM: 10,
    footprint: false,
    units: { range: 'NM', speed: 'kn', height: 'm' },
  },
});
