import type { Position } from '../geo/geodesic.ts';

/** The weather at one place and time. What the forecast does not give there is `null`. */
export interface ForecastValues {
  /** At 10 m. */
  readonly windSpeedMps: number | null;
  /** At 2 m, as is the humidity. */
  readonly airTemperatureC: number | null;
  readonly seaTemperatureC: number | null;
  readonly relativeHumidityPercent: number | null;
  /** At sea level. */
  readonly pressureHPa: number | null;
  /** Significant, of wind sea and swell together. */
  readonly waveHeightM: number | null;
  /** By the bulk model, 0 for none. Also `null` where the model finds no top below 100 m. */
  readonly ductHeightM: number | null;
}

export interface Forecast {
  /** ISO 8601 in UTC, ascending. */
  readonly times: readonly string[];
  /** Linear between nodes and times. Outside the forecast's area or times, every value is `null`. */
  at(position: Position, isoTime: string): ForecastValues;
}
