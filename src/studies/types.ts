import type { Setting } from '../scenario/paths.ts';
import type { Scenario, WeatherAt } from '../scenario/types.ts';
import type { LossGrid } from '../solver/types.ts';
import type { PathResult } from '../views/types.ts';

/** One bearing, solved in each variation of the weather. `bandOf` turns it into ranges. */
export interface Spread {
  readonly bearingDeg: number;
  readonly grids: readonly LossGrid[];
}

/** A scenario to compare with. */
export interface Pinned {
  /** As it was pinned. */
  readonly scenario: Scenario;
  readonly weatherAt: WeatherAt | null;
  /**
   * Its results on the bearings, range and ceiling of the *current* scenario, so that like is compared
   * with like. A bearing is missing until it is solved. Judge them by the pinned scenario's own criterion.
   */
  readonly results: readonly PathResult[];
  /** Why a bearing could not be solved. */
  readonly error: string | null;
}

export type SweptField = 'heightM' | 'frequencyMHz';

export interface SweepPoint {
  readonly value: number;
  /** With its `smoothGrid`. */
  readonly result?: PathResult;
  readonly error?: string;
}

/** The selected bearing, solved for a series of antenna heights or frequencies. */
export interface Sweep {
  readonly field: SweptField;
  /** When it was asked for. */
  readonly setting: Setting;
  /** Ascending. One with neither result nor error is not solved yet. */
  readonly points: readonly SweepPoint[];
  readonly status: 'running' | 'done' | 'cancelled';
}
