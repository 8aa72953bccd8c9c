import assert from "node:assert/strict";
import * as fc from "fast-check";
import { MILLISECOND, withBudget } from "../../../lib/base/budget.ts";
import { divisors } from "../../../lib/arith/factoring/divisors.ts";
import { kronecker } from "../../../lib/arith/residues/kronecker.ts";
import { nextPrime } from "../../../lib/arith/primes/primality.ts";
import { primesBetween } from "../../../lib/arith/primes/sieve.ts";
import { reducedForms } from "../../../lib/forms/class_group.ts";
import { cornacchia } from "../../../lib/forms/cornacchia.ts";
import { type Form, type Point, valueAt } from "../../../lib/forms/form.ts";
import { substitute } from "../../../lib/forms/matrix.ts";
import {
  representations,
  solutionsByFactoring,
  solutionsBySearch,
} from "../../../lib/forms/represent.ts";
import { around, asWebRequest, forAll, range, signed } from "../arith/support.ts";
import { anyForm, plainSolutions, unimodular } from "./support.ts";

const METHODS = [solutionsByFactoring, solutionsBySearch, representations];

const PUBLISHED_COUNTS: Record<string, [a: number, b: number, c: number, n: number, R: number][]> =
  {
    "OEIS A071383, A071385": [[1, 0, 1, 71825, 72], [1, 0, 1, 53716552825, 864]],
    "Sage's binary_qf.py": [[1, 0, 419, 773187972, 4], [1, 1, 6, 6, 4], [2, -1, 3, 5, 0]],
    "PARI's qfbsolve tests": [[1, 29, 271, 81, 6], [3, 4, 5, 12, 4], [2, 1, 3, 24, 6]],
    "PARI's CHANGES-2.2": [[2, 1, 3, 3, 2]],
    "SymPy's 11956, 18628 and 26780": [[2, 0, 1, 16, 2], [1, 0, 1, 289, 12], [1, 0, 32, 1, 2]],
  };

/** Each family is a way in which other systems have lost solutions. All start from n = 0. */
const FAMILIES: Record<string, number[][]> = {
  "the extra units of d = −3 and −4": [[1, 1, 1], [1, -1, 1], [1, 0, 1], [7, 5, 1], [2, 2, 1]],
  "a zero coordinate, and n equal to a coefficient": [[2, 0, 1], [3, 0, 5], [2, 1, 3], [1, 0, 32]],
  "ambiguous forms": [[2, 2, 3], [3, 1, 3], [4, 4, 5], [5, 2, 5]],
  "unreduced forms": [[3, 4, 5], [1, 29, 271], [22, 91, 99], [9, -13, 5]],
  "imprimitive forms": [[2, 0, 2], [3, 3, 3], [4, 2, 6], [6, 0, 42], [12, 12, 12]],
  "primes of the conductor": [[1, 0, 3], [1, 1, 7], [4, 0, 9], [1, 0, 64], [9, 6, 10], [1, 0, 175]],
};

/** Each is a solution, and they come in order without repeats. */
function assertSound(form: Form, n: bigint, solutions: Point[]) {
  assert.ok(solutions.every(([x, y], i) => {
    const [lastX, lastY] = solutions[i - 1] ?? [x, y - 1n];
    return valueAt(form, x, y) === n && (lastX < x || (lastX === x && lastY < y));
  }));
}

function assertFinds(form: Form, x: bigint, y: bigint, multiplier = 1n) {
  const n = valueAt(form, x, y) * multiplier;
  const solutions = asWebRequest(() => representations(form, n));
  assertSound(form, n, solutions);
  if (multiplier === 1n) assert.ok(solutions.some(([u, v]) => u === x && v === y));
  return solutions;
}

Deno.test("every method gives the published counts", () => {
  for (const [source, rows] of Object.entries(PUBLISHED_COUNTS)) {
    for (const [a, b, c, n, count] of rows.map((row) => row.map(BigInt))) {
      for (const solve of METHODS) assert.equal(BigInt(solve([a, b, c], n).length), count, source);
    }
  }
});

for (const [family, forms] of Object.entries(FAMILIES)) {
  Deno.test(`no solution is lost to ${family}`, () => {
    for (const [a, b, c] of forms.map((form) => form.map(BigInt))) {
      plainSolutions([a, b, c], 260).forEach((expected, n) => {
        for (const solve of METHODS) assert.deepEqual(solve([a, b, c], BigInt(n)), expected);
      });
      for (const solve of METHODS) assert.deepEqual(solve([a, b, c], -a), []);
    }
  });
}

