import { clamp } from '../math/interpolate.ts';
import { SCENARIO_LIMITS } from '../scenario/limits.ts';
import type { Scenario } from '../scenario/types.ts';

/** The nearest of 1, 2 and 5 times a power of ten. */
function roundNumber(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  const leading = value / decade;
  return decade * (leading < Math.SQRT2 ? 1 : leading < Math.sqrt(10) ? 2 : leading < Math.sqrt(50) ? 5 : 10);
}

/** About `count` round values from `min` to `max`, ascending. */
export function niceTicks(min: number, max: number, count: number): number[] {
  if (!(max > min)) return [min];
  const step = roundNumber((max - min) / Math.max(count, 1));
  const first = Math.ceil(min / step - 1e-9);
  const last = Math.floor(max / step + 1e-9);
  return Array.from({ length: last - first + 1 }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}

/** Left to itself, a curtain stands about this share of its length tall. */
const HEIGHT_PER_LENGTH = 0.27;

/** How many times taller than life the curtains stand. */
export function exaggerationOf({ view, coverage }: Scenario): number {
  if (view.exaggeration !== 'auto') return view.exaggeration;
  const { min, max } = SCENARIO_LIMITS.exaggeration;
  const times = (HEIGHT_PER_LENGTH * coverage.rangeM) / coverage.ceilingM;
  return clamp(Number(times.toPrecision(times < 10 ? 1 : 2)), min, max);
}
