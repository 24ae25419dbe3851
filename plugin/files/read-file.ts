import { isBriefing, scenarioInBriefing } from '../../src/briefing/embedded.ts';
import { MAX_FILE_BYTES, TOO_LARGE, unpack, type NamedBytes } from '../../src/formats/archive.ts';
import { isDted, readDted } from '../../src/formats/dted.ts';
import { hasWeather, type InstrumentFile } from '../../src/formats/instruments/measurements.ts';
import { instrumentFormatOf, readInstruments } from '../../src/formats/instruments/read-instruments.ts';
import { looksLikeSounding, readSoundings } from '../../src/formats/soundings/read-soundings.ts';
import { isSrtm, readSrtm } from '../../src/formats/srtm.ts';
import { decodeText } from '../../src/formats/text.ts';
import { FILE_FORMAT, FILE_TOO_LARGE, MAX_FILE_CHARACTERS, scenarioInText } from '../../src/scenario/file.ts';
import { reviseScenario } from '../../src/scenario/schema.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { reasonOf } from '../../src/support/errors.ts';
import { tileName, type Tile } from '../../src/terrain/tile.ts';
import { listInWords } from '../../src/units/units.ts';
import { chooseRecord, firstChoice, hasStations } from '../feeds/records.ts';
import type { State } from '../state/store.ts';
import { chooseAscent, firstAscent, withSounding } from './sounding-choice.ts';

/** A file that has been read, and has changed nothing yet. */
export interface ParsedFile {
  /** What it holds, for the operator. */
  readonly summary: string;
  /** Pure. Throws, with the cause, if the state cannot take it. */
  change(state: State): Partial<State>;
}

export interface FileHandler {
  /** What it reads, as an item in a list: "SRTM tiles (.hgt)". */
  readonly kind: string;
  recognises(file: NamedBytes): boolean;
  /** Rejects with the cause, in words for the operator. */
  read(file: NamedBytes): Promise<ParsedFile>;
}

const MAX_TILES_MB = 256;

/** A tile replaces any earlier one of the same square. */
function parsedTile(tile: Tile): ParsedFile {
  return {
    summary: `Terrain tile ${tileName(tile)}`,
    change(state) {
      const tiles = [...state.tiles.filter((other) => tileName(other) !== tileName(tile)), tile];
      if (tiles.reduce((sum, { heightsM }) => sum + heightsM.byteLength, 0) > MAX_TILES_MB * 2 ** 20) {
        throw new RangeError(`Terrain tiles may take ${MAX_TILES_MB} MB in all. Remove some under Land.`);
      }
      return { tiles };
    },
  };
}

const dtedHandler: FileHandler = {
  kind: 'DTED tiles (.dt0, .dt1, .dt2)',
  recognises: ({ name, bytes }) => isDted(name, bytes),
  read: async ({ bytes }) => parsedTile(await readDted(bytes)),
};

const srtmHandler: FileHandler = {
  kind: 'SRTM tiles (.hgt)',
  recognises: ({ name, bytes }) => isSrtm(name, bytes),
  read: async ({ name, bytes }) => parsedTile(await readSrtm(name, bytes)),
};

const SAMPLE_BYTES = 4096;

/** The feed and a followed entity are let go, or they would overwrite the scenario at once. */
function parsedScenario(scenario: Scenario): ParsedFile {
  return {
    summary:
      'Scenario opened. Terrain, contacts and the map’s weather are not in the file, and stay as they are',
    change: (state) => ({
      scenario: reviseScenario(state.scenario, scenario),
      feed: state.feed && { ...state.feed, following: false },
      following: null,
      placing: false,
      openStation: null,
    }),
  };
}

const scenarioHandler: FileHandler = {
  kind: 'scenarios (.json)',
  recognises({ bytes }) {
    const start = decodeText(bytes.subarray(0, SAMPLE_BYTES)).trimStart();
    // A briefing holds the format's name too.
    return start.startsWith('{') || (!start.startsWith('<') && start.includes(FILE_FORMAT));
  },
  async read({ bytes }) {
    if (bytes.length > MAX_FILE_CHARACTERS) throw new RangeError(FILE_TOO_LARGE);
    return parsedScenario(scenarioInText(decodeText(bytes)));
  },
};

