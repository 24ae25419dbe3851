import type { Gases } from '../absorption/along-path.ts';
import type { AntennaPattern, Polarization } from '../antenna/types.ts';
import type { Profile } from '../atmosphere/profile.ts';
import type { Surface } from '../sea/surface.ts';
import type { Finding } from '../support/findings.ts';
import type { Terrain } from '../terrain/types.ts';

/** What ITU-R P.452's troposcatter needs beyond the path itself. */
export interface Scatter {
  /** Of this antenna and the other. They set the coupling loss, and are not taken off the loss. Default 0 and 0. */
  readonly gainsDbi?: readonly [own: number, other: number];
  /** N₀, at sea level, in N-units. Default 325. */
  readonly surfaceRefractivity?: number;
  /** ΔN, the fall of refractivity through the lowest kilometre, in N-units. Default 40. */
  readonly lapsePerKm?: number;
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
  /** Median troposcatter, added beyond the horizon. Default: none. */
  readonly scatter?: boolean | Scatter;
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
  readonly findings: readonly Finding[];
  /** The texts of `findings`. */
  readonly notes: readonly string[];
}
