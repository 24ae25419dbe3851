export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** Real and imaginary parts side by side, as the march kernels hold them. */
export interface ComplexArray {
  readonly re: Float32Array | Float64Array;
  readonly im: Float32Array | Float64Array;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });
export const ZERO = complex(0);
export const ONE = complex(1);

export const add = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);
export const subtract = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im);
export const scale = (a: Complex, factor: number): Complex => complex(a.re * factor, a.im * factor);
export const modulus = (a: Complex): number => Math.sqrt(a.re * a.re + a.im * a.im);
export const argument = (a: Complex): number => Math.atan2(a.im, a.re);

export function polar(length: number, angle: number): Complex {
  return complex(length * Math.cos(angle), length * Math.sin(angle));
}

export function multiply(a: Complex, b: Complex): Complex {
  return complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
}

export function divide(a: Complex, b: Complex): Complex {
  const norm = b.re * b.re + b.im * b.im;
  return complex((a.re * b.re + a.im * b.im) / norm, (a.im * b.re - a.re * b.im) / norm);
}

export const exp = (a: Complex): Complex => polar(Math.exp(a.re), a.im);

/** The root with a non-negative real part. */
export function sqrt(a: Complex): Complex {
  const larger = Math.sqrt((modulus(a) + Math.abs(a.re)) / 2);
  if (larger === 0) return ZERO;
  const smaller = a.im / (2 * larger);
  return a.re >= 0 ? complex(larger, smaller) : complex(Math.abs(smaller), a.im < 0 ? -larger : larger);
}

export function complexArray(length: number): ComplexArray {
  return { re: new Float64Array(length), im: new Float64Array(length) };
}
