import { deepStrictEqual, equal, ok } from "node:assert/strict";
import * as fc from "fast-check";
import { checkConjecture } from "../../../lib/search/conjecture/check.ts";
import { formulas, samples } from "../language/support.ts";

Deno.test("a proof says for which values it holds", () => {
  const rows = [
    ["for n in primes(5, 99)", "every prime n ≥ 5"],
    ["for n in primes(1, 99)", "every prime n"],
    ["let L = 7/2\nlet N = 9\nfor n in L:N", "every integer n ≥ 4"],
    ["let S = 2:9\nfor n in S", "every integer n ≥ 2"],
    ["for p in primes(3, 9)\nfor n in 1:p-1", "every prime p ≥ 3 and every integer n ≥ 1"],
    ["let N = 9\nfor m in 0:N\nfor n in m:N", "every integer m ≥ 0 and every integer n ≥ m"],
    ["for n in 0:99\nassume n < 9", "every integer n ≥ 0 such that n < 9"],
    ["for n in {1, 5}", "every n ∈ {1, 5}"],
  ];
  for (const [loops, values] of rows) {
    equal(checkConjecture(`${loops}\nclaim n + n = 2n`).provedFor, values);
  }
});

Deno.test("where a bound is also used elsewhere, the claim only holds", () => {
  const texts = [
    "for n in 0:N\nclaim all(isPrime(k^2 + k + 41), k in 0:N)",
    "let M = N + 1\nfor n in 0:M\nclaim odd(N)",
    "let M = N + 1\nfor n in primes(2, N)\nclaim even(M)",
    "for n in 0:N\nassume n ≡ N (mod 2)\nclaim odd(n)",
    "for n in 0:N\nfor k in {N}\nclaim k = k",
    "for p in primes(N - 30, N)\nclaim odd(p)",
    "for m in 1:3\nfor n in 0:m + N\nclaim 3 | Nn",
    "let S = 1:5\nfor n in S\nclaim size(S) = 5",
  ];
  for (const text of texts) {
    const { verdict, reusedBound } = checkConjecture(`let N = 39\n${text}`);
    deepStrictEqual([verdict, typeof reusedBound], ["holds", "string"], text);
  }
  const moving = "for p in primes(3, 9)\nlet h = (p - 1)/2\nfor k in 1:h\nclaim 2h + 1 = p";
  equal(checkConjecture(moving).verdict, "proved");
});

Deno.test("whatever is proved on short ranges holds on far longer ones", async () => {
  const numbers = formulas(
    ["N + N", "N - N", "N * N", "N / 2", "N / N", "N^2", "(-1)^N", "mod(N, 4)", "gcd(N, 6)"],
    ["m", "n", "n", "1", "3", "B"],
    2,
  );
  const relation = fc.constantFrom(
    ...["U = U", "U * V = V * U", "even(U)", "U ≡ V (mod 2)", "U ≢ V (mod 3)", "U ≥ V", "U = V"],
    "odd(U) implies odd(U * V + V + 1)",
    "even(U) implies even(V)",
  );
  const truths = fc.tuple(relation, numbers, numbers)
    .map(([form, u, v]) => form.replaceAll("U", `(${u})`).replaceAll("V", `(${v})`));
  const loops = fc.constantFrom(
    ...["1:B", "-1:B", "primes(3, B)", "3 - m:B", "m/2:B", "1:m", "B - 2:B", "divisors(m)", "{B}"],
  );
  const parts = fc.tuple(loops, fc.oneof(fc.constant("true"), truths), truths, fc.boolean());
  let proved = 0;
  for (const [loop, assumption, claim, isLate] of await samples(parts, 900)) {
    const lines = [`assume ${assumption}`, `claim ${claim}`];
    const text = ["for m in 1:B", `for n in ${loop}`, ...isLate ? lines.reverse() : lines].join(
      "\n",
    );
    if (checkConjecture(`let B = 3\n${text}`).verdict !== "proved") continue;
    proved++;
    const { verdict } = checkConjecture(`let B = 26\n${text}`);
    ok(verdict === "proved" || verdict === "holds", `${verdict}: ${text}`);
  }
  ok(proved > 30, `only ${proved} were proved`);
});
