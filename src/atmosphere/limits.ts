import type { Limit } from '../support/checks.ts';

export const STANDARD_PRESSURE_HPA = 1013.25;
/** The height to which winds are referred, and that of a sensor whose height is not given. */
export const REFERENCE_HEIGHT_M = 10;
/** An Obukhov length under this leaves most of the profile outside the layer that the theory describes. */
export const VERY_STABLE_LENGTH_M = 50;

/** What observations and layers may be. Both ends are allowed. */
export const AIR_LIMITS = {
  windSpeedMps: { min: 0, max: 25, unit: 'm/s' },
  airTemperatureC: { min: -40, max: 55, unit: '°C' },
  seaTemperatureC: { min: -3, max: 40, unit: '°C' },
  relativeHumidityPercent: { min: 0, max: 100, unit: '%' },
  dewPointC: { min: -60, max: 45, unit: '°C' },
  wetBulbC: { min: -40, max: 45, unit: '°C' },
  pressureHPa: { min: 850, max: 1100, unit: 'hPa' },
  sensorHeightM: { min: 1, max: 100, unit: 'm' },
  layerBaseM: { min: 0, max: 4000, unit: 'm' },
  layerThicknessM: { min: 5, max: 1000, unit: 'm' },
  layerMDeficit: { min: 0, max: 100, unit: 'M-units' },
} as const satisfies Record<string, Limit>;
