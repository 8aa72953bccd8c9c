import { deepStrictEqual, equal, ok } from "node:assert/strict";
import * as fc from "fast-check";
import { Spectra } from "../../../lib/arith/transforms/fourier.ts";
import {
  longProduct,
  type Pair,
  sumsOfProducts,
} from "../../../lib/arith/transforms/long_products.ts";
import { forAll } from "./support.ts";

const MATRIX: Pair[][] = [[[0, 0], [1, 2]], [[0, 1], [1, 3]], [[2, 0], [3, 2]], [[2, 1], [3, 3]]];

function plainly(left: bigint[], right: bigint[]) {
  return MATRIX.map((pairs) => pairs.reduce((sum, [i, j]) => sum + left[i] * right[j], 0n));
}

/** How many polynomials `action` transforms. */
function transformsIn(action: () => void) {
  const { transform } = Spectra.prototype;
  let count = 0;
  Spectra.prototype.transform = function (...args) {
    count++;
    transform.apply(this, args);
  };
  try {
    action();
  } finally {
    Spectra.prototype.transform = transform;
  }
  return count;
}

Deno.test("sums of long products are BigInt's, at every length and sign", () => {
  const entry = fc.tuple(
    fc.constantFrom(1n, -1n, 1n, -1n, 0n),
    fc.integer({ min: 20_000, max: 90_000 }),
    fc.constantFrom(2n, 3n),
    fc.bigInt(-2n, 2n),
  ).map(([sign, exponent, base, offset]) => sign * base ** BigInt(exponent) + offset);
  const matrix = fc.array(entry, { minLength: 4, maxLength: 4 });
  const count = transformsIn(() =>
    forAll([matrix, matrix], (left, right) => {
      deepStrictEqual(sumsOfProducts(left, right, MATRIX), plainly(left, right));
    }, 60)
  );
  ok(count > 200, `${count} transforms`);
});

Deno.test("the largest digits of each width, which round worst, stay exact", () => {
  for (let width = 12n; width <= 17n; width++) {
    for (const digits of [2000n, 8100n, 32_700n]) {
      const ones = ((1n << width * digits) - 1n) / ((1n << width) - 1n);
      const u = ones * ((1n << width - 1n) - 1n), all = [u, -u, u + 1n, u];
      deepStrictEqual(sumsOfProducts(all, all, MATRIX), plainly(all, all));
    }
  }
});

Deno.test("a product of millions of bits is right, and so is a short one after it", () => {
  for (const exponent of [1_000_000n, 100_000n]) {
    const u = 3n ** exponent;
    equal(transformsIn(() => ok(longProduct(u - 1n, -u - 1n) === 1n - u * u)), 2);
  }
});
