import type { InstrumentRecord } from '../../src/formats/instruments/types.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { formatRange } from '../../src/units/units.ts';
import { distanceTo } from './records.ts';

export const dayOf = (timeMs: number): string => new Date(timeMs).toISOString().slice(0, 10);
export const clockOf = (timeMs: number): string => `${new Date(timeMs).toISOString().slice(11, 16)} UTC`;

export function formatAge(ageMs: number): string {
  const minutes = Math.round(ageMs / 60_000);
  if (minutes < -5) return 'dated in the future';
  if (minutes < 120) return `${Math.max(0, minutes)} min old`;
  if (minutes < 48 * 60) return `${Math.round(minutes / 60)} h old`;
  const days = Math.round(minutes / 1440);
  return days < 730 ? `${days} days old` : `${Math.floor(days / 365.25)} years old`;
}

export function formatDistance(record: InstrumentRecord, { position, view }: Scenario): string | null {
  const rangeM = distanceTo(record, position);
  return rangeM === Infinity ? null : formatRange(rangeM, view.units);
}
