import { decodeText } from '../text.ts';
import { isNdbcHeader } from './ndbc.ts';
import type { InstrumentFile } from './types.ts';

const HEAD_BYTES = 65_536;

/** By its start alone. */
export function instrumentFormatOf(bytes: Uint8Array): InstrumentFile['format'] | null {
  const head = decodeText(bytes.subarray(0, HEAD_BYTES));
  if (head.split('\n', 100).some(isNdbcHeader)) return 'NDBC';
  return /\$[A-Z][A-Z\d]{4},|!AIVD[MO],/.test(head) ? 'NMEA' : null;
}
