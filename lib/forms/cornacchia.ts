import { spend } from "../base/budget.ts";
import { sizeInBits } from "../arith/integers/cost.ts";
import { brief, InputError } from "../base/errors.ts";
import { exactSqrt, inverseMod, isqrt } from "../arith/integers/integers.ts";
import { isPrime } from "../arith/primes/primality.ts";
import { sqrtModPrime } from "../arith/residues/sqrt_mod_prime.ts";
import type { Point } from "./form.ts";

/**
 * The x, y ≥ 0 with ax² + by² = p for a prime p, or null, by Cornacchia's algorithm as Hardy, Muskat
 * and Williams extend it to a > 1. They are unique unless a = b = 1, where it gives x ≥ y.
 */
export function cornacchia(a: bigint, b: bigint, p: bigint): Point | null {
  if (a < 1n || b < 1n || !isPrime(p)) {
    throw new InputError(
      `Cannot solve ${brief(a)}x² + ${brief(b)}y² = ${brief(p)} by Cornacchia's algorithm: ` +
        "the coefficients must be positive and the right side prime.",
    );
  }
  if (a === p) return [1n, 0n];
  if (b === p) return [0n, 1n];
  if (a + b > p) return null;
  const root = sqrtModPrime(-b * inverseMod(a, p)!, p);
  if (root === null) return null;
  const bits = sizeInBits(p);
  spend(bits * (20 + bits / 40), "Running Cornacchia's algorithm");
  const bound = isqrt(p / a);
  let [previous, x] = [p, root];
  while (x > bound) [previous, x] = [x, previous % x];
  const rest = p - a * x * x;
  const y = rest % b === 0n ? exactSqrt(rest / b) : null;
  return y === null ? null : [x, y];
}
