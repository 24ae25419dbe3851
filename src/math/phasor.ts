// Also compiled to WebAssembly: see machine.ts.

/** exp(i phase) within 2e-9, several times faster than `Math.cos` and `Math.sin`, and with no allocation. */
export class Phasor {
  re: number = 1.0;
  im: number = 0.0;

  set(phase: number): void {
    // Taylor's series for half the angle, which is within a quarter turn of zero.
    const x = phase / 2 - Math.PI * Math.floor(phase * (0.5 / Math.PI) + 0.5);
    const x2 = x * x;
    const x4 = x2 * x2;
    const sinTail = 1.0 / 362880 - x2 * (1.0 / 39916800) + x4 * (1.0 / 6227020800);
    const sin = x * (1 - x2 * (1.0 / 6) + x4 * (1.0 / 120 - x2 * (1.0 / 5040) + x4 * sinTail));
    const cosTail = 1.0 / 40320 - x2 * (1.0 / 3628800) + x4 * (1.0 / 479001600 - x2 * (1.0 / 87178291200));
    const cos = 1 - x2 * 0.5 + x4 * (1.0 / 24 - x2 * (1.0 / 720) + x4 * cosTail);
    this.re = 1 - 2 * sin * sin;
    this.im = 2 * sin * cos;
  }
}
