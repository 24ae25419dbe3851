export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

export function mix(from: number, to: number, fraction: number): number {
  return from + (to - from) * fraction;
}

/** The index of the interval of ascending `xs` that holds `x`, or of the nearest end interval. */
export function intervalOf(xs: ArrayLike<number>, x: number): number {
  let low = 0;
  let high = xs.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (xs[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

/** Piecewise linear, keeping the end slopes outside the table. */
export function extrapolate(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  if (xs.length === 1) return ys[0];
  const i = intervalOf(xs, x);
  return mix(ys[i], ys[i + 1], (x - xs[i]) / (xs[i + 1] - xs[i]));
}

/** Piecewise linear, keeping the end values outside the table. */
export function interpolate(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  return extrapolate(xs, ys, clamp(x, xs[0], xs[xs.length - 1]));
}

/** The distinct values, ascending. */
export function distinctSorted(values: ArrayLike<number>): Float64Array {
  const sorted = Float64Array.from(values).sort();
  let count = 0;
  for (const value of sorted) if (count === 0 || value !== sorted[count - 1]) sorted[count++] = value;
  return sorted.subarray(0, count);
}
