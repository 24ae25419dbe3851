import { conditionsOf } from '../../../src/scenario/conditions.ts';
import type { Scenario, Weather } from '../../../src/scenario/types.ts';
import type { Origin, UpperAir } from '../../../src/scenario/weather-types.ts';
import { formatHeight, formatNumber, formatSpeed } from '../../../src/units/units.ts';
import { clockOf, dayOf } from '../../instruments/record-text.ts';

const rainOf = ({ rainRateMmPerH }: Weather): string => `rain ${formatNumber(rainRateMmPerH, 1)} mm/h`;

export function summariseUpperAir({ kind, layers, sounding }: UpperAir): string {
  if (kind === 'none') return 'None';
  if (kind === 'sounding' && sounding) return ['Sounding', sounding.station].filter(Boolean).join(', ');
  if (kind !== 'layers' || layers.length === 0) return 'Standard';
  return `${layers.length} ${layers.length === 1 ? 'layer' : 'layers'} by hand`;
}

export function summariseAbsorption(weather: Weather): string {
  return `Gases ${weather.gases ? 'on' : 'off'} · ${weather.rainRateMmPerH > 0 ? rainOf(weather) : 'no rain'}`;
}

/** As "Wind 10 kn · duct 14 m", or "10 kn · duct 14 m · +1 duct · rain". */
export function summariseWeather(scenario: Scenario): string {
  const { weather, view } = scenario;
  const { evaporationDuctHeightM: heightM, reliable, missing, ducts } = conditionsOf(scenario);
  const others = ducts.filter(({ kind }) => kind !== 'evaporation');
  let duct = others.length > 0 ? '' : 'no duct';
  if (!reliable) duct = 'duct uncertain';
  else if (heightM === null) duct = 'duct unknown';
  else if (ducts.length > others.length) duct = `duct ${formatHeight(heightM, view.units)}`;
  const extras = [
    others.length > 0 && `${duct ? '+' : ''}${others.length} ${others.length > 1 ? 'ducts' : 'duct'}`,
    weather.rainRateMmPerH > 0 && 'rain',
  ].filter(Boolean);
  const speed = formatSpeed(weather.windSpeedMps, view.units);
  const wind = missing.includes('wind') ? 'Wind unknown' : extras.length > 0 ? speed : `Wind ${speed}`;
  return [wind, duct, ...extras].filter(Boolean).join(' · ');
}

/** The operator may have typed over some of the values since. */
export function describeOrigin({ name, time }: Origin): string {
  const when = time === null ? '' : `, ${dayOf(Date.parse(time))} ${clockOf(Date.parse(time))}`;
  return `First filled from: ${name}${when}.`;
}

/** The usual classes of rain, by its rate. */
export function describeRain(rateMmPerH: number): string {
  if (rateMmPerH === 0) return 'No rain';
  const name =
    rateMmPerH < 2.5 ? 'Light' : rateMmPerH < 10 ? 'Moderate' : rateMmPerH < 50 ? 'Heavy' : 'Violent';
  return `${name}, over the whole of every path`;
}
