/** Every path of a scenario is solved on this many cells, whatever the screen. */
export const RANGE_COUNT = 400;
export const HEIGHT_COUNT = 200;

/** Even steps. Column `i` is at `rangeM * (i + 1) / RANGE_COUNT`. */
export function rangeAxisM(rangeM: number): Float64Array {
  return Float64Array.from({ length: RANGE_COUNT }, (_, i) => (rangeM * (i + 1)) / RANGE_COUNT);
}

/**
 * Row `j` is at `ceilingM * ((j + 1) / HEIGHT_COUNT) ** 2`. Rows crowd towards the sea, so that
 * the duct and low targets stay resolved under a high ceiling.
 */
export function heightAxisM(ceilingM: number): Float64Array {
  return Float64Array.from({ length: HEIGHT_COUNT }, (_, j) => ceilingM * ((j + 1) / HEIGHT_COUNT) ** 2);
}
