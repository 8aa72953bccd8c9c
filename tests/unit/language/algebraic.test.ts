import { strictEqual, throws } from "node:assert/strict";
import { checkConjecture, evaluate } from "../../../lib/mod.ts";
import { readPaperFiles } from "../../../lib/paper/markdown/read.ts";
import { formulaOf } from "../../../lib/statements/clauses.ts";
import { leavesRationals } from "../../../lib/syntax/shape.ts";

const tex = String.raw;

Deno.test("classical identities of algebraic numbers hold, and their twins fail", () => {
  const statements = [
    ["for n in 2:9", tex`\prod_{k=1}^{n-1}\sin\frac{k\pi}{n}=\frac{n}{2^{n-1}}`],
    ["for n in 1:5", tex`\prod_{k=1}^{n}\tan\frac{k\pi}{2n+1}=\sqrt{2n+1}`],
    ["", tex`\tan\frac{3\pi}{11}+4\sin\frac{2\pi}{11}=\sqrt{11}`],
    ["for n in 1:9", tex`\sum_{k=0}^{n-1}\zeta_n^{k^2}=\frac{1+i^{-n}}{1+i^{-1}}\sqrt{n}`],
    ["for n in 1:9", tex`\sum_{k=0}^{n}(-1)^k\binom n{2k}=2^{n/2}\cos\frac{n\pi}4`],
    ["for n in 1:9", tex`\lfloor\sqrt n+\sqrt{n+1}\rfloor=\lfloor\sqrt{4n+2}\rfloor`],
    ["for n in 1:9", tex`\sum_{k\le\sqrt n, k\ge1}1=\lfloor\sqrt n\rfloor`],
    ["let θ = π/7", tex`\sum_{k=1}^{3}\sin(2k-1)\theta=\frac{\sin^2 3\theta}{\sin\theta}`],
  ];
  for (const [given, claim] of statements) {
    const verdict = (more: string) => checkConjecture(`${given}\nclaim ${claim}${more}`).verdict;
    strictEqual(["holds", "proved"].includes(verdict("")), true, claim);
    strictEqual(verdict("+10^{-80}"), "refuted", claim);
  }
});

Deno.test("roots are principal, and a rational result is a number", () => {
  strictEqual(evaluate("(-8)^(1/3)"), "1 + sqrt(3)*i");
  strictEqual(evaluate(tex`\sqrt[3]{-8}`), -2n);
  strictEqual(evaluate("(2 + √3)^7 + (2 - √3)^7 ≡ 4 (mod 7)"), true);
  strictEqual(evaluate("sqrt((10^50 + 151)^2 (10^40 + 121))/sqrt(10^40 + 121)"), 10n ** 50n + 151n);
});

Deno.test("a hypothesis with a root does not make the root rational", () => {
  const verdict = (range: string) =>
    checkConjecture(`for n in ${range}\nassume sqrt(n) > 1\nclaim n is a square`).verdict;
  strictEqual(verdict("4:4"), "holds");
  strictEqual(verdict("4:5"), "refuted");
});

Deno.test("what has no exact value is refused, with its cause", () => {
  throws(() => evaluate("cot(pi)"), /pole/);
  throws(() => evaluate("i < 1"), /not real/);
  throws(() => evaluate("sqrt(2) mod 3"), /rational number is needed/);
  throws(() => evaluate("exp(2 pi i/1000003)"), /100,000 for a conductor/);
  throws(() => evaluate("pi(100)"), /count of primes/);
});

/** Whether the provers and Coq are given these lines as being about rationals. */
function isTakenAsRational(lines: string): boolean {
  const block = `for n in 0:1\nfor m in 0:1\n${lines}\nclaim c: isSquare(m)`;
  const text = "# T\n\n## Lemma 1\n\n```qproof\n" + block + "\n```\n";
  const { clauses } = readPaperFiles([{ name: "paper.md", text }]).compiled("lemma-1");
  return !clauses.map(formulaOf).some(leavesRationals);
}

Deno.test("that n is a square says nothing of a function's own n", () => {
  const lines = (definition: string) => `assume isSquare(n)\nlet ${definition}\nassume f(m) >= 0`;
  strictEqual(isTakenAsRational(lines("f(n) = sqrt(n)")), false);
  strictEqual(isTakenAsRational(lines("f(k) = k sqrt(n)")), true);
});

Deno.test("a hypothesis about a named root does not make it rational", () => {
  const lines = (square: string) => `let r = sqrt(m)\nassume isSquare(${square})\nassume r >= 0`;
  strictEqual(isTakenAsRational(lines("n")), false);
  strictEqual(isTakenAsRational(lines("m")), true);
});

Deno.test("printed arguments, an upright i and nested roots get the right verdict", () => {
  const cases = [
    [tex`\log n! \le n\log n`, tex`\log n! > n\log n`],
    [tex`\log (2n)! = \log((2n)!)`, tex`\log (2n)! = \log(2n)`],
    [tex`\ln n/n = \frac1n\ln n`, tex`\ln n/n = 0`],
    [tex`\sum_{i=1}^n e^{2\pi\mathrm{i}i/n} = 0`, tex`\sum_{i=1}^n e^{2\pi\mathrm{i}i/n} = 1`],
    [tex`\sqrt{2+\sqrt2} < 1.848`, tex`\sqrt{2+\sqrt2} < 1.847`],
    [tex`|1+2\zeta_5| < 2.498`, tex`|1+2\zeta_5| < 2.497`],
    ["isInteger(sqrt(n)) iff n = 4", "not isInteger(sqrt(n))"],
  ];
  const verdict = (claim: string) => checkConjecture(`for n in 2:5\nclaim ${claim}`).verdict;
  for (const [claim, twin] of cases) {
    strictEqual(verdict(claim), "holds", claim);
    strictEqual(verdict(twin), "refuted", twin);
  }
});
