export type Polarization = 'H' | 'V';

export interface GroundConstants {
  readonly relativePermittivity: number;
  readonly conductivitySPerM: number;
}

/** `'pec'` is a perfect conductor. */
export type Surface = 'pec' | GroundConstants;

/** The neutral log-linear evaporation duct. */
export interface EvaporationProfile {
  readonly rangeM?: number;
  readonly evaporationDuctHeightM: number;
}

/** Modified refractivity, linear between heights. It keeps its last slope above them. */
export interface TableProfile {
  readonly rangeM?: number;
  readonly heightsM: readonly number[];
  readonly M: readonly number[];
}

export type Profile = EvaporationProfile | TableProfile;

/** One path. Heights are above sea level. */
export interface LossInputs {
  readonly frequencyMHz: number;
  readonly antennaHeightM: number;
  readonly polarization: Polarization;
  /** Between the half-power points, in elevation. */
  readonly beamwidthDeg: number;
  /** Tilt of the beam, positive up. Default 0. */
  readonly elevationDeg?: number;
  /** Default: sea water at this frequency. */
  readonly surface?: Surface;
  /** Default 0, a smooth sea. */
  readonly windSpeedMps?: number;
  readonly profiles: readonly Profile[];
}

export interface LossRequest {
  readonly inputs: LossInputs;
  readonly rangesM: ArrayLike<number>;
  readonly heightsM: ArrayLike<number>;
}

export interface LossOptions {
  /** Aborting rejects the promise with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called with the fraction done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

export interface LossGrid {
  readonly rangesM: Float64Array;
  readonly heightsM: Float64Array;
  /** One-way loss, at index `rangeIndex * heightsM.length + heightIndex`. */
  readonly lossDb: Float32Array;
  /** By range, the greatest loss that is resolved. A cell equal to it means "above this many dB". */
  readonly floorDb: Float32Array;
  /** What this result assumes beyond the model's standing limits, in words for an operator. */
  readonly notes: readonly string[];
}
