import type { Field } from '../../forecast/field.ts';
import { geodesicFrom, type Position } from '../../geo/geodesic.ts';
import { fixAt } from '../../geo/route.ts';
import { interpolate } from '../../math/interpolate.ts';
import {
  SAMPLED_BYTES,
  SAMPLED_RANGES_M,
  SAMPLED_RADIALS,
  SAMPLED_STEPS,
  type SampledAir,
} from '../../scenario/sampled-layout.ts';
import type { Scenario } from '../../scenario/types.ts';
import type { SampledWeather } from '../../scenario/weather-types.ts';
import { toBase64 } from '../../support/base64.ts';
import { HOUR_MS, isoOf, monthOf, timeMsOf } from '../../units/time.ts';
import { listInWords } from '../../units/units.ts';
import { airFrom, isPlanned } from '../weather/sampled-air.ts';
import { errorsFrom, faultOf, notesOn } from './sampled-words.ts';
import { fieldSetOf, NO_FORECAST, seaWeatherOf, type SeaWeather, type WeatherQuery } from './sea-weather.ts';
import { typedAirOf } from './typed-air.ts';

const NAMES = Object.keys(SAMPLED_STEPS) as (keyof SampledAir)[];
const RANGES_M = [0, ...SAMPLED_RANGES_M];
const NO_WAVES_M = -1;

/** Over land the air is blended from the sea on either side, and past the last sea it is held. */
function radialOf(weather: SeaWeather, atShip: SampledAir, ship: Position, bearingDeg: number): SampledAir[] {
  const places = RANGES_M.map(geodesicFrom(ship, bearingDeg));
  const found = places.map((place, i) => (i === 0 ? atShip : weather.at(place)));
  const known = NAMES.map((name) => {
    const rings = [...found.keys()].filter((i) => !Number.isNaN(found[i]?.[name] ?? NaN));
    return { rangesM: rings.map((i) => RANGES_M[i]), values: rings.map((i) => found[i]![name]) };
  });
  return SAMPLED_RANGES_M.map((rangeM, step) =>
    airFrom((name, i) => {
      if (name === 'heldShare') return Number(!weather.covers(places[step + 1]));
      return Number.isNaN(atShip[name]) ? NaN : interpolate(known[i].rangesM, known[i].values, rangeM);
    }),
  );
}

function packed(
  weather: SeaWeather,
  atShip: SampledAir,
  ship: Position,
  bearingsDeg?: readonly number[],
): string {
  const view = new DataView(new ArrayBuffer(SAMPLED_BYTES));
  const write = (node: number, air: SampledAir): void =>
    NAMES.forEach((name, i) =>
      view.setInt16(
        2 * (node * NAMES.length + i),
        Math.round((Number.isNaN(air[name]) ? NO_WAVES_M : air[name]) / SAMPLED_STEPS[name]),
        true,
      ),
    );
  write(0, atShip);
  const stepDeg = 360 / SAMPLED_RADIALS;
  const radials = bearingsDeg?.flatMap((deg) =>
    [Math.floor(deg / stepDeg), Math.ceil(deg / stepDeg)].map((radial) => radial % SAMPLED_RADIALS),
  );
  for (const radial of new Set(radials ?? Array(SAMPLED_RADIALS).keys()))
    radialOf(weather, atShip, ship, radial * stepDeg).forEach((air, step) =>
      write(1 + radial * SAMPLED_RANGES_M.length + step, air),
    );
  return toBase64(new Uint8Array(view.buffer));
}

/** The scenario must be placed. */
export function queryOf(scenario: Scenario, fields: readonly Field[]): WeatherQuery {
  const { source } = scenario.weather;
  return {
    fields: source === 'forecast' ? fields : NO_FORECAST,
    position: scenario.position!,
    timeMs: timeMsOf(scenario),
    typed: typedAirOf(scenario),
  };
}

