import FFT from 'fft.js';
import { complex, complexArray, multiply, type Complex, type ComplexArray } from '../../math/complex.ts';
import { mix } from '../../math/interpolate.ts';
import { RowSampler, SAMPLE_FIELDS } from '../sampler/row-sampler.ts';
import { interpolationWeights, PHASES, TAPS } from './interpolation-weights.ts';
import { STEP_FIELDS, type KernelFactory, type Kernel } from './kernel.ts';

function multiplyInPlace(target: ComplexArray, factors: ComplexArray, from = 0): void {
  const count = factors.re.length - from;
  for (let j = 0; j < count; j++) {
    const re = target.re[j] * factors.re[from + j] - target.im[j] * factors.im[from + j];
    target.im[j] = target.re[j] * factors.im[from + j] + target.im[j] * factors.re[from + j];
    target.re[j] = re;
  }
  target.re.fill(0, count);
  target.im.fill(0, count);
}

/** The march as `Kernel` describes it, in double precision on fft.js. */
class FftKernel implements Kernel {
  readonly field: ComplexArray;
  readonly underField: ComplexArray;
  /** Both of them, and zeros above. */
  readonly #padded: ComplexArray;
  readonly #intervals: number;
  readonly #fft: FFT;
  /** w and its negated mirror image, interleaved. Its Fourier transform is w's sine transform. */
  readonly #odd: Float64Array;
  readonly #spectrum: Float64Array;
  #propagator: ComplexArray;
  #screen: ComplexArray;
  #drift: ComplexArray | undefined;

  constructor(intervals: number) {
    this.#intervals = intervals;
    this.#fft = new FFT(2 * intervals);
    this.#odd = new Float64Array(4 * intervals);
    this.#spectrum = new Float64Array(4 * intervals);
    const { re, im } = (this.#padded = complexArray(intervals + 1 + TAPS));
    const part = (from: number, to: number): ComplexArray => ({
      re: re.subarray(from, to),
      im: im.subarray(from, to),
    });
    this.field = part(TAPS / 2, -TAPS / 2);
    this.underField = part(0, TAPS / 2);
    this.#propagator = this.#screen = complexArray(intervals + 1);
  }

  setPropagator(propagator: ComplexArray): void {
    this.#propagator = propagator;
  }

  setScreen(screen: ComplexArray, drift?: ComplexArray): void {
    this.#screen = { re: screen.re.slice(), im: screen.im.slice() };
    this.#drift = drift;
  }

  march(steps: Float64Array, count: number, groundNodes: number): void {
    for (let at = 0; at < count * STEP_FIELDS; at += STEP_FIELDS) {
      const root = complex(steps[at], steps[at + 1]);
      multiplyInPlace(this.field, this.#screen, groundNodes);
      this.#difference(root);
      const before = this.#weightedSum(root);
      const amplitude = complex(this.field.re[0] + before.re, this.field.im[0] + before.im);
      const mode = multiply(amplitude, complex(steps[at + 2], steps[at + 3]));
      this.#diffract();
      const after = this.#weightedSum(root);
      this.#integrate(root, complex(mode.re - after.re, mode.im - after.im));
      multiplyInPlace(this.field, this.#screen, groundNodes);
      if (this.#drift) multiplyInPlace(this.#screen, this.#drift);
    }
  }

  interpolate(samples: Float64Array, count: number, firstNodeM: number, nodesPerM: number): void {
    const [weights, { re, im }] = [interpolationWeights(), this.#padded];
    for (let at = 0; at < count * SAMPLE_FIELDS; at += SAMPLE_FIELDS) {
      const position = (samples[at] - firstNodeM) * nodesPerM;
      if (position < -1 || position >= this.#intervals) continue;
      const node = Math.floor(position);
      const phase = (position - node) * PHASES;
      const row = Math.floor(phase) * TAPS;
      const between = phase - Math.floor(phase);
      for (let tap = 0; tap < TAPS; tap++) {
        const weight = mix(weights[row + tap], weights[row + TAPS + tap], between);
        samples[at + 1] += weight * re[node + 1 + tap];
        samples[at + 2] += weight * im[node + 1 + tap];
      }
    }
  }

  release(): void {}

  #difference(root: Complex): void {
    const { re, im } = this.field;
    const odd = this.#odd;
    for (let j = 0, mirror = odd.length - 2; j < this.#intervals; j++, mirror -= 2) {
      odd[2 * j] = re[j + 1] - (root.re * re[j] - root.im * im[j]);
      odd[2 * j + 1] = im[j + 1] - (root.re * im[j] + root.im * re[j]);
      odd[mirror] = -odd[2 * j];
      odd[mirror + 1] = -odd[2 * j + 1];
    }
  }

  /** Σ r^j w[j], by Horner's rule. */
  #weightedSum(root: Complex): Complex {
    let re = 0;
    let im = 0;
    for (let j = this.#intervals - 1; j >= 0; j--) {
      const next = re * root.re - im * root.im + this.#odd[2 * j];
      im = re * root.im + im * root.re + this.#odd[2 * j + 1];
      re = next;
    }
    return complex(re, im);
  }

  #diffract(): void {
    const spectrum = this.#spectrum;
    const { re, im } = this.#propagator;
    const size = 2 * this.#intervals;
    this.#fft.transform(spectrum, this.#odd);
    for (let bin = 0; bin < size; bin++) {
      const mode = Math.min(bin, size - bin);
      const next = spectrum[2 * bin] * re[mode] - spectrum[2 * bin + 1] * im[mode];
      spectrum[2 * bin + 1] = spectrum[2 * bin] * im[mode] + spectrum[2 * bin + 1] * re[mode];
      spectrum[2 * bin] = next;
    }
    this.#fft.inverseTransform(this.#odd, spectrum);
  }

  #integrate(root: Complex, lowest: Complex): void {
    const { re, im } = this.field;
    re[0] = lowest.re;
    im[0] = lowest.im;
    for (let j = 0; j < this.#intervals; j++) {
      re[j + 1] = this.#odd[2 * j] + root.re * re[j] - root.im * im[j];
      im[j + 1] = this.#odd[2 * j + 1] + root.re * im[j] + root.im * re[j];
    }
  }
}

export const fftKernels: KernelFactory = {
  fitIntervals: (intervals) => 2 ** Math.ceil(Math.log2(Math.max(intervals, 64))),
  createKernel: (intervals) => new FftKernel(intervals),
  createSampler: (...sizes) => Object.assign(new RowSampler(...sizes), { release: () => {} }),
};
