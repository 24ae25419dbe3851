import type { InstrumentRecord } from '../../src/formats/instruments/types.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { formatRange } from '../../src/units/units.ts';
import { distanceTo } from './records.ts';

export const dayOf = (timeMs: number): string => new Date(timeMs).toISOString().slice(0, 10);
export const clockOf = (timeMs: number): string => `${new Date(timeMs).toISOString().slice(11, 16)} UTC`;

export function formatDistance(record: InstrumentRecord, { position, view }: Scenario): string | null {
  const rangeM = distanceTo(record, position);
  return rangeM === Infinity ? null : formatRange(rangeM, view.units);
}

export const dayAndClockOf = (timeMs: number): string => `${dayOf(timeMs)} ${clockOf(timeMs)}`;