/** A saved sampled weather for the month that it was then stays as it was saved. */
function keyOf(scenario: Scenario): string {
  const { position, time, weather } = scenario;
  const { airTemperatureC, seaTemperatureC, humidity, temperatureHeightM } = typedAirOf(scenario);
  const basis =
    weather.source === 'forecast'
      ? [time, airTemperatureC, seaTemperatureC, humidity?.kind, humidity?.value, temperatureHeightM]
      : [time && monthOf(Date.parse(time))];
  return [weather.source, position!.latitudeDeg, position!.longitudeDeg, ...basis].join();
}

/** With `bearingsDeg`, it holds the air on those bearings alone. */
export function sampleWeather(
  scenario: Scenario,
  fields: readonly Field[],
  bearingsDeg?: readonly number[],
): SampledWeather {
  const query = queryOf(scenario, fields);
  const weather = seaWeatherOf(query);
  const { sources, atShip, temperatureHeightM } = weather;
  const slices = Object.values(weather.slices);
  return {
    key: keyOf(scenario),
    time: isoOf(query.timeMs),
    model: listInWords([...new Set(slices.map(({ model }) => model))]).slice(0, 200) || null,
    run: slices.length > 0 ? isoOf(Math.min(...slices.map(({ runMs }) => runMs))) : null,
    sources,
    fault: faultOf(weather, query, scenario.weather.source === 'forecast'),
    notes: notesOn(weather, query.timeMs),
    errors: errorsFrom(sources),
    temperatureHeightM,
    air: atShip ? packed(weather, atShip, query.position, bearingsDeg) : '',
  };
}

/** The ship where its route has it at the scenario's time, which is the departure if none is set. */
export function onRoute(scenario: Scenario): Scenario {
  const { route, ship } = scenario;
  if (!route?.isFollowed) return scenario;
  const time = scenario.time ?? route.departure;
  const { position, courseDeg } = fixAt(route, Date.parse(time));
  // Rounded, since engines differ in the last digits and a saved scenario must stay as it is.
  const [latitudeDeg, longitudeDeg] = [position.latitudeDeg, position.longitudeDeg].map(
    (deg) => Number(deg.toFixed(7)) + 0,
  );
  const headingDeg = courseDeg === null ? ship.headingDeg : Number(courseDeg.toFixed(1));
  return { ...scenario, time, position: { latitudeDeg, longitudeDeg }, ship: { ...ship, headingDeg } };
}

/** This hour, or the forecast's first if it does not hold this one. */
function firstTimeOf(fields: readonly Field[]): string | null {
  const { timesMs } = fieldSetOf(fields);
  if (timesMs.length === 0) return null;
  const hourMs = Math.floor(Date.now() / HOUR_MS) * HOUR_MS;
  return isoOf(hourMs >= timesMs[0] && hourMs <= timesMs.at(-1)! ? hourMs : timesMs[0]);
}

export interface PlanOptions {
  /** Whether a sample of the weather that was made for this place and time is made again, since the forecast is another. */
  readonly isForecastNew?: boolean;
  readonly bearingsDeg?: readonly number[];
}

/** Brings all that follows from the time up to date: the ship's place on its route, and the sampled weather there. */
export function planned(
  given: Scenario,
  fields: readonly Field[],
  { isForecastNew = false, bearingsDeg }: PlanOptions = {},
): Scenario {
  const placed = onRoute(given);
  const { weather, position } = placed;
  const time = placed.time ?? (weather.source === 'forecast' ? firstTimeOf(fields) : null);
  const scenario = time === placed.time ? placed : { ...placed, time };
  const isWanted = isPlanned(weather) && position !== null;
  if (isWanted ? !isForecastNew && weather.outlook?.key === keyOf(scenario) : weather.outlook === null)
    return scenario;
  return {
    ...scenario,
    weather: { ...weather, outlook: isWanted ? sampleWeather(scenario, fields, bearingsDeg) : null },
  };
}
