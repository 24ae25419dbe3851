import type { Fields } from '../support/checks.ts';
import { KNOT_MPS, NAUTICAL_MILE_M } from '../units/units.ts';
import { X_BAND_RADAR } from './presets.ts';
import { parseScenario } from './schema.ts';
import type { Scenario } from './types.ts';

/** The fields that a whole scenario must give. The schema has the defaults of the rest. */
const REQUIRED = {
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
    quantity: 'loss',
    exaggeration: 'auto',
    cutHeightM: 10,
    footprint: false,
    units: { range: 'NM', speed: 'kn', height: 'm' },
  },
};

/** A new panel's. Its picture is automatic. */
export const DEFAULT_SCENARIO: Scenario = parseScenario({
  ...REQUIRED,
  coverage: {
    ...REQUIRED.coverage,
    autoRangeM: REQUIRED.coverage.rangeM,
    autoCeilingM: REQUIRED.coverage.ceilingM,
  },
  view: { ...REQUIRED.view, autoCutHeightM: REQUIRED.view.cutHeightM },
});

const isGroup = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function filledIn(defaults: unknown, given: unknown): unknown {
  if (given === undefined) return defaults;
  if (!isGroup(defaults) || !isGroup(given)) return given;
  const filled = Object.entries(defaults).map(([field, value]) => [field, filledIn(value, given[field])]);
  return { ...given, ...Object.fromEntries(filled) };
}

/** With the default of every field that is left out. Throws, naming the field, if one is wrong. */
export function scenarioFrom(given: unknown): Scenario {
  return parseScenario(given === undefined ? given : filledIn(REQUIRED, given));
}
