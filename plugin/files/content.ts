import type { InstrumentFile, InstrumentRecord } from '../../src/formats/instruments/measurements.ts';
import type { AntennaFile } from '../../src/formats/msi.ts';
import type { Sounding } from '../../src/formats/soundings/sounding.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import type { Tile } from '../../src/terrain/tile.ts';

/** What a file holds, as plain data that a worker can send. `items` may be very many. */
export type FileContent =
  | { readonly kind: 'tile'; readonly tile: Tile }
  | { readonly kind: 'scenario'; readonly scenario: Scenario }
  | { readonly kind: 'antenna'; readonly antenna: AntennaFile }
  | { readonly kind: 'soundings'; readonly name: string; readonly items: Sounding[] }
  | ({ readonly kind: 'instruments'; readonly name: string; readonly items: InstrumentRecord[] } & Omit<
      InstrumentFile,
      'records'
    >);

/** A file, or a part of an archive, for a reader that is large and so is loaded apart. */
export interface Referral {
  readonly kind: 'referral';
  readonly reader: 'geotiff';
  readonly file: File;
}

export type Decoded = FileContent | Referral;

/** Reads all that a file holds, or rejects with the cause. */
export type Decode = (file: File) => Promise<Decoded[]>;
