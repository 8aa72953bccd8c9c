import { deepStrictEqual, equal, match } from "node:assert/strict";
import { linkTex } from "../../../lib/review/display/chains.ts";
import { assertionsIn } from "../../../lib/review/display/split.ts";
import { findingOf } from "../../../lib/review/judge.ts";
import type { FormulaInContext } from "../../../lib/review/reading.ts";
import { checkConjecture } from "../../../lib/search/conjecture/check.ts";

const from = { file: "main.tex", line: 1, endLine: 1 };
const tex = String.raw;
const N = { line: "for n >= 1", declares: ["n"], from };
const P = { line: "for prime p >= 3", declares: ["p"], from };

function judged(source: string, given = [N], more: Partial<FormulaInContext> = {}) {
  const rows = source.split("\n").map((tex) => ({ ...from, tex }));
  const formula = { kind: "formula" as const, ...from, isDisplay: true, source, rows };
  return findingOf({ formula, role: "asserted", given, unclear: [], ...more });
}

function split(...rows: string[]) {
  return assertionsIn(rows).map(({ links, lines }) => [...links.map(linkTex), ...lines]);
}

Deno.test("a chain's congruences take the modulus at its end, and its equations none", () => {
  deepStrictEqual(split("a&=b", "&+c", tex`&\equiv d\le e\pmod{p^2}.`), [[
    "a = b +c",
    tex`b +c \equiv d \pmod{p^2}`,
    tex`d \le e`,
  ]]);
});

Deno.test("a display is cut into its formulas and their conditions", () => {
  deepStrictEqual(split(tex`a=b,\quad c=d\qquad(n=1,3,\ldots)`, tex`e=f\text{ for even $m$}`), [
    ["a = b", "c = d", tex`assume $n \ge 1$`, "assume n ≡ 1 (mod 2)"],
    ["e = f", "assume m is even"],
  ]);
  deepStrictEqual(split(tex`p\equiv1,3\ (\text{mod}\ 8)`), [[tex`p \equiv 1,3 \pmod{8}`]]);
  equal(judged(tex`(-1)^n=-1\quad(n\text{ odd})`).status, "proved");
});

Deno.test("a false link is named and mended, and its text is refuted at the same values", () => {
  const found = judged(tex`\sum_{k=1}^n(2k-1)=n^2` + "\n=n(n+1)+n");
  deepStrictEqual([found.status, found.link], ["false", "n^2 = n(n+1)+n"]);
  deepStrictEqual(found.counterexample, { n: "1" });
  match(found.mend!, /→ n\(n(\+1\)-n|-1\)\+n)$/);
  deepStrictEqual(checkConjecture(found.text!).counterexample, { n: 1n });
});

Deno.test("the least value and the modulus are mended", () => {
  equal(judged(tex`\binom{2p}{p}\equiv2\pmod{p^3}`, [P]).mend, "require p>3");
  equal(judged(tex`(p-1)!\equiv-1\pmod{p^2}`, [P]).mend, tex`\pmod{p^2} → \pmod{p}`);
});

Deno.test("a failure is only doubtful under a guess or unclear words about its letters", () => {
  const wrong = tex`\sum_{k=1}^nk=n^2`;
  const unclear = (letter: string) => ({ unclear: [{ text: "tame", letters: [letter], from }] });
  match(judged(wrong, []).reason!, /n was taken for an integer/);
  deepStrictEqual(
    [judged(wrong, []), judged(wrong, [N], unclear("n")), judged(wrong, [N], unclear("z"))]
      .map(({ status }) => status),
    ["doubtful", "doubtful", "false"],
  );
  equal(judged(tex`${wrong}\quad\text{for tame $n$}`).status, "doubtful");
});

Deno.test("to fail only at the edge of a guess is no alarm", () => {
  equal(judged(tex`\sum_{k=0}^n(-1)^k\binom nk=0`, []).status, "holds");
  equal(judged(tex`p^2\equiv1\pmod{24}`, []).status, "holds");
});

Deno.test("what is not checked says why", () => {
  equal(judged(tex`n!\sim\sqrt{2\pi n}(n/e)^n`).status, "other");
  const { status, hint } = judged("W_n=W_{n-1}+1");
  deepStrictEqual([status, hint], ["unread", "% qproof: let W(n) = …"]);
});

Deno.test("the words may give the modulus, and a free i is a number", () => {
  equal(judged(tex`2^p\equiv2`, [P], { modulus: "p" }).status, "holds");
  equal(judged(tex`\binom{i+1}{2}\ge i`, []).status, "holds");
});
