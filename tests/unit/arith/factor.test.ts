import assert from "node:assert/strict";
import * as fc from "fast-check";
import { MILLISECOND, withBudget, workLeft } from "../../../lib/base/budget.ts";
import { divisors, sigma } from "../../../lib/arith/factoring/divisors.ts";
import { InputError } from "../../../lib/base/errors.ts";
import { factor } from "../../../lib/arith/factoring/factor.ts";
import { compareIntegers } from "../../../lib/arith/integers/integers.ts";
import { nextPrime } from "../../../lib/arith/primes/primality.ts";
import { sieveDivisor } from "../../../lib/arith/factoring/quadratic_sieve/sieve.ts";
import { withoutWordKernel } from "../../../lib/arith/residues/word_kernel.ts";
import { around, forAll, plainFactors, positive, range } from "./support.ts";

function primesOf(n: bigint) {
  return factor(n).flatMap(([p, exponent]) => Array(exponent).fill(p));
}

function checkProduct(primes: bigint[]) {
  assert.deepEqual(primesOf(primes.reduce((n, p) => n * p)), primes.toSorted(compareIntegers));
}

Deno.test("factor agrees with trial division, also where its own trials end", () => {
  for (const n of [...range(1, 1000), ...around(1024n ** 2n, 50n), ...around(1031n ** 2n, 50n)]) {
    assert.deepEqual(primesOf(n), plainFactors(n));
  }
  assert.deepEqual(factor(-12n), [[2n, 2], [3n, 1]]);
  assert.throws(() => factor(0n), InputError);
});

Deno.test("factor recovers the primes of a product, with and without WebAssembly", async () => {
  await forAll(
    [fc.array(positive(24).map(nextPrime), { minLength: 1, maxLength: 5 })],
    (primes) => {
      checkProduct(primes);
      withoutWordKernel(() => checkProduct(primes));
    },
    60,
  );
});

Deno.test("factor splits close primes and powers, which rho catches all at once", () => {
  for (let p = 1031n; p < 1500n; p = nextPrime(p)) {
    const q = nextPrime(p);
    for (const primes of [[p, q], [p, p], [p, p, p], [p, p, q], [p, p, p, q, q, q, q]]) {
      checkProduct(primes);
    }
  }
  checkProduct(Array(6).fill(2n ** 127n - 1n));
});

Deno.test("factor is right on both sides of 2^53 and of 2^64", () => {
  checkProduct([6361n, 69431n, 20394401n]);
  checkProduct([3n, 107n, 28059810762433n]);
  checkProduct([2n ** 32n - 5n, 2n ** 32n - 17n]);
  checkProduct([2n ** 32n + 15n, 2n ** 32n - 5n]);
  checkProduct([274177n, 67280421310721n]);
});

Deno.test("a 100-digit semiprime is refused, and the message names it and the limit", () => {
  const n = nextPrime(10n ** 49n) * nextPrime(10n ** 50n);
  assert.throws(() => withBudget(20 * MILLISECOND, () => factor(6n * n)), {
    code: "limit",
    message: /^Factoring 1000000000….*\(100 digits\) needs more work than the limit/,
  });
});

Deno.test("divisors and σ agree with a search, and σ is 0 off the positive integers", () => {
  for (const n of range(1, 300)) {
    const found = range(1, n).filter((k) => n % k === 0n);
    assert.deepEqual(divisors(n), found);
    assert.equal(sigma(n), found.reduce((sum, k) => sum + k));
  }
  assert.deepEqual([sigma(0n), sigma(-6n)], [0n, 0n]);
  const perfect = 2n ** 126n * (2n ** 127n - 1n);
  assert.equal(sigma(perfect), 2n * perfect);
});

Deno.test("a number out of reach leaves work for the steps after it", () => {
  withBudget(10 * MILLISECOND, () => {
    assert.throws(() => factor((2n ** 127n - 1n) * (2n ** 107n - 1n)), { code: "limit" });
    assert.ok(workLeft() > 3 * MILLISECOND);
  });
});

Deno.test("the quadratic sieve alone splits every length that it is given", async () => {
  const inputs = [fc.integer({ min: 65, max: 111 }), positive(40), fc.boolean()] as const;
  await forAll([...inputs], (bits, start, isSquared) => {
    const p = nextPrime(start + 1024n), part = isSquared && p < 2n ** 26n ? p * p : p;
    const n = part * nextPrime(2n ** BigInt(bits) / part), divisor = sieveDivisor(n)!;
    assert.ok(divisor > 1n && divisor < n && n % divisor === 0n);
  }, 60);
});

Deno.test("factor is right on both sides of the sieve's last length", () => {
  const p = nextPrime(2n ** 40n);
  for (const near of [2n ** 72n - 2n ** 40n, 2n ** 72n]) checkProduct([p, nextPrime(near)]);
  checkProduct([2n ** 31n - 1n, 2n ** 37n - 25n, 2n ** 41n - 21n]);
});

Deno.test("divisors are right where their table ends, and at its most composite numbers", () => {
  for (const n of [1441440n, 1965600n, 2162160n, 1447n ** 2n, ...around(2n ** 21n, 2n)]) {
    const lower = range(1, 1500).filter((d) => d * d <= n && n % d === 0n);
    const all = new Set([...lower, ...lower.map((d) => n / d).reverse()]);
    assert.deepEqual(divisors(n), [...all]);
  }
});
