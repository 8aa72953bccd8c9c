import { deepStrictEqual, equal, ok } from "node:assert/strict";
import { readManuscript } from "../../../lib/paper/tex/read.ts";
import { formulasInContext } from "../../../lib/review/prose/context.ts";

const tex = String.raw;

/** The formulas of some text, in which @ stands for a display. */
function read(body: string) {
  const text = tex`\documentclass{article}\newtheorem{theorem}{Theorem}\begin{document}
${body.replaceAll("@", tex`\[u+v=w\]`)}
\end{document}`;
  return formulasInContext(readManuscript(new Map([["main.tex", text]])));
}

const theorem = (body: string) => tex`\begin{theorem}${body}\end{theorem}`;
const proof = (body: string) => tex`\begin{proof}${body}\end{proof}`;
const lines = (body: string) =>
  read(body).map(({ given }) => given.map(({ line }) => line).join("; "));

Deno.test("hypotheses are read before a formula and after it", () => {
  for (
    const [words, expected] of [
      ["Let $p>3$ be a prime. Then @", "for prime p > 3"],
      [tex`Let $n$ and $k$ be positive integers with $k\le n$. Then @`, "for n >= 1; for k in 1:n"],
      [tex`For all integers $n\ge k\ge0$, @`, "for n >= 0; for k in 0:n"],
      [tex`For $a,b\in\mathbb N$ we have @`, "for a >= 1; for b >= 1"],
      [tex`The identity @ holds for every odd $n\ge3$.`, "for n >= 3; assume n is odd"],
      [tex`We have @ provided that $k=1,\dots,m$.`, "for k in 1:m"],
      ["Every positive integer $n$ satisfies @", "for n >= 1"],
      ["We have @ Here $p$ is an odd prime.", "for prime p >= 3"],
      ["We have @ for all primes $p$ except $p=3$.", "for prime p; assume not ($p=3$)"],
      [
        tex`Let $p=x^2+3y^2$ be a prime with $x\equiv 1\pmod 3$. Then @`,
        tex`for prime p; for [x, y] in solutions([1, 0, 3], $p$); assume $x\equiv 1\pmod 3$`,
      ],
    ]
  ) {
    deepStrictEqual(lines(theorem(words)), [expected], words);
    deepStrictEqual(read(theorem(words))[0].unclear, [], words);
  }
});

Deno.test("a proof inherits its statement's hypotheses, and each case has its own", () => {
  const cases = "Case 1: $n$ is even. Then @\n\nCase 2: $n$ is odd. Then @";
  deepStrictEqual(lines(theorem(tex`For $n\ge2$, @`) + proof(cases) + "So @"), [
    "for n >= 2",
    "for n >= 2; assume n is even",
    "for n >= 2; assume n is odd",
    "",
  ]);
});

Deno.test("the proof of an item has that item's hypotheses", () => {
  const list = (first: string, second: string) =>
    tex`\begin{enumerate}\item ${first}\item ${second}\end{enumerate}`;
  const text = theorem(list("If $n$ is even, @", "If $n$ is odd, @")) + proof(list("@", "@"));
  deepStrictEqual(lines(text).slice(2), ["assume n is even", "assume n is odd"]);
});

Deno.test("the first step of an induction does not narrow the second", () => {
  const text = theorem(tex`Let $n\ge1$.`) +
    proof("For $n=1$ we have @ Now assume it for $n$. Then @");
  equal(lines(text)[1], "for n >= 1");
});

Deno.test("a letter can be declared again, and a standing hypothesis stays", () => {
  const again = theorem("For any prime $p$, @");
  deepStrictEqual(lines("Let $p>5$ be a prime." + again), ["for prime p"]);
  deepStrictEqual(lines("Throughout the paper $p>5$ is a prime." + again), ["for prime p > 5"]);
});

Deno.test("what is supposed, denied or to be solved is not asserted", () => {
  for (
    const words of [
      "Suppose that @ Then we are done.",
      "The congruence @ need not hold.",
      "One expects @ But this is false.",
      "We look for the solutions of @",
      "For which $u$ is @?",
      "It is prime if and only if @",
    ]
  ) equal(read(words)[0].role, "other", words);
});

Deno.test("words that are not understood are recorded with their letter", () => {
  for (
    const words of [
      "Let $p$ be a regular prime. Then @",
      "For a prime $p$ other than $2$ and $5$, @",
      "Unless $p$ is a power of $2$, @",
    ]
  ) ok(read(words)[0].unclear.some(({ letters }) => letters.includes("p")), words);
  ok(read("For $p>3$ we have @")[0].given[0].guess);
});

Deno.test("a hint holds to the end of its environment, and skip for one formula", () => {
  const text = theorem("\n% qproof: for u >= 7\n% qproof: skip\n@ and @") + "@";
  deepStrictEqual(lines(text), ["for u >= 7", "for u >= 7", ""]);
  deepStrictEqual(read(text).map(({ role }) => role), ["other", "asserted", "asserted"]);
});

Deno.test("a solution has its problem's hypotheses, and what follows it has not", () => {
  const problem =
    tex`\newtheorem{problem}{Problem}\begin{problem}Let $p>3$ be a prime.\end{problem}`;
  deepStrictEqual(lines(problem + proof("We have @") + "So @"), ["for prime p > 3", ""]);
});

Deno.test("a letter that a proof explains afterwards may be one value only", () => {
  const [{ unclear }] = read(theorem("True.") + proof("So @ where $w$ is an integer."));
  deepStrictEqual(unclear.map(({ letters }) => letters), [["w"]]);
});

Deno.test("listed conditions and the premise of an implication are not asserted", () => {
  const list = tex`\begin{enumerate}\item $n>1$;\item $n>2$.\end{enumerate}`;
  equal(read(theorem("We have:" + list)).length, 2);
  deepStrictEqual(read(theorem("The following are equivalent:" + list)), []);
  deepStrictEqual(lines(theorem("Then $n>2$ implies $n^2>4$.")), ["for n >= 3"]);
});