Deno.test("factoring and searching agree on values of random forms, and on their multiples", async () => {
  const multiplier = fc.constantFrom(1n, 2n, 3n, 4n, 36n, 64n, 225n, 5040n);
  await forAll([anyForm(7), signed(6), signed(6), multiplier], (form, x, y, k) => {
    const n = k * valueAt(form, x, y);
    assert.deepEqual(solutionsByFactoring(form, n), solutionsBySearch(form, n));
  }, 600);
});

Deno.test("the search is exact on both sides of its switch to BigInt", () => {
  // 4an passes 2^53 between these x.
  const form: Form = [2n ** 15n + 1n, 7n, 2n ** 30n + 3n];
  for (const x of around(1436n)) {
    const n = valueAt(form, x, 1n);
    assert.deepEqual(solutionsBySearch(form, n), solutionsByFactoring(form, n));
  }
});

Deno.test("classes that meet in the middle give what the search gives", () => {
  const n = 2n ** 5n * 3n ** 3n * 5n ** 2n * 7n * 11n * 13n;
  for (const d of [-71n, -311n, -479n, -1559n, -44n * 9n, -1991n, -4n * 341n]) {
    for (const form of reducedForms(d)) {
      assert.deepEqual(solutionsByFactoring(form, n), solutionsBySearch(form, n));
    }
  }
});

Deno.test("the counts over all classes add up to Dirichlet's divisor sum", () => {
  const n = 2n ** 9n * 3n ** 4n * 5n ** 2n * 7n * 11n * 1000003n ** 2n;
  for (const d of [-23n, -71n, -479n]) {
    const total = reducedForms(d).reduce((sum, f) => sum + representations(f, n).length, 0);
    assert.equal(BigInt(total), divisors(n).reduce((sum, k) => sum + 2n * kronecker(d, k), 0n));
  }
});

Deno.test("a web request solves n ≤ 10^24 with a million ideals", () => {
  const [form, n] = [[1n, 1n, 91698n] as const, 931498253699797201017600n];
  const solutions = asWebRequest(() => representations(form, n));
  assertSound(form, n, solutions);
  // PARI's qfbsolve finds as many.
  assert.equal(solutions.length, 2024);
});

Deno.test("a web request solves products of two primes near 10^12", () => {
  const primes = [...primesBetween(10n ** 12n - 400n, 10n ** 12n)].filter((p) => p % 4n === 1n);
  assert.ok(primes.length > 3);
  for (const p of primes.slice(1, 4)) {
    assert.equal(assertFinds([1n, 0n, 1n], 1n, 0n, p * primes[0]).length, 16);
  }
});

Deno.test("a web request solves forms with large coefficients and large conductors", async () => {
  assertFinds([1n, 0n, 7n * 2n ** 60n], 2n ** 30n * 181n, 1n);
  assertFinds([1n, 0n, 1000003n ** 2n], 1000003n * 31415n, 27182n);
  assertFinds([1n, 1n, 10n ** 100n + 267n], 10n ** 12n, 0n);
  await forAll([anyForm(24), unimodular, signed(14), signed(14)], (form, matrix, x, y) => {
    const [[p, q], [r, s]] = matrix;
    assertFinds(substitute(form, matrix), s * x - q * y, p * y - r * x);
  }, 60);
});

Deno.test("a web request solves ax² + by² = kp for a prime of 300 digits", () => {
  const [form, p] = [[1n, 0n, 7n] as const, 10n ** 299n + 669n];
  const [x, y] = asWebRequest(() => cornacchia(1n, 7n, p))!;
  assert.equal(valueAt(form, x, y), p);
  const counts = [1n, 2n, 8n, 16n, 11n * 1009n * 1000003n, p]
    .map((k) => assertFinds(form, x, y, k).length);
  // The one class of d = −28 has all of Dirichlet's count, and 11, 1009 and 1000003 split.
  assert.deepEqual(counts, [4, 0, 8, 12, 32, 6]);
});

Deno.test("a 100-digit semiprime is refused, unless a small prime already rules it out", () => {
  const n = (10n ** 49n + 9n) * nextPrime(10n ** 50n + 500n);
  const solve = (k: bigint) => withBudget(20 * MILLISECOND, () => representations([1n, 0n, 1n], k));
  assert.throws(() => solve(n), { code: "limit", message: /Factoring .*100 digits/ });
  assert.deepEqual(solve(21n * n), []);
});

Deno.test("Cornacchia's algorithm finds what the search finds", () => {
  for (const a of range(1, 8)) {
    for (const b of range(1, 12)) {
      for (const p of primesBetween(2n, 200n)) {
        const found = solutionsBySearch([a, 0n, b], p).at(-1) ?? null;
        assert.deepEqual(cornacchia(a, b, p), found, `${a}, ${b}, ${p}`);
      }
    }
  }
  assert.throws(() => cornacchia(1n, 1n, 452n), /right side prime/);
});
