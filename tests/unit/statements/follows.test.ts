/** Steps that follow from others, each beside a trap that only seems to. */
import { deepStrictEqual, equal, ok } from "node:assert/strict";
import { evidenceWordsOf, premisesOf, proofOf } from "../../../lib/evidence/evidence.ts";
import { runJson } from "../../../lib/evidence/report.ts";
import { runStatement } from "../../../lib/statements/run/run.ts";
import { block, paperOf, SQUARES } from "../paper/support.ts";

/** Lines are set apart by “;;”. The last step of the proof is the one that is asked about. */
function last(given: string, proof: string, lemma = "claim 1 = 1") {
  const lines = (text: string) => block(...text.split(";;").map((line) => line.trim()));
  const paper = paperOf(
    `## Lemma 1${lines(lemma)}## Theorem 2${lines(`${given};; claim 1 = 1`)}### Proof${
      lines(proof)
    }`,
  );
  const statement = paper.compiled("theorem-2");
  return [paper, statement, statement.steps.at(-2)!] as const;
}

/** Maps a proof to the ids that its last step follows from, or to null if it is not proved. */
function trap(name: string, given: string, cases: Record<string, string | null>, lemma?: string) {
  Deno.test(name, () => {
    const found = Object.keys(cases).map((text) => {
      const step = last(given, text, lemma);
      const proof = proofOf(...step);
      const ids = [...premisesOf(...step), ...proof?.follows?.statements ?? []].map(({ id }) => id);
      return [text, proof ? ids.join() : null];
    });
    deepStrictEqual(Object.fromEntries(found), cases);
  });
}

Deno.test("a theorem is credited to its steps, and a step to its lemma", () => {
  const paper = paperOf(SQUARES);
  const { steps } = runJson(runStatement(paper, "theorem-2"));
  deepStrictEqual(steps.map(({ id, evidence, from, follows }) => [id, evidence, from, follows]), [
    ["eight", "algebra", [], true],
    ["three", "residues", [], false],
    ["claim-1", "algebra", ["eight", "three"], true],
  ]);
  const statement = paper.compiled("theorem-2");
  deepStrictEqual(statement.steps.map((step) => evidenceWordsOf(paper, statement, step).label), [
    "follows from Lemma 1",
    "proved by residues",
    "follows from steps 1 and 2",
  ]);
});

const N = "for n >= 1;; let u = sigma(n);; let v = phi(n);; let t = n!";

trap("only the steps that are needed are found, and listed ones are kept to", N, {
  "step a: u = v;; step b: t > 5;; step c: v = t;; step u = t": "a,c",
  "step a: u = v;; step c: v = t;; step u = t;; from a": null,
  "step a: u = v;; step u = v;; from nothing": null,
  "step a: u = v;; step (n + 1)^2 = n^2 + 2n + 1": "",
  "step a: u <= v;; step b: v < t;; step u < t": "a,b",
  "step a: u <= v;; step b: v <= t;; step u < t": null,
  "step a: u > 3;; step u >= 4": "a",
  "step a: harmonic(n) > 3;; step harmonic(n) >= 4": null,
  "step a: t > 3;; step t >= 4": "a",
  "step a: 1 = 2;; step u = v": null,
  "step a: n < 0;; step n = 7": null,
});

trap("congruences are put together", N, {
  "step a: u ≡ v (mod 12);; step b: v ≡ t (mod 8);; step u ≡ t (mod 4)": "a,b",
  "step a: u ≡ v (mod 12);; step b: v ≡ t (mod 8);; step u ≡ t (mod 8)": null,
  "step a: 4 | u;; step b: 9 | u;; step 36 | u": "a,b",
  "step a: 4 | u;; step b: 6 | u;; step 24 | u": null,
  "step a: 2u ≡ 2v (mod 8);; step u ≡ v (mod 4)": "a",
  "step a: 2u ≡ 2v (mod 8);; step u ≡ v (mod 8)": null,
  "step a: u ≡ 0 (mod 5);; step u/n ≡ 0 (mod 5)": null,
  "step a: u ≡ 0 (mod 5);; step b: n | u;; step 5n | u": null,
  "step a: u ≡ v (mod n);; step b: v ≡ t (mod n^2);; step u ≡ t (mod n)": "a,b",
  "step a: 2u ≡ 0 (mod n);; step u ≡ 0 (mod n)": null,
  "step a: n - 1 | u;; step u ≡ 0 (mod n - 1)": null,
});

