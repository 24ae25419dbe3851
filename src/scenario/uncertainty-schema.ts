import * as v from 'valibot';
import type { Limit } from '../solver/limits.ts';
import { KNOT_MPS } from '../units/units.ts';
import { group, within } from './schema-parts.ts';

export const UNCERTAINTY_LIMITS = {
  ductHeightM: { min: 0, max: 15, unit: 'm' },
  windSpeedMps: { min: 0, max: 10, unit: 'm/s' },
  airSeaDifferenceC: { min: 0, max: 3, unit: '°C' },
  relativeHumidityPercent: { min: 0, max: 20, unit: '%' },
} as const satisfies Record<string, Limit>;

export const uncertainty = v.optional(
  group({
    enabled: v.optional(v.boolean('true or false'), true),
    ductHeightM: v.optional(within(UNCERTAINTY_LIMITS.ductHeightM), 2),
    windSpeedMps: v.optional(within(UNCERTAINTY_LIMITS.windSpeedMps), 3 * KNOT_MPS),
    airSeaDifferenceC: v.optional(within(UNCERTAINTY_LIMITS.airSeaDifferenceC), 0.5),
    relativeHumidityPercent: v.optional(within(UNCERTAINTY_LIMITS.relativeHumidityPercent), 5),
  }),
  {},
);
