import { SCENARIO_LIMITS as LIMITS } from '../../scenario/limits.ts';
import type { Scenario } from '../../scenario/types.ts';
import { clampTo } from '../../support/checks.ts';
import { FREQUENCY, heightMeasure } from '../../units/measures.ts';
import type { Situation } from '../paths/paths.ts';
import type { BearingResult } from '../paths/results.ts';

export type SweptField = 'heightM' | 'frequencyMHz';

export interface SweepPoint {
  readonly value: number;
  /** With its `smoothAnswer`. */
  readonly result?: BearingResult;
  readonly error?: string;
}

/** The selected bearing, solved for a series of antenna heights or frequencies. */
export interface Sweep {
  readonly field: SweptField;
  /** When it was asked for. */
  readonly situation: Situation;
  /** Ascending. One with neither result nor error is not solved yet. */
  readonly points: readonly SweepPoint[];
  readonly status: 'running' | 'done' | 'cancelled';
}

/** Besides the antenna's own value. */
const STEPS = 20;

export const SWEEP_LIMITS = { heightM: LIMITS.antennaHeightM, frequencyMHz: LIMITS.frequencyMHz } as const;

export type Span = readonly [from: number, to: number];

/** From low on the hull to well above the antenna, or an octave or so either side of its frequency. */
export function defaultSpan({ antenna }: Scenario, field: SweptField): Span {
  const { heightM, frequencyMHz } = antenna;
  const [from, to] =
    field === 'heightM'
      ? [Math.min(2, heightM), Math.max(40, 10 * Math.ceil(0.15 * heightM))]
      : [frequencyMHz / 3, frequencyMHz * 2].map((end) => Number(end.toPrecision(2)));
  return [clampTo(from, SWEEP_LIMITS[field]), clampTo(to, SWEEP_LIMITS[field])];
}

/** Both ends, the antenna's own value, and round values in equal ratios: a metre matters most low down. */
export function sweepValues({ antenna, view }: Scenario, field: SweptField, span: Span): number[] {
  const [from, to] = [Math.min(...span), Math.max(...span)];
  const { scale } = field === 'heightM' ? heightMeasure(view.units) : FREQUENCY;
  const figures = to / from >= 4 ? 2 : 3;
  const between = Array.from({ length: STEPS - 1 }, (_, i) => {
    const shown = (from * (to / from) ** ((i + 1) / STEPS)) / scale;
    return Number(Number(shown.toPrecision(figures)).toFixed(1)) * scale;
  });
  const values = [from, to, antenna[field], ...between].filter((value) => value >= from && value <= to);
  return [...new Set(values)].sort((a, b) => a - b);
}

export function startSweep({ scenario, land, weatherAt }: Situation, field: SweptField, span: Span): Sweep {
  const points = sweepValues(scenario, field, span).map((value) => ({ value }));
  return { field, situation: { scenario, land, weatherAt }, points, status: 'running' };
}

export function withSwept(scenario: Scenario, field: SweptField, value: number): Scenario {
  return { ...scenario, antenna: { ...scenario.antenna, [field]: value } };
}

export function sweptSituation({ field, situation }: Sweep, value: number): Situation {
  return { ...situation, scenario: withSwept(situation.scenario, field, value) };
}