trap("a prime modulus has units", "for prime p > 3;; let u = harmonic(p - 1)", {
  "step a: 6u ≡ 0 (mod p^2);; step p u ≡ 0 (mod p^3)": "a",
  "step a: 5u ≡ 0 (mod p^2);; step u ≡ 0 (mod p^2)": null,
  "step a: p | u;; step b: 3 | u;; step 3p | u": "a,b",
});

trap(
  "a prime is none of the numbers that its residue rules out",
  "for prime p;; assume p ≡ 1 (mod 3)",
  {
    "step p != 2 and p ∤ 20": "",
    "step p != 7": null,
    "step p ∤ 14": null,
    "step p ∤ 0": null,
  },
);

trap("logic", N, {
  "step a: u > 9 implies v > 2;; step b: u > 10;; step v > 1": "a,b",
  "step a: u > 9 implies v > 2;; step b: v > 2;; step u > 9": null,
  "step a: u = 1 or t = 1;; step (u - 1)(t - 1) = 0": "a",
  "step a: u = 1 or v = 1;; step v = 1": null,
  "step a: isPrime(u);; step b: isSquare(v);; step isSquare(v) and isPrime(u)": "a,b",
  "step a: u > 1 ⟺ v > 1;; step b: u = 5;; step v > 1": "a,b",
});

trap("a claim without a value does not follow", "for integer n", {
  "step a: n = 0 or 1/n != 0;; step 1/n = 1/n": null,
  "step a: n != 0;; step n/n = 1": "a",
  "step 1/n > 0 or n = n": null,
  "step a: sigma(n) >= 0;; step sigma(n + 1/n - 1/n) >= 0": null,
  "step a: sum(k, k in 0:n) > 0;; step sum(k + 1/k - 1/k, k in 0:n) > 0": null,
  "let f(x) = 1;; step f(1/n) > 0": null,
  "step all(1/k = 1/k, k in 0:n)": null,
  "step some(1/k = 1, k in 0:1)": null,
  "step 0^n >= 0": null,
});

trap("members of a set", "for n >= 3", {
  "step a: all(phi(k) <= k, k in 1:n);; step phi(n - 1) < n": "a",
  "step a: all(phi(k) <= k, k in 1:n);; step phi(n + 1) <= n + 1": null,
  "step a: all(phi(k) <= k, k in 1:n);; step phi(n/2) <= n/2": null,
  "step a: all(odd(phi(k)), k in 1:n, k < 3);; step odd(phi(n))": null,
  "step a: phi(k) <= k;; each k in 1:n;; step all(phi(j) < j + 1, j in 2:n)": "a",
  "step a: phi(k) <= k;; each k in 2:n;; step phi(j) <= j;; each j in 1:n": null,
  "step a: sum(k^2, k in 1:n) > n;; step n < sum(j * j, j in 1:n)": "a",
  "step a: sum(sum(j, j in 1:n), i in 1:3) > 9;; step sum(sum(i, j in 1:n), i in 1:3) > 9": null,
  "step a: isPrime(phi(n) + 1);; step some(isPrime(k), k in 1:n)": null,
});

const SPLIT = (first: string, second: string) =>
  `for integer n;; case one: ${first};; claim a: sigma(n) != 2;; case two: ${second};; ` +
  "claim b: sigma(n) != 2";

Deno.test("a split counts only if its cases cover", () => {
  const follows = (first: string, second: string) => {
    const [paper, statement, step] = last(
      "for integer n",
      "step sigma(n) != 2;; by Lemma 1",
      SPLIT(first, second),
    );
    const own = paperOf(
      `## Lemma 1${block("for integer n", "claim sigma(n) != 2")}### Proof` +
        block(`case ${first}`, "step sigma(n) != 2", `case ${second}`, "step sigma(n) != 2"),
    );
    const lemma = own.compiled("lemma-1");
    return [!!proofOf(paper, statement, step), premisesOf(own, lemma, lemma.steps[2]).length];
  };
  deepStrictEqual(follows("odd(n)", "4 | n^2"), [true, 2]);
  deepStrictEqual(follows("n < 3", "n > 2"), [true, 2]);
  deepStrictEqual(follows("n < 3", "n > 3"), [false, 0]);
  deepStrictEqual(follows("n ≡ 0 (mod 3)", "n ≡ 1 (mod 3)"), [false, 0]);
  deepStrictEqual(follows("1/n > 0", "1/n <= 0"), [false, 0]);
});

