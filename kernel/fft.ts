// One complex transform across all four lanes. Lane l holds every fourth point from l, so Stockham
// passes transform the lanes side by side, and a last radix-4 pass across the lanes joins them.
import { add, allocate, BLOCK, im, mulIm, mulRe, put, putNumber, putProduct, re, sub, times } from './simd';

/** Points in each lane: a multiple of 4, with no factors but 2, 3 and 5. */
let length: usize = 0;
/** exp(-2πi k / length), as pairs of f32. */
let roots: usize = 0;
/** exp(-2πi l k / points) for lanes 1 to 3, three blocks to every four k. */
let laneRoots: usize = 0;

export function planTransform(points: usize): void {
  length = points / 4;
  roots = allocate(length * 8);
  laneRoots = allocate((3 * length * BLOCK) / 4);
  for (let k: usize = 0; k < length; k++) {
    const angle = (-2 * Math.PI * <f64>k) / <f64>points;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    let real = cos;
    let imaginary = sin;
    for (let lane: usize = 0; lane < 3; lane++) {
      putNumber(laneRoots + ((k >> 2) * 3 + lane) * BLOCK, k & 3, real, imaginary);
      const next = real * cos - imaginary * sin;
      imaginary = real * sin + imaginary * cos;
      real = next;
    }
    store<f32>(roots + 8 * k, <f32>real);
    store<f32>(roots + 8 * k, <f32>imaginary, 4);
  }
}

function putTurned(block: usize, real: v128, imaginary: v128, root: usize): void {
  putProduct(block, real, imaginary, v128.load32_splat(roots + root), v128.load32_splat(roots + root, 4));
}

// In each pass, `run` bytes of consecutive blocks share their roots, and a butterfly's inputs lie
// `apart` bytes from each other. `root` is the byte offset of the first output's root.

function radix2(from: usize, to: usize, run: usize): void {
  // Always last, where every root is 1.
  for (let at: usize = 0; at < run; at += BLOCK) {
    const a = from + at;
    put(to + at, add(re(a), re(a + run)), add(im(a), im(a + run)));
    put(to + at + run, sub(re(a), re(a + run)), sub(im(a), im(a + run)));
  }
}

function radix3(from: usize, to: usize, run: usize): void {
  const apart = (length * BLOCK) / 3;
  for (let group: usize = 0; group < apart; group += run) {
    const root = group / 4;
    for (let a = from + group, out = to + 3 * group; a < from + group + run; a += BLOCK, out += BLOCK) {
      const b = a + apart;
      const c = b + apart;
      const sumRe = add(re(b), re(c));
      const sumIm = add(im(b), im(c));
      const midRe = sub(re(a), times(sumRe, 0.5));
      const midIm = sub(im(a), times(sumIm, 0.5));
      const sideRe = times(sub(im(b), im(c)), 0.8660254037844386);
      const sideIm = times(sub(re(c), re(b)), 0.8660254037844386);
      put(out, add(re(a), sumRe), add(im(a), sumIm));
      putTurned(out + run, add(midRe, sideRe), add(midIm, sideIm), root);
      putTurned(out + 2 * run, sub(midRe, sideRe), sub(midIm, sideIm), 2 * root);
    }
  }
}

function butterfly4(a: usize, apart: usize, out: usize, run: usize, root: usize, isTurned: bool): void {
  const b = a + apart;
  const c = b + apart;
  const d = c + apart;
  const evenRe = add(re(a), re(c));
  const evenIm = add(im(a), im(c));
  const midRe = sub(re(a), re(c));
  const midIm = sub(im(a), im(c));
  const oddRe = add(re(b), re(d));
  const oddIm = add(im(b), im(d));
  const sideRe = sub(im(b), im(d));
  const sideIm = sub(re(d), re(b));
  put(out, add(evenRe, oddRe), add(evenIm, oddIm));
  if (isTurned) {
    inline.always(putTurned(out + 2 * run, sub(evenRe, oddRe), sub(evenIm, oddIm), 2 * root));
    inline.always(putTurned(out + run, add(midRe, sideRe), add(midIm, sideIm), root));
    inline.always(putTurned(out + 3 * run, sub(midRe, sideRe), sub(midIm, sideIm), 3 * root));
  } else {
    put(out + 2 * run, sub(evenRe, oddRe), sub(evenIm, oddIm));
    put(out + run, add(midRe, sideRe), add(midIm, sideIm));
    put(out + 3 * run, sub(midRe, sideRe), sub(midIm, sideIm));
  }
}

function radix4(from: usize, to: usize, run: usize): void {
  const apart = (length * BLOCK) / 4;
  for (let at: usize = 0; at < run; at += BLOCK)
    inline.always(butterfly4(from + at, apart, to + at, run, 0, false));
  for (let group = run; group < apart; group += run) {
    for (let a = from + group, out = to + 4 * group; a < from + group + run; a += BLOCK, out += BLOCK) {
      inline.always(butterfly4(a, apart, out, run, group / 4, true));
    }
  }
}

const COS1: f32 = 0.30901699437494745;
const COS2: f32 = -0.8090169943749475;
const SIN1: f32 = 0.9510565162951535;
const SIN2: f32 = 0.5877852522924731;

