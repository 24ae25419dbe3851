// Files that import this one are also compiled to WebAssembly, with kernel/machine.ts in its place. They keep
// to what AssemblyScript takes: no closures, no # fields, `Int` for indices, and `0.0` where a real is meant.

export type Int = number;

/** Rounds towards zero. */
export function toInt(x: number): Int {
  return x | 0;
}

export function exp(x: number): number {
  return Math.exp(x);
}

/** Replaces each power from `first` up to `end` with its level in dB. */
export function toDecibels(values: Float64Array, first: Int, end: Int): void {
  for (let i = first; i < end; i++) values[i] = (10 / Math.LN10) * Math.log(values[i]);
}
