import assert from "node:assert/strict";
import * as fc from "fast-check";
import { InputError, LimitError } from "../../../lib/base/errors.ts";
import { kronecker } from "../../../lib/arith/residues/kronecker.ts";
import { nextPrime, previousPrime } from "../../../lib/arith/primes/primality.ts";
import { sqrtMod } from "../../../lib/arith/residues/sqrt_mod.ts";
import { sqrtModPrime } from "../../../lib/arith/residues/sqrt_mod_prime.ts";
import { forAll, plainFactors, plainPowMod, positive, range, signed } from "./support.ts";

/** Euler's criterion, and the definition at 2. */
function symbolAtPrime(a: bigint, p: bigint) {
  if (p === 2n) return [0n, 1n, 0n, -1n, 0n, -1n, 0n, 1n][Number(a & 7n)];
  const power = plainPowMod(a, p / 2n, p);
  return power > 1n ? -1n : power;
}

/** Primes on both sides of the switches to BigInt and out of WebAssembly. */
const EDGE_PRIMES = [26n, 31n, 53n, 64n].flatMap((bits) => [
  previousPrime(2n ** bits)!,
  nextPrime(2n ** bits),
]);
const prime = fc.oneof(positive(100).map(nextPrime), fc.constantFrom(...EDGE_PRIMES));

Deno.test("the Kronecker symbol follows its definition at 0, ±1, 2 and negatives", () => {
  for (const a of range(-40, 40)) {
    assert.equal(kronecker(a, 0n), a * a === 1n ? 1n : 0n);
    for (const n of range(1, 40)) {
      const symbol = plainFactors(n).reduce((product, p) => product * symbolAtPrime(a, p), 1n);
      assert.equal(kronecker(a, n), symbol);
      assert.equal(kronecker(a, -n), a < 0n ? -symbol : symbol);
    }
  }
  // PARI's CHANGES-2.2, and OpenSSL issue 17137
  assert.equal(kronecker(0n, 2n ** 32n + 1n), 0n);
  assert.equal(kronecker(-6n, -11n), -1n);
});

Deno.test("the Kronecker symbol is multiplicative, and Euler's criterion at a prime", async () => {
  await forAll([signed(150), prime, signed(80)], (a, p, n) => {
    assert.equal(kronecker(a, p), symbolAtPrime(a, p));
    assert.equal(kronecker(a, p * n), kronecker(a, p) * kronecker(a, n));
  });
});

Deno.test("sqrtMod lists every root, also modulo 2^k and of non-units", () => {
  for (const m of [...range(1, 100), 128n, 243n, 256n, 625n, 720n, 1024n]) {
    const roots = Map.groupBy(range(0, m - 1n), (x) => x * x % m);
    for (const a of range(0, m - 1n)) assert.deepEqual(sqrtMod(a - m, m), roots.get(a) ?? []);
  }
});

Deno.test("sqrtMod gives the published roots", () => {
  // SymPy's test_residue.py, Sage issue 38802, and rsandor/number-theory pull request 8
  assert.deepEqual(sqrtMod(9n, 243n), [3n, 78n, 84n, 159n, 165n, 240n]);
  assert.deepEqual(sqrtMod(345n, 690n), [345n]);
  assert.deepEqual(sqrtMod(2n, 101010n), []);
  assert.deepEqual(sqrtMod(225985n, 231041n), [72068n, 158973n]);
});

Deno.test("sqrtMod lifts roots to high powers", async () => {
  await forAll([positive(200), fc.bigInt(3n, 200n), fc.bigInt(1n, 60n)], (seed, twos, threes) => {
    const [x, m] = [6n * seed + 1n, 2n ** twos * 3n ** threes];
    const roots = sqrtMod(x * x, m);
    assert.equal(new Set(roots).size, 8);
    assert.ok(roots.includes(x % m) && roots.every((root) => (root * root - x * x) % m === 0n));
  }, 50);
});

Deno.test("a root modulo a prime exists exactly for the squares, however even p − 1 is", async () => {
  const veryEven = [7340033n, 998244353n, 2n ** 64n - 2n ** 32n + 1n, 2n ** 224n - 2n ** 96n + 1n];
  await forAll([signed(120), fc.oneof(prime, fc.constantFrom(...veryEven))], (a, p) => {
    const root = sqrtModPrime(a, p);
    assert.equal(root === null, p > 2n && symbolAtPrime(a, p) === -1n);
    if (root !== null) assert.equal((root * root - a) % p, 0n);
  }, 400);
});

Deno.test("sqrtMod refuses a modulus below 1, and more roots than a list can hold", () => {
  assert.throws(() => sqrtMod(1n, 0n), InputError);
  assert.throws(() => sqrtMod(0n, 2n ** 100n), LimitError);
});
