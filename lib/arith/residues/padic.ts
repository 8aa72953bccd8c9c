/**
 * Rationals to a fixed number of p-adic digits, with the power of p kept apart. Each value knows
 * how many of its digits are right. The radix p may be composite, but then division by one of its
 * proper factors fails.
 */
import { factorialValuation } from "./factorial_table.ts";
import { gcd, removeFactor } from "../integers/integers.ts";
import { arithmeticModulo, invert, raise, toNumber } from "./modular_arithmetic.ts";
import type { ModularArithmetic, Residue } from "./modular_arithmetic.ts";
import { isPrime } from "../primes/primality.ts";
import { ratio, type Rational } from "../integers/rational.ts";
import { ResidueRing } from "./residue_ring.ts";
import { WORD } from "./word_kernel.ts";

/**
 * p^shift · (top/bottom + O(p^digits)). `bottom` is prime to p, and spares a sum an inversion for
 * each term. `top` may have factors p, so the shift is only a lower bound for the valuation.
 */
export class Padic {
  constructor(
    readonly top: Residue,
    readonly bottom: Residue,
    readonly shift: number,
    readonly digits: number,
  ) {}

  /** The value is known modulo p to this power. */
  get precision(): number {
    return this.shift + this.digits;
  }

  isSameAs(other: Padic): boolean {
    return this.top === other.top && this.bottom === other.bottom && this.shift === other.shift &&
      this.digits === other.digits;
  }
}

// These are thrown. They are no Errors, because a stack trace would cost more than the attempt.
/** A divisor is 0 as far as it is known. More digits may help. */
export const TOO_FEW_DIGITS: unique symbol = Symbol("too few digits");
/** More digits would not help. */
export const OUT_OF_REACH: unique symbol = Symbol("not computable modulo m");

const LARGEST_SHIFT = 2 ** 29;

export class PadicRing {
  readonly modulus: bigint;
  /** Exactly 0, where any other value with a top of 0 is only small. */
  readonly zero: Padic;
  readonly one: Padic;
  readonly #arithmetic: ModularArithmetic;
  readonly #p: Residue;
  #residues: ResidueRing | undefined;
  #isPrime: boolean | undefined;

  constructor(readonly radix: bigint, readonly digits: number) {
    this.modulus = digits === 1 ? radix : radix ** BigInt(digits);
    const arithmetic = this.#arithmetic = arithmeticModulo(this.modulus);
    this.#p = arithmetic.cast(radix);
    this.zero = new Padic(arithmetic.cast(0), arithmetic.one, LARGEST_SHIFT, 0);
    this.one = new Padic(arithmetic.one, arithmetic.one, 0, digits);
  }

  get residues(): ResidueRing {
    return this.#residues ??= new ResidueRing(this.modulus, this.radix);
  }

  /** False for a radix so long that it could only be a probable prime. */
  get isPrime(): boolean {
    return this.#isPrime ??= this.radix < WORD && isPrime(this.radix);
  }

