import { caution, type Finding } from '../support/findings.ts';
import { formatNumber } from '../units/units.ts';
import { KELVIN, saturationPressureHPa } from './refractivity.ts';

/** Any one measure of humidity. `kind` names the value's unit. */
export interface Humidity {
  readonly kind: 'relativeHumidityPercent' | 'dewPointC' | 'wetBulbC';
  readonly value: number;
}

/** Of an aspirated psychrometer, per kelvin (Ferrel). */
const psychrometerCoefficient = (wetBulbC: number): number => 6.6e-4 * (1 + 0.00115 * wetBulbC);

/** Negative if a wet bulb is colder than the driest air could make it. */
export function vapourPressureHPa({ kind, value }: Humidity, airC: number, pressureHPa: number): number {
  if (kind === 'relativeHumidityPercent') return (value / 100) * saturationPressureHPa(airC, pressureHPa);
  const saturatedHPa = saturationPressureHPa(value, pressureHPa);
  if (kind === 'dewPointC') return saturatedHPa;
  return saturatedHPa - psychrometerCoefficient(value) * pressureHPa * (airC - value);
}

/** Why this humidity cannot be that of this air, or `null`. Readings rounded just past saturation pass. */
export function humidityFault(humidity: Humidity, airC: number, pressureHPa: number): string | null {
  if (humidity.kind === 'relativeHumidityPercent') return null;
  const reading = `${humidity.kind === 'dewPointC' ? 'dew point' : 'wet bulb'} of ${formatNumber(humidity.value, 1)} °C`;
  const air = `the air’s ${formatNumber(airC, 1)} °C`;
  if (humidity.value > airC + 0.25) return `A ${reading} cannot be above ${air}`;
  if (vapourPressureHPa(humidity, airC, pressureHPa) < 0) return `A ${reading} is too far below ${air}`;
  return null;
}

/** Air over the sea is hardly ever drier, even off a desert. */
const DRIEST_PERCENT = 10;

/** For a relative humidity so low that it is likely a slip, or was meant as a fraction. */
export function humidityRemarks({ kind, value }: Humidity): Finding[] {
  if (kind !== 'relativeHumidityPercent' || value >= DRIEST_PERCENT) return [];
  return value <= 1
    ? [
        caution(
          'humidity-suspect',
          `A relative humidity of ${value} is taken as a percentage, not a fraction.`,
        ),
      ]
    : [
        caution(
          'humidity-suspect',
          `A relative humidity under ${DRIEST_PERCENT} % is very rare over the sea. Check it.`,
        ),
      ];
}

/** In kg of vapour to 1 kg of moist air. */
export function specificHumidity(vapourHPa: number, pressureHPa: number): number {
  return (0.622 * vapourHPa) / (pressureHPa - 0.378 * vapourHPa);
}

export function vapourFromSpecificHPa(specific: number, pressureHPa: number): number {
  return (specific * pressureHPa) / (0.622 + 0.378 * specific);
}

export function vapourDensityGPerM3(vapourHPa: number, temperatureC: number): number {
  return (216.7 * vapourHPa) / (temperatureC + KELVIN);
}
