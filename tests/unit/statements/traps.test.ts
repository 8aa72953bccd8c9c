/** Each trap is a claim that looks provable, beside a neighbour that is. */
import { deepStrictEqual, equal, ok } from "node:assert/strict";
import { toText } from "../../../lib/syntax/write/text.ts";
import { checkConjecture } from "../../../lib/search/conjecture/check.ts";
import { proofOfText } from "./support.ts";

type Kind = "algebra" | "residues" | "finite";

/** `cases` maps a text, with its lines set apart by semicolons, to its proof or to null. */
function trap(name: string, context: string, cases: Record<string, Kind | null>) {
  Deno.test(name, () => {
    const kinds = Object.keys(cases).map((text) => {
      const lines = `${context}; ${text}`.split(";");
      return [text, proofOfText(...lines.with(-1, `claim ${lines.at(-1)}`))?.kind ?? null];
    });
    deepStrictEqual(Object.fromEntries(kinds), cases);
  });
}

const N = "for n in 0:1";
const P = "for p in primes(2, 3)";

trap("a division changes the period", N, {
  "even(n(n - 1)/2)": null,
  "even(n(n - 1)(n - 2)(n - 3)/24)": null,
  "n(n - 1)(n - 2)/2 ≡ 0 (mod 3)": "residues",
  "n(n - 1)(n - 2)/3 ≡ 0 (mod 3)": null,
  "even((n(n - 1)/2)^2)": null,
  "even((n/2) * (n - 1))": null,
  "even(n(n - 1) * 0.5)": null,
  "even(floor(n/2))": null,
  "isInteger((n + 1/3)^2 - 1/9)": null,
  "isInteger((n^5 - n)/30)": "residues",
  "isInteger((n^5 - n)/60)": null,
  "(-1)^(n(n - 1)/2) = 1": null,
  "(-1)^(n(n - 1)) = 1": "residues",
});

trap("an exponent changes the period", "for n in 0:1; assume 3 | n", {
  "2^n ≡ 1 (mod 3)": null,
  "(-1)^n ≡ 1 (mod 3)": null,
  "(-1)^(2n) ≡ 1 (mod 3)": "residues",
  "n^n ≡ 1 (mod 3)": null,
  "0^n ≡ 1 (mod 3)": null,
  "odd(2^n)": null,
  "n^2 ≡ 0 (mod 9)": "residues",
  "(n + 1)^(-1) ≡ 1 (mod 3) and isInteger((n + 1)^(-1))": null,
});

trap("binomials, factorials and divisor sums have no period", N, {
  "even(binomial(n, 2))": null,
  "binomial(n, 3) ≡ 0 (mod 3)": null,
  "odd(n!)": null,
  "sigma(n) ≡ n (mod 2)": null,
  "sum(k, k in 0:n) ≡ n (mod 2)": null,
  "binomial(n, 2) = 0": null,
  "even(binomial(4, 2) n)": "residues",
});

trap("comparisons have no period", N, {
  "n < 2": null,
  "n < 2 or odd(n)": null,
  "even(n < 2 ? 0 : 1)": null,
  "even(min(n, 1) - n)": null,
  "abs(n) ≡ n (mod 3)": null,
  "mod(n, 2) = n": null,
  "mod(n, 2) < 2": "residues",
  "assume n < 2; n^2 ≡ n (mod 4)": null,
  "assume n != 2; n^2 ≡ n (mod 3)": null,
});

trap("a modulus with a variable in it gives no period", N, {
  "n + 1 | 2": null,
  "mod(2, n + 1) = 0": null,
  "gcd(n, n + 2) ≡ n (mod 2) and 0 | n": null,
  "gcd(n, 0) < 2": null,
});

trap("2 is a prime, and so is each prime of the modulus", P, {
  "odd(p)": null,
  "assume p != 2; odd(p)": "residues",
  "assume p > 2; p^2 ≡ 1 (mod 24)": null,
  "assume p > 3; p^2 ≡ 1 (mod 24)": "residues",
  "assume p != 2; p^2 ≡ 1 (mod 8)": "residues",
  "p ≢ 0 (mod 4)": "residues",
  "p ≢ 2 (mod 4)": null,
  "p ≢ 0 (mod 1009)": null,
  "for q in 0:1; assume p > q + 2; odd(p)": null,
  "for q in 0:1; assume isPrime(q + 1); even(q)": null,
});

trap("hypotheses that contradict each other prove nothing", N, {
  "assume n = 1; assume n = 2; n^2 = 7": null,
  "assume odd(n); assume even(n); 3 | n": null,
  "assume n^2 ≡ 2 (mod 4); odd(n)": null,
  "for [x, y] in solutions([1, 0, 1], 4n + 3); odd(x)": null,
  "assume 1 = 2; n = 3": null,
  "assume n = 1; n^2 = 1": "algebra",
});

