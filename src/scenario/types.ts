import type { Polarization } from '../solver/types.ts';

/** On WGS84. */
export interface Position {
  readonly latitudeDeg: number;
  readonly longitudeDeg: number;
}

export interface Antenna {
  readonly heightM: number;
  readonly frequencyMHz: number;
  readonly polarization: Polarization;
  readonly beamwidthDeg: number;
  readonly elevationDeg: number;
}

export interface Weather {
  readonly windSpeedMps: number;
  readonly ductHeightM: number;
}

export interface Coverage {
  readonly rangeM: number;
  readonly ceilingM: number;
  /** True bearings, ascending from 0 to under 360. At least one. */
  readonly bearingsDeg: readonly number[];
  /** One of `bearingsDeg`. */
  readonly selectedBearingDeg: number;
}

/** One-way loss, propagation factor, or the loss over rough sea minus that over smooth sea. */
export type Quantity = 'loss' | 'factor' | 'roughness';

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
  /** Whether the field at `cutHeightM` is draped on the map, all round. */
  readonly footprint: boolean;
  readonly units: Units;
}

/** Everything the operator has set, as one plain, immutable, serialisable value. */
export interface Scenario {
  /** `null` until the antenna is placed. */
  readonly position: Position | null;
  readonly antenna: Antenna;
  readonly weather: Weather;
  readonly coverage: Coverage;
  readonly view: View;
}
