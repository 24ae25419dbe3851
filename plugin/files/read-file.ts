import { MAX_FILE_BYTES, TOO_LARGE, unpack } from '../../src/formats/archive.ts';
import { reasonOf } from '../../src/support/errors.ts';
import { listInWords } from '../../src/units/units.ts';
import { instrumentHandler } from './instrument-handler.ts';
import { briefingHandler, scenarioHandler } from './scenario-handler.ts';
import { soundingHandler } from './sounding-handler.ts';
import { dtedHandler, srtmHandler } from './tile-handlers.ts';
import type { FileHandler, Reading } from './types.ts';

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
export async function readFile(file: File): Promise<Reading[]> {
  if (file.size > MAX_FILE_BYTES) throw new RangeError(TOO_LARGE);
  const buffer = await file.arrayBuffer().catch((cause: unknown) => {
    throw new Error('It could not be read. If it is a folder, drop the files in it.', { cause });
  });
  if (buffer.byteLength === 0) throw new RangeError('It is empty.');

  const readings: Reading[] = [];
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
