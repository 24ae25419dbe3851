/** The nearest of 1, 2 and 5 times a power of ten. */
export function roundNumber(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  const leading = value / decade;
  return decade * (leading < Math.SQRT2 ? 1 : leading < Math.sqrt(10) ? 2 : leading < Math.sqrt(50) ? 5 : 10);
}

/** About `count` round values from `min` to `max`, ascending. */
export function niceTicks(min: number, max: number, count: number): number[] {
  if (!(max > min)) return [min];
  const step = roundNumber((max - min) / Math.max(count, 1));
  const first = Math.ceil(min / step - 1e-9);
  const last = Math.floor(max / step + 1e-9);
  return Array.from({ length: last - first + 1 }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}
