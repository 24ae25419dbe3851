import { isSliceOver, yieldThread } from '../../support/time-slicing.ts';
import { Damaged, Section } from './bits.ts';
import { recordInEdition1 } from './edition-1.ts';
import { recordsInEdition2 } from './edition-2.ts';
import type { GribRecord } from './record.ts';
import { HEAD_BYTES, MAX_GRIB_BYTES, messageStartIn, TOO_LARGE } from './signature.ts';

const END = 0x37373737;
const MAX_MESSAGES = 100_000;

/** A file, read a piece at a time. */
export interface ByteSource {
  readonly size: number;
  read(from: number, to: number): Uint8Array | Promise<Uint8Array>;
}

/** Where a message lies in its file. */
export interface Place {
  readonly number: number;
  readonly from: number;
  readonly to: number;
}

/** Words any damage that `work` finds by the message that holds it. */
export function within<Value>({ number }: Place, work: () => Value): Value {
  try {
    return work();
  } catch (cause) {
    throw cause instanceof Damaged
      ? new RangeError(`It is damaged: in GRIB message ${number}, ${cause.message}. Download it again.`, {
          cause,
        })
      : cause;
  }
}

export function recordsIn(place: Place, message: Uint8Array): GribRecord[] {
  return within(place, () => {
    if (new Section(message).unsigned(message.length - 3, 4) !== END)
      throw new Damaged('the end is not where it says');
    return message[7] === 1 ? [recordInEdition1(message)] : recordsInEdition2(message);
  });
}

/** Between messages lie only padding and the headings of a bulletin. */
const isPadding = (bytes: Uint8Array): boolean =>
  bytes.every((byte) => byte < 127) && !/7777|G(RI?B?)?$|GRIB/.test(String.fromCharCode(...bytes));

/** Each message in turn. Throws, with the cause, unless the whole file is messages. */
export async function* messagesIn(
  source: ByteSource,
): AsyncGenerator<{ place: Place; records: GribRecord[] }> {
  if (source.size > MAX_GRIB_BYTES) throw new RangeError(TOO_LARGE);
  let number = 1;
  for (let at = 0; at < source.size;) {
    if (isSliceOver()) await yieldThread();
    const head = await source.read(at, Math.min(at + HEAD_BYTES, source.size));
    const start = messageStartIn(head);
    if (start === undefined && number === 1) break;
    const skipped = start ?? (at + head.length < source.size ? head.length - 16 : head.length);
    if (!isPadding(head.subarray(0, skipped)))
      throw new RangeError(`It is damaged or cut short after GRIB message ${number - 1}. Download it again.`);
    at += skipped;
    if (start !== 0) continue;
    const header = new Section(head);
    const length =
      head.length < 16 ? Infinity : head[7] === 1 ? header.unsigned(5, 3) : header.unsigned(9, 8);
    if (length < 16 || at + length > source.size)
      throw new RangeError(`It is cut short in GRIB message ${number}. Download it again.`);
    if (number > MAX_MESSAGES)
      throw new RangeError(`It has more than the ${MAX_MESSAGES} GRIB messages that are read.`);
    const place = { number: number++, from: at, to: (at += length) };
    yield { place, records: recordsIn(place, await source.read(place.from, place.to)) };
  }
  if (number === 1)
    throw new RangeError(
      source.size === 0
        ? 'It is empty.'
        : 'It is not a GRIB file of edition 1 or 2. If it is packed, unpack it first.',
    );
}
