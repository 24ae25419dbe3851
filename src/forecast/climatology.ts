import { LruCache, memoised } from '../support/cache.ts';
import { unpackGrids } from '../support/packed-grids.ts';
import { CLIMATE_QUANTITIES, COADS_GRID, COAST_GRID, MISSING } from './climatology-layout.ts';
import { COAST_BASE64, MONTHS_BASE64 } from './climatology.data.ts';
import { valueAt, type Field, type Grid, type Quantity } from './field.ts';
import type { Position } from '../geo/geodesic.ts';
import { relativeHumidityFrom } from './sea-air.ts';

/** COADS's means of ships' observations in one month of the year. */
export interface MonthlyMean {
  readonly windSpeedMps: number;
  readonly airTemperatureC: number;
  readonly seaTemperatureC: number;
  readonly relativeHumidityPercent: number;
  readonly pressureHPa: number;
}

function fieldOf(quantity: Quantity, grid: Grid, steps: Int16Array, step: number): Field {
  const values = new Float32Array(steps.length);
  for (let i = 0; i < steps.length; i++) values[i] = steps[i] === MISSING ? NaN : step * steps[i];
  return { quantity, model: 'COADS', area: '', runMs: 0, timeMs: 0, grid, values };
}

const months = new LruCache<Field[]>(12);

function fieldsIn(month: number): Field[] {
  const steps = unpackGrids(MONTHS_BASE64[month]);
  const size = steps.length / CLIMATE_QUANTITIES.length;
  return CLIMATE_QUANTITIES.map(({ quantity, step }, i) =>
    fieldOf(quantity, COADS_GRID, steps.subarray(i * size, (i + 1) * size), step),
  );
}

/** `month` counts from 0. Undefined where too few ships have been, and inland. */
export function monthlyMeanAt(month: number, position: Position): MonthlyMean | undefined {
  const fields = memoised(months, String(month), () => fieldsIn(month));
  const [seaTemperatureC, airTemperatureC, specific, windSpeedMps, pressureHPa] = fields.map((field) =>
    valueAt(field, position),
  );
  if (Number.isNaN(seaTemperatureC)) return undefined;
  const relativeHumidityPercent = relativeHumidityFrom(
    'specificHumidityGPerKg',
    specific,
    airTemperatureC,
    pressureHPa,
  );
  return { windSpeedMps, airTemperatureC, seaTemperatureC, relativeHumidityPercent, pressureHPa };
}

let coast: Field | undefined;

/** The share of land in each quarter of a degree, by Natural Earth. */
export function coastField(): Field {
  return (coast ??= fieldOf('landShare', COAST_GRID, unpackGrids(COAST_BASE64), 0.25));
}
