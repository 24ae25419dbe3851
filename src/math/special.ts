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

export const degrees = (radians: number): number => (radians * 180) / Math.PI;

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;
