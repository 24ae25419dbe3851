import type { Path } from '../../src/engine/paths/paths.ts';
import type { LossGrid } from '../../src/solver/types.ts';

/** A worker has one solve at a time. A cancel that arrives after its end is ignored. */
export type Order = { readonly type: 'solve'; readonly path: Path } | { readonly type: 'cancel' };

/** Each solve ends in exactly one reply other than progress and the height cuts solved alongside it. */
export type Reply =
  | { readonly type: 'progress'; readonly fraction: number }
  | { readonly type: 'alongside'; readonly key: string; readonly grid: LossGrid }
  | { readonly type: 'solved'; readonly grid: LossGrid }
  | { readonly type: 'refused'; readonly message: string }
  | { readonly type: 'cancelled' };

export function buffersOf({ lossDb, floorDb, groundM, rangesM, heightsM }: LossGrid): ArrayBufferLike[] {
  return [lossDb, floorDb, groundM, rangesM, heightsM].map(({ buffer }) => buffer);
}
