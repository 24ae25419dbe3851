import { clamp } from '../math/interpolate.ts';
import { SCENARIO_LIMITS } from '../scenario/limits.ts';
import type { Scenario } from '../scenario/types.ts';
import { roundNumber } from './ticks.ts';

/** Left to itself, a curtain stands about this share of its length tall. */
const HEIGHT_PER_LENGTH = 0.25;

/** How many times taller than life the curtains stand. */
export function exaggerationOf({ view, coverage }: Scenario): number {
  if (view.exaggeration !== 'auto') return view.exaggeration;
  const { min, max } = SCENARIO_LIMITS.exaggeration;
  return clamp(roundNumber((HEIGHT_PER_LENGTH * coverage.rangeM) / coverage.ceilingM), min, max);
}
