import type { Position } from '../../geo/geodesic.ts';

/** NaN for a blank, which `Number` would read as 0. */
export function numberIn(field: string | undefined): number {
  return field?.trim() ? Number(field) : NaN;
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
