import { decodeText } from '../text.ts';
import { whyUnread } from '../unread.ts';
import { igra } from './igra.ts';
import type { Format, Sounding } from './sounding.ts';
import { spc } from './spc.ts';
import { table } from './table.ts';
import { temp } from './temp.ts';
import { wyoming, wyomingError } from './wyoming.ts';

const MAX_MB = 16;
const MAX_SOUNDING_BYTES = MAX_MB * 2 ** 20;
const MAX_LINES = 400_000;
/** A file tells its format within this much. */
const SAMPLE_BYTES = 200_000;

/** The most distinctive first. */
const FORMATS: readonly Format[] = [spc, igra, wyoming, temp, wyomingError, table];

function formatOf(bytes: Uint8Array): Format | undefined {
  const sample = decodeText(bytes.subarray(0, SAMPLE_BYTES));
  return FORMATS.find((format) => format.recognises(sample));
}

/** Whether `readSoundings` has either soundings or a particular cause to give. */
export function looksLikeSounding(bytes: Uint8Array): boolean {
  return formatOf(bytes) !== undefined;
}

/**
 * The ascents in a file, in its order: Wyoming (text, HTML, CSV), SPC, IGRA2, WMO TEMP or a plain table, told
 * by content. Ascents without usable levels are passed over. Throws, with the cause, if none is left.
 */
export function readSoundings(bytes: Uint8Array): Sounding[] {
  if (!ArrayBuffer.isView(bytes)) throw new TypeError('bytes must be a Uint8Array.');
  if (bytes.length > MAX_SOUNDING_BYTES) {
    throw new RangeError(`It is larger than the ${MAX_MB} MB that a file of soundings may be.`);
  }
  const text = decodeText(bytes);
  if (text.trim() === '') throw new RangeError('It is empty.');
  if (text.split('\n', MAX_LINES + 1).length > MAX_LINES) {
    throw new RangeError(`It has more than the ${MAX_LINES} lines that a file of soundings may have.`);
  }
  const unread = whyUnread(bytes);
  if (unread) throw new RangeError(unread);
  const format = formatOf(bytes);
  if (!format) {
    throw new RangeError(
      'This kind of file is not known. It holds no sounding in a known format: Wyoming, SPC, IGRA2, WMO TEMP, or a table whose header names ' +
        'height with M, with N, or with pressure, temperature and humidity, above rows of numbers.',
    );
  }
  const outcomes = format.read(text);
  const soundings = outcomes.filter((outcome) => typeof outcome !== 'string');
  if (soundings.length > 0) return soundings;
  const cause = outcomes.find((outcome) => typeof outcome === 'string') ?? 'It holds no levels.';
  throw new RangeError(
    outcomes.length > 1 ? `None of its ${outcomes.length} ascents can be used. ${cause}` : cause,
  );
}
