import { isBriefing, scenarioInBriefing } from '../../src/briefing/embedded.ts';
import { unpackExcerpt } from '../../src/forecast/excerpt.ts';
import { MAX_FILE_BYTES, TOO_LARGE, unpack, type NamedBytes } from '../../src/formats/archive.ts';
import { isDted, readDted } from '../../src/formats/dted.ts';
import { HEAD_BYTES as GRIB_HEAD_BYTES, messageStartIn } from '../../src/formats/grib/signature.ts';
import { instrumentFormatOf, readInstruments } from '../../src/formats/instruments/read-instruments.ts';
import { isMsi, readMsi } from '../../src/formats/msi.ts';
import { isRouteFile, readRoutes } from '../../src/formats/routes.ts';
import { looksLikeSounding, readSoundings } from '../../src/formats/soundings/read-soundings.ts';
import { isSrtm, readSrtm } from '../../src/formats/srtm.ts';
import { decodeText } from '../../src/formats/text.ts';
import { whyUnread } from '../../src/formats/unread.ts';
import { FILE_FORMAT, FILE_TOO_LARGE, MAX_FILE_CHARACTERS, scenarioInText } from '../../src/scenario/file.ts';
import { MAX_WAYPOINTS } from '../../src/scenario/limits.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { reasonOf } from '../../src/support/errors.ts';
import { listInWords } from '../../src/units/units.ts';
import type { Decoded, Referral } from './content.ts';

interface FileHandler {
  /** What it reads, as an item in a list: "SRTM tiles (.hgt)". */
  readonly reads: string;
  recognises(file: NamedBytes): boolean;
  /** Rejects with the cause, in words for the operator. */
  read(file: NamedBytes): Promise<Decoded>;
}

const SAMPLE_BYTES = 4096;
/** The scenario stands at the top of the page, under whatever a browser adds when it saves one. */
const BRIEFING_SAMPLE_BYTES = 65_536;
/** Enough for the largest scenario, in base 64 and UTF-16. The pictures after it are not read. */
const HEAD_BYTES = 3 * MAX_FILE_CHARACTERS;

const SIDECAR = /\.(hdr|prj|tfw|blw|stx|aux|xml|rels|html?)$|read ?me|licen[cs]e|meta/i;
/** Grids that are no heights, as ASTER, ALOS and Copernicus ship beside them. */
const MASK = /_(num|msk|stk|edm|flm|hem|wbm|ql)\.tiff?$|\.ovr$/i;

const referral = (reader: Referral['reader'], { name, bytes }: NamedBytes): Referral => ({
  kind: 'referral',
  reader,
  file: new File([bytes as Uint8Array<ArrayBuffer>], name),
});

/** A zip that stores a forecast unpacked has its signature too. */
const isGrib = (bytes: Uint8Array): boolean =>
  bytes[0] !== 0x50 && bytes[0] !== 0x1f && messageStartIn(bytes.subarray(0, GRIB_HEAD_BYTES)) !== undefined;

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  const buffer = await blob.arrayBuffer().catch((cause: unknown) => {
    throw new Error('It could not be read. If it is a folder, drop the files in it.', { cause });
  });
  return new Uint8Array(buffer);
}

/** A damaged forecast refuses the file here, before it can change anything. */
function scenarioContent(scenario: Scenario): Decoded {
  if (scenario.weather.keptForecast !== null) unpackExcerpt(scenario.weather.keptForecast);
  return { kind: 'scenario', scenario };
}

const TERRAIN: readonly FileHandler[] = [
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
    reads: 'GeoTIFF heights',
    recognises: ({ bytes }) =>
      /^(4949(2a|2b)00|4d4d00(2a|2b))$/.test(
        Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join(''),
      ),
    read: async (file) => referral('geotiff', file),
  },
];

