import { scaledBesselI0 } from '../../math/special.ts';

/** These leave errors 80 dB down, for waves up to two thirds of the steepest that the nodes can hold. */
export const TAPS = 16;
const KAISER_BETA = 8;
/** Rows of weights within one cell. Between two, weights are linear. */
export const PHASES = 128;

function kaiserWeights(): Float32Array {
  const half = TAPS / 2;
  const weights = new Float32Array((PHASES + 1) * TAPS);
  for (let phase = 0; phase <= PHASES; phase++) {
    const row = weights.subarray(phase * TAPS, (phase + 1) * TAPS);
    for (let tap = 0; tap < TAPS; tap++) {
      const x = tap - (half - 1) - phase / PHASES;
      const window = KAISER_BETA * Math.sqrt(Math.max(1 - (x / half) ** 2, 0));
      row[tap] =
        (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x)) * scaledBesselI0(window) * Math.exp(window);
    }
    const sum = row.reduce((a, b) => a + b);
    row.set(row.map((weight) => weight / sum));
  }
  return weights;
}

let table: Float32Array | undefined;

/** Kaiser-windowed sinc weights for each fraction of a cell, and for 1. */
export const interpolationWeights = (): Float32Array => (table ??= kaiserWeights());
