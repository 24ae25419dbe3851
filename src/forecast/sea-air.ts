import { vapourFromSpecificHPa } from '../atmosphere/humidity.ts';
import { saturationPressureHPa } from '../atmosphere/refractivity.ts';
import type { Quantity } from './field.ts';

/** Of a forecast's temperature and humidity. */
export const SCREEN_HEIGHT_M = 2;

/** What the duct needs, each with the quantities that give it, the best first. */
export const GIVEN_BY = {
  wind: ['windSpeedMps'],
  'air temperature': ['airTemperatureC'],
  'sea temperature': ['seaTemperatureC', 'surfaceTemperatureC'],
  humidity: ['relativeHumidityPercent', 'dewPointC', 'specificHumidityGPerKg'],
  pressure: ['pressureHPa', 'surfacePressureHPa'],
  waves: ['waveHeightM'],
} as const satisfies Record<string, readonly Quantity[]>;

export type Need = keyof typeof GIVEN_BY;

/** Over land these are the land's. */
export const isLandsOwn = (quantity: Quantity): boolean =>
  quantity === 'surfaceTemperatureC' || quantity === 'surfacePressureHPa';

/** Colder than this, the surface is ice. */
export const FROZEN_C = -2.5;

export function relativeHumidityFrom(
  quantity: Quantity,
  value: number,
  airC: number,
  pressureHPa: number,
): number {
  if (quantity === 'relativeHumidityPercent') return Math.min(value, 100);
  const vapourHPa =
    quantity === 'dewPointC'
      ? saturationPressureHPa(value, pressureHPa)
      : vapourFromSpecificHPa(value / 1000, pressureHPa);
  return Math.min((100 * vapourHPa) / saturationPressureHPa(airC, pressureHPa), 100);
}
