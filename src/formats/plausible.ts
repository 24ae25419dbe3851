import type { Position } from '../geo/geodesic.ts';

/** Outside these lie the codes for a missing value, and mistakes. */
export const PLAUSIBLE = {
  pressureHPa: [0.01, 1100],
  heightM: [-500, 60_000],
  temperatureC: [-110, 60],
  dewPointC: [-150, 45],
  humidityPercent: [0, 105],
} as const;

export function within(value: number, [min, max]: readonly [number, number]): number {
  return value >= min && value <= max ? value : NaN;
}

/** Wyoming writes −99.99 for an unknown position, which is no latitude. */
export function positionOf(latitudeDeg: number, longitudeDeg: number): Position | null {
  if (!(Math.abs(latitudeDeg) <= 90 && longitudeDeg >= -180 && longitudeDeg <= 360)) return null;
  return { latitudeDeg, longitudeDeg: longitudeDeg > 180 ? longitudeDeg - 360 : longitudeDeg };
}

/** `null` if there is no such time. */
export function timeOf(year: number, month: number, day: number, hour: number, minute = 0): string | null {
  const date = new Date(Date.UTC(year, month - 1, day, hour, minute));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day && minute < 60;
  return exists && year >= 1900 && year < 3000 ? date.toISOString() : null;
}
