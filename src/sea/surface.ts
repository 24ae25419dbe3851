export interface GroundConstants {
  readonly relativePermittivity: number;
  readonly conductivitySPerM: number;
}

/** `'pec'` is a perfect conductor. */
export type Surface = 'pec' | GroundConstants;

const polynomial = (x: number, coefficients: readonly number[]): number =>
  coefficients.reduceRight((sum, coefficient) => sum * x + coefficient, 0);

/** Fits to the CCIR curves for sea water of average salinity at 20 °C. */
export function seaWater(frequencyMHz: number): GroundConstants {
  const f = frequencyMHz;
  return {
    relativePermittivity:
      f <= 2253.5895
        ? 70
        : 1 / polynomial(f, [1.4114535e-2, -5.2122497e-8, 5.8547829e-11, -7.6717423e-16, 2.9856318e-21]),
    conductivitySPerM:
      f <= 1106.207
        ? 5
        : polynomial(f, [3.8586749, 9.1253873e-4, 1.5309921e-8]) /
          polynomial(f, [1, -2.1179295e-5, 6.5727504e-10, -1.9647664e-15]),
  };
}

/** Medium dry ground. Its constants change little at grazing angles, where all land is nearly a perfect reflector. */
export function mediumDryGround(frequencyMHz: number): GroundConstants {
  return {
    relativePermittivity: 15,
    conductivitySPerM: Math.max(0.001, 0.035 * (frequencyMHz / 1000) ** 1.63),
  };
}
