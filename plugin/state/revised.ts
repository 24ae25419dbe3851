import type { PathResult } from '../../src/views/types.ts';

export function areEqual(a: PathResult, b: PathResult): boolean {
  return (
    a.grid === b.grid &&
    a.smoothGrid === b.smoothGrid &&
    a.pinned === b.pinned &&
    haveSameItems(a.caveats, b.caveats)
  );
}

export function haveSameItems<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a.length === b.length && a.every((item, i) => item === b[i]);
}

/** `next`, unless `shown` holds the same. */
export function steady<Item>(shown: readonly Item[], next: readonly Item[]): readonly Item[] {
  return haveSameItems(shown, next) ? shown : next;
}

export function byBearing<Item extends { readonly bearingDeg: number }>(
  items: readonly Item[],
): Map<number, Item> {
  return new Map(items.map((item) => [item.bearingDeg, item]));
}

/** The newest result for each bearing that has one. What has not changed keeps its identity. */
export function revised(
  shown: readonly PathResult[],
  bearingsDeg: readonly number[],
  newest: ReadonlyMap<number, PathResult>,
): readonly PathResult[] {
  const before = byBearing(shown);
  const results = bearingsDeg.flatMap((bearingDeg) => {
    const [old, result] = [before.get(bearingDeg), newest.get(bearingDeg)];
    return old && result && areEqual(old, result) ? old : (result ?? []);
  });
  return steady(shown, results);
}
