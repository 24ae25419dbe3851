import { isBriefing, scenarioInBriefing } from '../../src/briefing/embedded.ts';
import { MAX_FILE_BYTES, TOO_LARGE, unpack, type NamedBytes } from '../../src/formats/archive.ts';
import { isDted, readDted } from '../../src/formats/dted.ts';
import type { InstrumentFile, InstrumentRecord } from '../../src/formats/instruments/measurements.ts';
import { instrumentFormatOf, readInstruments } from '../../src/formats/instruments/read-instruments.ts';
import { looksLikeSounding, readSoundings } from '../../src/formats/soundings/read-soundings.ts';
import type { Sounding } from '../../src/formats/soundings/sounding.ts';
import { isSrtm, readSrtm } from '../../src/formats/srtm.ts';
import { decodeText } from '../../src/formats/text.ts';
import { FILE_FORMAT, FILE_TOO_LARGE, MAX_FILE_CHARACTERS, scenarioInText } from '../../src/scenario/file.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { reasonOf } from '../../src/support/errors.ts';
import type { Tile } from '../../src/terrain/tile.ts';
import { listInWords } from '../../src/units/units.ts';

/** What a file holds, as plain data that a worker can send. `items` may be very many. */
export type FileContent =
  | { readonly kind: 'tile'; readonly tile: Tile }
  | { readonly kind: 'scenario'; readonly scenario: Scenario }
  | { readonly kind: 'soundings'; readonly name: string; readonly items: Sounding[] }
  | ({ readonly kind: 'instruments'; readonly name: string; readonly items: InstrumentRecord[] } & Omit<
      InstrumentFile,
      'records'
    >);

interface FileHandler {
  /** What it reads, as an item in a list: "SRTM tiles (.hgt)". */
  readonly reads: string;
  recognises(file: NamedBytes): boolean;
  /** Rejects with the cause, in words for the operator. */
  read(file: NamedBytes): Promise<FileContent>;
}

const SAMPLE_BYTES = 4096;
/** The scenario stands at the top of the page, under whatever a browser adds when it saves one. */
const BRIEFING_SAMPLE_BYTES = 65_536;
/** Enough for the largest scenario, in base 64 and UTF-16. The pictures after it are not read. */
const HEAD_BYTES = 3 * MAX_FILE_CHARACTERS;

/** The first that recognises a file reads it. A new kind of file adds its handler here. */
const HANDLERS: readonly FileHandler[] = [
  {
    reads: 'DTED tiles (.dt0, .dt1, .dt2)',
    recognises: ({ name, bytes }) => isDted(name, bytes),
    read: async ({ bytes }) => ({ kind: 'tile', tile: await readDted(bytes) }),
  },
  {
    reads: 'SRTM tiles (.hgt)',
    recognises: ({ name, bytes }) => isSrtm(name, bytes),
    read: async ({ name, bytes }) => ({ kind: 'tile', tile: await readSrtm(name, bytes) }),
  },
  {
    reads: 'briefings (.html)',
    recognises: ({ bytes }) => isBriefing(decodeText(bytes.subarray(0, BRIEFING_SAMPLE_BYTES))),
    read: async ({ bytes }) => ({
      kind: 'scenario',
      scenario: scenarioInBriefing(decodeText(bytes.subarray(0, HEAD_BYTES))),
    }),
  },
  {
    reads: 'scenarios (.json)',
    recognises({ bytes }) {
      const start = decodeText(bytes.subarray(0, SAMPLE_BYTES)).trimStart();
      // A briefing holds the format's name too.
      return start.startsWith('{') || (!start.startsWith('<') && start.includes(FILE_FORMAT));
    },
    async read({ bytes }) {
      if (bytes.length > MAX_FILE_CHARACTERS) throw new RangeError(FILE_TOO_LARGE);
      return { kind: 'scenario', scenario: scenarioInText(decodeText(bytes)) };
    },
  },
  {
    reads: 'NDBC buoy files, NMEA 0183 logs',
    recognises: ({ bytes }) => instrumentFormatOf(bytes) !== null,
    async read({ name, bytes }) {
      const { records, ...rest } = await readInstruments(bytes);
      return { kind: 'instruments', name, items: [...records], ...rest };
    },
  },
  {
    reads: 'soundings (Wyoming, SPC, IGRA2, WMO TEMP, or a table of height with M, N or weather)',
    recognises: ({ bytes }) => looksLikeSounding(bytes),
    read: async ({ name, bytes }) => ({ kind: 'soundings', name, items: readSoundings(bytes) }),
  },
];

/** Reads all that a file holds, or rejects with the cause. An archive may also hold files of no known kind. */
export async function decodeFile(file: File): Promise<FileContent[]> {
  if (file.size > MAX_FILE_BYTES) throw new RangeError(TOO_LARGE);
  const buffer = await file.arrayBuffer().catch((cause: unknown) => {
    throw new Error('It could not be read. If it is a folder, drop the files in it.', { cause });
  });
  if (buffer.byteLength === 0) throw new RangeError('It is empty.');

  const contents: FileContent[] = [];
  for (const part of await unpack({ name: file.name, bytes: new Uint8Array(buffer) })) {
    try {
      const content = await HANDLERS.find((handler) => handler.recognises(part))?.read(part);
      if (content) contents.push(content);
    } catch (cause) {
      throw part.name === file.name ? cause : new Error(`${part.name}: ${reasonOf(cause)}`, { cause });
    }
  }
  if (contents.length > 0) return contents;
  const kinds = listInWords(HANDLERS.map(({ reads }) => reads));
  throw new TypeError(`It holds nothing that can be read here. The panel reads ${kinds}, also zipped.`);
}
