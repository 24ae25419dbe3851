import type { Field } from '../../src/forecast/field.ts';
import type { ForecastPart } from '../../src/formats/grib/read-part.ts';
import type { InstrumentFile, InstrumentRecord } from '../../src/formats/instruments/measurements.ts';
import type { Sounding } from '../../src/formats/soundings/sounding.ts';
import type { ScenarioSounding } from '../../src/scenario/weather-types.ts';
import { memoised } from '../../src/support/cache.ts';

/** What became of one file. */
export interface FileNotice {
  readonly name: string;
  readonly outcome: 'reading' | 'opened' | 'refused';
  readonly text: string;
}

/** The soundings last opened or pasted. */
export interface SoundingFile {
  readonly name: string;
  readonly ascents: readonly Sounding[];
  /** Which ascent was taken, and what it became in the scenario. */
  readonly chosen: { readonly index: number; readonly sounding: ScenarioSounding | null } | null;
}

export interface OpenInstrumentFile extends InstrumentFile {
  readonly name: string;
  /** The record last put into the scenario. */
  readonly chosen: InstrumentRecord | null;
}

export interface OpenForecast extends ForecastPart {
  readonly name: string;
  /** Kept only while it is not held whole, to be read again for another place. */
  readonly file: File | null;
  /** Whether it came back with a scenario, whose answer it must then leave as it is. */
  readonly isRestored?: boolean;
}

const fieldLists = new WeakMap<readonly OpenForecast[], readonly Field[]>();

/** The same list for the same forecasts. */
export const fieldsIn = (forecasts: readonly OpenForecast[]): readonly Field[] =>
  memoised(fieldLists, forecasts, () => forecasts.flatMap(({ fields }) => fields));

export interface FeedStatus {
  /** Whether the feed sets the scenario. The operator's to change. */
  readonly following: boolean;
  /** When it last spoke, if it has since fallen silent. */
  readonly silentSinceMs: number | null;
  /** What it sends, in words. */
  readonly sends: readonly string[];
  /** What the operator must know while following it. */
  readonly warnings: readonly string[];
}

export interface AutosaveNotice {
  readonly text: string;
  /** By the label of its button. */
  readonly actions: Readonly<Record<string, () => void>>;
}
