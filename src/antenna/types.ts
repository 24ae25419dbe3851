import type { Limit } from '../support/checks.ts';

export type Polarization = 'H' | 'V';

/** Gain by elevation before tilt: linear in dB between rows, level beyond them, its peak taken as 0 dB. */
export interface GainTable {
  readonly elevationsDeg: readonly number[];
  readonly gainsDb: readonly number[];
}

/** The vertical pattern. */
export type AntennaPattern = 'gaussian' | 'sinc' | 'cosecantSquared' | 'omni' | GainTable;

/** Gain under the peak, by angle clockwise from the beam's direction: linear in dB between rows, all round. */
export interface AzimuthTable {
  /** Ascending from 0 to 360. */
  readonly azimuthsDeg: readonly number[];
  readonly gainsDb: readonly number[];
}

/** A beam that does not turn. */
export interface FixedBeam {
  /** Clockwise from the bow. */
  readonly directionDeg: number;
  /** Between the half-power points, in azimuth. */
  readonly beamwidthDeg: number;
  /** Without it, the beam is Gaussian. */
  readonly pattern?: AzimuthTable;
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

export const MAX_GAIN_ROWS = 2000;

export const GAIN_TABLE_LIMITS = {
  tableElevationDeg: { min: -90, max: 90, unit: 'degrees' },
  tableGainDb: { min: -200, max: 100, unit: 'dB' },
} as const satisfies Record<string, Limit>;
