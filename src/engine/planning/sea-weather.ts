import { vapourPressureHPa } from '../../atmosphere/humidity.ts';
import { REFERENCE_HEIGHT_M, STANDARD_PRESSURE_HPA } from '../../atmosphere/limits.ts';
import { saturationPressureHPa } from '../../atmosphere/refractivity.ts';
import { coastField, monthlyMeanAt } from '../../forecast/climatology.ts';
import { FieldSet, type Slice } from '../../forecast/field-set.ts';
import type { Field } from '../../forecast/field.ts';
import {
  FROZEN_C,
  GIVEN_BY,
  relativeHumidityFrom,
  SCREEN_HEIGHT_M,
  type Need,
} from '../../forecast/sea-air.ts';
import { allRoundBearingsDeg } from '../../geo/bearings.ts';
import { geodesicFrom, type Position } from '../../geo/geodesic.ts';
import type { SampledAir } from '../../scenario/sampled-layout.ts';
import type { InputSource, Observations, SampledWeather } from '../../scenario/weather-types.ts';
import { memoised } from '../../support/cache.ts';
import { monthOf } from '../../units/time.ts';

/** A ship in harbour, or in a strait too narrow for the grid, takes the air of the nearest sea within these. */
const SEARCH_RANGES_M = [10_000, 20_000, 40_000, 70_000, 100_000];

export const NO_FORECAST: readonly Field[] = [];

const sets = new WeakMap<readonly Field[], FieldSet>();

export const fieldSetOf = (fields: readonly Field[]): FieldSet =>
  memoised(sets, fields, () => new FieldSet(fields, coastField()));

/** The weather over the sea at one time, each part of it from the source that has it at the ship. */
export interface SeaWeather {
  readonly sources: SampledWeather['sources'];
  /** Of the forecast, what is used. */
  readonly slices: Partial<Record<Need, Slice>>;
  readonly temperatureHeightM: number;
  readonly atShip: SampledAir | undefined;
  /** Undefined over land, and outside a source's area. */
  at(position: Position): SampledAir | undefined;
  /** Whether the place lies within the area of every forecast that is used. */
  covers(position: Position): boolean;
}

export interface WeatherQuery {
  readonly fields: readonly Field[];
  readonly position: Position;
  readonly timeMs: number;
  /** What the operator has typed. It fills only the gaps in a forecast. */
  readonly typed: Observations;
}

function* placesNear(ship: Position): Generator<Position> {
  yield ship;
  for (const rangeM of SEARCH_RANGES_M)
    for (const bearingDeg of allRoundBearingsDeg(45)) yield geodesicFrom(ship, bearingDeg)(rangeM);
}

/** The nearest place to the ship that `read` gives a number for. */
function nearest(ship: Position, read: (position: Position) => number): Position | undefined {
  for (const place of placesNear(ship)) if (!Number.isNaN(read(place))) return place;
  return undefined;
}

interface Reader {
  readonly slice: Slice;
  readonly nearShip: Position;
  readonly read: (position: Position) => number;
}

function readerOf(set: FieldSet, need: Need, { position, timeMs }: WeatherQuery): Reader | undefined {
  for (const slice of set.slices(GIVEN_BY[need], timeMs).filter((each) => each.covers(position))) {
    // The coast that stands in for a file's own mask knows no lakes.
    for (const take of set.hasOwnLand ? [slice.atSea] : [slice.atSea, slice.anywhere]) {
      const read =
        need === 'sea temperature'
          ? (place: Position): number => (take(place) < FROZEN_C ? NaN : take(place))
          : take;
      const nearShip = nearest(position, read);
      if (nearShip) return { slice, nearShip, read };
    }
  }
  return undefined;
}

export function seaWeatherOf(query: WeatherQuery): SeaWeather {
  const { fields, position: ship, timeMs } = query;
  const needs = Object.keys(GIVEN_BY) as Need[];
  const readers: Partial<Record<Need, Reader>> =
    fields.length === 0
      ? {}
      : Object.fromEntries(
          needs.flatMap((need) =>
            [readerOf(fieldSetOf(fields), need, query)].flatMap((reader) => (reader ? [[need, reader]] : [])),
          ),
        );
  const typed = Object.keys(readers).length > 0 ? query.typed : undefined;
  const meanAt = (place: Position): ReturnType<typeof monthlyMeanAt> => monthlyMeanAt(monthOf(timeMs), place);
  const meanNearShip = nearest(ship, (place) => meanAt(place)?.windSpeedMps ?? NaN);
  const sourceOf = (need: Need, value?: unknown): InputSource =>
    readers[need]
      ? 'forecast'
      : value !== null && value !== undefined
        ? 'typed'
        : meanNearShip
          ? 'climatology'
          : 'none';
  const sources = {
    wind: sourceOf('wind'),
    'air temperature': sourceOf('air temperature', typed?.airTemperatureC),
    'sea temperature': sourceOf('sea temperature', typed?.seaTemperatureC),
    humidity: sourceOf('humidity', typed?.humidity),
  };
  const needsMean = Object.values(sources).includes('climatology');

  function airAt(placeFor: (nearShip: Position) => Position): SampledAir | undefined {
    const mean = needsMean ? meanAt(placeFor(meanNearShip!)) : undefined;
    const given = (need: Need, value?: number | null): number | undefined =>
      readers[need]?.read(placeFor(readers[need].nearShip)) ?? value ?? undefined;
    const pressureHPa = given('pressure') || mean?.pressureHPa || STANDARD_PRESSURE_HPA;
    const seaTemperatureC = given('sea temperature', typed?.seaTemperatureC) ?? mean?.seaTemperatureC ?? NaN;
    // The duct follows the difference between air and sea, so that is what the climatology gives.
    const airTemperatureC =
      given('air temperature', typed?.airTemperatureC) ??
      seaTemperatureC + (mean ? mean.airTemperatureC - mean.seaTemperatureC : NaN);
    const typedPercent =
      typed?.humidity &&
      (100 * vapourPressureHPa(typed.humidity, airTemperatureC, pressureHPa)) /
        saturationPressureHPa(airTemperatureC, pressureHPa);
    const quantity = readers.humidity?.slice.quantity ?? 'relativeHumidityPercent';
    const humidity = given('humidity', typedPercent) ?? mean?.relativeHumidityPercent ?? NaN;
    const air = {
      windSpeedMps: given('wind') ?? mean?.windSpeedMps ?? NaN,
      airTemperatureC,
      seaTemperatureC,
      relativeHumidityPercent: relativeHumidityFrom(quantity, humidity, airTemperatureC, pressureHPa),
      pressureHPa,
    };
    return Object.values(air).some(Number.isNaN)
      ? undefined
      : { ...air, waveHeightM: given('waves') ?? NaN, heldShare: 0 };
  }

  const used = Object.entries(readers).filter(([need]) => need in sources);
  return {
    sources,
    slices: Object.fromEntries(Object.entries(readers).map(([need, { slice }]) => [need, slice])),
    temperatureHeightM:
      { forecast: SCREEN_HEIGHT_M, typed: typed?.temperatureHeightM ?? REFERENCE_HEIGHT_M }[
        sources['air temperature'] as string
      ] ?? REFERENCE_HEIGHT_M,
    atShip: airAt((nearShip) => nearShip),
    at: (position) => airAt(() => position),
    covers: (position) => used.every(([, { slice }]) => slice.covers(position)),
  };
}
