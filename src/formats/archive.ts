import { Gunzip, Inflate } from 'fflate';
import { isSliceOver, yieldThread } from '../support/time-slicing.ts';

export interface NamedBytes {
  /** Without its folders. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

const MB = 1024 * 1024;
export const MAX_FILE_BYTES = 128 * MB;
export const TOO_LARGE = `It is larger than the ${MAX_FILE_BYTES / MB} MB that can be opened, counted unpacked.`;
const MAX_ENTRIES = 1000;
const MAX_DEPTH = 2;
/** Deflate expands a thousandfold at most, so this bounds the work between two rests. */
const PUSH_BYTES = 1024;
const DAMAGED = 'The archive is damaged or cut short.';

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** A packed file, with the size and checksum that its archive declares. */
interface Entry {
  readonly name: string;
  readonly packed: Uint8Array;
  readonly Codec?: typeof Inflate | typeof Gunzip;
  readonly size: number;
  readonly crc: number;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function gzipEntry({ name, bytes }: NamedBytes): Entry {
  if (bytes.length < 18) throw new Error(DAMAGED);
  const [crc, size] = [8, 4].map((back) => viewOf(bytes).getUint32(bytes.length - back, true));
  // A cut file ends in noise, which reads as a size that its few bytes could never reach.
  if (size > 1032 * bytes.length) throw new Error(DAMAGED);
  if (size > MAX_FILE_BYTES) throw new Error(`${TOO_LARGE} Or else it is cut short.`);
  return { name: name.replace(/\.gz$/i, ''), packed: bytes, Codec: Gunzip, size, crc };
}

/** Reads the central directory, for fflate does not tell the checksums. */
function zipEntries(bytes: Uint8Array): Entry[] {
  const view = viewOf(bytes);
  const read = (at: number, size: 2 | 4): number => {
    if (at < 0 || at + size > bytes.length) throw new Error(DAMAGED);
    return size === 2 ? view.getUint16(at, true) : view.getUint32(at, true);
  };
  let end = bytes.length - 22;
  while (read(end, 4) !== 0x06054b50) if (--end < bytes.length - 22 - 0xffff) throw new Error(DAMAGED);
  const count = read(end + 10, 2);
  if (count > MAX_ENTRIES) throw new Error(`It holds more than the ${MAX_ENTRIES} files that can be opened.`);

  const entries: Entry[] = [];
  for (let i = 0, at = read(end + 16, 4); i < count; i++) {
    if (read(at, 4) !== 0x02014b50) throw new Error(DAMAGED);
    const path = new TextDecoder().decode(bytes.subarray(at + 46, at + 46 + read(at + 28, 2)));
    const name = path.split(/[/\\]/).at(-1)!;
    // Folders, and the hidden companions that macOS adds.
    if (name !== '' && !name.startsWith('.')) {
      const [method, local] = [read(at + 10, 2), read(at + 42, 4)];
      if (read(at + 8, 2) & 1) throw new Error('It is locked with a password. Unpack it first.');
      if ((method !== 0 && method !== 8) || read(at + 24, 4) === 0xffffffff) {
        throw new Error('It is packed in a way that cannot be read here. Unpack it first.');
      }
      const start = local + 30 + read(local + 26, 2) + read(local + 28, 2);
      const packed = bytes.subarray(start, start + read(at + 20, 4));
      entries.push({
        name,
        packed,
        Codec: method ? Inflate : undefined,
        size: read(at + 24, 4),
        crc: read(at + 16, 4),
      });
    }
    at += 46 + read(at + 28, 2) + read(at + 30, 2) + read(at + 32, 2);
  }
  return entries;
}

/** Stops as soon as the data outgrows its declared size. */
async function expand({ name, packed, Codec, size, crc }: Entry): Promise<NamedBytes> {
  const bytes = new Uint8Array(size);
  let [length, sum] = [0, -1];
  const take = (chunk: Uint8Array): void => {
    bytes.set(chunk, length);
    length += chunk.length;
    let next = sum;
    for (let i = 0; i < chunk.length; i++) next = CRC_TABLE[(next ^ chunk[i]) & 0xff] ^ (next >>> 8);
    sum = next;
  };
  const stream = Codec ? new Codec(take) : { push: take };
  try {
    for (let at = 0; at < packed.length; at += PUSH_BYTES) {
      if (isSliceOver()) await yieldThread();
      stream.push(packed.subarray(at, at + PUSH_BYTES), at + PUSH_BYTES >= packed.length);
    }
  } catch (cause) {
    throw new Error(DAMAGED, { cause });
  }
  if (length !== size || ~sum >>> 0 !== crc) throw new Error(DAMAGED);
  return { name, bytes };
}

function entriesOf(file: NamedBytes): Entry[] | undefined {
  const [a, b, c, d] = file.bytes;
  if (a === 0x1f && b === 0x8b && c === 8) return [gzipEntry(file)];
  if (a === 0x50 && b === 0x4b && (c === 3 || c === 5) && d === c + 1) return zipEntries(file.bytes);
  return undefined;
}

/** The files in a zip or gzip archive, told by content. Any other file comes back as it is. */
export async function unpack(file: NamedBytes): Promise<NamedBytes[]> {
  const files: NamedBytes[] = [];
  let [unpackedBytes, count] = [0, 0];
  const open = async (outer: NamedBytes, depth: number): Promise<void> => {
    const entries = entriesOf(outer);
    if (!entries) return void files.push(outer);
    if (depth === MAX_DEPTH) throw new Error(`Its archives are nested more than ${MAX_DEPTH} deep.`);
    for (const { size, packed } of entries) unpackedBytes += Math.max(size, packed.length);
    if (unpackedBytes > MAX_FILE_BYTES) throw new Error(TOO_LARGE);
    count += entries.length;
    if (count > MAX_ENTRIES)
      throw new Error(`It holds more than the ${MAX_ENTRIES} files that can be opened.`);
    for (const entry of entries) await open(await expand(entry), depth + 1);
  };
  await open(file, 0);
  return files;
}
