/** Published statements in indeterminates, each with a false twin. */
import { deepStrictEqual, match, ok, strictEqual, throws } from "node:assert/strict";
import { checkConjecture } from "../../../lib/mod.ts";
import { Environment } from "../../../lib/evaluate/environment.ts";
import { Formal } from "../../../lib/series/formal/formal.ts";
import { parse } from "../../../lib/syntax/read/parse.ts";
import { literal } from "../../../lib/syntax/tree.ts";
import { valueText } from "../../../lib/syntax/values.ts";
import { toText } from "../../../lib/syntax/write/text.ts";
import { comparisonWords } from "../../../lib/evidence/wording.ts";
import { proofGp } from "../../../lib/export/proof_gp.ts";
import { runStatement } from "../../../lib/statements/run/run.ts";
import { block, paperOf } from "../paper/support.ts";

const r = String.raw;

/** The lines above the claim, the claim, and what the twin replaces by what. */
const PUBLISHED: Record<string, string[]> = {
  "Jacobi's triple product": [
    "for indeterminate z",
    r`\sum_{j=-\infty}^{\infty}q^{j^2}z^j=\prod_{j=1}^\infty(1+zq^{2j-1})(1+z^{-1}q^{2j-1})(1-q^{2j})`,
    "1-q^{2j}",
    "1+q^{2j}",
  ],
  "(1 + x)^p": [
    "for indeterminate x; for p in primes(2, 30)",
    "(1 + x)^p ≡ 1 + x^p (mod p)",
    "mod p",
    "mod p^2",
  ],
  "the quintuple product": [
    "for indeterminate z",
    r`\sum_{n=-\infty}^\infty q^{n(3n+1)/2}(z^{3n}-z^{-3n-1})=(q;q)_\infty(zq;q)_\infty(1/z;q)_\infty(z^2q;q^2)_\infty(q/z^2;q^2)_\infty`,
    "-3n-1",
    "-3n+1",
  ],
  "the q-binomial theorem": [
    "for indeterminate a, z",
    r`\sum_{n=0}^\infty\frac{(a;q)_n}{(q;q)_n}z^n=\frac{(az;q)_\infty}{(z;q)_\infty}`,
    "(az;",
    "(azq;",
  ],
  "Rothe's formula": [
    "for indeterminate z; for n in 0:6",
    r`(z;q)_n=\sum_{k=0}^n(-1)^kq^{\binom k2}{n\brack k}_qz^k`,
    r`\binom k2`,
    r`\binom{k+1}2`,
  ],
  "the crank": [
    "for indeterminate z",
    r`\frac{(q;q)_\infty}{(zq;q)_\infty(q/z;q)_\infty}=\frac{1-z}{(q;q)_\infty}\sum_{n=-\infty}^\infty\frac{(-1)^nq^{n(n+1)/2}}{1-zq^n}`,
    "n(n+1)",
    "n(3n+1)",
  ],
  "the rank": [
    "for indeterminate z",
    r`\sum_{n=0}^\infty\frac{q^{n^2}}{(zq;q)_n(z^{-1}q;q)_n}=\frac{1-z}{(q;q)_\infty}\sum_{n=-\infty}^\infty\frac{(-1)^nq^{n(3n+1)/2}}{1-zq^n}`,
    "3n+1",
    "3n-1",
  ],
  "Dyson's ranks modulo 5": [
    "for indeterminate z; let R = sum(q^(n^2)/((z q;q)_n (q/z;q)_n), n in 0:∞); let N(m, n) = [z^m q^n] R; for n in 0:1; for r in 0:4",
    "sum(N(m, 5n+4), m in -5n-4:5n+4, m ≡ r (mod 5)) = p(5n+4)/5",
    "/5",
    "/4",
  ],
  "the crank's second moment": [
    "for indeterminate z; let M(m, n) = coefficient(coefficient((q;q)_∞/((z q;q)_∞ (q/z;q)_∞), n), z, m); for n in 2:8",
    r`\sum_{m=-n}^n m^2M(m,n)=2np(n)`,
    "2np",
    "np",
  ],
  "Catalan's series": [
    "for indeterminate x",
    r`\sum_{n\ge0}\frac{1}{n+1}\binom{2n}{n}x^n=\frac{1-\sqrt{1-4x}}{2x}`,
    "1-\\sqrt",
    "1+\\sqrt",
  ],
  "Legendre's generating function": [
    "for indeterminate x, t",
    r`\sum_{n=0}^\infty P_n(x)t^n=\frac1{\sqrt{1-2xt+t^2}}`,
    "1-2",
    "1+2",
  ],
  "Vandermonde": [
    "for indeterminate x, y; for n in 0:6",
    r`\sum_{k=0}^n\binom xk\binom y{n-k}=\binom{x+y}n`,
    "x+y",
    "x-y",
  ],
  "Euler polynomials": ["for indeterminate x; for n in 0:20", "E_n(x+1)+E_n(x)=2x^n", "2x", "x"],
  "the q-Saalschütz sum": [
    "for indeterminate a, b, c; for n in 0:5",
    r`\sum_{k=0}^n\frac{(a,b,q^{-n};q)_k}{(q,c,abq^{1-n}/c;q)_k}q^k=\frac{(c/a,c/b;q)_n}{(c,c/(ab);q)_n}`,
    "}q^k",
    "}q^{2k}",
  ],
  "a recurrence inside a series": [
    "for indeterminate x, t; let T(0) = 1; let T(1) = x; let T(n) = 2x T(n-1) - T(n-2)",
    "sum(T(n) t^n, n in 0:∞) = (1 - x t)/(1 - 2x t + t^2)",
    "1 - x t",
    "1 + x t",
  ],
  "Chebyshev polynomials of one another": [
    "for indeterminate x; let T(0, y) = 1; let T(1, y) = y; let T(n, y) = 2y T(n-1, y) - T(n-2, y); for m in 0:5; for n in 0:5",
    "T(m, T(n, x)) = T(m n, x)",
    "m n",
    "m+n",
  ],
  "Lagrange's congruence": [
    "for indeterminate x; for p in primes(2, 40)",
    r`\prod_{k=1}^{p-1}(x-k)\equiv x^{p-1}-1\pmod p`,
    "}-1\\",
    "}+1\\",
  ],
  "an indeterminate in an exponent": [
    "for indeterminate z",
    r`\prod_{n\ge1}(1-q^n)^z\prod_{n\ge1}(1-q^n)^{1-z}=(q;q)_\infty`,
    "1-z",
    "2-z",
  ],
  "Heine's transformation": [
    "for indeterminate a, b, c, z",
    r`\sum_{n\ge0}\frac{(a;q)_n(b;q)_n}{(q;q)_n(c;q)_n}z^n=\frac{(b;q)_\infty(az;q)_\infty}{(c;q)_\infty(z;q)_\infty}\sum_{n\ge0}\frac{(c/b;q)_n(z;q)_n}{(q;q)_n(az;q)_n}b^n`,
    "}b^n",
    "}b^{2n}",
  ],
  "Ramanujan's f(a, b)": [
    "for indeterminate a, b",
    r`\sum_{n=-\infty}^\infty a^{n(n+1)/2}b^{n(n-1)/2}=(-a;ab)_\infty(-b;ab)_\infty(ab;ab)_\infty`,
    "(-a;",
    "(a;",
  ],
  "harmonic numbers' series": [
    "for indeterminate x",
    r`\sum_{n\ge1}H_nx^n=-\frac{\log(1-x)}{1-x}`,
    "=-",
    "=",
  ],
  "Cauchy's determinant": [
    "for indeterminate x; for n in 1:5",
    "det(1/(x+i+j), i in 1:n, j in 1:n) = product((j-i)^2, 1 <= i < j <= n)/product(x+i+j, i in 1:n, j in 1:n)",
    "^2",
    "^3",
  ],
  "first terms": ["for indeterminate x", "1/(1-x) = 1 + x + x^2 + O(x^3)", "+ x^2", "- x^2"],
};

