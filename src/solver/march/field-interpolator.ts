import type { ComplexArray } from '../../math/complex.ts';
import { scaledBesselI0 } from '../../math/special.ts';
import type { Mesh } from '../grid.ts';

const TAPS = 10;
const HALF = TAPS / 2;
const PHASES = 512;
const KAISER_BETA = 5.2;

let weightTable: Float64Array | undefined;

/** Kaiser-windowed sinc weights for each fraction of a cell, and for 1. */
function interpolationWeights(): Float64Array {
  const weights = new Float64Array((PHASES + 1) * TAPS);
  for (let phase = 0; phase <= PHASES; phase++) {
    const row = weights.subarray(phase * TAPS, (phase + 1) * TAPS);
    for (let tap = 0; tap < TAPS; tap++) {
      const x = tap - (HALF - 1) - phase / PHASES;
      const window = KAISER_BETA * Math.sqrt(Math.max(1 - (x / HALF) ** 2, 0));
      row[tap] =
        (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x)) * scaledBesselI0(window) * Math.exp(window);
    }
    const sum = row.reduce((a, b) => a + b);
    row.set(row.map((weight) => weight / sum));
  }
  return weights;
}

/** One march's field at one range, readable at any height. Above its mesh it is zero. */
export class FieldInterpolator {
  readonly #mesh: Mesh;
  readonly #weights = (weightTable ??= interpolationWeights());
  readonly #field: ComplexArray;
  /** The lowest nodes, from node -HALF up: the field is continued under the sea, to give them their taps. */
  readonly #foot: ComplexArray = { re: new Float32Array(HALF + TAPS), im: new Float32Array(HALF + TAPS) };
  #firstNodeM = NaN;

  constructor(mesh: Mesh, field: ComplexArray) {
    this.#mesh = mesh;
    this.#field = field;
  }

  /** Call this whenever the field has changed. */
  load(phasePerNode: number, groundNodes: number): void {
    this.#firstNodeM = this.#mesh.firstNodeM + groundNodes * this.#mesh.spacingM;
    this.#extend(this.#field.re, this.#foot.re, phasePerNode);
    this.#extend(this.#field.im, this.#foot.im, phasePerNode);
  }

  /** Adds the field at each of the first `count` heights to `re` and `im`. */
  addAt(heightsM: Float64Array, count: number, re: Float64Array, im: Float64Array): void {
    const weights = this.#weights;
    const [field, foot] = [this.#field, this.#foot];
    const firstNodeM = this.#firstNodeM;
    const { intervals, spacingM } = this.#mesh;
    const nodesPerM = 1 / spacingM;
    for (let i = 0; i < count; i++) {
      const position = Math.max((heightsM[i] - firstNodeM) * nodesPerM, 0);
      const node = position | 0;
      if (node + HALF > intervals) continue;
      const { re: a, im: b } = node < HALF ? foot : field;
      const first = node < HALF ? node + 1 : node + 1 - HALF;
      const row = (((position - node) * PHASES + 0.5) | 0) * TAPS;
      let sumRe = 0;
      let sumIm = 0;
      for (let tap = 0; tap < TAPS; tap += 2) {
        const at = first + tap;
        sumRe += weights[row + tap] * a[at] + weights[row + tap + 1] * a[at + 1];
        sumIm += weights[row + tap] * b[at] + weights[row + tap + 1] * b[at + 1];
      }
      re[i] += sumRe;
      im[i] += sumIm;
    }
  }

  /** A wave and its reflection are an odd part plus a cosine, which the nodes at the surface fix. */
  #extend(part: ComplexArray['re'], extended: ComplexArray['re'], phasePerNode: number): void {
    for (let j = 0; j < TAPS; j++) extended[HALF + j] = part[j];
    const { imageNode } = this.#mesh;
    const even = (part[0] + part[imageNode]) / Math.cos((phasePerNode * imageNode) / 2);
    for (let j = 1; j <= HALF; j++)
      extended[HALF - j] = even * Math.cos(phasePerNode * (j + imageNode / 2)) - part[j + imageNode];
  }
}
