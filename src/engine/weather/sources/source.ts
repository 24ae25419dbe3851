import type { Stability } from '../../../atmosphere/duct-shape.ts';
import type { Weather, WeatherAt } from '../../../scenario/weather-types.ts';
import type { Finding } from '../../../support/findings.ts';
import type { AirAlong } from '../air-along.ts';

export interface AirQuery {
  readonly bearingDeg: number;
  readonly rangeM: number;
  /** Shapes every duct that is given only by its height. Default: neutral air. */
  readonly stability?: Stability;
  readonly signal?: AbortSignal;
}

/** How far off each input may be, either way. One that this weather does not read is absent. */
export interface WeatherErrors {
  readonly windSpeedMps: number;
  readonly ductHeightM?: number;
  /** Against the air's. */
  readonly seaTemperatureC?: number;
  readonly relativeHumidityPercent?: number;
}

/** Shares of the errors, from -1 to 1, toward a deeper duct and a stronger wind. */
export interface Variation {
  readonly deeper: number;
  readonly windier: number;
}

/** Where the air comes from: a typed duct, observations, stations, the host, a forecast or the climatology. */
export interface WeatherSource {
  readonly errors: WeatherErrors;
  /** What it takes for granted. */
  readonly assumptions: readonly Finding[];
  /** Why it may not describe the air over the ship at this moment. */
  findings(nowMs: number): Finding[];
  /** The air along a true bearing, as the solver takes it. Rejects only if the signal aborts. */
  along(query: AirQuery): AirAlong | Promise<AirAlong>;
  /** The weather as it would be if it were off by that much. */
  varied(variation: Variation): { readonly weather: Weather; readonly weatherAt: WeatherAt | null };
}
