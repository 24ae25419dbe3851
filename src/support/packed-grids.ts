import { deflateSync, inflateSync } from 'fflate';
import { fromBase64, toBase64 } from './base64.ts';

/** So that small steps either way have the same high byte. */
const BIAS = 128;

/** Each 16-bit value less the one before, low bytes then high bytes, deflated, in base 64. */
export function packGrids(values: ArrayLike<number>): string {
  const bytes = new Uint8Array(2 * values.length);
  for (let i = 0; i < values.length; i++) {
    const step = values[i] - (i > 0 ? values[i - 1] : 0) + BIAS;
    bytes[i] = step;
    bytes[values.length + i] = step >> 8;
  }
  return toBase64(deflateSync(bytes));
}

/** `count`, where it is known, bounds what is unpacked. */
export function unpackGrids(base64: string, count?: number): Int16Array {
  const bytes = inflateSync(
    fromBase64(base64),
    count === undefined ? {} : { out: new Uint8Array(2 * count) },
  );
  const values = new Int16Array(bytes.length / 2);
  for (let i = 0, value = 0; i < values.length; i++) {
    values[i] = value + bytes[i] + (bytes[values.length + i] << 8) - BIAS;
    value = values[i];
  }
  return values;
}
