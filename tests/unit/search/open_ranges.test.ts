import { deepStrictEqual, ok, strictEqual } from "node:assert/strict";
import { checkConjecture } from "../../../lib/search/conjecture/check.ts";

Deno.test("a variable without end is proved for all its values, however far it was tried", () => {
  const provedFor = (text: string) => checkConjecture(text).provedFor;
  strictEqual(
    provedFor("for prime p > 3\ntry p in 50:99\nclaim 24 | p^2 - 1"),
    "every prime p > 3",
  );
  strictEqual(provedFor("for integer d\ntry d <= 9\nclaim even: 2 | d^2 + d"), "every integer d");
  strictEqual(provedFor("for positive n < 9\nclaim n > 0"), "every integer n < 9 with n ≥ 1");
  strictEqual(provedFor("for negative n > -9\nclaim n < 0"), "every integer n > −9 with n < 0");
  strictEqual(provedFor("for prime p\ntry p in 5:99\nclaim 24 | p^2 - 1"), undefined);
  strictEqual(provedFor("for integer d\ntry d in 1:9\nclaim |d| = d"), undefined);
});

Deno.test("try sets how far, and never goes past a bound", () => {
  const instances = (text: string) => checkConjecture(`${text}\nclaim 1 = 1`).instances;
  strictEqual(instances("for prime p > 3\ntry p in 1:30"), 8);
  strictEqual(instances("for a, b >= 1\ntry a, b <= 4"), 16);
  strictEqual(instances("for odd n > 0\nfor 0 < k < n\ntry n <= 5"), 6);
  strictEqual(instances("for d < 0\ntry d >= -7"), 7);
  strictEqual(instances("for n in N\nfor m >= n\ntry n <= 2, m <= 3"), 9);
  strictEqual(instances("for p in primes(3, 10)\ntry p <= 30"), 9);
  strictEqual(instances("for n in 1:4\nfor k in 1:n\ntry k in 0:2"), 7);
  strictEqual(instances("for d in divisors(12)\ntry d <= 4"), 4);
});

Deno.test("without try, the search goes as far as its work allows, and says how far", () => {
  const late = checkConjecture("for prime p > 2\nclaim 2^(p-1) ≢ 1 (mod p^2)");
  deepStrictEqual(late.counterexample, { p: 1093n });
  const { verdict, instances, ranges } = checkConjecture("for n >= 1\nclaim σ(n) >= n");
  deepStrictEqual([verdict, ranges.n], ["holds", [1n, BigInt(instances)]]);
  ok(instances >= 10_000);
});

Deno.test("what reads as a range is no label", () => {
  const text = "for a in 1:3\nclaim a: 3 = setOf(k, k in 1:3, k >= a)";
  strictEqual(checkConjecture(text).instances, 3);
});

Deno.test("of two bounds on one side, the search keeps to the tighter", () => {
  for (const text of ["for positive n > -5\nclaim n > 0", "for negative n < 5\nclaim n < 0"]) {
    strictEqual(checkConjecture(text).verdict, "proved", text);
  }
});
