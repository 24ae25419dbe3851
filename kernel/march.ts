// The march of src/solver/kernels/kernel.ts in single precision. It holds no physics.
import { diffract, foldPropagator, planDiffraction } from './diffraction';
import { interpolateAt, planInterpolation } from './interpolation';
import { allocate, mulIm, mulRe, resetMemory, VECTOR } from './simd';
import { integrate, setRoot, sumIm, sumRe, weigh } from './surface';

export { samples, weights } from './interpolation';

/** Bytes from the start of the field's allocation to its node 0. Interpolation reads what lies before that. */
const FIELD_LEAD: usize = 60;

/** Bytes for nodes 1 and up, in one part of an array. */
let bytes: usize = 0;

// Each array points at its real part's node 0, placed so that node 1 starts a vector.
export let field: usize = 0;
export let screen: usize = 0;
export let drift: usize = 0;
export let propagator: usize = 0;
/** The screen for a whole step: two halves, one from each side. */
let wholeScreen: usize = 0;
/** Bytes from an array's real part to its imaginary part. */
export let imaginary: usize = 0;
export let steps: usize = 0;
let stepBytes: usize = 0;

export function prepare(
  intervals: usize,
  stepFields: usize,
  maxSteps: usize,
  phases: usize,
  maxSamples: usize,
): void {
  resetMemory();
  bytes = 4 * intervals;
  // Over land the screens are read from part of the way up, and on into zeros.
  imaginary = 2 * bytes + 128;
  field = allocate(2 * imaginary) + FIELD_LEAD;
  screen = allocate(2 * imaginary) + 12;
  drift = allocate(2 * imaginary) + 12;
  propagator = allocate(2 * imaginary) + 12;
  wholeScreen = allocate(2 * imaginary) + 12;
  memory.fill(field - FIELD_LEAD, 0, wholeScreen + 2 * imaginary - field);
  stepBytes = 8 * stepFields;
  steps = allocate(stepBytes * maxSteps);
  planDiffraction(intervals);
  planInterpolation(phases, maxSamples);
}

/** target = a b. Starts three numbers before node 0, to stay aligned; the march never reads those. */
function multiply(target: usize, a: usize, b: usize): void {
  const part = imaginary;
  for (let end = target + bytes; target <= end; target += VECTOR, a += VECTOR, b += VECTOR) {
    const aRe = v128.load(a - 12);
    const aIm = v128.load(a - 12 + part);
    const bRe = v128.load(b - 12);
    const bIm = v128.load(b - 12 + part);
    v128.store(target - 12, mulRe(aRe, aIm, bRe, bIm));
    v128.store(target - 12 + part, mulIm(aRe, aIm, bRe, bIm));
  }
}

export function propagatorChanged(): void {
  foldPropagator(propagator, propagator + imaginary);
}

export function screenChanged(): void {
  multiply(wholeScreen, screen, screen);
}

function mixedTransformStep(step: usize): void {
  const real = field + 4;
  const imag = real + imaginary;
  const rootRe = load<f64>(step);
  const rootIm = load<f64>(step, 8);
  setRoot(rootRe, rootIm);

  // In terms of u, A = (1 - r) u[0] + (1 - r²) Σ r^j u[j + 1].
  weigh(real, imag, bytes);
  const innerRe = <f64>load<f32>(real - 4) + (1 + rootRe) * sumRe - rootIm * sumIm;
  const innerIm = <f64>load<f32>(imag - 4) + (1 + rootRe) * sumIm + rootIm * sumRe;
  const modeRe = (1 - rootRe) * innerRe + rootIm * innerIm;
  const modeIm = (1 - rootRe) * innerIm - rootIm * innerRe;

  diffract(real, imag, <f32>rootRe, <f32>rootIm);
  weigh(real, imag, bytes);
  const gainRe = load<f64>(step, 16);
  const gainIm = load<f64>(step, 24);
  store<f32>(real - 4, <f32>(modeRe * gainRe - modeIm * gainIm) - sumRe);
  store<f32>(imag - 4, <f32>(modeRe * gainIm + modeIm * gainRe) - sumIm);
  if (rootRe !== 0 || rootIm !== 0) integrate(real, imag, bytes);
}

export function march(count: usize, groundNodes: usize, isDrifting: bool): void {
  const ground: usize = 4 * groundNodes;
  for (let step: usize = 0; step < count; step++) {
    if (step === 0 || isDrifting) multiply(field, field, screen + ground);
    mixedTransformStep(steps + step * stepBytes);
    multiply(field, field, (step === count - 1 || isDrifting ? screen : wholeScreen) + ground);
    if (isDrifting) multiply(screen, screen, drift);
  }
}

export function interpolate(count: usize, firstNodeM: f64, nodesPerM: f64): void {
  interpolateAt(count, field, imaginary, firstNodeM, nodesPerM, <f64>(bytes / 4));
}
