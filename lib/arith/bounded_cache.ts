/** Remembers the results for the most recently used keys. */
export class BoundedCache<Key, Value> {
  readonly #entries = new Map<Key, Value>();
  readonly #capacity: number;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get(key: Key, compute: (key: Key) => Value): Value {
    const value = this.#entries.has(key) ? this.#entries.get(key)! : compute(key);
    // A Map keeps its keys in order of insertion, so the first is the one longest unused.
    this.#entries.delete(key);
    this.#entries.set(key, value);
    if (this.#entries.size > this.#capacity) {
      this.#entries.delete(this.#entries.keys().next().value!);
    }
    return value;
  }
}