function radix5(from: usize, to: usize, run: usize): void {
  const apart = (length * BLOCK) / 5;
  for (let group: usize = 0; group < apart; group += run) {
    const root = group / 4;
    for (let a = from + group, out = to + 5 * group; a < from + group + run; a += BLOCK, out += BLOCK) {
      const b = a + apart;
      const c = b + apart;
      const d = c + apart;
      const e = d + apart;
      const outerRe = add(re(b), re(e));
      const outerIm = add(im(b), im(e));
      const innerRe = add(re(c), re(d));
      const innerIm = add(im(c), im(d));
      const outerSideRe = sub(im(b), im(e));
      const outerSideIm = sub(re(e), re(b));
      const innerSideRe = sub(im(c), im(d));
      const innerSideIm = sub(re(d), re(c));
      put(out, add(re(a), add(outerRe, innerRe)), add(im(a), add(outerIm, innerIm)));
      let midRe = add(re(a), add(times(outerRe, COS1), times(innerRe, COS2)));
      let midIm = add(im(a), add(times(outerIm, COS1), times(innerIm, COS2)));
      let sideRe = add(times(outerSideRe, SIN1), times(innerSideRe, SIN2));
      let sideIm = add(times(outerSideIm, SIN1), times(innerSideIm, SIN2));
      putTurned(out + run, add(midRe, sideRe), add(midIm, sideIm), root);
      putTurned(out + 4 * run, sub(midRe, sideRe), sub(midIm, sideIm), 4 * root);
      midRe = add(re(a), add(times(outerRe, COS2), times(innerRe, COS1)));
      midIm = add(im(a), add(times(outerIm, COS2), times(innerIm, COS1)));
      sideRe = sub(times(outerSideRe, SIN2), times(innerSideRe, SIN1));
      sideIm = sub(times(outerSideIm, SIN2), times(innerSideIm, SIN1));
      putTurned(out + 2 * run, add(midRe, sideRe), add(midIm, sideIm), 2 * root);
      putTurned(out + 3 * run, sub(midRe, sideRe), sub(midIm, sideIm), 3 * root);
    }
  }
}

/** Lanes 0 and 1 of two vectors, interleaved; or lanes 2 and 3. */
function low(a: v128, b: v128): v128 {
  return f32x4.shuffle(a, b, 0, 4, 1, 5);
}

function high(a: v128, b: v128): v128 {
  return f32x4.shuffle(a, b, 2, 6, 3, 7);
}

function joinLanes(from: usize, to: usize): void {
  const quarter = (length * BLOCK) / 4;
  for (
    let out = to, turn = laneRoots;
    out < to + quarter;
    out += BLOCK, from += 4 * BLOCK, turn += 3 * BLOCK
  ) {
    // Two rounds of interleaving transpose four blocks.
    const lowRe02 = low(re(from), re(from + 2 * BLOCK));
    const lowRe13 = low(re(from + BLOCK), re(from + 3 * BLOCK));
    const lowIm02 = low(im(from), im(from + 2 * BLOCK));
    const lowIm13 = low(im(from + BLOCK), im(from + 3 * BLOCK));
    const highRe02 = high(re(from), re(from + 2 * BLOCK));
    const highRe13 = high(re(from + BLOCK), re(from + 3 * BLOCK));
    const highIm02 = high(im(from), im(from + 2 * BLOCK));
    const highIm13 = high(im(from + BLOCK), im(from + 3 * BLOCK));
    const aRe = low(lowRe02, lowRe13);
    const aIm = low(lowIm02, lowIm13);
    let real = high(lowRe02, lowRe13);
    let imaginary = high(lowIm02, lowIm13);
    const bRe = mulRe(real, imaginary, re(turn), im(turn));
    const bIm = mulIm(real, imaginary, re(turn), im(turn));
    real = low(highRe02, highRe13);
    imaginary = low(highIm02, highIm13);
    const cRe = mulRe(real, imaginary, re(turn + BLOCK), im(turn + BLOCK));
    const cIm = mulIm(real, imaginary, re(turn + BLOCK), im(turn + BLOCK));
    real = high(highRe02, highRe13);
    imaginary = high(highIm02, highIm13);
    const dRe = mulRe(real, imaginary, re(turn + 2 * BLOCK), im(turn + 2 * BLOCK));
    const dIm = mulIm(real, imaginary, re(turn + 2 * BLOCK), im(turn + 2 * BLOCK));
    put(out, add(add(aRe, cRe), add(bRe, dRe)), add(add(aIm, cIm), add(bIm, dIm)));
    put(out + quarter, add(sub(aRe, cRe), sub(bIm, dIm)), sub(sub(aIm, cIm), sub(bRe, dRe)));
    put(out + 2 * quarter, sub(add(aRe, cRe), add(bRe, dRe)), sub(add(aIm, cIm), add(bIm, dIm)));
    put(out + 3 * quarter, sub(sub(aRe, cRe), sub(bIm, dIm)), add(sub(aIm, cIm), sub(bRe, dRe)));
  }
}

/** The forward transform of `from`, using both arrays. Returns the one that holds it. */
export function transform(from: usize, to: usize): usize {
  for (let left = length, run = BLOCK; left > 1;) {
    const radix: usize = left % 5 === 0 ? 5 : left % 3 === 0 ? 3 : left === 2 ? 2 : 4;
    if (radix === 5) radix5(from, to, run);
    else if (radix === 3) radix3(from, to, run);
    else if (radix === 4) radix4(from, to, run);
    else radix2(from, to, run);
    left /= radix;
    run *= radix;
    const written = to;
    to = from;
    from = written;
  }
  joinLanes(from, to);
  return to;
}
