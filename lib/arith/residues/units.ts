/** The group of units modulo m ≥ 1. */
import { brief, InputError } from "../../base/errors.ts";
import { factor } from "../factoring/factor.ts";
import { gcd, lcm, powMod } from "../integers/integers.ts";

/** Euler's φ(|n|), for n ≠ 0. */
function totient(n: bigint): bigint {
  return factor(n).reduce((product, [p, e]) => product * (p - 1n) * p ** BigInt(e - 1), 1n);
}

/** The least e ≥ 1 with a^e ≡ 1 (mod m). */
export function multiplicativeOrder(a: bigint, m: bigint): bigint {
  if (gcd(a, m) !== 1n) {
    throw new InputError(`${brief(a)} has no order modulo ${brief(m)}: they share a factor.`);
  }
  let order = factor(m).reduce((all, [p, e]) => lcm(all, (p - 1n) * p ** BigInt(e - 1)), 1n);
  for (const [q] of factor(order)) {
    while (order % q === 0n && powMod(a, order / q, m) === 1n) order /= q;
  }
  return order;
}

/** The least positive generator. */
export function primitiveRoot(m: bigint): bigint {
  const odd = m % 4n === 2n ? m / 2n : m;
  if (m !== 4n && (odd % 2n === 0n || factor(odd).length > 1)) {
    throw new InputError(`There is no primitive root modulo ${brief(m)}.`);
  }
  const size = totient(m);
  const primes = factor(size);
  for (let g = 1n;; g++) {
    if (gcd(g, m) === 1n && primes.every(([q]) => powMod(g, size / q, m) !== 1n)) return g;
  }
}
