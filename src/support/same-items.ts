export function haveSameItems<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a.length === b.length && a.every((item, i) => item === b[i]);
}

/** `next`, unless `shown` holds the same. */
export function steady<Item>(shown: readonly Item[], next: readonly Item[]): readonly Item[] {
  return haveSameItems(shown, next) ? shown : next;
}