/** The first that recognises a file reads it. A new kind of file adds its handler here. */
const HANDLERS: readonly FileHandler[] = [
  {
    reads: 'GRIB forecasts',
    recognises: ({ bytes }) => isGrib(bytes),
    read: async (file) => referral('grib', file),
  },
  ...TERRAIN,
  {
    reads: 'routes (RTZ, GPX)',
    recognises: ({ bytes }) => isRouteFile(bytes),
    read: async ({ bytes }) => ({ kind: 'routes', routes: readRoutes(bytes, MAX_WAYPOINTS) }),
  },
  {
    reads: 'briefings (.html)',
    recognises: ({ bytes }) => isBriefing(decodeText(bytes.subarray(0, BRIEFING_SAMPLE_BYTES))),
    read: async ({ bytes }) => scenarioContent(scenarioInBriefing(decodeText(bytes.subarray(0, HEAD_BYTES)))),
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
      return scenarioContent(scenarioInText(decodeText(bytes)));
    },
  },
  {
    reads: 'antenna patterns (MSI, Planet)',
    recognises: ({ bytes }) => isMsi(bytes),
    read: async ({ bytes }) => ({ kind: 'antenna', antenna: readMsi(bytes) }),
  },
  {
    reads: 'NDBC buoy files, NMEA 0183 logs, weather logs (CSV)',
    recognises: ({ bytes }) => instrumentFormatOf(bytes) !== null,
    async read({ name, bytes }) {
      const { records, ...rest } = await readInstruments(bytes);
      return { kind: 'instruments', name, items: [...records], ...rest };
    },
  },
  {
    reads: 'soundings (Wyoming, SPC, IGRA2, WMO TEMP, or a table of height with M, N or weather)',
    recognises: ({ name, bytes }) => !whyUnread(bytes, name) && looksLikeSounding(bytes),
    read: async ({ name, bytes }) => ({ kind: 'soundings', name, items: readSoundings(bytes) }),
  },
];

/** Grids and spreadsheets come with sidecar files, which may look like anything. A scenario says what it is. */
function readable(parts: readonly NamedBytes[], hasUnread: boolean): (readonly [NamedBytes, FileHandler])[] {
  const found = parts.flatMap((part) => {
    const handler = HANDLERS.find((each) => each.recognises(part));
    return handler ? [[part, handler] as const] : [];
  });
  if (parts.length === 1) return found;
  const hasSidecars = hasUnread || found.some(([, handler]) => TERRAIN.includes(handler));
  return found.filter(([{ name, bytes }, handler]) => {
    const start = decodeText(bytes.subarray(0, SAMPLE_BYTES)).trimStart();
    if (start.startsWith('{')) return start.includes(FILE_FORMAT);
    if (TERRAIN.includes(handler)) return !MASK.test(name);
    return !hasSidecars || !SIDECAR.test(name);
  });
}

/** Reads all that a file holds, or rejects with the cause. An archive may also hold files of no known kind. */
export async function decodeFile(file: File): Promise<Decoded[]> {
  // A forecast may be too large to hold, and is read a message at a time.
  if (isGrib(await bytesOf(file.slice(0, GRIB_HEAD_BYTES))))
    return [{ kind: 'referral', reader: 'grib', file }];
  if (file.size > MAX_FILE_BYTES) throw new RangeError(TOO_LARGE);
  if (file.size === 0) throw new RangeError('It is empty.');

  const parts = await unpack({ name: file.name, bytes: await bytesOf(file) });
  const causes = parts.flatMap(({ name, bytes }) => whyUnread(bytes, name) ?? []);
  const contents: Decoded[] = [];
  for (const [part, handler] of readable(parts, causes.length > 0)) {
    try {
      contents.push(await handler.read(part));
    } catch (cause) {
      throw part.name === file.name ? cause : new Error(`${part.name}: ${reasonOf(cause)}`, { cause });
    }
  }
  if (contents.length > 0) return contents;
  const kinds = listInWords(HANDLERS.map(({ reads }) => reads));
  throw new TypeError(
    causes[0] ?? `It is a kind of file that is not known here. The panel reads ${kinds}, also zipped.`,
  );
}