for (const [name, [head, claim, from, to]] of Object.entries(PUBLISHED)) {
  Deno.test(`indeterminates: ${name}`, () => {
    const lines = `${head.replace(/; (?=for|let)/g, "\n")}\ntry terms <= 7\nclaim `;
    strictEqual(checkConjecture(lines + claim).verdict, "holds");
    strictEqual(checkConjecture(lines + claim.replace(from, to)).verdict, "refuted");
  });
}

const SCOPE = new Map([["x", "formal"], ["z", "formal"]] as const);

function valueOf(text: string) {
  const environment = new Environment();
  for (const name of SCOPE.keys()) environment.define(name, literal(Formal.variable(name)));
  const tree = parse(text, SCOPE);
  deepStrictEqual(parse(toText(tree), SCOPE), tree);
  return valueText(environment.evaluate(tree));
}

Deno.test("values in indeterminates are written in lowest terms", () => {
  const values = {
    "(x^2 - z^2)/(x - z)": "z + x",
    "(1 + x)/(1 - x^2)": "1/(1 - x)",
    "(z + 1/z)^2/2": "1/2*z^(-2) + 1 + 1/2*z^2",
    "[z^0] (1/(1 - q/z))": "1 + O(q^6)",
    "[z^2] (1/(1 - q z))": "q^2",
    "[z^(-1) q^2] (z q, q/z; q)_∞": "-1",
    "sum(x^k, k in 0:∞)": "1 + x + x^2 + x^3 + x^4 + x^5 + O(x^6)",
    "gcd(coefficient((1 + x)^6, x, 2), 10)": "5",
    "binomial(x, -1)": "0",
    "pochhammer(x, -1)": "-1/(1 - x)",
    "1/(1 - x) ≠ 1/(1 - z)": "true",
    "(x^2 - 1)/(x - 1)^2 ≡ 0 (mod x - 1)": "false",
    "(x^2 - 1)^2/(x - 1) ≡ 0 (mod x - 1)": "true",
  };
  for (const [text, value] of Object.entries(values)) strictEqual(valueOf(text), value, text);
});

