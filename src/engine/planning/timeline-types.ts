import type { Route } from '../../geo/route-types.ts';

export interface Reach {
  /** As `Cover.rangeM`. At `edgeM` it reads "beyond". */
  readonly rangeM: number;
  readonly edgeM: number;
  readonly text: string;
  /** Whether land sets it, and not the weather. */
  readonly isByLand: boolean;
}

/** The weather at the ship and the answers on the selected bearing, at one time. */
export interface Moment {
  /** `null` if it is not known, or has no top. */
  readonly ductHeightM: number | null;
  readonly windSpeedMps: number;
  /** Whether the duct model holds at the ship, and along the bearing as far as either range goes. */
  readonly isReliable: boolean;
  /** Whether the forecast does not reach here, so that the weather is the climatology's or not known. */
  readonly isOutside: boolean;
  readonly isAshore: boolean;
  /** Of seeing or of reaching. */
  readonly own: Reach;
  readonly heard: Reach;
}

export interface Timeline {
  readonly timesMs: readonly number[];
  /** One for each time, once it is solved. */
  readonly moments: readonly (Moment | undefined)[];
  readonly ownQuestion: 'detect' | 'communicate';
  readonly bearingDeg: number;
  /** The route that the ship follows, if any. */
  readonly route: Route | null;
  /** On a route, for each time, how far the ship is heard on each of the swath's bearings. It comes last. */
  readonly heardRangesM: readonly (readonly number[])[] | null;
  readonly isDone: boolean;
}

export interface Span {
  readonly fromMs: number;
  readonly toMs: number;
}
