import { deepStrictEqual, equal, match, ok, partialDeepStrictEqual } from "node:assert/strict";
import { MILLISECOND } from "../../../lib/base/budget.ts";
import { checkConjecture, conclude } from "../../../lib/search/conjecture/check.ts";
import { readConjecture } from "../../../lib/search/conjecture/conjecture.ts";
import { GALLERY } from "../../../lib/lab/gallery.ts";
import { mergeFindings } from "../../../lib/search/runner/findings.ts";
import { resultJson } from "../../../lib/search/conjecture/result_json.ts";
import { summary } from "../../../lib/search/conjecture/wording.ts";

function check(...lines: string[]) {
  return checkConjecture(lines.join("\n"));
}

for (const { file, text, expected } of GALLERY) {
  Deno.test(`examples/${file} gives the result that it states`, () => {
    partialDeepStrictEqual(resultJson(checkConjecture(text)), expected);
    deepStrictEqual(checkConjecture(text).warnings, []);
  });
}

Deno.test("a counterexample is the first, and holds the for variables alone", () => {
  const result = check("for a in 1:9", "let s = a^2", "for b in 1:9", "claim s + b != 11");
  partialDeepStrictEqual(result, { verdict: "refuted", instances: 16 });
  deepStrictEqual(result.counterexample, { a: 2n, b: 7n });
  deepStrictEqual(check("claim 1 = 2").counterexample, {});
  const json = (...lines: string[]) => resultJson(check(...lines)).counterexample;
  deepStrictEqual(json("for K in H(-23)", "claim K = inverse(K)"), { K: ["2", "-1", "3"] });
  deepStrictEqual(json("for r in {1/2}", "for S in {{1, 2}}", "claim r in S"), {
    r: "1/2",
    S: ["1", "2"],
  });
});

Deno.test("a counterexample shows the part that is false, with its sides", () => {
  const failure = (...lines: string[]) => resultJson(check(...lines)).failure;
  partialDeepStrictEqual(failure("for n in 1:9", "claim n > 0", "claim odd(1) and n < n + 1 < 4"), {
    line: 3,
    claim: "n + 1 < 4",
    sides: [{ value: "4" }, { value: "4" }],
  });
  partialDeepStrictEqual(failure("for n in 1:9", "claim all(k^2 != n + 7, k in 1:9)"), {
    member: { k: "3" },
    sides: [{ formula: "k^2", value: "9" }, { formula: "n + 7", value: "9" }],
  });
  partialDeepStrictEqual(failure("for n in {10^9}", "claim 3^n ≡ 1/3 (mod 7)"), {
    sides: [{ value: null, residue: "4", modulus: "7" }, { value: "1/3", residue: "5" }],
  });
});

Deno.test("each assumption counts what it removed", () => {
  const result = check(
    ...["for a in 1:10", "assume odd(a)", "for b in 1:10", "assume a < b", "claim ab < 100"],
  );
  deepStrictEqual(result.drops.map(({ removed }) => removed), [0, 5, 0, 25]);
  equal(result.instances, 25);
});

Deno.test("without an instance the verdict is vacuous, even for an identity", () => {
  for (const loops of ["for n in 1:0", "for n in 1:9\nassume n > 9", "for n in {}"]) {
    partialDeepStrictEqual(check(loops, "claim n = n"), { verdict: "vacuous", instances: 0 });
  }
});

Deno.test("a missing value is reported with its line and instance, and never counted", () => {
  const rests = [
    ["claim 1/(n - 3) != 0"],
    ["let t = 1/(n - 3)", "claim t = t"],
    ["assume 1/(n - 3) < 9", "claim true"],
    ["for k in 0:0/(n - 3)", "claim true"],
    ["let f(k) = 1/k", "claim 0 * f(n - 3) = 0"],
  ];
  for (const rest of rests) {
    const result = check("for n in 1:5", ...rest);
    partialDeepStrictEqual(result, { verdict: "incomplete", instances: 2, counterexample: null });
    deepStrictEqual(result.stopped!.at, { n: 3n });
    match(summary(result).join(" "), /line [23] has no value at n = 3\. Cannot divide/);
  }
  equal(check("for n in 1:5", "let t = 1/(n - 3)", "assume n != 3", "claim t != 0").instances, 4);
});

