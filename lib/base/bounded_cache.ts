/** Remembers the results for the most recently used keys. */
export class BoundedCache<Key, Value> {
  readonly #entries = new Map<Key, Value>();
  #weight = 0;

  /** The weights of the values kept add up to at most `capacity`. By default each weighs 1. */
  constructor(readonly capacity: number, readonly weigh: (value: Value) => number = () => 1) {}

  /** It does not count as a use. */
  peek(key: Key): Value | undefined {
    return this.#entries.get(key);
  }

  get(key: Key, compute: (key: Key) => Value): Value {
    const value = this.#entries.has(key) ? this.#entries.get(key)! : compute(key);
    const weight = this.weigh(value);
    if (weight > this.capacity) return value;
    // A Map keeps its keys in order of insertion, so the first is the one longest unused.
    if (!this.#entries.delete(key)) this.#weight += weight;
    this.#entries.set(key, value);
    while (this.#weight > this.capacity) {
      const [oldestKey, oldest] = this.#entries.entries().next().value!;
      this.#entries.delete(oldestKey);
      this.#weight -= this.weigh(oldest);
    }
    return value;
  }
}
