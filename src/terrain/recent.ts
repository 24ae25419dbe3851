/** How long a failure is remembered: long enough not to ask again at every move of a slider. */
export const RETRY_MS = 30_000;

/** A cache that forgets what was used longest ago. */
export class Recent<Value> {
  readonly #entries = new Map<string, { value: Value; expiryMs: number }>();
  readonly #capacity: number;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get(key: string): Value | undefined {
    const entry = this.#entries.get(key);
    this.#entries.delete(key);
    if (!entry || Date.now() > entry.expiryMs) return undefined;
    this.#entries.set(key, entry);
    return entry.value;
  }

  set(key: string, value: Value, failed = false): Value {
    this.#entries.set(key, { value, expiryMs: failed ? Date.now() + RETRY_MS : Infinity });
    if (this.#entries.size > this.#capacity) this.#entries.delete(this.#entries.keys().next().value!);
    return value;
  }
}