Deno.test("a limit ends the search as incomplete, at the same place every time", () => {
  const endless = () => checkConjecture("for n in 1:10^30\nclaim n = n", { work: MILLISECOND });
  partialDeepStrictEqual(endless(), { verdict: "incomplete", stopped: { cause: "limit" } });
  deepStrictEqual(endless().stopped!.at, { n: BigInt(endless().instances + 1) });
  partialDeepStrictEqual(check("for n in 1:9", "claim n^n^n > 0"), {
    verdict: "incomplete",
    instances: 6,
    stopped: { cause: "limit", at: { n: 7n } },
  });
});

Deno.test("what follows for all values is proved, with its reason", () => {
  const rows = [
    ["finite", "claim H(-60) = {[1, 0, 15], [3, 0, 5]}"],
    ["residues", "for n in 0:9", "assume odd(n)", "claim 8 | n² - 1"],
    [
      "residues",
      "for p in primes(3, 50)",
      "for [x, y] in solutions([1, 0, 1], p)",
      "claim 4 | p - 1",
    ],
    ["algebra", "for m in 1:3", "for n in m:9", "let s = m + n", "claim s² - 2mn = m² + n²"],
    [
      "algebra",
      ...["for a in 1:3", "for b in 1:3", "assume gcd(a, b) = 1", "for p in primes(2, 50)"],
      ...["for [x, y] in solutions([a, 0, b], p)", "claim (ab + 1)p = a(x + by)² + b(ax - y)²"],
    ],
  ];
  for (const [kind, ...lines] of rows) {
    const { verdict, proofs } = check(...lines);
    deepStrictEqual([verdict, proofs?.[0].proof.kind], ["proved", kind], lines.join("\n"));
  }
});

Deno.test("what is true only in its range, or has no value past it, is not proved", () => {
  const texts = [
    ["for n in 1:9", "claim n < 10"],
    ["for n in 1:9", "claim n = n", "claim n mod 10 != 0"],
    ["let N = 9", "for n in 1:N", "claim n <= N"],
    ["for n in 1:9", "for k in n:n", "claim k = n"],
    ["for n in 1:3", "for k in 5 - n:9", "claim k != 0"],
    ["for n in 1:3", "for p in primes(7 - n, 20)", "claim odd(p)"],
    ["for n in {1, 3, 5}", "claim odd(n)"],
    ["for n in 1:9", "let t = 1/(n - 10)", "claim t = t"],
    ["for n in 1:9", "assume 1/(n - 10) = 1/(n - 10)", "claim 0/(n - 10) = 0/(n - 10)"],
    ["for n in 1:9", "assume 1/(n - 10) < 0", "claim n = n"],
    ["for n in 1:9", "for k in 1/(n - 10):3", "claim k = k"],
    ["for n in 1:3", "for [x, y] in solutions([4 - n, 0, 1], 4)", "claim x = x"],
    ["claim isPrime(2^89 - 1)"],
  ];
  for (const lines of texts) equal(check(...lines).verdict, "holds", lines.join("\n"));
});

Deno.test("without a for line, the summary speaks of no ranges or instances", () => {
  deepStrictEqual(summary(check("claim 5! = 120")), ["Proved."]);
  deepStrictEqual(summary(check("claim 5! = 121")), ["Refuted."]);
  for (const text of ["claim isPrime(2^89 - 1)", "claim 1/0 = 1", "assume 1 = 2\nclaim true"]) {
    ok(!/range|instance/.test(summary(check(text)).join(" ")), text);
  }
});

Deno.test("a stopped search says whether its count goes past the place where it stopped", () => {
  const conjecture = readConjecture("for n in 1:100\nclaim n > 0");
  const unfinished = { turn: 3, values: { n: "3" }, fraction: 0 };
  const said = (...turns: number[]) =>
    summary(
      conclude(conjecture, mergeFindings([{ chunks: turns.map((turn) => [turn, 1]), unfinished }])),
    )[1];
  equal(said(), "No instance was decided.");
  equal(said(1, 2), "It held on the 2 instances before.");
  match(said(1, 2, 4, 5), /later ones that other jobs had reached: 4 instances in all/);
});
