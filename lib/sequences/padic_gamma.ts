/** Morita's Γ_p, the continuous extension of n ↦ (−1)^n ∏ j over the j < n that are prime to p. */
import { spend } from "../base/budget.ts";
import { mulModCost, sizeInBits } from "../arith/integers/cost.ts";
import { brief } from "../base/errors.ts";
import { mod } from "../arith/integers/integers.ts";
import type { Rational } from "../arith/integers/rational.ts";
import { reduceMod } from "../arith/residues/reduce_mod.ts";

/** By rising powers of y. It stands for a multiple of p, so modulo p^e, e coefficients suffice. */
type Polynomial = bigint[];

/** Γ_p(x) modulo p^e, for a prime p that does not divide the denominator of x. */
export function padicGamma(p: bigint, x: Rational, e: number): bigint {
  const m = p ** BigInt(e);
  const bits = sizeInBits(m);
  const work = (Number(p) * (e + 1) + 3 * bits * e * e) * mulModCost(bits);
  spend(work, () => `Γ_p(x) for p = ${brief(p)}`);
  // Γ_2 modulo 4 depends on x modulo 8.
  const n = reduceMod(x, p === 2n ? 2n * m : m)!;
  const blocks = n / p;

  const block = constantOne(e);
  for (let j = 1n; j < p; j++) {
    for (let i = e - 1; i >= 0; i--) block[i] = (block[i] * j + (i > 0 ? block[i - 1] : 0n)) % m;
  }
  // The product of y + j over the j < length that are prime to p.
  let [product, length] = [constantOne(e), 0n];
  for (const digit of blocks.toString(2)) {
    product = times(product, shifted(product, length, m), m);
    length *= 2n;
    if (digit === "0") continue;
    product = times(product, shifted(block, length, m), m);
    length += p;
  }
  let value = product[0];
  for (let j = length + 1n; j < n; j++) value = value * j % m;
  return mod(n & 1n ? -value : value, m);
}

function constantOne(length: number): Polynomial {
  return Array.from({ length }, (_, i) => i === 0 ? 1n : 0n);
}

function times(f: Polynomial, g: Polynomial, m: bigint): Polynomial {
  return f.map((_, k) => {
    let sum = 0n;
    for (let i = 0; i <= k; i++) sum += f[i] * g[k - i];
    return sum % m;
  });
}

/** f(y + step). */
function shifted(f: Polynomial, step: bigint, m: bigint): Polynomial {
  const g = f.slice();
  for (let done = 0; done < g.length; done++) {
    for (let i = g.length - 2; i >= done; i--) g[i] = (g[i] + step * g[i + 1]) % m;
  }
  return g;
}