Deno.test("what indeterminates cannot do is refused by its cause", () => {
  const causes = {
    "sum(x^k, k in Z)": /Cannot cut off/,
    "1/(x - x)": /divide/,
    "sqrt(2 + x)": /start with the term 1/,
    "x^2 ≡ 0 (mod 1/x)": /1 over one/,
    "(1 + x)^200000 = 1": /degree 100,000/,
    "x/2 ≡ 0 (mod 2)": /no meaning/,
    "sum(x^k, k in 0:∞) ≠ 1/(1 - x)": /Cannot tell/,
    "gcd(coefficient(x z, x, 1), 2)": /variable left/,
    "x < 1": /variable left/,
    "coefficient(x, 2x, 1)": /in an indeterminate/,
  };
  for (const [text, cause] of Object.entries(causes)) throws(() => valueOf(text), cause, text);
  throws(() => checkConjecture("for indeterminate x in 1:3\nclaim x = x"), /has no range/);
  throws(() => checkConjecture("for indeterminate x, x\nclaim x = x"), /already/);
});

Deno.test("a variable may still be called indeterminate", () => {
  const { verdict, instances } = checkConjecture(
    "for indeterminate in 1:3\nclaim indeterminate > 0",
  );
  ok(verdict === "holds" || verdict === "proved");
  strictEqual(instances, 3);
});

function runOf(...lines: string[]) {
  const text = "## Lemma 1" + block("for indeterminate z", "try terms <= 8", ...lines);
  return runStatement(paperOf(text), "lemma-1", {});
}

Deno.test("a verdict names the variables that were small", () => {
  const words = (claim: string) => comparisonWords(runOf(`claim ${claim}`));
  match(words("sum(z^n/n!, n in 0:∞) = exp(z)"), /below z\^8,/);
  match(words("sum(z^n/(q;q)_n, n in 0:∞) = 1/(z;q)_∞"), /below total degree 8 in q, z,/);
  match(words("f_1 = (q;q)_∞"), /below \$q\^\(8\)\$/);
});

Deno.test("the GP export leaves out what a factor q on z would change", () => {
  const script = proofGp(runOf(
    "let F = z + q",
    "claim a: sum(z^k, k in 0:∞) = 1/(1 - z)",
    "claim b: coefficient(F, 1) = 1",
    "claim c: z^2 ≡ 1 (mod z - 1)",
  ));
  deepStrictEqual(script.match(/(?<=^assert\("step )\d/gm), ["1"]);
  deepStrictEqual(script.match(/(?<=Left out: step )\d/g), ["2", "3"]);
});
