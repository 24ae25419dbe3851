import { exp, toInt, type Int } from '../../math/machine.ts';

/** The antenna, and the window that shares its pattern between the march and the rays. */
export class Beam {
  heightM: number = 0.0;
  wavenumber: number = 0.0;
  edgeSine: number = 0.0;
  taperSine: number = 0.0;
  /** Of a Gaussian pattern, as `Pattern` has them. 0 for any other. */
  sharpness: number = 0.0;
  centreSine: number = 0.0;
  /** Any other pattern, at even steps of sine from -1 to 1. */
  readonly amplitudes: Float64Array;

  constructor(amplitudes: Int) {
    this.amplitudes = new Float64Array(amplitudes);
  }

  amplitude(sine: number): number {
    if (this.sharpness > 0) return exp(-this.sharpness * (sine - this.centreSine) * (sine - this.centreSine));
    const amplitudes = this.amplitudes;
    const position = (sine + 1) * 0.499999999 * (amplitudes.length - 1);
    const below = toInt(position);
    return amplitudes[below] + (amplitudes[below + 1] - amplitudes[below]) * (position - below);
  }
}
