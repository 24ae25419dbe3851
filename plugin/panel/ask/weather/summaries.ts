import type { Origin, UpperAir, Weather } from '../../../../src/scenario/weather-types.ts';
import { formatNumber } from '../../../../src/units/units.ts';
import { dayAndClockOf } from '../../../feeds/record-text.ts';

const rainOf = ({ rainRateMmPerH }: Weather): string => `rain ${formatNumber(rainRateMmPerH, 1)} mm/h`;

function summariseUpperAir({ kind, layers, sounding }: UpperAir): string {
  if (kind === 'none') return 'None';
  if (kind === 'sounding' && sounding) return ['Sounding', sounding.station].filter(Boolean).join(', ');
  if (kind !== 'layers' || layers.length === 0) return 'Standard';
  return `${layers.length} ${layers.length === 1 ? 'layer' : 'layers'} by hand`;
}

/** As "Standard · no rain". Gases are named only when they are off. */
export function summariseAirAndRain(weather: Weather): string {
  const rain = weather.rainRateMmPerH > 0 ? rainOf(weather) : 'no rain';
  return `${summariseUpperAir(weather.upperAir)} · ${rain}${weather.gases ? '' : ' · gases off'}`;
}

/** The operator may have typed over some of the values since. */
export function describeOrigin({ name, time }: Origin): string {
  const when = time === null ? '' : `, ${dayAndClockOf(Date.parse(time))}`;
  return `First filled from: ${name}${when}.`;
}

/** The usual classes of rain, by its rate. */
export function describeRain(rateMmPerH: number): string {
  if (rateMmPerH === 0) return 'No rain';
  const name =
    rateMmPerH < 2.5 ? 'Light' : rateMmPerH < 10 ? 'Moderate' : rateMmPerH < 50 ? 'Heavy' : 'Violent';
  return `${name}, over the whole of every path`;
}