  from(value: Rational): Padic {
    if (typeof value !== "bigint") {
      return this.multiply(this.from(value.numerator), this.inverse(this.from(value.denominator)));
    }
    const arithmetic = this.#arithmetic, top = arithmetic.reduce(value);
    if (arithmetic.quotient(top, this.#p) === undefined) return this.#unit(top, 0);
    if (value === 0n) return this.zero;
    const [shift, rest] = removeFactor(value, this.radix);
    return this.#unit(arithmetic.reduce(rest), shift);
  }

  /** A value of which only the residue modulo p^digits is known. */
  fromResidue(residue: bigint): Padic {
    return this.#unit(this.#arithmetic.reduce(residue), 0);
  }

  /** A short rational that differs from x by a multiple of p^precision, if x is known so far. */
  approximation(x: Padic, precision: number): Rational {
    if (x.shift >= precision) return 0n;
    const arithmetic = this.#arithmetic;
    const unit = BigInt(arithmetic.multiply(x.top, invert(arithmetic, x.bottom)));
    if (x.shift === 0) return unit;
    const scale = this.radix ** BigInt(Math.abs(x.shift));
    return x.shift > 0 ? unit * scale : ratio(unit, scale);
  }

  add(x: Padic, y: Padic): Padic {
    if (x.shift > y.shift) return this.add(y, x);
    const gap = y.shift - x.shift;
    if (gap >= x.digits) return x;
    const arithmetic = this.#arithmetic, digits = Math.min(x.digits, gap + y.digits);
    let top = y.top;
    for (let i = 0; i < gap; i++) top = arithmetic.multiply(top, this.#p);
    if (x.bottom === y.bottom) {
      return new Padic(arithmetic.add(x.top, top), x.bottom, x.shift, digits);
    }
    top = arithmetic.add(arithmetic.multiply(x.top, y.bottom), arithmetic.multiply(top, x.bottom));
    return new Padic(top, arithmetic.multiply(x.bottom, y.bottom), x.shift, digits);
  }

  negate(x: Padic): Padic {
    return x === this.zero
      ? x
      : new Padic(this.#arithmetic.negate(x.top), x.bottom, x.shift, x.digits);
  }

  multiply(x: Padic, y: Padic): Padic {
    if (x === this.zero || y === this.zero) return this.zero;
    const arithmetic = this.#arithmetic;
    return this.#bounded(
      arithmetic.multiply(x.top, y.top),
      y.bottom === arithmetic.one ? x.bottom : arithmetic.multiply(x.bottom, y.bottom),
      x.shift + y.shift,
      Math.min(x.digits, y.digits),
    );
  }

  inverse(x: Padic): Padic {
    if (x === this.zero) throw OUT_OF_REACH;
    let { top, shift, digits } = x;
    for (; digits > 0; shift++, digits--) {
      const rest = this.#arithmetic.quotient(top, this.#p);
      if (rest === undefined) break;
      top = rest;
    }
    if (digits === 0) throw TOO_FEW_DIGITS;
    if (!this.isPrime && gcd(BigInt(top), this.radix) !== 1n) throw OUT_OF_REACH;
    return this.#bounded(x.bottom, top, 0 - shift, digits);
  }

  /** 0^0 = 1. A short exponent is quicker as a number. */
  power(x: Padic, e: number | bigint): Padic {
    if (e <= 0) return e < 0 ? this.power(this.inverse(x), -e) : this.one;
    if (x === this.zero || e === 1) return x;
    const arithmetic = this.#arithmetic;
    const shift = x.shift === 0 ? 0 : x.shift * Number(e);
    const top = raise(arithmetic, x.top, e);
    return this.#bounded(top, raise(arithmetic, x.bottom, e), shift, x.digits);
  }

  /** Undefined where n is negative or too large for a table. */
  factorial(n: bigint): Padic | undefined {
    if (!this.isPrime) return this.#ifAny(this.residues.factorial(n));
    const table = this.residues.factorials!, top = toNumber(n);
    if (!table.reaches(top)) return undefined;
    return this.#unit(table.unit(top), factorialValuation(top, Number(this.#p)));
  }

  /** Undefined where n is negative, or a table up to n is too long or not worth its cost. */
  binomial(n: bigint, k: bigint): Padic | undefined {
    if (!this.isPrime) return this.#ifAny(this.residues.binomial(n, k));
    const table = this.residues.factorials!, top = toNumber(n), left = toNumber(k);
    if (table.isShort(top, left) || !table.reaches(top)) return undefined;
    if (left < 0 || left > top) return this.zero;
    const p = Number(this.#p);
    const shift = factorialValuation(top, p) - factorialValuation(left, p) -
      factorialValuation(top - left, p);
    return this.#unit(table.binomialUnit(top, left), shift);
  }

  #ifAny(residue: bigint | null): Padic | undefined {
    return residue === null ? undefined : this.fromResidue(residue);
  }

  #unit(top: Residue, shift: number): Padic {
    return new Padic(top, this.#arithmetic.one, shift, this.digits);
  }

  /** Keeps shifts exact: of a value that is very small, only that is remembered. */
  #bounded(top: Residue, bottom: Residue, shift: number, digits: number): Padic {
    if (shift > LARGEST_SHIFT / 2) return new Padic(top, bottom, LARGEST_SHIFT / 2, 0);
    if (shift < -LARGEST_SHIFT / 2) throw OUT_OF_REACH;
    return new Padic(top, bottom, shift, digits);
  }
}
