import { deflateSync } from 'fflate';

/** As `unpackGrids` reads them: each 16-bit value less the one before, low bytes then high bytes, deflated. */
export function packGrids(values: readonly number[]): string {
  const steps = values.map((value, i) => value - (values[i - 1] ?? 0) + 128);
  const bytes = Uint8Array.from([...steps, ...steps.map((step) => step >> 8)]);
  return Buffer.from(deflateSync(bytes, { level: 9, mem: 12 })).toString('base64');
}
