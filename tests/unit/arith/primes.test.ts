import assert from "node:assert/strict";
import {
  isStrongLucasProbablePrime,
  isStrongProbablePrime,
} from "../../../lib/arith/primes/baillie_psw.ts";
import {
  isPrime,
  nextPrime,
  previousPrime,
  primality,
} from "../../../lib/arith/primes/primality.ts";
import { primesBetween } from "../../../lib/arith/primes/sieve.ts";
import { withoutWordKernel, wordKernelFor } from "../../../lib/arith/residues/word_kernel.ts";
import { around, forAll, isPlainPrime, positive, range } from "./support.ts";

/** OEIS A014233: the least composites that pass Miller–Rabin to the first k prime bases. */
const STRONG_PSEUDOPRIMES = [
  2047n,
  1373653n,
  3215031751n,
  2152302898747n,
  3825123056546413051n,
  318665857834031151167461n,
];
/** OEIS A217255 */
const LUCAS_PSEUDOPRIMES = [10877n, 16109n, 24569n, 58519n, 158399n, 176399n, 324899n];

function testOnBothPaths(name: string, test: () => void) {
  Deno.test(`${name}, in WebAssembly`, () => {
    assert.ok(wordKernelFor(3n));
    test();
  });
  Deno.test(`${name}, in BigInt`, () => withoutWordKernel(test));
}

testOnBothPaths("isPrime agrees with trial division", () => {
  for (const n of [...range(-5, 2000), ...around(2n ** 20n, 500n), ...around(2n ** 32n, 100n)]) {
    assert.equal(isPrime(n), isPlainPrime(n), `${n}`);
  }
});

testOnBothPaths("each half of Baillie–PSW catches the composites that fool the other", () => {
  for (const n of STRONG_PSEUDOPRIMES) {
    assert.ok(isStrongProbablePrime(n, 2n) && !isStrongLucasProbablePrime(n) && !isPrime(n));
  }
  for (const n of LUCAS_PSEUDOPRIMES) {
    assert.ok(isStrongLucasProbablePrime(n) && !isStrongProbablePrime(n, 2n) && !isPrime(n));
  }
});

testOnBothPaths("composites that other systems have called prime are not", () => {
  const flintIssue69 = [2007193456621n, 2744715551581n];
  const sympyTests = [
    9188353522314541n,
    877777777777777777777777n,
    564132928021909221014087501701n,
  ];
  // The squares of the Wieferich primes pass to base 2, and have no parameter for Lucas's test.
  const squares = [1093n ** 2n, 3511n ** 2n];
  assert.deepEqual([...flintIssue69, ...sympyTests, ...squares].filter(isPrime), []);
});

Deno.test("WebAssembly and BigInt give each test the same verdict", async () => {
  await forAll([positive(62)], (half) => {
    const n = 4n * half - 1n;
    const verdicts = () =>
      [n, n + 2n].flatMap((m) => [isStrongProbablePrime(m, 2n), isStrongLucasProbablePrime(m)]);
    assert.deepEqual(verdicts(), withoutWordKernel(verdicts));
  }, 500);
});

Deno.test("a prime is certain below 2^64 and probable above", () => {
  const [below, above] = [2n ** 64n - 59n, 2n ** 64n + 13n];
  assert.deepEqual([nextPrime(below), previousPrime(above)], [above, below]);
  assert.deepEqual([below, above, 1n].map(primality), ["prime", "probable prime", "not prime"]);
  assert.equal(nextPrime(10n ** 99n), 10n ** 99n + 289n);
  assert.deepEqual([521n, 523n, 607n].map((k) => isPrime(2n ** k - 1n)), [true, false, true]);
});

Deno.test("the neighbours of the first primes", () => {
  assert.deepEqual(range(0, 5).map(nextPrime), [2n, 2n, 3n, 5n, 5n, 7n]);
  assert.deepEqual(range(1, 6).map(previousPrime), [null, null, 2n, 3n, 3n, 5n]);
});

Deno.test("the sieve lists the primes of any range, ends included", async () => {
  assert.equal([...primesBetween(-10n, 10n ** 6n)].length, 78498);
  assert.deepEqual([...primesBetween(7n, 7n), ...primesBetween(5n, 3n)], [7n]);
  await forAll([positive(70), positive(10)], (low, width) => {
    assert.deepEqual([...primesBetween(low, low + width)], range(low, low + width).filter(isPrime));
  }, 40);
});
