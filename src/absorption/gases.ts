// ITU-R P.676-13, annex 1: the line-by-line sum.
import { OXYGEN_LINES, VAPOUR_LINES } from './spectral-lines.ts';

export interface Gas {
  readonly dryPressureHPa: number;
  readonly temperatureK: number;
  readonly vapourDensityGPerM3: number;
}

export function vapourPressureHPa(vapourDensityGPerM3: number, temperatureK: number): number {
  return (vapourDensityGPerM3 * temperatureK) / 216.7;
}

function lineShape(f: number, lineGHz: number, width: number, mixing: number): number {
  const wing = (offset: number): number => (width - mixing * offset) / (offset ** 2 + width ** 2);
  return (f / lineGHz) * (wing(lineGHz - f) + wing(lineGHz + f));
}

export function gasDbPerKm(frequencyGHz: number, gas: Gas): number {
  const f = frequencyGHz;
  const p = gas.dryPressureHPa;
  const e = vapourPressureHPa(gas.vapourDensityGPerM3, gas.temperatureK);
  const theta = 300 / gas.temperatureK;
  const broadening = (p + e) * theta ** 0.8;

  // Dry air's continuum: oxygen's Debye spectrum, and nitrogen.
  const debyeWidth = 5.6e-4 * broadening;
  const debye = 6.14e-5 / (debyeWidth * (1 + (f / debyeWidth) ** 2));
  let sum = f * p * theta ** 2 * (debye + (1.4e-12 * p * theta ** 1.5) / (1 + 1.9e-5 * f ** 1.5));

  for (const [lineGHz, a1, a2, a3, a4, a5, a6] of OXYGEN_LINES) {
    const strength = a1 * 1e-7 * p * theta ** 3 * Math.exp(a2 * (1 - theta));
    const width = Math.hypot(a3 * 1e-4 * (p * theta ** (0.8 - a4) + 1.1 * e * theta), 1.5e-3);
    sum += strength * lineShape(f, lineGHz, width, (a5 + a6 * theta) * 1e-4 * broadening);
  }
  for (const [lineGHz, b1, b2, b3, b4, b5, b6] of VAPOUR_LINES) {
    const strength = b1 * 0.1 * e * theta ** 3.5 * Math.exp(b2 * (1 - theta));
    const collision = b3 * 1e-4 * (p * theta ** b4 + b5 * e * theta ** b6);
    const width = 0.535 * collision + Math.sqrt(0.217 * collision ** 2 + (2.1316e-12 * lineGHz ** 2) / theta);
    sum += strength * lineShape(f, lineGHz, width, 0);
  }
  return 0.182 * f * sum;
}
