// Band-limited interpolation, as `Kernel.interpolate` describes it.
import { add, allocate, mul, sub, VECTOR } from './simd';

const TAPS: usize = 16;
const ROW: usize = 4 * TAPS;
const SAMPLE: usize = 24;

export let weights: usize = 0;
export let samples: usize = 0;
let phases: f64 = 0;

export function planInterpolation(phaseCount: usize, maxSamples: usize): void {
  phases = <f64>phaseCount;
  weights = allocate((phaseCount + 1) * ROW);
  samples = allocate(maxSamples * SAMPLE);
}

/** Adding 1.5 × 2^52 leaves it in the lowest bits, which is quicker than a checked conversion. */
function wholeNumber(x: f64): usize {
  return <usize>reinterpret<i64>(x + 6755399441055744.0);
}

function weightsAt(row: usize, between: v128): v128 {
  return add(v128.load(row), mul(between, sub(v128.load(row, ROW), v128.load(row))));
}

function weighed(part: usize, a: v128, b: v128, c: v128, d: v128): v128 {
  return add(
    add(mul(a, v128.load(part)), mul(b, v128.load(part, VECTOR))),
    add(mul(c, v128.load(part, 2 * VECTOR)), mul(d, v128.load(part, 3 * VECTOR))),
  );
}

/** `real` points at node 0, and the imaginary part is `apart` bytes on. */
export function interpolateAt(
  count: usize,
  real: usize,
  apart: usize,
  firstNodeM: f64,
  nodesPerM: f64,
  intervals: f64,
): void {
  const lowestTap = real - 4 * (TAPS / 2 - 1);
  for (let at = samples, end = samples + count * SAMPLE; at < end; at += SAMPLE) {
    const position = (load<f64>(at) - firstNodeM) * nodesPerM;
    if (!(position >= -1 && position < intervals)) continue;
    const fine = position * phases;
    const step = floor(fine);
    const node = floor(position);
    const row = weights + ROW * wholeNumber(step - node * phases);
    const taps = lowestTap + 4 * wholeNumber(node);
    const between = f32x4.splat(<f32>(fine - step));
    const a = weightsAt(row, between);
    const b = weightsAt(row + VECTOR, between);
    const c = weightsAt(row + 2 * VECTOR, between);
    const d = weightsAt(row + 3 * VECTOR, between);
    const re = weighed(taps, a, b, c, d);
    const im = weighed(taps + apart, a, b, c, d);
    const pairs = add(f32x4.shuffle(re, im, 0, 4, 1, 5), f32x4.shuffle(re, im, 2, 6, 3, 7));
    const sums = f64x2.promote_low_f32x4(add(pairs, f32x4.shuffle(pairs, pairs, 2, 3, 2, 3)));
    v128.store(at, f64x2.add(v128.load(at, 8), sums), 8);
  }
}
