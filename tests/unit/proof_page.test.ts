import { deepStrictEqual, equal } from "node:assert";
import { parse } from "../../lib/syntax/read/parse.ts";
import { toText } from "../../lib/syntax/write/text.ts";
import { changesIn } from "../../lib/views/proof_page/changes.ts";
import { sentencesOf, type Words } from "../../lib/views/proof_page/sentences.ts";
import { block, paperOf } from "./paper/support.ts";

function plain(words: Words): string {
  if (typeof words === "string") return words;
  if ("words" in words) return words.words.map(plain).join("");
  return words.tex.replace(/\\htmlClass\{[^}]*\}|\\text|[{} ]/g, "");
}

function worded(...lines: string[]) {
  const read = paperOf(`## Lemma 1${block(...lines)}`);
  const { given, claims } = sentencesOf(read.compiled("lemma-1"));
  return [given, ...claims.map(({ words }) => words)].flat().map(plain).join("");
}

Deno.test("a statement in sentences leaves out no hypothesis, and defines a name before its use", () => {
  equal(
    worded("for a, b >= 1", "for prime p > 3", "let n = a + b", "assume p > n", "claim p > a"),
    "Let a,b be positive integers and p>3 a prime. Put n=a+b. Suppose that p>n. Then p>a.",
  );
  equal(
    worded("for odd m < 0", "for k > m", "case low: k < 0", "claim k < 1"),
    "Let m be an odd negative integer and k an integer. Suppose that k>m. If k<0, then k<1.",
  );
});

Deno.test("what changes in a chain of equations is marked, a turned sign too", () => {
  const scope = new Map([..."abxy"].map((name) => [name, "number"] as const));
  const changes = (claim: string, ...earlier: string[]) =>
    [...changesIn(parse(claim, scope), earlier.map((text) => parse(text, scope)))]
      .map((part) => toText(part));
  deepStrictEqual(changes("y = a + x*x = a + x^2"), ["x^2"]);
  deepStrictEqual(changes("y = a + 2", "y = a + b"), ["2"]);
  deepStrictEqual(changes("y = x*(a - b) = x*(b - a)"), ["b - a"]);
  deepStrictEqual(changes("y = a*b = x + 1"), []);
});
