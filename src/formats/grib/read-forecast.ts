import type { Field } from '../../forecast/field.ts';
import { forecastOf } from '../../forecast/forecast.ts';
import type { Forecast } from '../../forecast/types.ts';
import { LruCache, memoised } from '../../support/cache.ts';
import { isSliceOver, yieldThread } from '../../support/time-slicing.ts';
import { catalogueOf, WHAT_TO_REQUEST } from './catalogue.ts';

/** Of decoded values. Beyond this, a field is decoded again when it is next read. */
const KEPT_BYTES = 64 * 2 ** 20;

/**
 * One GRIB file or several, of edition 1 or 2. The bytes are not copied, so leave them as they are.
 * Rejects with a `RangeError` that gives the cause.
 */
export async function readForecast(bytes: Uint8Array | readonly Uint8Array[]): Promise<Forecast> {
  const files: readonly unknown[] = Array.isArray(bytes) ? bytes : [bytes];
  if (!files.every((file) => ArrayBuffer.isView(file)))
    throw new TypeError('bytes must be a Uint8Array, or a list of them.');
  const decoded = new LruCache<Float32Array>(KEPT_BYTES, ({ byteLength }) => byteLength);
  const fields: Field[] = [];
  for (const { buffer, byteOffset, byteLength: size } of files as ArrayBufferView[]) {
    const read = (from: number, to: number): Uint8Array =>
      new Uint8Array(buffer, byteOffset + from, to - from);
    const catalogue = await catalogueOf({ size, read }, 'An unnamed model');
    for (const entry of catalogue.entries) {
      if (isSliceOver()) await yieldThread();
      const { parts, ...heading } = entry;
      const key = String(fields.length);
      const values = (): Float32Array =>
        memoised(decoded, key, () =>
          catalogue.decode(
            entry,
            parts.map(({ place }) => read(place.from, place.to)),
          ),
        );
      // Once now, so that damage is found before anything is answered.
      values();
      fields.push({
        ...heading,
        get values() {
          return values();
        },
      });
    }
  }
  const forecast = forecastOf(fields);
  if (forecast.times.length === 0)
    throw new RangeError(`It has only a land mask. Give it with a forecast of ${WHAT_TO_REQUEST}.`);
  return forecast;
}
