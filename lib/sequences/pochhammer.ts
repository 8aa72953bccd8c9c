/** Rising factorials. */
import { progressionProduct } from "../arith/integers/combinatorics.ts";
import { InputError } from "../base/errors.ts";
import * as rational from "../arith/integers/rational.ts";
import { Fraction, type Rational } from "../arith/integers/rational.ts";
import { reduceMod } from "../arith/residues/reduce_mod.ts";
import type { ResidueRing } from "../arith/residues/residue_ring.ts";
import { runningResidue } from "./running_residues.ts";

export function passesZero(a: Rational, n: bigint): boolean {
  return typeof a === "bigint" && a <= 0n && a + n > 0n;
}

/** a(a+1)…(a+n−1), and 1/((a−1)(a−2)…(a+n)) for negative n. */
export function pochhammer(a: Rational, n: bigint): Rational {
  if (n < 0n) {
    const product = pochhammer(rational.add(a, n), -n);
    if (product !== 0n) return rational.divide(1n, product);
    throw new InputError("pochhammer(a, n) has a pole where n < 0 and a is one of 1, …, −n.");
  }
  if (n === 0n) return 1n;
  if (passesZero(a, n)) return 0n;
  if (typeof a === "bigint") return progressionProduct(a, 1n, n);
  const above = progressionProduct(a.numerator, a.denominator, n);
  return new Fraction(above, rational.power(a.denominator, n) as bigint);
}

export function pochhammerMod(a: Rational, n: bigint, ring: ResidueRing): bigint | null {
  if (n < 0n) return null;
  const m = ring.modulus;
  const start = reduceMod(a, m);
  return start === null ? null : runningResidue(ring, `(${start})`, 1n, n, (terms, last) => {
    for (let k = terms.length - 1; k < last; k++) terms.push(terms[k] * (start + BigInt(k)) % m);
  });
}
