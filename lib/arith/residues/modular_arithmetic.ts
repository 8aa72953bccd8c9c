/** Arithmetic modulo m: in doubles where m is small enough, and otherwise in BigInts. */
import { spend } from "../../base/budget.ts";
import { mulModCost, sizeInBits } from "../integers/cost.ts";
import { inverseMod, isLong, mod, powMod } from "../integers/integers.ts";
import { smallMod } from "../integers/small.ts";

/** In 0..m-1. Only the arithmetic that made it knows which of the two it is. */
export type Residue = number | bigint;

export interface ModularArithmetic<R extends Residue = Residue> {
  readonly modulus: bigint;
  readonly one: R;
  /** An integer in 0..m as it stands. */
  cast(n: Residue): R;
  reduce(n: bigint): R;
  add(a: R, b: R): R;
  negate(a: R): R;
  multiply(a: R, b: R): R;
  /** a/d, or undefined unless d divides a as an integer. */
  quotient(a: R, d: R): R | undefined;
  /** A table that starts with `entries`. */
  table(capacity: number, entries: ArrayLike<R>): { [index: number]: R; length: number };
}

const WORD_LIMIT = 1n << 50n;
const SAFE_PRODUCT = 2 ** 52;
const SPLITTER = 2 ** 27 + 1;

const wide = new BigInt64Array(1);
const halves = new Int32Array(wide.buffer);
const LOW = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? 0 : 1;

/** `Number(n)`, which for a short n is several times slower than this. */
export function toNumber(n: bigint): number {
  wide[0] = n;
  const low = halves[LOW];
  return halves[1 - LOW] === low >> 31 && wide[0] === n ? low : Number(n);
}

export function arithmeticModulo(m: bigint): ModularArithmetic {
  return m < WORD_LIMIT ? new InDoubles(m) : new InBigInts(m);
}

/** a^e for e ≥ 1. */
export function raise(arithmetic: ModularArithmetic, a: Residue, e: number | bigint): Residue {
  if (a === arithmetic.one) return a;
  if (typeof e === "bigint" || e > 12) {
    return arithmetic.cast(powMod(BigInt(a), BigInt(e), arithmetic.modulus));
  }
  let power = a;
  for (let i = e; i > 1; i--) power = arithmetic.multiply(power, a);
  return power;
}

/** The inverse of a, which must be prime to the modulus. */
export function invert(arithmetic: ModularArithmetic, a: Residue): Residue {
  return a === arithmetic.one ? a : arithmetic.cast(inverseMod(BigInt(a), arithmetic.modulus)!);
}

class InDoubles implements ModularArithmetic<number> {
  readonly one: number;
  // Starting as fractions, these are stored as doubles, whatever the modulus.
  readonly #m: number = 0.5;
  readonly #reciprocal: number = 0.5;

  constructor(readonly modulus: bigint) {
    this.#m = Number(modulus);
    this.#reciprocal = 1 / this.#m;
    this.one = 1 % this.#m;
  }

  cast(n: Residue): number {
    return Number(n);
  }

  reduce(n: bigint): number {
    const near = toNumber(n);
    if (near >= 0 && near < this.#m) return near;
    return Math.abs(near) < SAFE_PRODUCT ? smallMod(near, this.#m) : Number(mod(n, this.modulus));
  }

  add(a: number, b: number): number {
    return a + b >= this.#m ? a + b - this.#m : a + b;
  }

  negate(a: number): number {
    return a === 0 ? 0 : this.#m - a;
  }

  multiply(a: number, b: number): number {
    const m = this.#m, product = a * b;
    // The quotient is off by at most 1, and each difference is an integer that a double holds.
    const quotient = Math.floor(product * this.#reciprocal), multiple = quotient * m;
    let rest = product - multiple;
    if (product >= SAFE_PRODUCT) {
      rest += roundingError(a, b, product) - roundingError(quotient, m, multiple);
    }
    return rest < 0 ? rest + m : rest >= m ? rest - m : rest;
  }

  quotient(a: number, d: number): number | undefined {
    const quotient = Math.floor(a / d);
    return quotient * d === a ? quotient : undefined;
  }

  table(capacity: number, entries: ArrayLike<number>): Float64Array {
    const table = new Float64Array(capacity);
    table.set(entries);
    return table;
  }
}

/** Exactly ab − product, where `product` is ab rounded (Dekker, 1971). */
function roundingError(a: number, b: number, product: number): number {
  const aScaled = SPLITTER * a, aHigh = aScaled - (aScaled - a), aLow = a - aHigh;
  const bScaled = SPLITTER * b, bHigh = bScaled - (bScaled - b), bLow = b - bHigh;
  return aLow * bLow - (product - aHigh * bHigh - aLow * bHigh - aHigh * bLow);
}

class InBigInts implements ModularArithmetic<bigint> {
  readonly one = 1n;
  readonly #productWork: number;

  constructor(readonly modulus: bigint) {
    this.#productWork = isLong(modulus) ? mulModCost(sizeInBits(modulus)) : 0;
  }

  cast(n: Residue): bigint {
    return BigInt(n);
  }

  reduce(n: bigint): bigint {
    return mod(n, this.modulus);
  }

  add(a: bigint, b: bigint): bigint {
    const sum = a + b;
    return sum >= this.modulus ? sum - this.modulus : sum;
  }

  negate(a: bigint): bigint {
    return a === 0n ? 0n : this.modulus - a;
  }

  multiply(a: bigint, b: bigint): bigint {
    if (a === 1n) return b;
    if (b === 1n) return a;
    if (this.#productWork > 0) spend(this.#productWork, "This arithmetic");
    return a * b % this.modulus;
  }

  quotient(a: bigint, d: bigint): bigint | undefined {
    return a % d === 0n ? a / d : undefined;
  }

  /** Residues that fit 64 bits are stored so, which spares the garbage collector. */
  table(capacity: number, entries: ArrayLike<bigint>): BigInt64Array | bigint[] {
    const table = this.modulus < 1n << 63n
      ? new BigInt64Array(capacity)
      : Array<bigint>(capacity).fill(0n);
    for (let i = 0; i < entries.length; i++) table[i] = entries[i];
    return table;
  }
}
