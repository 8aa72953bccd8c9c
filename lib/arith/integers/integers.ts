/** The everyday operations on integers of any size. */
import { bitLength, MAX_SAFE } from "./bits.ts";
import { spend } from "../../base/budget.ts";
import { divisionCost, mulModCost, sizeInBits } from "./cost.ts";
import { brief, InputError } from "../../base/errors.ts";
import { extendedGcd, gcd } from "./gcd.ts";
import { smallInverse } from "./small.ts";
import { WORD, wordKernelFor } from "../residues/word_kernel.ts";

export { bitLength, extendedGcd, gcd };
export { exactSqrt, integerRoot, isqrt, isSquare } from "./roots.ts";

/** Arithmetic below this size costs less than accounting for it would. */
const LONG = 1n << 256n;
const MINUS_LONG = -LONG;

export function isLong(n: bigint): boolean {
  return n >= LONG || n <= MINUS_LONG;
}

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

export function sign(n: bigint): bigint {
  return n < 0n ? -1n : n > 0n ? 1n : 0n;
}

/** For `sort`, whose default order is that of the decimal strings. */
export function compareIntegers(a: bigint, b: bigint): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function lcm(a: bigint, b: bigint): bigint {
  if (a === 0n || b === 0n) return 0n;
  return abs(a / gcd(a, b) * b);
}

/** The residue of n in 0..m-1. */
export function mod(n: bigint, m: bigint): bigint {
  if (m <= 0n) {
    throw new InputError(`Cannot reduce modulo ${brief(m)}: a modulus must be positive.`);
  }
  if (isLong(n)) spend(divisionCost(sizeInBits(n), sizeInBits(m)), "Dividing");
  const rest = n % m;
  return rest < 0n ? rest + m : rest;
}

/** ⌊n/d⌋, where `/` would round towards zero. */
export function floorDiv(n: bigint, d: bigint): bigint {
  if (d === 0n) throw new InputError(`Cannot divide ${brief(n)} by 0: a divisor must not be zero.`);
  if (isLong(n)) spend(divisionCost(sizeInBits(n), sizeInBits(d)), "Dividing");
  const quotient = n / d;
  return (n < 0n) !== (d < 0n) && quotient * d !== n ? quotient - 1n : quotient;
}

/** The inverse of a in 0..m-1, or null when gcd(a, m) > 1. */
export function inverseMod(a: bigint, m: bigint): bigint | null {
  if (m > 0n && m <= MAX_SAFE) {
    spend(500, "Inverting");
    const u = smallInverse(Number(mod(a, m)), Number(m));
    return u < 0 ? null : BigInt(u);
  }
  const [divisor, u] = extendedGcd(mod(a, m), m);
  return divisor === 1n ? mod(u, m) : null;
}

/** base^exponent in 0..m-1. A negative exponent needs an invertible base. */
export function powMod(base: bigint, exponent: bigint, m: bigint): bigint {
  const residue = exponent < 0n ? inverseMod(base, m) : mod(base, m);
  if (residue === null) {
    throw new InputError(
      `Cannot invert ${brief(base)} modulo ${brief(m)}: it must be prime to the modulus.`,
    );
  }
  const kernel = wordKernelFor(m);
  if (kernel && abs(exponent) < WORD) {
    spend(400, "Raising to a power");
    return BigInt.asUintN(64, kernel.powMod(residue, abs(exponent), m));
  }
  const digits = abs(exponent).toString(2);
  spend(
    (isLong(residue) ? 1.5 : 1.1) * digits.length * mulModCost(sizeInBits(m)),
    () => `Raising to a power modulo ${brief(m)}`,
  );
  let result = 1n % m;
  for (let i = 0; i < digits.length; i++) {
    result = result * result % m;
    if (digits[i] === "1") result = result * residue % m;
  }
  return result;
}

/** `[k, rest]` with n = p^k · rest and p ∤ rest, for n ≠ 0 and p > 1. */
export function removeFactor(n: bigint, p: bigint): [exponent: number, rest: bigint] {
  if (mod(n, p) !== 0n) return [0, n];
  // Going on with p² keeps the number of divisions logarithmic in the exponent.
  const [pairs, rest] = removeFactor(floorDiv(n, p), p * p);
  return rest % p === 0n ? [2 * pairs + 2, rest / p] : [2 * pairs + 1, rest];
}