/** The scenario stands at the top of the page, under whatever a browser adds when it saves one. */
const BRIEFING_SAMPLE_BYTES = 65_536;
/** Enough for the largest scenario, in base 64 and UTF-16. The pictures after it are not read. */
const HEAD_BYTES = 3 * MAX_FILE_CHARACTERS;

const briefingHandler: FileHandler = {
  kind: 'briefings (.html)',
  recognises: ({ bytes }) => isBriefing(decodeText(bytes.subarray(0, BRIEFING_SAMPLE_BYTES))),
  read: async ({ bytes }) => parsedScenario(scenarioInBriefing(decodeText(bytes.subarray(0, HEAD_BYTES)))),
};

function summaryOf(file: InstrumentFile): string {
  const { format, records } = file;
  if (format === 'NMEA') {
    const holds = [
      records.some(({ position }) => position !== null) ? 'position' : 'no position',
      records.some(({ headingDeg }) => headingDeg !== null) ? 'heading' : 'no heading',
      records.some(hasWeather) ? 'weather' : 'no weather',
    ];
    return `NMEA log with ${listInWords(holds)}`;
  }
  if (records.length === 1) return 'One buoy record';
  return `${records.length} ${hasStations(file) ? 'station reports' : 'buoy records'}. Choose under Weather`;
}

const instrumentHandler: FileHandler = {
  kind: 'NDBC buoy files, NMEA 0183 logs',
  recognises: ({ bytes }) => instrumentFormatOf(bytes) !== null,
  async read({ name, bytes }) {
    const file = { ...(await readInstruments(bytes)), name, chosen: null };
    return {
      summary: summaryOf(file),
      change(state) {
        const record = firstChoice(file, state.scenario.position);
        return record ? chooseRecord(state, file, record) : { instrumentFile: file };
      },
    };
  },
};

/** Throws, with the cause, if there is no sounding. */
export function parsedSounding({ name, bytes }: NamedBytes): ParsedFile {
  const ascents = readSoundings(bytes);
  const { station } = ascents[0];
  const one = station ? `Sounding from ${station}` : 'Sounding';
  return {
    summary: ascents.length === 1 ? one : `${ascents.length} ascents. Choose under Weather`,
    change({ scenario }) {
      const soundingFile = { name, ascents, chosen: null };
      const index = firstAscent(ascents, scenario.position);
      if (index !== null) return chooseAscent(scenario, soundingFile, index);
      return { soundingFile, scenario: withSounding(scenario, scenario.weather.upperAir.sounding) };
    },
  };
}

const soundingHandler: FileHandler = {
  kind: 'soundings (Wyoming, SPC, IGRA2, WMO TEMP, or a table of height with M, N or weather)',
  recognises: ({ bytes }) => looksLikeSounding(bytes),
  read: async (file) => parsedSounding(file),
};

/** The first that recognises a file reads it. A new kind of file adds its handler here. */
const HANDLERS: readonly FileHandler[] = [
  dtedHandler,
  srtmHandler,
  briefingHandler,
  scenarioHandler,
  instrumentHandler,
  soundingHandler,
];

/** Reads all that a file holds, or rejects with the cause. An archive may also hold files of no known kind. */
export async function readFile(file: File): Promise<ParsedFile[]> {
  if (file.size > MAX_FILE_BYTES) throw new RangeError(TOO_LARGE);
  const buffer = await file.arrayBuffer().catch((cause: unknown) => {
    throw new Error('It could not be read. If it is a folder, drop the files in it.', { cause });
  });
  if (buffer.byteLength === 0) throw new RangeError('It is empty.');

  const readings: ParsedFile[] = [];
  for (const part of await unpack({ name: file.name, bytes: new Uint8Array(buffer) })) {
    try {
      const reading = await HANDLERS.find((handler) => handler.recognises(part))?.read(part);
      if (reading) readings.push(reading);
    } catch (cause) {
      throw part.name === file.name ? cause : new Error(`${part.name}: ${reasonOf(cause)}`, { cause });
    }
  }
  if (readings.length > 0) return readings;
  const kinds = listInWords(HANDLERS.map(({ kind }) => kind));
  throw new TypeError(`It holds nothing that can be read here. The panel reads ${kinds}, also zipped.`);
}
