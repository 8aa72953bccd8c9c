import { spend } from "../base/budget.ts";
import { productCost, sizeInBits } from "../arith/integers/cost.ts";
import { compareIntegers, floorDiv, isqrt } from "../arith/integers/integers.ts";
import { isPrime } from "../arith/primes/primality.ts";
import { requireClass } from "./compose.ts";
import { briefForm, discriminant, type Form, valueAt } from "./form.ts";
import { reduce } from "./reduce.ts";

/** The `count` least primes that a primitive form represents. It represents infinitely many. */
export function representedPrimes(form: Form, count: number): bigint[] {
  requireClass(form, "list the primes represented by");
  const reduced = reduce(form);
  const [a, , c] = reduced;
  const primes: bigint[] = [];
  // Only a, at (1, 0), can be a prime below c. Above c, take the values in ever wider rings.
  if (a < c && isPrime(a)) primes.push(a);
  for (let low = c - 1n, width = 16n * a; primes.length < count; low += width, width *= 2n) {
    for (const value of valuesBetween(reduced, low, low + width)) {
      if (primes.length < count && value !== primes.at(-1) && isPrime(value)) primes.push(value);
    }
  }
  return primes.slice(0, count);
}

/** The values in low+1..high that a form takes with y > 0, ascending. */
function valuesBetween(form: Form, low: bigint, high: bigint): bigint[] {
  const [a, b] = form;
  const d = discriminant(form);
  const pointCost = 200 + 3 * productCost(sizeInBits(high));
  const task = (): string => `Listing the primes represented by ${briefForm(form)}`;
  const values: bigint[] = [];
  // 4a·f(x, y) = (2ax + by)² - dy²
  for (let y = 1n; 4n * a * high + d * y * y >= 0n; y++) {
    const reach = isqrt(4n * a * high + d * y * y);
    const last = floorDiv(reach - b * y, 2n * a);
    for (let x = -floorDiv(reach + b * y, 2n * a); x <= last; x++) {
      spend(pointCost, task);
      const value = valueAt(form, x, y);
      if (value > low) values.push(value);
    }
  }
  return values.sort(compareIntegers);
}
