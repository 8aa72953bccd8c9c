import assert from "node:assert/strict";
import { InputError, LimitError } from "../../../lib/base/errors.ts";
import { eulerProductCoefficient } from "../../../lib/series/coefficient.ts";
import { multiplyOut } from "../../../lib/series/product.ts";
import { rootsOfUnitySum } from "../../../lib/series/roots_of_unity.ts";
import { range } from "../arith/support.ts";

Deno.test("Euler's product has the pentagonal number theorem's coefficients", () => {
  const expected = Array(300).fill(0n);
  for (let k = -14; k <= 14; k++) {
    if (k * (3 * k - 1) < 600) {
      expected[k * (3 * k - 1) / 2] = k & 1 ? -1n : 1n;
    }
  }
  assert.deepEqual(multiplyOut(1, 300), expected);
});

Deno.test("its 24th power has Ramanujan's τ, in whichever order it is asked", () => {
  const tau = (n: bigint) => eulerProductCoefficient(1n, 24n, n - 1n);
  assert.deepEqual([5n, 1n, 2n, 12n, 3n].map(tau), [4830n, 1n, -24n, -370944n, 252n]);
});

Deno.test("a coefficient is 0 off the multiples of m", () => {
  const coefficients = range(-2, 6).map((n) => eulerProductCoefficient(2n, 3n, n));
  assert.deepEqual(coefficients, [0n, 0n, 1n, 0n, -3n, 0n, 0n, 0n, 5n]);
  assert.throws(() => eulerProductCoefficient(0n, 3n, 1n), InputError);
  assert.throws(() => eulerProductCoefficient(1n, 3n, 10n ** 30n), LimitError);
});

Deno.test("the n-th powers of the m-th roots of unity add up to m or 0", () => {
  for (const m of range(1, 30)) {
    for (const n of range(-3, 31)) assert.equal(rootsOfUnitySum(m, n), n % m === 0n ? m : 0n);
  }
  assert.throws(() => rootsOfUnitySum(0n, 1n), InputError);
});
