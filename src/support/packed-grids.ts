import { inflateSync } from 'fflate';

/** The values that `scripts/pack-grids.ts` packed. */
export function unpackGrids(base64: string): Int16Array {
  const text = atob(base64);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  const bytes = inflateSync(packed);
  const values = new Int16Array(bytes.length / 2);
  for (let i = 0, value = 0; i < values.length; i++)
    values[i] = value += bytes[i] + (bytes[values.length + i] << 8) - 128;
  return values;
}
