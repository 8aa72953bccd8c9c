import { deepStrictEqual, equal, match, ok } from "node:assert/strict";
import * as fc from "fast-check";
import { checkConjecture, conclude } from "../../../lib/search/conjecture/check.ts";
import { readConjecture } from "../../../lib/search/conjecture/conjecture.ts";
import { mergeFindings } from "../../../lib/search/runner/findings.ts";
import { resultJson } from "../../../lib/search/conjecture/result_json.ts";
import { search } from "../../../lib/search/conjecture/search.ts";
import { evaluate } from "../../../lib/mod.ts";
import { samples } from "../language/support.ts";

function check(...lines: string[]) {
  return checkConjecture(lines.join("\n"));
}

Deno.test("a loop over an empty set is counted, and warns of what it hides from a claim", () => {
  const result = check(
    "for p in primes(3, 100)",
    "claim p ≡ 1 (mod 4)",
    "for [x, y] in solutions([1, 0, 1], p)",
    "claim (x+y)^2 = x^2 + 2xy + y^2",
  );
  equal(result.verdict, "holds");
  // 13 primes below 100 are 3 modulo 4.
  deepStrictEqual(result.drops.map(({ removed }) => removed), [0, 13]);
  deepStrictEqual(result.warnings.map(({ line, column }) => [line, column]), [[3, 5]]);
  match(result.warnings[0].message, /13 values of p .* line 2, first p = 3, where that claim is f/);
});

Deno.test("a later line that leaves each value of a claim an instance hides nothing", () => {
  const texts = [
    ["for n in 1:9", "claim n = n", "for k in 1:4", "assume odd(k)"],
    ["for n in 1:9", "for k in 1:4", "claim n = n", "assume odd(k)"],
    ["for k in 1:4", "for n in 1:9", "claim n = n", "assume n != k"],
    ["for n in 1:9", "assume odd(n)", "claim n = n", "assume n > 0"],
    ["for n in 1:9", "for k in 5:n", "claim n = n", "for j in 1:2"],
    ["claim 2 = 2", "for n in 1:9", "assume odd(n)"],
  ];
  for (const lines of texts) {
    const { verdict, warnings } = check(...lines);
    deepStrictEqual([verdict, warnings], ["proved", []], lines.join("\n"));
  }
  for (const hiding of [["let s = n", "claim s = s"], ["let f(j) = j + n", "claim f(1) > 0"]]) {
    equal(check("for k in 1:4", "for n in 1:9", ...hiding, "assume n > k").warnings.length, 1);
  }
});

Deno.test("hidden values are those that plain loops find, in any number of shards", async () => {
  const sizes = fc.tuple(...[12, 400, 9, 500].map((max) => fc.integer({ min: 2, max })));
  for (const [as, bs, m, step] of await samples(sizes, 30)) {
    const conjecture = readConjecture(
      `for a in 1:${as}\nclaim a > 0\nfor b in 1:${bs}\nassume ${step} | a + b and ${m} ∤ a`,
    );
    const upTo = (end: number) => Array.from({ length: end }, (_, i) => i + 1);
    const hidden = upTo(as).filter((a) => a % m === 0 || upTo(bs).every((b) => (a + b) % step));
    for (const count of [1, 3]) {
      const parts = upTo(count).map((index) => search(conjecture, { shards: [{ index, count }] }));
      const found = conclude(conjecture, mergeFindings(parts)).warnings
        .map(({ message }) => /hides (\d+) .* a = (\d+)/.exec(message)!.slice(1).map(Number));
      deepStrictEqual(found, hidden.length ? [[hidden.length, hidden[0]]] : [], conjecture.text);
    }
  }
});

