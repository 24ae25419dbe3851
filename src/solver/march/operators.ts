import { complexArray, type ComplexArray } from '../../math/complex.ts';
import type { Path } from '../path.ts';
import type { Plan } from '../plan.ts';

/** What the steepest wave loses on its way up through the absorber. */
const ABSORBER_NEPERS = 10;
/** A wave this share beyond the band, where the coarsest grid ends, */
const FILTER_WIDTH = 0.4;
/** loses this in a step. */
const FILTER_NEPERS = 8;

/** Damping in each step for waves beyond the band, before refraction or the next stair can alias them. */
export function filterNepers(plan: Plan, sine: number): number {
  const excess = (sine / plan.bandSine - 1) / FILTER_WIDTH;
  return excess <= 0 ? 0 : FILTER_NEPERS * excess ** 4;
}

/** The wide-angle free-space propagator exp(i k Δx (√(1 - sin²θ) - 1)), by sine mode. */
export function propagatorOf(path: Path, plan: Plan, stepM: number): ComplexArray {
  const propagator = complexArray(plan.intervals + 1);
  const sinePerMode = Math.PI / (path.wavenumber * plan.spacingM * plan.intervals);
  for (let mode = 0; mode < plan.intervals; mode++) {
    const sine = mode * sinePerMode;
    const nepers = filterNepers(plan, sine);
    if (sine >= 1 || nepers > 25) break;
    const phase = (-path.wavenumber * stepM * sine ** 2) / (1 + Math.sqrt(1 - sine ** 2));
    const gain = Math.exp(-nepers);
    propagator.re[mode] = gain * Math.cos(phase);
    propagator.im[mode] = gain * Math.sin(phase);
  }
  return propagator;
}

/** The absorber's damping per metre of range, by node. */
export function absorptionOf(plan: Plan): Float64Array {
  const peak = (5 * ABSORBER_NEPERS * plan.bandSine) / plan.absorberM;
  const rates = new Float64Array(plan.intervals + 1);
  for (let j = 0; j <= plan.intervals; j++) {
    const depth = Math.max(plan.firstNodeM + j * plan.spacingM - plan.clearM, 0) / plan.absorberM;
    rates[j] = peak * (depth * depth) * (depth * depth);
  }
  return rates;
}

/** exp(i radiansPerM m - absorption lengthM), by node. */
export function screenOf(
  m: Float64Array,
  phasePerM: number,
  absorption: Float64Array,
  lengthM: number,
): ComplexArray {
  const screen = complexArray(m.length);
  for (let j = 0; j < m.length; j++) {
    const gain = absorption[j] === 0 ? 1 : Math.exp(-Math.min(absorption[j] * lengthM, 7));
    screen.re[j] = gain * Math.cos(phasePerM * m[j]);
    screen.im[j] = gain * Math.sin(phasePerM * m[j]);
  }
  return screen;
}
