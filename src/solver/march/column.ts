import type { ComplexArray } from '../../math/complex.ts';
import { scaledBesselI0 } from '../../math/special.ts';
import type { Plan } from '../plan.ts';
import type { Boundary } from './boundary.ts';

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

/** The marched field at one range, readable at any height. `read` leaves its answer in `re` and `im`. */
export class Column {
  re = 0;
  im = 0;
  readonly #plan: Plan;
  readonly #weights = (weightTable ??= interpolationWeights());
  /** The lowest nodes, with the field continued under the sea. */
  readonly #low = { re: new Float64Array(HALF + TAPS), im: new Float64Array(HALF + TAPS) };
  #field: ComplexArray = this.#low;

  constructor(plan: Plan) {
    this.#plan = plan;
  }

  load(field: ComplexArray, { phasePerNode }: Boundary): void {
    this.#field = field;
    // A wave and its reflection are an odd part plus a cosine, which the nodes at the surface fix.
    const mirror = this.#plan.firstNodeM === 0 ? 0 : 1;
    for (const part of ['re', 'im'] as const) {
      const u = field[part];
      const low = this.#low[part];
      const even = (u[0] + u[mirror]) / Math.cos((phasePerNode * mirror) / 2);
      for (let j = 0; j < TAPS; j++) low[HALF + j] = u[j];
      for (let j = 1; j <= HALF; j++)
        low[HALF - j] = even * Math.cos(phasePerNode * (j + mirror / 2)) - u[j + mirror];
    }
  }

  read(heightM: number): void {
    const position = (heightM - this.#plan.firstNodeM) / this.#plan.spacingM;
    const node = Math.floor(position);
    const { re, im } = node < HALF ? this.#low : this.#field;
    const first = node < HALF ? node + 1 : node + 1 - HALF;
    const row = Math.round((position - node) * PHASES) * TAPS;
    const weights = this.#weights;
    let sumRe = 0;
    let sumIm = 0;
    for (let tap = 0; tap < TAPS; tap++) {
      sumRe += weights[row + tap] * re[first + tap];
      sumIm += weights[row + tap] * im[first + tap];
    }
    this.re = sumRe;
    this.im = sumIm;
  }
}
