import type { Position } from '../../geo/geodesic.ts';

/** One ascent. Whatever its file does not say is `null`. */
export interface Sounding {
  /** Above sea level as measured, strictly ascending. At least two. */
  readonly heightsM: readonly number[];
  /** Modified refractivity at each height. */
  readonly M: readonly number[];
  readonly station: string | null;
  /** ISO 8601, in UTC. */
  readonly time: string | null;
  /** In UTC, from a WMO TEMP report, which gives neither month nor year. */
  readonly dayAndHour: { readonly day: number; readonly hour: number } | null;
  readonly position: Position | null;
  /** Of the station, or else of the lowest level with a temperature. */
  readonly elevationM: number;
  /** What was assumed or left out in reading it, in words for the operator. */
  readonly notes: readonly string[];
}

/** A row of a file. NaN is missing. */
export interface Level {
  readonly pressureHPa: number;
  readonly heightM: number;
  readonly temperatureC: number;
  readonly vapourHPa: number;
}

export type Origin = Partial<Omit<Sounding, 'heightsM' | 'M'>>;

/** A sounding, or why an ascent in the file yields none. */
export type Outcome = Sounding | string;

export interface Format {
  recognises(text: string): boolean;
  /** Throws, with the cause, if the file is damaged or ambiguous. */
  read(text: string): Outcome[];
}
