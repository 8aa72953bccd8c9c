import assert from "node:assert/strict";
import * as fc from "fast-check";
import { binomial, factorial } from "../../../lib/arith/integers/combinatorics.ts";
import { InputError, LimitError } from "../../../lib/base/errors.ts";
import { partitions } from "../../../lib/arith/integers/partitions.ts";
import { partitionCount } from "../../../lib/sequences/partition_count.ts";
import { ResidueRing } from "../../../lib/arith/residues/residue_ring.ts";
import { around, forAll, positive, range } from "./support.ts";

function plainBinomial(n: bigint, k: bigint) {
  return k < 0n ? 0n : range(1, k).reduce((product, i) => product * (n - i + 1n) / i, 1n);
}

Deno.test("binomials are exact past 2^53, for negative arguments, and by either method", () => {
  const tops = [...range(-20, 70), ...around(3400n, 1n), ...around(2n ** 24n, 1n), 10n ** 30n];
  for (const n of tops) {
    for (const k of range(-2, 40)) assert.equal(binomial(n, k), plainBinomial(n, k));
  }
  assert.equal(binomial(2000n, 900n), plainBinomial(2000n, 900n));
});

Deno.test("factorials are exact, and refused when negative or too long to hold", () => {
  assert.equal(factorial(0n), 1n);
  for (const n of range(1, 100)) assert.equal(factorial(n), n * factorial(n - 1n));
  assert.throws(() => factorial(-1n), InputError);
  assert.throws(() => factorial(10n ** 9n), LimitError);
  assert.throws(() => binomial(10n ** 12n, 10n ** 11n), LimitError);
});

Deno.test("each partition is listed once, and there are p(n) of them", () => {
  for (let n = 0; n <= 16; n++) {
    const list = [...partitions(n)];
    for (const counts of list) assert.equal(counts.reduce((sum, k, i) => sum + k * (i + 1), 0), n);
    assert.equal(new Set(list.map(String)).size, list.length);
    assert.equal(BigInt(list.length), partitionCount(BigInt(n)));
  }
  // MacMahon's value
  assert.equal(partitionCount(200n), 3972999029388n);
});

Deno.test("a residue ring's tables agree with the exact values, in any order of asking", async () => {
  const modulus = fc.oneof(
    positive(78),
    fc.constantFrom(1n, 8n, 720n, 101n ** 2n, ...around(2n ** 63n, 1n)),
  );
  const questions = fc.array(fc.tuple(fc.bigInt(0n, 300n), fc.bigInt(-2n, 200n)), { minLength: 1 });
  await forAll([modulus, questions], (m, pairs) => {
    const ring = new ResidueRing(m);
    for (const [n, k] of pairs) {
      assert.equal(ring.factorial(n), factorial(n) % m);
      assert.equal(ring.binomial(n, k), binomial(n, k) % m);
    }
  }, 100);
});

Deno.test("a residue ring declines what its tables cannot hold", () => {
  const ring = new ResidueRing(49n);
  assert.deepEqual([ring.factorial(-1n), ring.binomial(10n ** 9n, 500n)], [null, null]);
  assert.equal(new ResidueRing(10n ** 30n).factorial(5n), null);
});
