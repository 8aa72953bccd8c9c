import { deepStrictEqual, equal } from "node:assert/strict";
import { checkConjecture } from "../../../lib/search/conjecture/check.ts";

Deno.test("a sum over divisors from the sieve is the sum term by term", () => {
  const sums = [
    ["d", "4 ∤ d"],
    ["kronecker(-4, d)", "d > 0"],
    ["(-1)^d d^3", "d ≡ 1, 2 (mod 5)"],
    ["floor(d/3) - 7", "odd(d) or d < 10"],
    // These outgrow a double, and leave the integers.
    ["d^5", "d > 0"],
    ["d/2", "even(d) or d > 700"],
  ];
  for (const [term, condition] of sums) {
    // A term that has n in it gets no sieve.
    const { counterexample, stopped, instances } = checkConjecture(`for n in 1:1200
      claim sum(${term}, d | 2n + 2, ${condition}) = sum(${term} + 0n, d | 2n + 2, ${condition})`);
    deepStrictEqual([counterexample, stopped, instances], [null, undefined, 1200], term);
  }
});

Deno.test("a sieve does not bring forward a term that has no value", () => {
  const { stopped, instances } = checkConjecture(
    "for n in 1:3000\nclaim sum(floor(1/(d - 1500)), d | n) <= 1",
  );
  deepStrictEqual([stopped?.cause, stopped?.at], ["undefined", { n: 1500n }]);
  equal(instances, 1499);
});
