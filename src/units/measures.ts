import { clamp } from '../math/interpolate.ts';
import type { Units } from '../scenario/types.ts';
import type { Limit } from '../solver/limits.ts';
import {
  FOOT_M,
  formatNumber,
  KNOT_MPS,
  metresPerHeightUnit,
  metresPerRangeUnit,
  mpsPerSpeedUnit,
  NAUTICAL_MILE_M,
} from './units.ts';

/** How a stored number is shown and typed. */
export interface Measure {
  readonly unit: string;
  /** Stored units in one shown unit. */
  readonly scale: number;
  readonly decimals: number;
  /** Units that may be typed after the number, in lower case, with their scales. */
  readonly typedUnits?: Readonly<Record<string, number>>;
}

export const DEGREES: Measure = { unit: '°', scale: 1, decimals: 2, typedUnits: { deg: 1 } };
export const TIMES: Measure = { unit: '×', scale: 1, decimals: 1, typedUnits: { x: 1 } };
export const FREQUENCY: Measure = { unit: 'MHz', scale: 1, decimals: 3, typedUnits: { ghz: 1000 } };

export const rangeMeasure = (units: Units): Measure => ({
  unit: units.range,
  scale: metresPerRangeUnit(units),
  decimals: 2,
  typedUnits: { nm: NAUTICAL_MILE_M, km: 1000 },
});

export const heightMeasure = (units: Units): Measure => ({
  unit: units.height,
  scale: metresPerHeightUnit(units),
  decimals: 1,
  typedUnits: { m: 1, ft: FOOT_M },
});

export const speedMeasure = (units: Units): Measure => ({
  unit: units.speed,
  scale: mpsPerSpeedUnit(units),
  decimals: 1,
  typedUnits: { kn: KNOT_MPS, kt: KNOT_MPS, kts: KNOT_MPS, 'm/s': 1 },
});

/** The number alone, in the shown unit. */
export function showMeasured(value: number, { scale, decimals }: Measure): string {
  return formatNumber(value / scale, decimals);
}

export function clampTo(value: number, { min, max }: Limit): number {
  return clamp(value, min, max);
}

/** Reads "12.5", "12,5" or "40 ft" into stored units. Throws a message that names `label`. */
export function parseMeasured(text: string, label: string, measure: Measure, limit: Limit): number {
  const [min, max] = [limit.min, limit.max].map((end) => showMeasured(end, measure));
  const allowed = `from ${min} to ${max}${measure.unit.length > 1 || measure.unit === 'm' ? ' ' : ''}${measure.unit}`;
  const typed = text.trim().replace('−', '-');
  const match = typed.length > 40 ? null : /^([+-]?(?:\d+[.,]?\d*|[.,]\d+))\s*(\D*)$/.exec(typed);
  const unit = match?.[2].toLowerCase() ?? '';
  const scales = new Map(Object.entries(measure.typedUnits ?? {}));
  const scale = unit === '' || unit === measure.unit.toLowerCase() ? measure.scale : scales.get(unit);
  if (!match || scale === undefined) throw new RangeError(`${label} must be a number ${allowed}.`);
  // "1,200" is twelve hundred to some and little more than one to others.
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(match[1])) {
    const readings = ['', '.'].map((mark) => match[1].replace(',', mark));
    throw new RangeError(`${label} is unclear: type ${readings.join(' or ')}.`);
  }
  const value = Number(match[1].replace(',', '.')) * scale;
  // A limit as it is shown, rounded, must be accepted.
  const inside =
    value >= Math.min(limit.min, Number(min) * measure.scale) &&
    value <= Math.max(limit.max, Number(max) * measure.scale);
  if (!inside) throw new RangeError(`${label} must be ${allowed}, not ${typed}.`);
  return clampTo(value, limit);
}
