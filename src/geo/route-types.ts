import type { Position } from './geodesic.ts';

export interface Waypoint extends Position {
  readonly name: string;
  /** The shape of the leg that ends here. */
  readonly leg: 'rhumb' | 'greatCircle';
}

/** A passage at one speed. Before it the ship lies at the first waypoint, and after it at the last. */
export interface Route {
  readonly name: string;
  readonly waypoints: readonly Waypoint[];
  /** ISO 8601. */
  readonly departure: string;
  readonly speedMps: number;
  /** Whether the scenario's time sets the ship's position and heading. Moving the ship otherwise ends that. */
  readonly isFollowed: boolean;
}
