// ITU-R P.453.

export const KELVIN = 273.15;
/** What the earth's curve adds to N for each metre of height. */
export const CURVATURE_PER_M = 0.157;

/** Over water, which is also how soundings report humidity below freezing. */
export function saturationPressureHPa(temperatureC: number, pressureHPa: number): number {
  const t = temperatureC;
  const enhancement = 1 + 1e-4 * (7.2 + pressureHPa * (0.032 + 5.9e-6 * t * t));
  return enhancement * 6.1121 * Math.exp(((18.678 - t / 234.5) * t) / (t + 257.14));
}

/** N, from total pressure. */
export function refractivityN(temperatureC: number, pressureHPa: number, vapourHPa: number): number {
  const kelvin = temperatureC + KELVIN;
  return (77.6 * (pressureHPa - vapourHPa) + 72 * vapourHPa + (3.75e5 * vapourHPa) / kelvin) / kelvin;
}
