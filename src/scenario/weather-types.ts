import type { Layer } from '../atmosphere/ducts.ts';
import type { Humidity } from '../atmosphere/humidity.ts';
import type { Position } from '../geo/geodesic.ts';

export type { Humidity, Layer };

/** Where and when observations were made. */
export interface Origin {
  /** Such as "Buoy 41001". */
  readonly name: string;
  /** ISO 8601. */
  readonly time: string | null;
  readonly position: Position | null;
}

/** What a bridge measures, besides the weather's `windSpeedMps`. `null` is missing. */
export interface Observations {
  readonly airTemperatureC: number | null;
  readonly seaTemperatureC: number | null;
  readonly humidity: Humidity | null;
  /** At sea level. It barely moves the duct, so without it the standard pressure is used, with a warning. */
  readonly pressureHPa: number | null;
  /** True if the wind was not observed, so that `windSpeedMps` is a leftover. Whoever sets the wind clears it. */
  readonly windMissing: boolean;
  /** Of the anemometer above the sea. Without it 10 m is used, with a warning. */
  readonly windHeightM: number | null;
  /** Of the thermometer and hygrometer above the sea. Without it 10 m is used, with a warning. */
  readonly temperatureHeightM: number | null;
  /** `null` if they were typed. */
  readonly origin: Origin | null;
}

/** How far the weather may be off, either way. */
export interface Uncertainty {
  /** Whether the likely band is solved. */
  readonly enabled: boolean;
  /** Of every duct height that is given, not derived from observations. */
  readonly ductHeightM: number;
  readonly windSpeedMps: number;
  /** Of the observed air temperature against the sea's. */
  readonly airSeaDifferenceC: number;
  /** Of the observed humidity, in points of relative humidity. */
  readonly relativeHumidityPercent: number;
}

/** One ascent, as measured. */
export interface ScenarioSounding {
  /** Above sea level, ascending. */
  readonly heightsM: readonly number[];
  readonly M: readonly number[];
  readonly station: string | null;
  /** ISO 8601. */
  readonly time: string | null;
  readonly position: Position | null;
  /** Of the station. */
  readonly elevationM: number | null;
  /** What its reader left out or assumed, in words for an operator. */
  readonly notes: readonly string[];
}

/** The air above the evaporation duct. What `kind` does not choose is kept, but unused. */
export interface UpperAir {
  /** With `'none'`, the evaporation duct's own profile continues upward. */
  readonly kind: 'none' | 'standard' | 'layers' | 'sounding';
  /** In a standard atmosphere. Where two overlap, both deficits count. */
  readonly layers: readonly Layer[];
  /** While it is `null`, `'sounding'` solves as `'standard'`, with a warning. */
  readonly sounding: ScenarioSounding | null;
}

/** The weather at one place. */
export interface Conditions {
  readonly windSpeedMps: number;
  readonly ductHeightM: number;
}

export interface WeatherStation extends Conditions {
  readonly position: Position;
}

/** Where one of the duct's inputs was taken from. */
export type InputSource = 'forecast' | 'typed' | 'climatology' | 'none';

/** How far the weather may be off, either way, or how far it is taken to be. */
export interface AirErrors {
  readonly seaTemperatureC: number;
  readonly relativeHumidityPercent: number;
  readonly windSpeedMps: number;
}

/** The air round the ship at the scenario's time, from a forecast or the climatology. The answer needs nothing else of them. */
export interface SampledWeather {
  /** Stands for all that it was made from, but the forecast itself. */
  readonly key: string;
  /** ISO 8601. */
  readonly time: string;
  /** `null` if nothing in it is forecast. */
  readonly model: string | null;
  /** When the model was started, in ISO 8601. */
  readonly run: string | null;
  readonly sources: Readonly<
    Record<'wind' | 'air temperature' | 'sea temperature' | 'humidity', InputSource>
  >;
  /** Why it is not the forecast that was asked for, in words for an operator. */
  readonly fault: string | null;
  /** What was filled in, likewise. */
  readonly notes: readonly string[];
  /** Beyond the scenario's own uncertainty. */
  readonly errors: AirErrors;
  readonly temperatureHeightM: number;
  /** Packed as sampled weather-layout.ts says. Empty if the air is not known. */
  readonly air: string;
  /** Given only in a rerun for the likely band. */
  readonly bias?: AirErrors;
}

/** Its own wind and duct are those at the antenna. */
export interface Weather extends Conditions {
  /**
   * Where the evaporation duct comes from. With `'height'` it is `ductHeightM`, 0 for none, and the wind is
   * at 10 m. With `'observations'` the wind is at their `windHeightM`; while one that matters is missing,
   * no evaporation duct is solved. With `'forecast'` or `'climatology'`, wind and duct are the `outlook`'s.
   */
  readonly source: 'height' | 'observations' | 'forecast' | 'climatology';
  /** Made by the panel or `assess`, never by hand. */
  readonly outlook: SampledWeather | null;
  /** In a saved file, the part of the forecast that the timeline used. The panel takes it out on opening. */
  readonly keptForecast: string | null;
  readonly observations: Observations;
  readonly upperAir: UpperAir;
  /** The observed significant wave height, on every path. With `null` the sea is fully developed for the wind. */
  readonly waveHeightM: number | null;
  /** Whether oxygen and water vapour absorb: those of the observed air, if the duct comes from it. */
  readonly gases: boolean;
  /** Over the whole of every path. */
  readonly rainRateMmPerH: number;
  readonly stations: readonly WeatherStation[];
  /** Whether the host's `weatherAt`, if there is one, overrides all this wherever it answers. */
  readonly fromHost: boolean;
}

/** The host's weather by position, or `null` where it has none. */
export type WeatherAt = (
  position: Position,
  options: { readonly signal: AbortSignal },
) => Conditions | null | undefined | PromiseLike<Conditions | null | undefined>;
