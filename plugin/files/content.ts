import type { Passage } from '../../src/forecast/passage.ts';
import type { ForecastPart } from '../../src/formats/grib/read-part.ts';
import type { InstrumentFile, InstrumentRecord } from '../../src/formats/instruments/measurements.ts';
import type { AntennaFile } from '../../src/formats/msi.ts';
import type { RouteInFile } from '../../src/formats/routes.ts';
import type { Sounding } from '../../src/formats/soundings/sounding.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import type { Tile } from '../../src/terrain/tile.ts';

/** What a file holds, as plain data that a worker can send. `items` may be very many. */
export type FileContent =
  | { readonly kind: 'tile'; readonly tile: Tile }
  | { readonly kind: 'scenario'; readonly scenario: Scenario }
  | { readonly kind: 'antenna'; readonly antenna: AntennaFile }
  | { readonly kind: 'forecast'; readonly file: File; readonly part: ForecastPart }
  | { readonly kind: 'routes'; readonly routes: readonly RouteInFile[] }
  | { readonly kind: 'soundings'; readonly name: string; readonly items: Sounding[] }
  | ({ readonly kind: 'instruments'; readonly name: string; readonly items: InstrumentRecord[] } & Omit<
      InstrumentFile,
      'records'
    >);

/** A file, or a part of an archive, for a reader that is large and so is loaded apart. */
export interface Referral {
  readonly kind: 'referral';
  readonly reader: 'geotiff' | 'grib';
  readonly file: File;
}

export type Decoded = FileContent | Referral;

/** Reads all that a file holds, or rejects with the cause. Of a large forecast, it reads what lies round `passage`. */
export type Decode = (
  file: File,
  passage: Passage,
  onProgress?: (fraction: number) => void,
) => Promise<Decoded[]>;
