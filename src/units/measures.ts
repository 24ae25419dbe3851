import { clampTo, type Limit } from '../support/checks.ts';
import {
  FOOT_M,
  formatNumber,
  KNOT_MPS,
  metresPerHeightUnit,
  metresPerRangeUnit,
  mpsPerSpeedUnit,
  NAUTICAL_MILE_M,
  type Units,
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

/** A fixed step in the shown unit, or steps that grow with the value. */
export type Spacing = number | 'log';

/** In tenths: 1, 1.1 ... 3, 3.2 ... 5, 5.5 ... 9.5. */
const DECADE = Array.from({ length: 90 }, (_, i) => i + 10).filter(
  (tenths) => tenths <= 30 || tenths % (tenths <= 50 ? 2 : 5) === 0,
);

function roundValues(min: number, max: number, spacing: Spacing): number[] {
  const values: number[] = [];
  if (spacing === 'log') {
    for (let power = Math.floor(Math.log10(min)); 10 ** power < max; power++) {
      values.push(...DECADE.map((tenths) => tenths * 10 ** (power - 1)));
    }
  } else {
    for (let i = Math.ceil(min / spacing); i * spacing < max; i++) values.push(i * spacing);
  }
  return values;
}

/** Where a slider rests, in stored units: both limits, and between them values that are round as shown. */
export function sliderStops(limit: Limit, { scale, decimals }: Measure, spacing: Spacing): number[] {
  const between = roundValues(limit.min / scale, limit.max / scale, spacing).map((shown) =>
    clampTo(Number(shown.toFixed(decimals)) * scale, limit),
  );
  return [...new Set([limit.min, ...between, limit.max])];
}

export function nearestStopIndex(stops: readonly number[], value: number): number {
  return stops.reduce(
    (best, stop, i) => (Math.abs(stop - value) < Math.abs(stops[best] - value) ? i : best),
    0,
  );
}
