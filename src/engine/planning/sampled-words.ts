import { fieldsOver } from '../../forecast/field.ts';
import type { SampledAir } from '../../scenario/sampled-layout.ts';
import type { AirErrors, InputSource, SampledWeather } from '../../scenario/weather-types.ts';
import { formatDatedPeriod, monthName, monthOf } from '../../units/time.ts';
import { formatNumber, listInWords } from '../../units/units.ts';
import { fieldSetOf, type SeaWeather, type WeatherQuery } from './sea-weather.ts';

/** What each source may be off by, beyond an observation's error. These are judgements, and not fitted to data. */
const ERRORS: Readonly<Record<InputSource, AirErrors>> = {
  forecast: { seaTemperatureC: 0.5, relativeHumidityPercent: 0, windSpeedMps: 0.5 },
  typed: { seaTemperatureC: 1, relativeHumidityPercent: 5, windSpeedMps: 0 },
  climatology: { seaTemperatureC: 1.5, relativeHumidityPercent: 7, windSpeedMps: 2 },
  none: { seaTemperatureC: 0, relativeHumidityPercent: 0, windSpeedMps: 0 },
};

export function errorsFrom(sources: SampledWeather['sources']): AirErrors {
  return {
    seaTemperatureC: Math.max(
      ERRORS[sources['air temperature']].seaTemperatureC,
      ERRORS[sources['sea temperature']].seaTemperatureC,
    ),
    relativeHumidityPercent: ERRORS[sources.humidity].relativeHumidityPercent,
    windSpeedMps: ERRORS[sources.wind].windSpeedMps,
  };
}

const isForecast = ({ slices }: SeaWeather): boolean => Object.keys(slices).length > 0;
const namesFrom = ({ sources }: SeaWeather, source: InputSource): string[] =>
  Object.entries(sources).flatMap(([name, each]) => (each === source ? name : []));

function whyNoForecast({ fields, timeMs, position }: WeatherQuery): string {
  if (fields.length === 0) return 'No forecast is open for this place and time';
  const set = fieldSetOf(fields);
  const { timesMs } = set;
  if (timesMs.length === 0) return 'The open file has only a land mask';
  const slices = set.slices([...new Set(fields.map(({ quantity }) => quantity))], timeMs);
  if (slices.length > 0 || fieldsOver(fields, position).length === 0)
    return slices.some((slice) => slice.covers(position))
      ? 'The forecast has no sea near the ship'
      : 'The ship is outside the forecast’s area';
  if (timeMs > timesMs[0] && timeMs < timesMs.at(-1)!) return 'This time falls in a gap in the forecast';
  return `This time is outside the forecast, which is for ${formatDatedPeriod(timesMs[0], timesMs.at(-1)!, timeMs)}`;
}

/** Why the weather is not what was asked for. */
export function faultOf(weather: SeaWeather, query: WeatherQuery, wantsForecast: boolean): string | null {
  const month = monthName(monthOf(query.timeMs));
  if (isForecast(weather)) {
    const lacking = namesFrom(weather, 'none');
    if (lacking.length === 0) return null;
    return `Neither the forecast nor the climatology has the ${listInWords(lacking)} here. Type what you know under Plan.`;
  }
  const none = `the climatology has nothing for this place in ${month}`;
  if (!wantsForecast) return weather.atShip ? null : `Few ships have reported from here, so ${none}.`;
  return `${whyNoForecast(query)}${weather.atShip ? `: ${month}’s mean weather is used instead` : `, and ${none}`}.`;
}

function typedIn(air: SampledAir, name: string): string {
  if (name === 'humidity') return `${formatNumber(air.relativeHumidityPercent, 0)} %`;
  return `${formatNumber(name === 'sea temperature' ? air.seaTemperatureC : air.airTemperatureC, 1)} °C`;
}

/** Which inputs are not forecast, and what stands in for each. */
export function notesOn(weather: SeaWeather, timeMs: number): string[] {
  const { atShip } = weather;
  if (!atShip) return [];
  if (!isForecast(weather)) return ['A monthly mean, not a forecast: any one day may differ widely.'];
  const [means, typed] = [namesFrom(weather, 'climatology'), namesFrom(weather, 'typed')];
  const parts = [
    ...(means.length > 0 ? [`${listInWords(means)} (${monthName(monthOf(timeMs))}’s mean is used)`] : []),
    ...typed.map((name) => `${name} (${typedIn(atShip, name)}, as typed)`),
  ];
  if (parts.length === 0) return [];
  return [
    `The forecast lacks ${parts.join(' and ')}. Request ${means.length + typed.length > 1 ? 'them' : 'it'} with the next one.`,
  ];
}