trap("a lemma needs its hypotheses", "for prime p > 2;; for integer k", {
  "step sum(phi(j p), j in 1:p) > p;; by Lemma 1 with n = p": "lemma-1",
  "step sum(phi(j p^2), j in 1:p^2) > p^2;; by Lemma 1 with n = p^2": "lemma-1",
  "step sum(phi(j k), j in 1:k) > k;; by Lemma 1 with n = k": null,
  "step a: odd(k) and k > 1;; step sum(phi(j k), j in 1:k) > k;; by Lemma 1 with n = k":
    "a,lemma-1",
  "step a: odd(k) and k > 1;; step sum(phi(j j), j in 1:k) > k;; by Lemma 1 with n = k": null,
  "step sum(phi(j(p + 1)), j in 1:p + 1) > p + 1;; by Lemma 1 with n = p + 1": null,
}, "for n >= 2;; assume odd(n);; claim sum(phi(k n), k in 1:n) > n");

trap(
  "a lemma is about integers, and about its own functions",
  "for m >= 1",
  {
    "step sigma(m) > 0;; by Lemma 1 with n = m": "lemma-1",
    "step sigma((m + 1)/2) > 0;; by Lemma 1 with n = (m + 1)/2": null,
    "let f(x) = -sigma(x);; step f(m) > 0;; by Lemma 1 with n = m": null,
    "let g(0) = 1;; let g(x) = 2g(x - 1);; step g(m) > 1;; by Lemma 1 with n = m": "lemma-1",
    "let a(0) = 0;; let a(x) = 2a(x - 1);; step a(m) > 1;; by Lemma 1 with n = m": null,
    "let n = m - 1;; step sigma(n) > 0;; by Lemma 1 with n = m": null,
  },
  "for n >= 1;; let f(x) = sigma(x);; let a(0) = 1;; let a(k) = 2a(k - 1);; claim f(n) > 0 and a(n) > 1",
);

trap("a solved variable must have a solution", "for prime p", {
  "step sigma(p) != 4;; by Lemma 1": null,
  "step a: some(s > 0, [s, t] in solutions([1, 0, 1], p));; step sigma(p) != 4;; by Lemma 1":
    "a,lemma-1",
  "step a: some(s > 0, [s, t] in solutions([1, 0, 2], p));; step sigma(p) != 4;; by Lemma 1": null,
  "step all(phi(s^2) > 0, [s, t] in solutions([1, 0, 1], p));; by Lemma 1": "lemma-1",
}, "for prime p;; for [x, y] in solutions([1, 0, 1], p);; claim sigma(p) != 4 and phi(x^2) > 0");

trap("series follow by ring algebra, and never from their first terms", "let E = eulerProduct(1)", {
  "step a: E^5 ≡ eulerProduct(5) (mod 5);; step q E^6 ≡ q E eulerProduct(5) (mod 5)": "a",
  "step a: E^5 ≡ eulerProduct(5) (mod 5);; step E^5/5 ≡ eulerProduct(5)/5 (mod 5)": null,
  "step a: E^2 = 1 + q;; step E^4 - 1 = 2q + q^2": "a",
  "step E^5 ≡ eulerProduct(5) (mod 5)": null,
  "step E = E + q^100000": null,
});

Deno.test("two cases may give one name to two functions", () => {
  const proofIn = (split: string) =>
    proofOf(...last(
      "for n >= 1",
      "case one: odd(n);; let f(x) = sigma(x);; step a: f(n) = 1;; " +
        `case two: n ≡ 1 (mod 4);; let f(x) = phi(x);; case ${split};; step f(n) + 1 = 2;; from a`,
    ));
  equal(proofIn("two"), undefined);
  equal(proofIn("one")?.kind, "algebra");
});

Deno.test("a lemma whose hypotheses are only tried is said to be applied, and proves nothing", () => {
  const lemma = "for n >= 1;; assume phi(n) <= n;; claim sigma(n) >= n";
  const step = last("for n >= 1", "step sigma(n) >= n;; by Lemma 1", lemma);
  equal(proofOf(...step), undefined);
  equal(evidenceWordsOf(...step).label, "by Lemma 1, its hypotheses tried on numbers");
  const other = last("for n >= 1", "step sigma(n) <= n^2;; by Lemma 1", lemma);
  equal(evidenceWordsOf(...other).label, "tried on numbers");
});

Deno.test("a premise is found far back in a long proof", () => {
  const filler = Array.from({ length: 100 }, (_, i) => `step phi(n) < n + ${i + 1}`).join(";;");
  const step = last("for n >= 1", `step a: sigma(n) > n - 1;; ${filler};; step sigma(n) + 1 > n`);
  ok(proofOf(...step));
  deepStrictEqual(premisesOf(...step).map(({ id }) => id), ["a"]);
});
