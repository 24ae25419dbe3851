// The mixed transform's two sums over the boundary's root r. Arrays are real and imaginary parts apart.
import { add, mulIm, mulRe, sumOfLanes, VECTOR } from './simd';

/** r, r², r³ and r⁴. */
let powersRe = f32x4.splat(0);
let powersIm = f32x4.splat(0);

/** Smaller powers add nothing, and would slow the arithmetic down with denormal numbers. */
const TINY: f32 = 1e-9;

export let sumRe: f32 = 0;
export let sumIm: f32 = 0;

function flushed(a: v128): v128 {
  return v128.and(a, f32x4.gt(f32x4.abs(a), f32x4.splat(TINY)));
}

export function setRoot(real: f64, imaginary: f64): void {
  const re2 = real * real - imaginary * imaginary;
  const im2 = 2 * real * imaginary;
  powersRe = flushed(
    f32x4(<f32>real, <f32>re2, <f32>(re2 * real - im2 * imaginary), <f32>(re2 * re2 - im2 * im2)),
  );
  powersIm = flushed(
    f32x4(<f32>imaginary, <f32>im2, <f32>(re2 * imaginary + im2 * real), <f32>(2 * re2 * im2)),
  );
}

function lastLane(a: v128): v128 {
  return f32x4.shuffle(a, a, 3, 3, 3, 3);
}

function upOne(a: v128, fill: v128): v128 {
  return f32x4.shuffle(fill, a, 3, 4, 5, 6);
}

function upTwo(a: v128, fill: v128): v128 {
  return f32x4.shuffle(fill, a, 0, 1, 4, 5);
}

/** Leaves Σ r^j a[j] in `sumRe` and `sumIm`. */
export function weigh(real: usize, imaginary: usize, bytes: usize): void {
  const fourthRe = lastLane(powersRe);
  const fourthIm = lastLane(powersIm);
  let weightRe = upOne(powersRe, f32x4.splat(1));
  let weightIm = upOne(powersIm, f32x4.splat(0));
  let totalRe = f32x4.splat(0);
  let totalIm = f32x4.splat(0);
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    const aRe = v128.load(real + at);
    const aIm = v128.load(imaginary + at);
    totalRe = add(totalRe, mulRe(aRe, aIm, weightRe, weightIm));
    totalIm = add(totalIm, mulIm(aRe, aIm, weightRe, weightIm));
    const next = mulRe(weightRe, weightIm, fourthRe, fourthIm);
    weightIm = mulIm(weightRe, weightIm, fourthRe, fourthIm);
    weightRe = next;
    if (abs(f32x4.extract_lane(weightRe, 0)) + abs(f32x4.extract_lane(weightIm, 0)) < TINY) break;
  }
  sumRe = sumOfLanes(totalRe);
  sumIm = sumOfLanes(totalIm);
}

/** a[j] += r a[j - 1], upward from j = 0. Within a vector this is a prefix sum in two rounds. */
export function integrate(real: usize, imaginary: usize, bytes: usize): void {
  const zero = f32x4.splat(0);
  const allRe = powersRe;
  const allIm = powersIm;
  const firstRe = f32x4.shuffle(allRe, allRe, 0, 0, 0, 0);
  const firstIm = f32x4.shuffle(allIm, allIm, 0, 0, 0, 0);
  const secondRe = f32x4.shuffle(allRe, allRe, 1, 1, 1, 1);
  const secondIm = f32x4.shuffle(allIm, allIm, 1, 1, 1, 1);
  let carryRe = v128.load32_splat(real - 4);
  let carryIm = v128.load32_splat(imaginary - 4);
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    const aRe = v128.load(real + at);
    const aIm = v128.load(imaginary + at);
    const bRe = add(aRe, mulRe(firstRe, firstIm, upOne(aRe, zero), upOne(aIm, zero)));
    const bIm = add(aIm, mulIm(firstRe, firstIm, upOne(aRe, zero), upOne(aIm, zero)));
    const cRe = add(bRe, mulRe(secondRe, secondIm, upTwo(bRe, zero), upTwo(bIm, zero)));
    const cIm = add(bIm, mulIm(secondRe, secondIm, upTwo(bRe, zero), upTwo(bIm, zero)));
    const uRe = add(cRe, mulRe(allRe, allIm, carryRe, carryIm));
    const uIm = add(cIm, mulIm(allRe, allIm, carryRe, carryIm));
    v128.store(real + at, uRe);
    v128.store(imaginary + at, uIm);
    carryRe = lastLane(uRe);
    carryIm = lastLane(uIm);
  }
}
