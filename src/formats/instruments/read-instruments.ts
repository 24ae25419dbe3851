import { decodeText } from '../text.ts';
import { hasWeather, type InstrumentFile } from './measurements.ts';
import { isNdbcHeader, readNdbc } from './ndbc.ts';
import { readNmeaLog } from './nmea-log.ts';
import { isWeatherLog, readWeatherLog } from './weather-log.ts';

const HEAD_BYTES = 65_536;

/** By its start alone. */
export function instrumentFormatOf(bytes: Uint8Array): InstrumentFile['format'] | null {
  const head = decodeText(bytes.subarray(0, HEAD_BYTES));
  if (head.split('\n', 100).some(isNdbcHeader)) return 'NDBC';
  if (/\$(?!PCDIN|MXPGN)[A-Z][A-Z\d]{4},|!AIVD[MO],/.test(head)) return 'NMEA';
  return isWeatherLog(head) ? 'CSV' : null;
}

const MAX_MB = 16;
const READERS = { NDBC: readNdbc, NMEA: readNmeaLog, CSV: readWeatherLog };

/** An NDBC buoy file, an NMEA 0183 log or a weather log. Rejects with the cause where it has nothing to use. */
export async function readInstruments(bytes: Uint8Array): Promise<InstrumentFile> {
  if (bytes.length > MAX_MB * 2 ** 20) {
    throw new RangeError(`A buoy file or a log may take ${MAX_MB} MB. Cut it to the hours that you need.`);
  }
  const format = instrumentFormatOf(bytes);
  if (!format) throw new TypeError('It is neither an NDBC buoy file, an NMEA 0183 log nor a weather log.');
  const file = await READERS[format](decodeText(bytes).split('\n'));
  const records = file.records
    .filter((each) => hasWeather(each) || (format === 'NMEA' && (each.position ?? each.headingDeg) !== null))
    .sort((a, b) => (b.timeMs ?? 0) - (a.timeMs ?? 0));
  if (records.length > 0) return { ...file, records };
  const cause =
    format !== 'NMEA'
      ? 'Wind, temperatures, dew point and pressure are missing from every record.'
      : 'No sentence in it gives a usable position, heading, wind, temperature, pressure or humidity.';
  throw new RangeError([cause, ...(file.records.at(-1)?.notes ?? []), ...file.notes].join(' '));
}
