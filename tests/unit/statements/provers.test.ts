/** The provers as a conjecture and a paper meet them. */
import { equal, ok } from "node:assert/strict";
import * as fc from "fast-check";
import { evidenceOf } from "../../../lib/evidence/evidence.ts";
import { checkConjecture } from "../../../lib/search/conjecture/check.ts";
import { readConjecture } from "../../../lib/search/conjecture/conjecture.ts";
import { resultJson } from "../../../lib/search/conjecture/result_json.ts";
import { Paper } from "../../../lib/statements/paper.ts";
import { formulas, samples } from "../language/support.ts";
import { toyPaper } from "./toy_paper.ts";

const lines = (text: string) => text.replaceAll("; ", "\n");
const verdict = (text: string) => checkConjecture(lines(text)).verdict;

Deno.test("a conjecture and a statement are proved by the same provers", () => {
  for (
    const claim of [
      "claim n + 1 > n",
      "claim n^2 >= 0",
      "claim phi(n) - phi(n) = 0",
      "let m = n + 1; claim m^2 = n^2 + 2n + 1",
      "let f(x) = x^2 + x; claim f(n + 1) - f(n) = 2n + 2",
      "let m = 2n; let f(x) = x + m; claim f(n) = 3n",
    ]
  ) {
    const text = lines(`for n >= 1; try n in 1:20; ${claim}`);
    const result = checkConjecture(text);
    equal(result.provedFor, "every integer n ≥ 1", claim);
    equal((resultJson(result).proofs as { evidence: string }[])[0].evidence, "algebra");
    const { source } = readConjecture(text).statement;
    const paper = new Paper([source], toyPaper().methods), statement = paper.compiled(source.id);
    equal(evidenceOf(paper, statement, statement.steps[0]), "algebra", claim);
  }
});

Deno.test("no proof leans on the upper end of a range, or passes an edge without a value", () => {
  for (
    const text of [
      "for n in 1:9; claim n < 10",
      "for m in 1:9; for n in 1:m; claim n <= m",
      "let S(m) = 1:m; for n in S(9); claim n^2 < 100",
      "for n in 1:9; claim phi(n - 20) = phi(n - 20)",
      "for n in -9:-1; claim phi(n) - phi(n) = 0",
      "for n in 1:9; claim (20 - n)! > (20 - n)! - 1",
      "for n in 1:9; let f(x) = 1; claim f(1/(n - 20)) = 1",
      "for n in 1:9; let f(x) = x/x; claim f(n - 20) = 1",
      "for n in 1:9; assume catalan(20 - n) > 0; claim n = n",
      "for n in 0:1; let m = sqrt(n); assume m >= 0; assume isSquare(n); claim n = n",
      "let f(x) = sum(x, j in 1:2); for n in 1:1; claim sum(f(j), j in 1:n) = sum(sum(j, j in 1:2), k in 1:n) - 1",
    ]
  ) equal(verdict(text), "holds", text);
});

Deno.test("a bound letter of a function does not capture its argument", () => {
  const start = "let f(x) = sum(x k, k in 1:2); for k in 0:0";
  equal(verdict(`${start}; claim f(k) + 5 = sum(j j, j in 1:2)`), "holds");
  equal(verdict(`${start}; claim f(k) = sum(k j, j in 1:2)`), "proved");
});

Deno.test("sets and assumptions are seen to have values by their signs and constants", () => {
  for (
    const premise of [
      "for d in divisors(2^n + abs(n - 5))",
      "for k in 2^n:2^n + 1; assume 1/k < 1",
      "for k in {n, n + 1}; assume odd(k)",
      "for [x, y] in solutions(principal(-4), n)",
      "assume mod(n, size(H(-23))) = 1",
      "assume 1/max(n, 2) < 1/(n/7)",
      "assume phi(n) > 1",
    ]
  ) equal(verdict(`for n in 1:6; ${premise}; claim n + n = 2n`), "proved", premise);
});

Deno.test("what logic proves on short ranges holds, and has a value, on far longer ones", async () => {
  // deno-fmt-ignore
  const numbers = formulas([
    "N + N", "N - N", "N * N", "N / N", "N^2", "(-1)^N", "abs(N)", "phi(N)", "mu(N)", "f(N)", "g(N)",
    "isqrt(N)", "min(N, N)", "mod(N, N)", "binomial(N, 2)", "fibonacci(N)", "floor(N / 2)", "2^N",
  ], ["m", "n", "n", "2", "c", "(9 - n)", "(n - 9)", "(m - 7)"], 1);
  // deno-fmt-ignore
  const relation = fc.constantFrom(
    "U + 1 > U", "U^2 >= 0", "U - U = 0", "U >= 0", "U > 0", "U != 0", "U <= V", "U + V >= V", "U < 9",
    "isInteger(U)", "U > V or U <= V", "U * V >= U", "U | U * V", "U > 0 implies 1/U > 1/U - 1",
  );
  const truths = fc.noBias(fc.tuple(relation, numbers, numbers))
    .map(([form, u, v]) => form.replaceAll("U", `(${u})`).replaceAll("V", `(${v})`));
  const loops = fc.constantFrom(
    "1:B",
    "0:B",
    "-2:B",
    "m:B",
    "primes(2, B)",
    "divisors(m)",
    "{m, 2}",
  );
  const parts = fc.tuple(loops, fc.oneof(fc.constant("true"), truths), truths);
  const counts = { proved: 0, failsLater: 0 };
  for (const [loop, assumption, claim] of await samples(parts, 700)) {
    const text = `for m in 1:B; for n in ${loop}; let c = m - n; let f(x) = x^2 + m; ` +
      `let g(x) = 1; assume ${assumption}; claim ${claim}`;
    const near = verdict(`let B = 2; ${text}`);
    if (near !== "proved" && near !== "holds") continue;
    const far = verdict(`let B = 16; ${text}`);
    if (near === "proved") counts.proved++;
    if (far === "proved" || far === "holds") continue;
    counts.failsLater++;
    equal(near, "holds", text);
  }
  ok(counts.proved > 80 && counts.failsLater > 30, JSON.stringify(counts));
});
