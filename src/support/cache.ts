interface Entry<Value> {
  readonly value: Value;
  readonly size: number;
  readonly expiryMs: number;
}

/** How long a failure is remembered: long enough not to ask again at every move of a slider. */
export const RETRY_MS = 30_000;

/** When full, forgets what has gone unused the longest. */
export class LruCache<Value> {
  /** A map keeps the order of insertion, so the least recently used comes first. */
  readonly #entries = new Map<string, Entry<Value>>();
  readonly #capacity: number;
  readonly #sizeOf: (value: Value, key: string) => number;
  #size = 0;

  /** Without `sizeOf`, the capacity is a count. */
  constructor(capacity: number, sizeOf: (value: Value, key: string) => number = () => 1) {
    this.#capacity = capacity;
    this.#sizeOf = sizeOf;
  }

  get(key: string): Value | undefined {
    const entry = this.#entries.get(key);
    this.#forget(key);
    if (!entry || Date.now() > entry.expiryMs) return undefined;
    this.#keep(key, entry);
    return entry.value;
  }

  /** What has `failed` is forgotten after `RETRY_MS`. */
  set(key: string, value: Value, failed = false): Value {
    this.#forget(key);
    const expiryMs = failed ? Date.now() + RETRY_MS : Infinity;
    this.#keep(key, { value, size: this.#sizeOf(value, key), expiryMs });
    for (const oldest of this.#entries.keys()) {
      if (this.#size <= this.#capacity) break;
      this.#forget(oldest);
    }
    return value;
  }

  clear(): void {
    this.#entries.clear();
    this.#size = 0;
  }

  #keep(key: string, entry: Entry<Value>): void {
    this.#entries.set(key, entry);
    this.#size += entry.size;
  }

  #forget(key: string): void {
    this.#size -= this.#entries.get(key)?.size ?? 0;
    this.#entries.delete(key);
  }
}

/** What any kind of map holds under the key. `make` fills it first, if it is empty. */
export function memoised<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: NoInfer<Value>): unknown },
  key: Key,
  make: () => NoInfer<Value>,
): Value {
  const known = map.get(key);
  if (known !== undefined) return known;
  const value = make();
  map.set(key, value);
  return value;
}

/** A short key for a long text: its length, and two 32-bit multiplicative hashes. */
export function digestOf(text: string): string {
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    a = Math.imul(a ^ code, 0x01000193);
    b = Math.imul(b ^ code, 0x85ebca6b);
    b ^= b >>> 15;
  }
  return `${text.length}:${a}:${b}`;
}