trap("a claim that may have no value is not proved", N, {
  "n/n = 1": null,
  "1/n - 1/n = 0": null,
  "0 * sqrt(n) = 0": null,
  "sqrt(n)^2 = n": null,
  "(1/n)^0 = 1": null,
  "sigma(n + 0/n) = sigma(n)": null,
  "n/(n - n) = n/(n - n)": null,
  "odd(n/2) or not odd(n/2)": null,
  "n/2 ≡ n/2 + 0/n (mod 2)": null,
  "mod(n, -2) = mod(n, -2)": null,
  "assume n = 0 or 1/n = 1; 1/n = 1/n": null,
  "assume (n = 0 ? 0 : 1/n) = n; 1/n = 1/n": null,
  "assume 1/n = n; 1/n - n = 0": "algebra",
  "sigma(n + 1) = sigma(1 + n)": "algebra",
});

trap("an equation is not divided by what may be 0", "for n in 0:1; for m in 0:1", {
  "assume nm = 0; n = 0": null,
  "assume nm = n; m = 1": null,
  "assume n^2 = m^2; n = m": null,
  "assume n^2 = m^2; n^4 = m^4": "algebra",
  "assume 2n = 2m + 2; n = m + 1": "algebra",
  "assume n = m or n = 0; n = m": null,
  "assume 2n ≡ 2m (mod 4); n ≡ m (mod 4)": null,
});

trap("only integers have residues", "", {
  "for r in {1, 1/2}; isInteger(r)": null,
  "for n in 0:1; let h = n/2; isInteger(h)": null,
  "for r in 0:1; isInteger(r)": "residues",
});

trap("the upper end of a range is no fact, and neither is a listed set", "", {
  "for n in 0:0; n = 0": null,
  "for n in {0}; n = 0": null,
  "for p in primes(3, 5); p ≢ 7 (mod 8)": null,
  "for p in primes(3, 5); odd(p)": "residues",
});

trap("a square root is a variable only where it is known to exist", N, {
  "let m = sqrt(n); m^2 = n": null,
  "let m = sqrt(n); assume isSquare(n + 1); m^2 = n": null,
  "let m = sqrt(n); assume isSquare(n) or odd(n); m^2 = n": null,
  "let m = sqrt(n); assume isSquare(n); m^2 = n": "algebra",
  "let m = sqrt(n); assume isSquare(n); m ≡ n (mod 2)": "residues",
  "let m = sqrt(n/4); assume isSquare(n/4); isInteger(m)": null,
  "let m = sqrt(n^2); assume isSquare(n^2); m = n": null,
});

trap("a function is not taken for another of the same name", N, {
  "assume n = sum(abs(k), k in 1:2); n = sum(abs(k), k in 1:2)": "algebra",
  "assume n = sum(abs(k), k in 1:2); let abs(j) = 0; n = sum(abs(k), k in 1:2)": null,
  "assume n = sigma(n); let sigma(j) = 7; n = sigma(n)": null,
  "let f(j) = n; even(f(0))": null,
  "let m = n; let f(j) = m; even(f(0))": null,
});

trap("a closed fact is proved only if it is true and has a value", "", {
  "H(-60) = {[1, 0, 15], [3, 0, 5]}": "finite",
  "H(-60) = {[1, 0, 15]}": null,
  "1/0 = 1/0": null,
  "isPrime(2^61 - 1)": "finite",
  "isPrime(2^89 - 1)": null,
});

Deno.test("the lab does not call proved what rests on a probable prime, even a remembered one", () => {
  for (const claim of ["sigma(10^30 + 57) = 10^30 + 58", "R([1, 0, 1], 10^30 + 57) = 8"]) {
    equal(checkConjecture(`claim ${claim}`).verdict, "holds");
  }
});

Deno.test("the lab does not call proved what is vacuous, or has no meaning past the range", () => {
  const verdict = (...lines: string[]) => checkConjecture(lines.join("\n")).verdict;
  equal(verdict("for n in 1:9", "assume n^2 = -1", "claim n^4 = 1"), "vacuous");
  equal(verdict("for n in 1:9", "assume 1/(n - 20) < 1", "claim n = n"), "holds");
  equal(verdict("for n in 1:9", "for d in divisors(20 - n)", "claim d = d"), "holds");
  equal(verdict("for n in 1:9", "for d in divisors(20 + n)", "claim d = d"), "proved");
});

Deno.test("a table of residues lists exactly the classes that the facts allow", () => {
  const proof = proofOfText("for p in primes(5, 7)", "claim p^2 ≡ 1 (mod 12)");
  ok(proof?.kind === "residues");
  deepStrictEqual([proof.modulus, proof.classes.flat()], [12n, [1n, 5n, 7n, 11n]]);
});

Deno.test("the reason names the bound that rules out the small primes", () => {
  const proof = proofOfText("for p in primes(5, 100)", "claim 24 | p^2 - 1");
  ok(proof?.kind === "residues");
  deepStrictEqual(proof.facts.map((fact) => toText(fact)), ["p >= 5", "isPrime(p)"]);
});
