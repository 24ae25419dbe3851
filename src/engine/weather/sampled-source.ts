import type { SampledWeather } from '../../scenario/weather-types.ts';
import { formatTime, monthName, monthOf } from '../../units/time.ts';
import { formatAge } from '../../units/units.ts';

/** As "Forecast: NOAA GFS, run 20 Dec 0000Z, 9 h old" or "Typical for here in March". */
export function describeSampledWeather({ model, run, time }: SampledWeather, nowMs = Date.now()): string {
  if (model === null || run === null) return `Typical for here in ${monthName(monthOf(Date.parse(time)))}`;
  return `Forecast: ${model}, run ${formatTime(Date.parse(run))}, ${formatAge(nowMs - Date.parse(run))}`;
}
