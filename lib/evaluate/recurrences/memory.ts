import { cached } from "../../base/cached.ts";
import { toNumber } from "../../arith/residues/modular_arithmetic.ts";
import { isNumber, type Value } from "../../syntax/values.ts";

export type Key = number | string;

const BYTES_PER_ENTRY = 100;

const identities = new WeakMap<object, string>();
let identitiesGiven = 0;

/** The values of one function. When it is full, it forgets those that were not used lately. */
export class Memory<V> {
  #young = new Map<Key, V>();
  #old: Map<Key, V> | undefined;
  #bytes = 0;

  /** It holds two generations, each of at most so many `megabytes`. */
  constructor(private readonly megabytes: number, private readonly bytesOf: (value: V) => number) {}

  get(key: Key): V | undefined {
    const young = this.#young.get(key);
    if (young !== undefined || !this.#old) return young;
    const old = this.#old.get(key);
    if (old !== undefined) this.set(key, old);
    return old;
  }

  set(key: Key, value: V): void {
    if (this.#bytes > this.megabytes * 2 ** 20) {
      [this.#old, this.#young, this.#bytes] = [this.#young, new Map(), 0];
    }
    this.#young.set(key, value);
    this.#bytes += BYTES_PER_ENTRY + this.bytesOf(value) +
      (typeof key === "string" ? key.length : 0);
  }
}

/** The same key for the same numbers, and for the very same series. */
export function keyOf(args: readonly Value[]): Key {
  if (args.length === 1 && typeof args[0] === "bigint") {
    const near = toNumber(args[0]);
    if (Number.isSafeInteger(near)) return near;
  }
  const fresh = (): string => `#${identitiesGiven++}`;
  return args.map((arg) => isNumber(arg) ? arg : cached(identities, arg as object, fresh)).join();
}
