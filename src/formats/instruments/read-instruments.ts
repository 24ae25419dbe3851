import { decodeText } from '../text.ts';
import { hasWeather, type InstrumentFile } from './measurements.ts';
import { isNdbcHeader, readNdbc } from './ndbc.ts';
import { readNmeaLog } from './nmea-log.ts';

const HEAD_BYTES = 65_536;

/** By its start alone. */
export function instrumentFormatOf(bytes: Uint8Array): InstrumentFile['format'] | null {
  const head = decodeText(bytes.subarray(0, HEAD_BYTES));
  if (head.split('\n', 100).some(isNdbcHeader)) return 'NDBC';
  return /\$[A-Z][A-Z\d]{4},|!AIVD[MO],/.test(head) ? 'NMEA' : null;
}

const MAX_MB = 16;

/** An NDBC buoy file or an NMEA 0183 log. Rejects with the cause where it has nothing to use. */
export async function readInstruments(bytes: Uint8Array): Promise<InstrumentFile> {
  if (bytes.length > MAX_MB * 2 ** 20) {
    throw new RangeError(`A buoy file or NMEA log may take ${MAX_MB} MB. Cut it to the hours that you need.`);
  }
  const format = instrumentFormatOf(bytes);
  if (!format) throw new TypeError('It is neither an NDBC buoy file nor an NMEA 0183 log.');
  const file = await (format === 'NDBC' ? readNdbc : readNmeaLog)(decodeText(bytes).split('\n'));
  const records = file.records
    .filter((each) => hasWeather(each) || (format === 'NMEA' && (each.position ?? each.headingDeg) !== null))
    .sort((a, b) => (b.timeMs ?? 0) - (a.timeMs ?? 0));
  if (records.length > 0) return { ...file, records };
  const cause =
    format === 'NDBC'
      ? 'Wind, temperatures, dew point and pressure are missing from every record.'
      : 'No sentence in it gives a usable position, heading, wind, temperature, pressure or humidity.';
  throw new RangeError([cause, ...(file.records.at(-1)?.notes ?? []), ...file.notes].join(' '));
}
