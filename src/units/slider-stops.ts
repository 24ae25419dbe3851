import type { Limit } from '../solver/limits.ts';
import { clampTo, type Measure } from './measures.ts';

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
