export type Polarization = 'H' | 'V';

export interface GroundConstants {
  readonly relativePermittivity: number;
  readonly conductivitySPerM: number;
}

/** `'pec'` is a perfect conductor. */
export type Surface = 'pec' | GroundConstants;

/** The weather at one range. Between two, M and wind are linear in range. */
interface Station {
  /** Default 0, for the first. */
  readonly rangeM?: number;
  /** Default: that of the inputs. */
  readonly windSpeedMps?: number;
}

/** The neutral log-linear evaporation duct. */
export interface EvaporationProfile extends Station {
  readonly evaporationDuctHeightM: number;
}

/** Modified refractivity, linear between heights. It keeps its last slope above them. */
export interface TableProfile extends Station {
  readonly heightsM: readonly number[];
  readonly M: readonly number[];
}

export type Profile = EvaporationProfile | TableProfile;

/** Piecewise linear, and level beyond its ends. Heights of 0 or less are sea. */
export interface Terrain {
  readonly rangesM: readonly number[];
  readonly heightsM: readonly number[];
  /** Default: medium dry ground, or `'pec'` if the sea is. */
  readonly surface?: Surface;
}

/** Gain by elevation before tilt: linear in dB between rows, level beyond them, its peak taken as 0 dB. */
export interface GainTable {
  readonly elevationsDeg: readonly number[];
  readonly gainsDb: readonly number[];
}

/** The vertical pattern. */
export type AntennaPattern = 'gaussian' | 'sinc' | 'cosecantSquared' | 'omni' | GainTable;

/** The air at sea level. What is left out is that of the ITU's standard atmosphere. */
export interface Gases {
  /** Default 1013.25. */
  readonly pressureHPa?: number;
  /** Default 15. */
  readonly temperatureC?: number;
  /** Default 7.5. */
  readonly vapourDensityGPerM3?: number;
}

/** One path. Heights are above sea level. */
export interface LossInputs {
  readonly frequencyMHz: number;
  readonly antennaHeightM: number;
  readonly polarization: Polarization;
  /** Default `'gaussian'`. */
  readonly pattern?: AntennaPattern;
  /** Between the half-power points, in elevation. Not needed for `'omni'` or a table. */
  readonly beamwidthDeg?: number;
  /** Tilt of the beam, positive up. Default 0. */
  readonly elevationDeg?: number;
  /** Default: sea water at this frequency. */
  readonly surface?: Surface;
  /** Default 0, a smooth sea. */
  readonly windSpeedMps?: number;
  readonly profiles: readonly Profile[];
  readonly terrain?: Terrain;
  /** Absorption by oxygen and water vapour. Default: none. */
  readonly gases?: boolean | Gases;
  /** Rain over the whole path. Default 0. */
  readonly rainRateMmPerH?: number;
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
  /** By range, the land's height, or 0 at sea. Cells under it hold the floor. */
  readonly groundM: Float32Array;
  /** What this result assumes beyond the model's standing limits, in words for an operator. */
  readonly notes: readonly string[];
}
