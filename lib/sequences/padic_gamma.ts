/** Morita's Γ_p, the continuous extension of n ↦ (−1)^n ∏ j over the j < n that are prime to p. */
import { spend, unbilled } from "../base/budget.ts";
import { mulModCost, sizeInBits } from "../arith/integers/cost.ts";
import { brief } from "../base/errors.ts";
import { mod } from "../arith/integers/integers.ts";
import type { Rational } from "../arith/integers/rational.ts";
import { reduceMod } from "../arith/residues/reduce_mod.ts";
import { PolynomialRing, type Univariate } from "../algebra/polynomial.ts";
import { INTEGERS } from "../algebra/ring.ts";

/** Γ_p(x) modulo p^e, for a prime p that does not divide the denominator of x. */
export function padicGamma(p: bigint, x: Rational, e: number): bigint {
  const m = p ** BigInt(e);
  const bits = sizeInBits(m);
  const work = (Number(p) * (e + 1) + 3 * bits * e * e) * mulModCost(bits);
  spend(work, () => `Γ_p(x) for p = ${brief(p)}`);
  // Γ_2 modulo 4 depends on x modulo 8.
  const n = reduceMod(x, p === 2n ? 2n * m : m)!;
  const blocks = n / p;

  // The variable y stands for a multiple of p, so modulo p^e, e coefficients suffice.
  const ring = new PolynomialRing<bigint>({ ...INTEGERS, add: (u, v) => (u + v) % m });
  const timesShifted = (f: Univariate, g: Univariate, step: bigint): Univariate =>
    unbilled(() => ring.multiply(f, ring.shift(g, step)).slice(0, e));
  const block = Array<bigint>(e).fill(0n).fill(1n, 0, 1);
  for (let j = 1n; j < p; j++) {
    for (let i = e - 1; i >= 0; i--) block[i] = (block[i] * j + (i > 0 ? block[i - 1] : 0n)) % m;
  }
  // The product of y + j over the j < length that are prime to p.
  let [product, length] = [ring.one, 0n];
  for (const digit of blocks.toString(2)) {
    product = timesShifted(product, product, length);
    length *= 2n;
    if (digit === "0") continue;
    product = timesShifted(product, block, length);
    length += p;
  }
  let value = product[0];
  for (let j = length + 1n; j < n; j++) value = value * j % m;
  return mod(n & 1n ? -value : value, m);
}
