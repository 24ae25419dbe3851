import type { AntennaPattern, Polarization } from '../solver/types.ts';
import type { Systems } from './system-types.ts';
import type { Observations, Uncertainty, UpperAir } from './weather-types.ts';

/** On WGS84. */
export interface Position {
  readonly latitudeDeg: number;
  readonly longitudeDeg: number;
}

/** A beam that does not turn. */
export interface FixedBeam {
  /** Clockwise from the bow. */
  readonly directionDeg: number;
  /** Between the half-power points, in azimuth. */
  readonly beamwidthDeg: number;
}

export interface Antenna {
  readonly heightM: number;
  readonly frequencyMHz: number;
  readonly polarization: Polarization;
  /** In elevation. */
  readonly pattern: AntennaPattern;
  /** In elevation. Unused by `'omni'` and by a table. */
  readonly beamwidthDeg: number;
  readonly elevationDeg: number;
  /** `null` if the antenna rotates, or radiates alike all round. */
  readonly fixedBeam: FixedBeam | null;
}

/** Clockwise from one angle off the bow to another, both included. */
export interface BlindSector {
  readonly fromDeg: number;
  readonly toDeg: number;
}

export interface Ship {
  /** True. */
  readonly headingDeg: number;
  readonly blindSectors: readonly BlindSector[];
}

/** The weather at one place. */
export interface Conditions {
  readonly windSpeedMps: number;
  readonly ductHeightM: number;
}

export interface WeatherStation extends Conditions {
  readonly position: Position;
}

/** Its own wind and duct are those at the antenna. */
export interface Weather extends Conditions {
  /**
   * Where the evaporation duct comes from. With `'height'` it is `ductHeightM`, 0 for none, and the wind is
   * at 10 m. With `'observations'` the wind is at their `windHeightM`; while one that matters is missing,
   * no evaporation duct is solved.
   */
  readonly source: 'height' | 'observations';
  readonly observations: Observations;
  readonly upperAir: UpperAir;
  /** Whether oxygen and water vapour absorb: those of the observed air, if the duct comes from it. */
  readonly gases: boolean;
  /** Over the whole of every path. */
  readonly rainRateMmPerH: number;
  readonly stations: readonly WeatherStation[];
  /** Whether the host's `weatherAt`, if there is one, overrides all this wherever it answers. */
  readonly fromHost: boolean;
}

/** The host's weather by position, or `null` where it has none. */
export type WeatherAt = (
  position: Position,
  options: { readonly signal: AbortSignal },
) => Conditions | null | undefined | PromiseLike<Conditions | null | undefined>;

export interface Coverage {
  readonly rangeM: number;
  readonly ceilingM: number;
  /** True bearings, ascending from 0 to under 360. At least one. */
  readonly bearingsDeg: readonly number[];
  /** One of `bearingsDeg`. */
  readonly selectedBearingDeg: number;
}

/**
 * What the colours show. `'answer'` follows the question: it is `'detection'` (its probability),
 * `'intercept'` (where the radar sees and where it is heard) or `'margin'` (of the link). The rest are
 * one-way loss, propagation factor, loss over rough sea minus smooth, and loss minus the pinned scenario's.
 */
export type Quantity =
  'answer' | 'detection' | 'intercept' | 'margin' | 'loss' | 'factor' | 'roughness' | 'difference';

/** For display only: a scenario always holds metres and metres per second. */
export interface Units {
  readonly range: 'NM' | 'km';
  readonly speed: 'kn' | 'm/s';
  readonly height: 'm' | 'ft';
}

/** Changes the picture and not the paths. */
export interface View {
  readonly quantity: Quantity;
  /** How many times taller than life the curtains stand. */
  readonly exaggeration: number | 'auto';
  /** The height at which loss is charted against range. */
  readonly cutHeightM: number;
  /** Whether the field is draped on the map, all round: an answer at its own height, else at `cutHeightM`. */
  readonly footprint: boolean;
  /** Whether the ranges by bearing and the radio horizon are drawn on the map. */
  readonly outlines: boolean;
  readonly units: Units;
}

/** What heads a briefing and its exports. Each is one line of plain text, and may be empty. */
export interface Briefing {
  readonly title: string;
  readonly author: string;
  /** Such as "EXERCISE". It stands on every page. */
  readonly marking: string;
}

/** Everything the operator has set, as one plain, immutable, serialisable value. */
export interface Scenario extends Systems {
  /** `null` until the antenna is placed. */
  readonly position: Position | null;
  readonly ship: Ship;
  readonly antenna: Antenna;
  readonly weather: Weather;
  readonly uncertainty: Uncertainty;
  readonly coverage: Coverage;
  readonly view: View;
  readonly briefing: Briefing;
}
