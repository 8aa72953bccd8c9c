import assert from "node:assert/strict";
import { InputError, LimitError } from "../../../lib/base/errors.ts";
import { lambdaByJacobi } from "../../../lib/series/jacobi.ts";
import { addJacobiTerms } from "../../../lib/series/jacobi_block.ts";
import { lambda, lambdaBlocks, lambdaTable, lambdaValues } from "../../../lib/series/lambda.ts";
import { lambdaByPartitions } from "../../../lib/series/partitions.ts";
import { lambdaTableByProduct } from "../../../lib/series/product.ts";
import { lambdaTableByRecurrence } from "../../../lib/series/recurrence.ts";
import { lambdaBySolutions } from "../../../lib/series/solutions.ts";
import { around, asWebRequest, forAll, positive, range } from "../arith/support.ts";

// deno-fmt-ignore
const PUBLISHED: [source: string, b: bigint, values: number[]][] = [
  ["OEIS A000729", 1n, [1, -6, 9, 10, -30, 0, 11, 42, 0, -70, 18, -54, 49, 90, 0, -22, -60, 0, -110]],
  ["OEIS A030208", 3n, [1, -3, 0, 2, 9, 0, -22, 0, 0, 26, -6, 0, 25, -27, 0, -46, 0, 0, 26, 66, 0]],
  ["OEIS A136599", 15n, [1, -3, 0, 5, 0, 0, -7, 0, 0, 0, 9, 0, 0, 0, 0, -14, 9, 0, -15, 0, 0, 34]],
];

type Method = (a: bigint, b: bigint, count: number) => bigint[];

function oneByOne(method: typeof lambda): Method {
  return (a, b, count) => range(1, count).map((n) => method(a, b, n));
}

const METHODS: [name: string, method: Method, count: number][] = [
  ["the product", lambdaTableByProduct, 0],
  ["Jacobi's identity", oneByOne(lambdaByJacobi), 120],
  ["solutions", oneByOne(lambdaBySolutions), 120],
  ["the recurrence", lambdaTableByRecurrence, 120],
  ["partitions", oneByOne(lambdaByPartitions), 16],
  ["a table", (a, b, count) => [...lambdaTable(a, b, count)].map(BigInt), 120],
  ["blocks", (a, b, count) => lambdaValues(a, b, 1n, count), 120],
];

for (const [name, method] of METHODS) {
  Deno.test(`λ from ${name} gives the published values, and refuses a < 1`, () => {
    for (const [source, b, values] of PUBLISHED) {
      assert.deepEqual(method(1n, b, values.length), values.map(BigInt), source);
    }
    assert.throws(() => method(0n, 1n, 3), /a must be at least 1/);
  });
}

Deno.test("every method agrees with the product, also for even, equal and huge a and b", () => {
  for (const a of [1n, 2n, 3n, 6n, 119n]) {
    for (const b of [1n, 2n, 4n, 7n, 120n, 10n ** 400n]) {
      const expected = lambdaTableByProduct(a, b, 120);
      for (const [name, method, count] of METHODS) {
        if (count > 0) assert.deepEqual(method(a, b, count), expected.slice(0, count), name);
      }
    }
  }
});

Deno.test("Jacobi's sum and the solutions agree far out, and λ is symmetric", async () => {
  await forAll([positive(6), positive(6), positive(30)], (a, b, n) => {
    assert.equal(lambdaByJacobi(a, b, n), lambdaBySolutions(b, a, n));
    assert.equal(lambda(a, b, n), lambdaBySolutions(a, b, n));
  });
});

Deno.test("Jacobi's sum is exact on both sides of its switch to BigInt", () => {
  const triangular = (k: bigint) => k * (k + 1n) / 2n;
  const b = 2n ** 42n + 1n;
  // T(k) passes 2^50 − 6b between these k.
  for (const k of around(46893744n)) {
    const n = triangular(k) + 6n * b + 1n;
    assert.notEqual(lambdaByJacobi(1n, b, n), 0n);
    assert.equal(lambdaByJacobi(1n, b, n), lambdaBySolutions(1n, b, n));
  }
});

Deno.test("a table and a stream agree with single values across the seams of their blocks", () => {
  const [table, stream] = [lambdaTable(3n, 5n, 70000), lambdaValues(3n, 5n, 1n, 70000)];
  assert.ok(stream.every((value, i) => value === BigInt(table[i])));
  for (const n of [...around(2n ** 15n, 30n), ...around(2n ** 16n, 30n), 70000n]) {
    assert.equal(stream[Number(n) - 1], lambda(3n, 5n, n));
  }
});

Deno.test("a stream is exact on both sides of the last index that doubles serve", () => {
  const b = 2n ** 30n;
  for (
    const [start, inDoubles] of [[2n ** 48n - 3000n, true], [2n ** 48n - 1000n, false]] as const
  ) {
    const [block] = lambdaBlocks(1n, b, start, 2000);
    assert.equal(block instanceof Float64Array, inDoubles);
    const values = lambdaValues(1n, b, start, 2000);
    assert.deepEqual(values.slice(0, 50), range(start, start + 49n).map((n) => lambda(1n, b, n)));
    values.forEach((value, i) => {
      if (value !== 0n) assert.equal(value, lambdaBySolutions(1n, b, start + BigInt(i)));
    });
  }
});

Deno.test("a block reports a sum that outgrows its entries", () => {
  const [narrow, wide] = [new Int32Array(50), new Float64Array(50)];
  assert.equal(addJacobiTerms(narrow, 1, 1, 1e10), false);
  assert.equal(addJacobiTerms(wide, 1, 1, 1e10), true);
  assert.deepEqual([...wide].map(BigInt), range(1e10, 1e10 + 49).map((n) => lambda(1n, 1n, n)));
});

Deno.test("a web request finds λ(1,7;n) near 10^24, where it is multiplicative", () => {
  const [p, q] = [999999999989n, 999999999961n];
  const factors = [p, q].map((n) => lambdaByJacobi(1n, 7n, n));
  assert.ok(!factors.includes(0n));
  assert.equal(asWebRequest(() => lambda(1n, 7n, p * q)), factors[0] * factors[1]);
  assert.equal(asWebRequest(() => lambda(1n, 7n, 2n ** 70n * 7n)), -7n * lambda(1n, 7n, 2n ** 70n));
});

Deno.test("a hopeless method or table is refused at once", () => {
  assert.throws(() => asWebRequest(() => lambdaByPartitions(1n, 1n, 200n)), LimitError);
  assert.throws(() => asWebRequest(() => lambdaTableByProduct(1n, 1n, 1e6)), LimitError);
  assert.throws(() => asWebRequest(() => lambdaByJacobi(1n, 1n, 10n ** 24n)), LimitError);
  assert.throws(() => lambdaTable(1n, 1n, 1e8 + 1), /limit for one table is 10\^8/);
  for (const count of [-1, 1.5, NaN]) assert.throws(() => lambdaTable(1n, 1n, count), InputError);
});