Deno.test("each condition counts the instances that met it, and warns if none did", () => {
  const rows: [string[], number[], number][] = [
    [["claim odd(n) implies odd(n^2)"], [6], 0],
    [["claim odd(n) implies (3 | n implies n > 2)"], [6, 2], 0],
    [["claim odd(n) implies (4 | n implies false)"], [6, 0], 1],
    [["claim n > 12 implies (odd(n) implies false)"], [0, 0], 1],
    [["claim (n > 9 implies n > 0) and (n < 0 implies false)"], [3, 0], 1],
    [["claim n > 0 or (odd(n) implies false)"], [0], 1],
    [["claim all(k^2 | n implies n > 3, k in 2:n)"], [4], 0],
    [["claim some(k > n implies false, k in 1:n)"], [0], 1],
    [["let t = (n > 10 implies n > 0)", "for k in 1:3", "claim t"], [6], 0],
    [["let f(k) = (k > 12 implies false)", "let t = f(n)", "claim t"], [0], 1],
    [["claim sum(1, k in 1:n, k < 0 implies false) = n"], [], 0],
  ];
  for (const [lines, met, warnings] of rows) {
    const result = check("for n in 1:12", ...lines);
    deepStrictEqual(
      [result.claims[0].conditions.map(({ met }) => met), result.warnings.length],
      [met, warnings],
      lines.join("\n"),
    );
  }
  const claim = "claim 4 | n implies even(n)";
  deepStrictEqual([3, 4].map((end) => check(`for n in 1:${end}`, claim).verdict), [
    "holds",
    "proved",
  ]);
});

Deno.test("a warning of the reader is kept, and stands in the way of a proof", () => {
  const warnings = [{ line: 1, column: 7, message: "It has two readings." }];
  const conjecture = { ...readConjecture("claim 1 = 1"), warnings };
  const json = resultJson(conclude(conjecture, search(conjecture)));
  deepStrictEqual([json.verdict, json.warnings, json.proofs], ["holds", warnings, undefined]);
});

Deno.test("a refuted count by [a, b, c] gets a hint, whose formula counts three squares", () => {
  const hints = (...lines: string[]) => check("for n in 1:9", ...lines).warnings;
  const [{ message }] = hints("claim R([1,1,1], n) > 0 or n = 7");
  const formula = /write (.*)\.$/.exec(message)![1];
  // OEIS A005875.
  deepStrictEqual(
    [1, 2, 3, 4, 5, 6, 7].map((n) => evaluate(formula.replace(/\bn\b/g, String(n)))),
    [6n, 12n, 8n, 6n, 24n, 24n, 0n],
  );
  equal(hints("let F = [1, 2, 3]", "let r = size(solutions(F, n))", "claim r > 99").length, 1);
  for (const claim of ["R([1,1,1], n) >= 0", "R([1,0,1], n) > 0", "R([1,1,n], n) > 99"]) {
    deepStrictEqual(hints(`claim ${claim}`), []);
  }
});

Deno.test("counts that a stored shard lacks are unknown, and prove nothing that rests on them", () => {
  const merged = (text: string) => {
    const conjecture = readConjecture(`for n in 1:9\n${text}`);
    const [stored, fresh] = [1, 2]
      .map((index) => search(conjecture, { shards: [{ index, count: 2 }] }));
    return conclude(conjecture, mergeFindings([{ chunks: stored.chunks }, fresh]));
  };
  const plain = merged("assume odd(n)\nclaim n = n\nassume n > 0");
  deepStrictEqual(plain.drops.map(({ removed }) => removed), [null, 4, 0]);
  equal(plain.verdict, "proved");
  for (const text of ["claim 4 | n implies even(n)", "claim n = n\nfor k in 5:n"]) {
    const { verdict, warnings, claims } = merged(text);
    equal(verdict, "holds");
    match(warnings[0].message, /earlier qproof/);
    ok(claims[0].conditions.every(({ met }) => met === null));
  }
});

Deno.test("one shard neither warns of what the others may have met, nor proves past it", () => {
  for (const text of ["claim 9 | n implies 3 | n", "claim n = n\nassume n != 1"]) {
    const conjecture = readConjecture(`for n in 1:9\n${text}`);
    const results = [1, 2].map((index) =>
      conclude(conjecture, search(conjecture, { shards: [{ index, count: 2 }] }), true)
    );
    deepStrictEqual(results.flatMap(({ warnings }) => warnings), []);
    ok(results.some(({ verdict }) => verdict === "holds"));
  }
});

Deno.test("a false claim with a stray i says that this is the imaginary unit", () => {
  const warningsOf = (claim: string) => checkConjecture(`for n in 1:9\nclaim ${claim}`).warnings;
  deepStrictEqual(warningsOf("sum(i, k in 1:n) = n(n + 1)/2").map(({ message }) => message), [
    "No line declares i, so it is read as √−1.",
  ]);
  deepStrictEqual(warningsOf("exp(pi i/n) = 1"), []);
});
