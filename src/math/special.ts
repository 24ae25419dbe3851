import { add, complex, divide, type Complex } from './complex.ts';

/** exp(-x) I0(x) for x >= 0: the power series, then the asymptotic one. */
export function scaledBesselI0(x: number): number {
  let sum = 1;
  let term = 1;
  if (x < 15) {
    for (let n = 1; term > 1e-13 * sum; n++) sum += term *= (x * x) / (4 * n * n);
    return sum * Math.exp(-x);
  }
  for (let n = 1; n < 12; n++) sum += term *= (2 * n - 1) ** 2 / (8 * n * x);
  return sum / Math.sqrt(2 * Math.PI * x);
}

// Weideman (1994): the Faddeeva function as a polynomial in (L + iz) / (L - iz). 16 terms give 1e-6.
const TERMS = 16;
const POLE = Math.sqrt(TERMS / Math.SQRT2);
const COEFFICIENTS = Float64Array.from({ length: TERMS }, (_, index) => {
  let sum = 0;
  for (let j = 1 - 2 * TERMS; j < 2 * TERMS; j++) {
    const angle = (j * Math.PI) / (2 * TERMS);
    const t = POLE * Math.tan(angle / 2);
    sum += Math.exp(-t * t) * (POLE * POLE + t * t) * Math.cos((TERMS - index) * angle);
  }
  return sum / (4 * TERMS);
});

/** exp(z²) erfc(z), for Re z >= 0, where it is bounded. */
export function scaledErfc(z: Complex): Complex {
  const denominator = complex(POLE + z.re, z.im);
  const ratio = divide(complex(POLE - z.re, -z.im), denominator);
  let re = 0;
  let im = 0;
  for (let n = 0; n < TERMS; n++) {
    const next = re * ratio.re - im * ratio.im + COEFFICIENTS[n];
    im = re * ratio.im + im * ratio.re;
    re = next;
  }
  const sum = add(divide(complex(2 * re, 2 * im), denominator), complex(1 / Math.sqrt(Math.PI)));
  return divide(sum, denominator);
}

export function erfc(x: number): number {
  const tail = Math.exp(-x * x) * scaledErfc(complex(Math.abs(x))).re;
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

export const degrees = (radians: number): number => (radians * 180) / Math.PI;

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;
