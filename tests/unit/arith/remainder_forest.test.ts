import { equal, ok } from "node:assert/strict";
import * as fc from "fast-check";
import { bitLength } from "../../../lib/arith/integers/bits.ts";
import { valueAt } from "../../../lib/algebra/integer_polynomial.ts";
import { reducerModulo } from "../../../lib/arith/residues/long_reduction.ts";
import { MatrixSteps } from "../../../lib/algebra/matrix_products/matrix_steps.ts";
import { remainderForest } from "../../../lib/algebra/matrix_products/remainder_forest.ts";
import { primesBetween } from "../../../lib/arith/primes/sieve.ts";
import { forAll } from "./support.ts";

Deno.test("a long number is shortened to a congruent one, at every length and sign", () => {
  forAll([
    fc.constantFrom(50, 1200, 1400, 12_000, 13_000, 60_000),
    fc.double({ min: 0.2, max: 9, noNaN: true }),
    fc.constantFrom(1n, -1n),
  ], (exponent, times, sign) => {
    const m = 3n ** BigInt(exponent) + 2n, reduce = reducerModulo(m);
    const list = [sign * 3n ** BigInt(Math.floor(exponent * times)) + 1n, -sign * m * m, 0n, 7n];
    reduce(list).forEach((rest, i) => {
      equal((rest - list[i]) % m, 0n);
      ok(bitLength(rest) <= bitLength(m));
    });
  }, 100);
});

Deno.test("a forest gives the vectors that single steps give, up to a factor", () => {
  const polynomial = fc.array(fc.bigInt(-40n, 40n), { maxLength: 4 });
  const rows = fc.array(fc.array(polynomial, { minLength: 3, maxLength: 3 }), {
    minLength: 2,
    maxLength: 2,
  });
  forAll(
    [rows, fc.integer({ min: 0, max: 1500 }), fc.integer({ min: 1, max: 60 })],
    (rows, lead, gap) => {
      const matrix = [[[1n, 2n, 1n], [], []], ...rows], start = [1n, -2n, 3n];
      // These primes divide no denominator, and are long enough to need every way of reducing.
      const queries = [...primesBetween(10n ** 6n, 10n ** 6n + 600n)]
        .map((p, i) => ({ index: 2 + lead + gap * (i - i % 2), modulus: p ** 60n }));
      let [n, vector, i] = [2, start, 0];
      for (const answer of remainderForest(new MatrixSteps(matrix), n, start, queries)) {
        const { index, modulus } = queries[i++];
        for (; n < index; n++) {
          const entry = (f: bigint[]) => f.length > 0 ? valueAt(f, BigInt(n)) : 0n;
          vector = matrix.map((row) => row.reduce((sum, f, j) => sum + entry(f) * vector[j], 0n));
        }
        ok(answer[0] % modulus !== 0n);
        for (const j of [1, 2]) {
          equal(
            (answer[j] * vector[0] - answer[0] * vector[j]) % modulus,
            0n,
          );
        }
      }
      equal(i, queries.length);
    },
    12,
  );
});
