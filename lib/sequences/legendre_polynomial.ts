/** P_n(x) = Σ C(n, k) C(n+k, k) ((x − 1)/2)^k, for n ≥ 0. */
import { spend } from "../base/budget.ts";
import { mulModCost, productCost, sizeInBits } from "../arith/integers/cost.ts";
import { brief } from "../base/errors.ts";
import * as rational from "../arith/integers/rational.ts";
import type { Rational } from "../arith/integers/rational.ts";
import { reduceMod } from "../arith/residues/reduce_mod.ts";
import type { ResidueRing } from "../arith/residues/residue_ring.ts";
import { runningResidue } from "./running_residues.ts";

export function legendrePolynomial(n: bigint, x: Rational): Rational {
  const t = rational.divide(rational.subtract(x, 1n), 2n);
  const [a, b] = [rational.numerator(t), rational.denominator(t)];
  const step = 3 + sizeInBits(a) + sizeInBits(b);
  const work = 4 * Number(n) * productCost(Number(n) * step, step);
  spend(work, () => `The Legendre polynomial of degree ${brief(n)}`);
  let [sum, term] = [1n, 1n];
  for (let k = 1n; k <= n; k++) {
    term = term * ((n - k + 1n) * (n + k) * a) / (k * k);
    sum = sum * b + term;
  }
  return rational.ratio(sum, b ** n);
}

/** By Bonnet's recurrence, so null once the degree reaches a prime of the modulus. */
export function legendrePolynomialMod(n: bigint, x: Rational, ring: ResidueRing): bigint | null {
  const m = ring.modulus;
  const y = reduceMod(x, m);
  return y === null ? null : runningResidue(ring, `P${y}`, 1n, n, (terms, last) => {
    for (let k = terms.length; k <= last; k++) {
      spend(2 * mulModCost(sizeInBits(m)), "A Legendre polynomial");
      const inverse = ring.inverse(BigInt(k));
      if (inverse === null) return;
      const before = BigInt(k - 1) * (m - (terms[k - 2] ?? 0n));
      terms.push((BigInt(2 * k - 1) * y * terms[k - 1] + before) * inverse % m);
    }
  });
}
