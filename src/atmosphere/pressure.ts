import { AIR_LIMITS } from './limits.ts';

export const HPA_PER_UNIT = { hPa: 1, Pa: 0.01, kPa: 10, bar: 1000, inHg: 33.86389, mmHg: 1.333224 } as const;

export interface PressureReading {
  readonly pressureHPa: number;
  /** The unit that the value was in. */
  readonly unit: keyof typeof HPA_PER_UNIT;
}

/** A pressure at sea level is plausible in one unit at most, so its size tells which. `null` if in none. */
export function seaLevelPressure(value: number): PressureReading | null {
  const { min, max } = AIR_LIMITS.pressureHPa;
  for (const unit of Object.keys(HPA_PER_UNIT) as PressureReading['unit'][]) {
    const pressureHPa = Number((value * HPA_PER_UNIT[unit]).toPrecision(12));
    if (pressureHPa >= min && pressureHPa <= max) return { pressureHPa, unit };
  }
  return null;
}
