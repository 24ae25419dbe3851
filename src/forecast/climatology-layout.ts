import type { Grid } from './field.ts';

/** In the order packed, each with its name in COADS and the step to which it is kept. A cell has all or none. */
export const CLIMATE_QUANTITIES = [
  { name: 'SST', quantity: 'seaTemperatureC', step: 0.05 },
  { name: 'AIRT', quantity: 'airTemperatureC', step: 0.05 },
  { name: 'SPEH', quantity: 'specificHumidityGPerKg', step: 0.05 },
  { name: 'WSPD', quantity: 'windSpeedMps', step: 0.05 },
  { name: 'SLP', quantity: 'pressureHPa', step: 0.5 },
] as const;

export const MISSING = -32_768;

const globe = (stepDeg: number, westDeg: number): Grid => ({
  latitudesDeg: Array.from({ length: 180 / stepDeg }, (_, row) => (row + 0.5) * stepDeg - 90),
  westDeg,
  stepDeg,
  columns: 360 / stepDeg,
});

export const COADS_GRID = globe(2, 21);
export const COAST_GRID = globe(0.25, -179.875);
