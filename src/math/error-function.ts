import { exp } from './machine.ts';

// Weideman (1994): the Faddeeva function as a polynomial in (L + iz) / (L - iz). His 16 terms give 1e-6.
const POLE = 3.363585661014858;
const COEFFICIENTS: number[] = [
  9.939322535e-7, 3.981287575e-6, -5.584233411e-6, -2.734640462e-5, 2.170986793e-5, 2.10710564e-4,
  8.703158428e-5, -1.52765974e-3, -3.881015189e-3, 3.682567317e-3, 0.05182240243, 0.1912417267, 0.4692909009,
  0.8864478302, 1.362240822, 1.748395886,
];

/** exp(z²) erfc(z), for Re z >= 0, where it is bounded. */
export class ScaledErfc {
  re: number = 0.0;
  im: number = 0.0;

  set(zRe: number, zIm: number): void {
    const scale = 1 / ((POLE + zRe) * (POLE + zRe) + zIm * zIm);
    const inverseRe = (POLE + zRe) * scale;
    const inverseIm = -zIm * scale;
    const ratioRe = 2 * POLE * inverseRe - 1;
    const ratioIm = 2 * POLE * inverseIm;
    // The coefficients are real, so Goertzel's real recurrence does for Horner's complex one.
    const twiceRe = 2 * ratioRe;
    const norm = ratioRe * ratioRe + ratioIm * ratioIm;
    let last = 0.0;
    let beforeLast = 0.0;
    for (let n = 0; n < 16; n += 2) {
      beforeLast = COEFFICIENTS[n] - norm * beforeLast + twiceRe * last;
      last = COEFFICIENTS[n + 1] - norm * last + twiceRe * beforeLast;
    }
    const polynomialRe = last - ratioRe * beforeLast;
    const polynomialIm = ratioIm * beforeLast;
    const sumRe = 2 * (polynomialRe * inverseRe - polynomialIm * inverseIm) + 1 / Math.sqrt(Math.PI);
    const sumIm = 2 * (polynomialRe * inverseIm + polynomialIm * inverseRe);
    this.re = sumRe * inverseRe - sumIm * inverseIm;
    this.im = sumRe * inverseIm + sumIm * inverseRe;
  }
}

export function erfc(x: number): number {
  const scaled = new ScaledErfc();
  scaled.set(Math.abs(x), 0);
  const tail = exp(-x * x) * scaled.re;
  return x < 0 ? 2 - tail : tail;
}

/** The standard normal distribution within 1e-7, given its density at x. Abramowitz and Stegun, 26.2.17. */
export function normalBelow(x: number, density: number): number {
  const t = 1 / (1 + 0.2316419 * Math.abs(x));
  const tail =
    density *
    t *
    (0.31938153 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
  return x < 0 ? tail : 1 - tail;
}
