// Sine transform, propagator and back, by Makhoul's method: w is reordered (even points, then odd
// points negated and reversed) so that each transform is one FFT of w's own length, not twice that.
import { planTransform, transform } from './fft';
import { add, allocate, BLOCK, im, mulIm, mulRe, put, putNumber, re, sub, VECTOR } from './simd';

let points: usize = 0;
let bytes: usize = 0;
let first: usize = 0;
let second: usize = 0;
/** In the FFT's spectrum the propagator is V[k] = same[k] V[k] + opposite[k] V[points - k]. */
let same: usize = 0;
let opposite: usize = 0;

export function planDiffraction(count: usize): void {
  points = count;
  bytes = (count / 4) * BLOCK;
  first = allocate(bytes);
  second = allocate(bytes);
  same = allocate(bytes);
  opposite = allocate(bytes);
  planTransform(count);
}

/** Takes the propagator by sine mode, from 0 to `points`. */
export function foldPropagator(real: usize, imaginary: usize): void {
  const scale = 0.5 / <f64>points;
  const stepCos = Math.cos(Math.PI / <f64>points);
  const stepSin = Math.sin(Math.PI / <f64>points);
  let cos = scale;
  let sin = 0.0;
  for (let k: usize = 0; k < points; k++) {
    const highRe = <f64>load<f32>(real + 4 * (points - k));
    const highIm = <f64>load<f32>(imaginary + 4 * (points - k));
    const lowRe = <f64>load<f32>(real + 4 * k);
    const lowIm = <f64>load<f32>(imaginary + 4 * k);
    putNumber(same, k, scale * (highRe + lowRe), scale * (highIm + lowIm));
    putNumber(
      opposite,
      k,
      cos * (highRe - lowRe) - sin * (highIm - lowIm),
      cos * (highIm - lowIm) + sin * (highRe - lowRe),
    );
    const next = cos * stepCos - sin * stepSin;
    sin = cos * stepSin + sin * stepCos;
    cos = next;
  }
}

/** Reorders w[j] = u[j + 1] - r u[j] into `first`. `real` and `imaginary` point at u[1]. */
function gather(real: usize, imaginary: usize, rootRe: v128, rootIm: v128): void {
  for (let even = first, odd = first + bytes - BLOCK; even < odd; even += BLOCK, odd -= BLOCK) {
    let belowRe = v128.load(real - 4);
    let belowIm = v128.load(imaginary - 4);
    const aRe = sub(v128.load(real), mulRe(rootRe, rootIm, belowRe, belowIm));
    const aIm = sub(v128.load(imaginary), mulIm(rootRe, rootIm, belowRe, belowIm));
    belowRe = v128.load(real, 12);
    belowIm = v128.load(imaginary, 12);
    const bRe = sub(v128.load(real, 16), mulRe(rootRe, rootIm, belowRe, belowIm));
    const bIm = sub(v128.load(imaginary, 16), mulIm(rootRe, rootIm, belowRe, belowIm));
    put(even, f32x4.shuffle(aRe, bRe, 0, 2, 4, 6), f32x4.shuffle(aIm, bIm, 0, 2, 4, 6));
    put(odd, f32x4.neg(f32x4.shuffle(bRe, aRe, 3, 1, 7, 5)), f32x4.neg(f32x4.shuffle(bIm, aIm, 3, 1, 7, 5)));
    real += 2 * VECTOR;
    imaginary += 2 * VECTOR;
  }
}

/** Writes real and imaginary parts swapped, which makes the next forward transform an inverse one. */
function propagate(from: usize, to: usize): void {
  let wrapRe = re(from);
  let wrapIm = im(from);
  for (let at: usize = 0, mirror = from + bytes - BLOCK; at < bytes; at += BLOCK, mirror -= BLOCK) {
    const mirrorRe = f32x4.shuffle(f32x4.shuffle(wrapRe, re(mirror), 0, 0, 7, 7), re(mirror), 0, 2, 6, 5);
    const mirrorIm = f32x4.shuffle(f32x4.shuffle(wrapIm, im(mirror), 0, 0, 7, 7), im(mirror), 0, 2, 6, 5);
    wrapRe = re(mirror);
    wrapIm = im(mirror);
    const v = from + at;
    const a = same + at;
    const b = opposite + at;
    put(
      to + at,
      add(mulIm(re(v), im(v), re(a), im(a)), mulIm(mirrorRe, mirrorIm, re(b), im(b))),
      add(mulRe(re(v), im(v), re(a), im(a)), mulRe(mirrorRe, mirrorIm, re(b), im(b))),
    );
  }
}

function interleave(target: usize, even: v128, negatedOdd: v128): void {
  const odd = f32x4.neg(f32x4.shuffle(negatedOdd, negatedOdd, 3, 2, 1, 0));
  v128.store(target, f32x4.shuffle(even, odd, 0, 4, 1, 5));
  v128.store(target, f32x4.shuffle(even, odd, 2, 6, 3, 7), 16);
}

function scatter(from: usize, real: usize, imaginary: usize): void {
  for (let even = from, odd = from + bytes - BLOCK; even < odd; even += BLOCK, odd -= BLOCK) {
    interleave(real, im(even), im(odd));
    interleave(imaginary, re(even), re(odd));
    real += 2 * VECTOR;
    imaginary += 2 * VECTOR;
  }
}

/** Replaces each u[j + 1] with w[j], one step on. */
export function diffract(real: usize, imaginary: usize, rootRe: f32, rootIm: f32): void {
  gather(real, imaginary, f32x4.splat(rootRe), f32x4.splat(rootIm));
  const spectrum = transform(first, second);
  const spare = first + second - spectrum;
  propagate(spectrum, spare);
  scatter(transform(spare, spectrum), real, imaginary);
}
