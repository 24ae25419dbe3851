import { decodeText } from './text.ts';

const SAMPLE_BYTES = 4096;
const EXPORT_SOUNDING = 'Export the ascent from the ground station as a text table, or as WMO TEMP.';
const EXPORT_HEIGHTS = 'Export the heights as GeoTIFF in latitude and longitude, DTED or .hgt.';
const SPREADSHEET = 'It is a spreadsheet, which is not read. Save the sheet as CSV.';

/** By the start of the file as text, or by the name of a file or of a part of an archive. */
const UNREAD: readonly { readonly start?: RegExp; readonly name?: RegExp; readonly cause: string }[] = [
  {
    start: /^[^]{0,200}?BUFR[^ -~\n]|^BUFR/,
    name: /\.bufr4?$/i,
    cause: `It is BUFR, which is not read. ${EXPORT_SOUNDING}`,
  },
  {
    start: /^CDF[^ -~]|^.HDF\n/,
    cause:
      'It is netCDF or HDF, which is not read. Export a forecast as GRIB, heights as GeoTIFF, or a sounding as CSV.',
  },
  {
    start: /^STID = /m,
    cause: 'It is a BUFKIT model sounding, which is not read. Export it in SPC’s format, or as CSV.',
  },
  {
    name: /\.mwx$|^SynchronizedSoundingData\.xml$/i,
    cause: `It is a Vaisala MWX archive, which is not read. ${EXPORT_SOUNDING}`,
  },
  {
    start:
      /^ÐÏ.à|urn:schemas-microsoft-com:office:spreadsheet|^application\/vnd.oasis.opendocument.spreadsheet/,
    name: /^workbook\.(xml|bin)$|\.numbers$/i,
    cause: SPREADSHEET,
  },
  {
    // As canboat, Actisense, Yacht Devices, candump and SeaSmart log it.
    start:
      /^\S+,\d,\d{5,6},\d+,\d+,\d+,[\da-f]{2},|^A\d{6}\.\d+ [\dA-F]{5} |^[\d:.]+ [RT] [\dA-F]{8} |\bcan\d +[\dA-F]{8}\b|\$(PCDIN|MXPGN),/im,
    cause:
      'This kind of file is not known here. It looks like NMEA 2000, which is not read: log the gateway’s NMEA 0183 output.',
  },
  {
    name: /\.(bil|bip|bsq|flt)$/i,
    cause: `It is a BIL grid, which is not read, since its byte order varies. ${EXPORT_HEIGHTS}`,
  },
  { start: /^ncols\s+\d+\s+nrows/i, cause: `It is an Esri ASCII grid, which is not read. ${EXPORT_HEIGHTS}` },
  {
    start: /^BZh\d1AY|^7z¼¯|^Rar!|^ý7zXZ/,
    cause: 'It is packed with bzip2, 7-Zip, RAR or xz. Unpack it first: only zip and gzip are read.',
  },
  { start: /^%PDF-/, cause: 'It is a PDF, which is not read. A briefing opens from its HTML file.' },
];

/** If the file is of a kind that is known but not read: which, and what to bring instead. */
export function whyUnread(bytes: Uint8Array, fileName = ''): string | undefined {
  const head = bytes.subarray(0, SAMPLE_BYTES);
  const texts = [decodeText(head), String.fromCharCode(...head).replaceAll('\r', '')];
  return UNREAD.find(({ start, name }) => name?.test(fileName) || texts.some((text) => start?.test(text)))
    ?.cause;
}
