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
