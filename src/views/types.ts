import type { LossGrid, Profile } from '../solver/types.ts';

/** What has been solved along one bearing. Bearings with equal paths share the same grid objects. */
export interface PathResult {
  readonly bearingDeg: number;
  readonly frequencyMHz: number;
  /** Above sea level, with the ground that it stands on. */
  readonly antennaHeightM: number;
  /** The air as solved, by range. */
  readonly profiles: readonly Profile[];
  /** What was missing, failed or only assumed of land and weather on this bearing. */
  readonly caveats: readonly string[];
  /** In a blind sector. Every loss and floor of its grids is then `Infinity`. */
  readonly blind: boolean;
  /** With the scenario's wind, and with what a fixed antenna loses off its axis. */
  readonly grid: LossGrid;
  /** Over a smooth sea. Solved for the selected bearing, and for all when roughness is shown. */
  readonly smoothGrid?: LossGrid;
  /** The pinned scenario on this bearing, on the same cells as `grid`. Absent until it is solved. */
  readonly pinned?: PathResult;
}

/** One quantity over a path's cells, laid out as `LossGrid.lossDb`. */
export interface Field {
  readonly rangesM: Float64Array;
  readonly heightsM: Float64Array;
  /** By range, the land's height, or 0 at sea. The cells in it mean nothing. */
  readonly groundM: Float32Array;
  /** NaN where there is nothing to show. */
  readonly valuesDb: Float32Array;
  /** For loss: by range, the value at which a cell is only a bound. */
  readonly floorDb?: Float32Array;
}

/** Values beyond either end take that end's colour. */
export interface ColourScale {
  readonly minDb: number;
  readonly maxDb: number;
  /** 256 RGBA entries from `minDb` to `maxDb`, not premultiplied. Alpha fades out weak signal. */
  readonly ramp: Uint8ClampedArray;
  /**
   * For an answer, whose values are one-way loss: the most loss that still gives cover. With two, those of
   * detection and of intercept, the ramp holds one colour for each outcome, as `outcomeOf` numbers them.
   */
  readonly thresholdsDb?: readonly number[];
}

/** A point on a curtain or the footprint. The height is true, not exaggerated. */
export interface Cursor {
  readonly bearingDeg: number;
  readonly rangeM: number;
  readonly heightM: number;
  /** Marked on the map, under the point, and read from the footprint's spokes. */
  readonly onFootprint?: boolean;
}
