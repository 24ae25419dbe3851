const SAMPLE_BYTES = 4096;

/** Text without a byte-order mark gives UTF-16 away by the zeros in every other byte. */
function utf16Of(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (let i = 0; i < sample.length; i++) if (sample[i] === 0) zeros[i % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= sample.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** TextDecoder has no UTF-32. */
function decodeUtf32(bytes: Uint8Array): string | undefined {
  if (bytes.length < 4) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const littleEndian = view.getUint32(0, true) === 0xfeff;
  if (!littleEndian && view.getUint32(0) !== 0xfeff) return undefined;
  const units = Uint16Array.from({ length: bytes.length >> 2 }, (_, i) =>
    Math.min(view.getUint32(4 * i, littleEndian), 0xfffd),
  );
  return new TextDecoder('utf-16le').decode(units);
}

function decode(bytes: Uint8Array): string {
  const wide = decodeUtf32(bytes);
  if (wide !== undefined) return wide;
  try {
    const utf16 = utf16Of(bytes);
    return new TextDecoder(utf16 ?? 'utf-8', { fatal: !utf16 }).decode(bytes);
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return new TextDecoder('windows-1252').decode(bytes.subarray(marked ? 3 : 0));
  }
}

/**
 * UTF-8, UTF-16 or UTF-32, else Windows-1252. Never throws. Byte-order marks and the end-of-file mark of DOS
 * are dropped, no-break spaces become spaces, and every line ends in `\n`, the teleprinter's CR CR LF too.
 */
export function decodeText(bytes: Uint8Array): string {
  return decode(bytes)
    .replace(/\r{1,2}\n|\r/g, '\n')
    .replace(/[\u00a0\u202f]/g, ' ')
    .replaceAll('\ufeff', '')
    .replaceAll('\u001a', '');
}
