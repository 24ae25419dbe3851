import {
  hasAir,
  hasWeather,
  missingFrom,
  type InstrumentFile,
  type InstrumentRecord,
} from '../../src/formats/instruments/measurements.ts';
import { distanceM, type Position } from '../../src/geo/geodesic.ts';
import { reviseScenario } from '../../src/scenario/schema.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { formatRange } from '../../src/units/units.ts';
import type { OpenInstrumentFile } from '../state/sources.ts';
import type { State } from '../state/store.ts';
import { sensorHeightsFor, SHIPS_LOG, SHIPS_WEATHER_LOG, usableOf } from './observations.ts';

/** A fuller record is worth this much more age, or distance. */
const WORTH_MS = 3 * 3_600_000;
const WORTH_M = 50_000;

export const hasStations = ({ records }: InstrumentFile): boolean =>
  records.some(({ station }) => station !== records[0].station);

const distanceTo = ({ position }: InstrumentRecord, ship: Position | null): number =>
  position && ship ? distanceM(ship, position) : Infinity;

/** Stations nearest first, or else records newest first. */
export function ranked(file: InstrumentFile, ship: Position | null): readonly InstrumentRecord[] {
  if (!hasStations(file)) return file.records;
  return file.records
    .map((record) => ({ record, rangeM: distanceTo(record, ship) }))
    .sort((a, b) => a.rangeM - b.rangeM || (a.record.station ?? '').localeCompare(b.record.station ?? ''))
    .map(({ record }) => record);
}

/** The fullest of the newest or nearest. `null` among stations while there is no ship to be near. */
export function firstChoice(file: InstrumentFile, ship: Position | null): InstrumentRecord | null {
  const records = ranked(file, ship);
  const byPlace = hasStations(file);
  const nearestM = distanceTo(records[0], ship);
  if (byPlace && nearestM === Infinity) return null;
  return records
    .filter((each) =>
      byPlace
        ? distanceTo(each, ship) <= nearestM + WORTH_M
        : (records[0].timeMs ?? 0) - (each.timeMs ?? 0) <= WORTH_MS,
    )
    .reduce((best, each) => (missingFrom(each).length < missingFrom(best).length ? each : best));
}

export const isShipsOwn = ({ format, records }: InstrumentFile): boolean =>
  format !== 'NDBC' && records[0].station === null;

export function originName(file: OpenInstrumentFile, { station }: InstrumentRecord): string {
  if (isShipsOwn(file)) return file.format === 'NMEA' ? SHIPS_LOG : SHIPS_WEATHER_LOG;
  return station === null ? `Buoy file ${file.name.slice(0, 200)}` : `Station ${station}`;
}

function weatherWith(
  { weather, view }: Scenario,
  file: OpenInstrumentFile,
  record: InstrumentRecord,
): object {
  if (!file.records.some(hasWeather)) return weather;
  const { windSpeedMps, warnings: _, ...air } = usableOf(record, view.units);
  const name = originName(file, record);
  const time = record.timeMs === null ? null : new Date(record.timeMs).toISOString();
  return {
    ...weather,
    source: file.format === 'NDBC' || file.records.some(hasAir) ? 'observations' : weather.source,
    windSpeedMps: windSpeedMps ?? weather.windSpeedMps,
    observations: {
      ...air,
      ...sensorHeightsFor(name, weather.observations),
      windMissing: windSpeedMps === null,
      origin: { name, time, position: record.position },
    },
  };
}

/** The record replaces all earlier observations. Only the ship's own log moves the ship. */
export function chooseRecord(
  { scenario, feed }: State,
  file: OpenInstrumentFile,
  record: InstrumentRecord,
): Partial<State> {
  return {
    instrumentFile: { ...file, chosen: record },
    feed: feed && { ...feed, following: false },
    scenario: reviseScenario(scenario, {
      ...scenario,
      position: (isShipsOwn(file) ? record.position : null) ?? scenario.position,
      ship: { ...scenario.ship, headingDeg: record.headingDeg ?? scenario.ship.headingDeg },
      weather: weatherWith(scenario, file, record),
    }),
  };
}

export const dayOf = (timeMs: number): string => new Date(timeMs).toISOString().slice(0, 10);
export const clockOf = (timeMs: number): string => `${new Date(timeMs).toISOString().slice(11, 16)} UTC`;

export function formatDistance(record: InstrumentRecord, { position, view }: Scenario): string | null {
  const rangeM = distanceTo(record, position);
  return rangeM === Infinity ? null : formatRange(rangeM, view.units);
}

export const dayAndClockOf = (timeMs: number): string => `${dayOf(timeMs)} ${clockOf(timeMs)}`;
