import { formatHeight, formatSpeed } from '../units/units.ts';
import type { Conditions, Units } from './types.ts';

/** As "10 kn · duct 14 m". */
export function formatConditions({ windSpeedMps, ductHeightM }: Conditions, units: Units): string {
  const duct = ductHeightM ? `duct ${formatHeight(ductHeightM, units)}` : 'no duct';
  return `${formatSpeed(windSpeedMps, units)} · ${duct}`;
}
