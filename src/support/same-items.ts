import { memoised } from './cache.ts';

export function haveSameItems<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a.length === b.length && a.every((item, i) => item === b[i]);
}

/** `next`, unless `shown` holds the same. */
export function steady<Item>(shown: readonly Item[], next: readonly Item[]): readonly Item[] {
  return haveSameItems(shown, next) ? shown : next;
}

const texts = new WeakMap<object, string>();

/** A value as part of a key, so that equal ones are the same. An object must not change afterwards. */
export const keyPartOf = (value: unknown): unknown =>
  typeof value === 'object' && value !== null ? memoised(texts, value, () => JSON.stringify(value)) : value;
