import { deepStrictEqual, equal, throws } from "node:assert/strict";
import { evaluate } from "../../../lib/evaluate/evaluate.ts";
import { checkConjecture } from "../../../lib/search/conjecture/check.ts";
import { missingFactorText } from "../../../lib/search/failure.ts";
import { parse } from "../../../lib/syntax/read/parse.ts";
import { toTex } from "../../../lib/syntax/write/tex.ts";
import { toText } from "../../../lib/syntax/write/text.ts";
import { toUnicode } from "../../../lib/syntax/write/unicode.ts";

const r = String.raw;
const ODD = "for n in {3, 5, 7, 9, 15}\nclaim ";
const PRIME = "for p in primes(5, 11)\nclaim ";
const B2 =
  r`\sum_{k=0}^{(n-1)/2}(-1)^kq^{k^2}[4k+1]\frac{(q;q^2)_k^3}{(q^2;q^2)_k^3}\equiv[n]q^{(n-1)^2/4}(-1)^{(n-1)/2}`;

/** Each is true with the first text in «…|…», and false with the second. */
const PUBLISHED = [
  ODD + B2 + r`\pmod{[n]\Phi_n(q)^«2|3»}`,
  ODD +
  r`\sum_{k=0}^{n-1}[4k+1]\frac{(q;q^2)_k^4}{(q^2;q^2)_k^4}\equiv q^{(1-n)/2}[n]+\frac{(n^2-1)(1-q)^2}{«24|12»}q^{(1-n)/2}[n]^3\pmod{[n]\Phi_n(q)^3}`,
  ODD +
  r`\sum_{k=0}^{n-1}\frac{(q;q^2)_k^2}{(q^2;q^2)_k^2}\equiv(-1)^{(n-1)/2}q^{(«1-n^2|n^2-1»)/4}\pmod{\Phi_n(q)^2}`,
  ODD +
  r`\sum_{k=0}^{n-1}(-1)^k[3k+1]\frac{(q;q^2)_k^3}{(q;q)_k^3}\equiv [n]q^{(n-1)^2/4}(-1)^{(n«-|+»1)/2}\pmod{[n]\Phi_n(q)^2}`,
  ODD +
  r`\sum_{k=0}^{n-1}q^{k^2}[6k+1]\frac{(q;q^2)_k^2(q^2;q^4)_k}{(q^4;q^4)_k^3}\equiv(«-q|q»)^{(1-n)/2}[n]\pmod{[n]\Phi_n(q)^2}`,
  ODD +
  r`\sum_{k=0}^{n-1}\frac{q^k}{(-q;q)_k}{2k\brack k}\equiv(-1)^{(n-1)/2}q^{(n^2-1)/4}\pmod{\Phi_n(q)^«2|3»}`,
  ODD +
  r`\sum_{k=0}^{n-1}[8k+1]\frac{(q;q^2)_k^2(q;q^2)_{2k}}{(q^2;q^2)_{2k}(q^6;q^6)_k^2}q^{2k^2}\equiv q^{-(n-1)/2}[n]\genfrac{(}{)}{}{}{«-3|3»}{n}\pmod{[n]\Phi_n(q)^2} if 3 ∤ n`,
  ODD + r`(-q;q)_{n-1}\equiv 1\pmod{«\Phi_n(q)|[n]»}`,
  ODD + r`(q;q^2)_{n} \equiv 0 \pmod{«1-q^n|\Phi_n(-q)»}`,
  ODD + r`\binom{2n}{n}_{q^2}\equiv 1+q^{2n^2}\pmod{\Phi_n(q^2)^«2|3»}`,
  PRIME +
  r`{3p \choose 2p}_q\equiv{3\choose 2}_{q^{p^2}}-\binom{3}{3}\binom{3}{2}\frac{p^2-1}{«12|24»}(q^p-1)^2\pmod{[p]_q^3}`,
  PRIME + r`\begin{bmatrix}2p-1\\p-1\end{bmatrix}\equiv q^{\binom p2}\pmod{[p]^«2|3»}`,
  PRIME + r`\sum_{j=1}^{p-1}\frac{1}{[j]^2}\equiv-\frac{(p-1)(p-«5|7»)}{12}(1-q)^2\pmod{[p]}`,
  PRIME + r`[p-1]!(1-q)^{p-1}\equiv «p|-1»\pmod{[p]}`,
  PRIME + r`\prod_{j=1}^{p-1}[j]_{q^j}\equiv «-1|1»\pmod{[p]_q} if p ≡ 3 (mod 4)`,
  PRIME +
  r`\sum_{k=0}^{p-1}q^k\genfrac{[}{]}{0pt}{}{2k}{k}_q\equiv\left(\frac{p}{3}\right)q^{(p^2-1)/3}\pmod{\Phi_p(q)^«2|3»}`,
  "let F(0) = 0\nlet F(1) = 1\nlet F(n) = F(n - 1) + q^(n - 2) F(n - 2)\n" +
  "for p in {7, 13, 17}\nclaim F(p + 1) ≡ «0|1» (mod qInteger(p))",
  "let f(q) = 1/(1 + q + q^3)\nlet M = cyclotomic(5)\nclaim f(q^«6|7») ≡ f(q) (mod M)",
  ODD + "q^(2n) ≡ «1|-1» (mod Phi_n(q) Phi_{2n}(q) Phi_1(q))",
  ODD + r`(q^n-1)^2\equiv0\pmod{\Phi_n^«2|3»}`,
  ODD + r`[n+1]_q\mid{2n\brack «n|1»}`,
  ODD + r`\Phi_n(q)\nmid[«n+1|n»]_q`,
  r`let S_n(q) = \sum_{k=1}^n 1/[k]` + "\n" + ODD +
  r`S_{n-1}(q)\equiv(n-1)(1-q)/«2|3»\pmod{\Phi_n(q)}`,
  "claim q^10 ≡ 55q + «34|35» (mod q^2 - q - 1)",
  "claim f_1 ≡ 1 - q - q^2 (mod q^«5|6»)",
  "claim q^7 ≡ q^2, «q|-q» (mod 1 + q + q^2)",
  "claim q^3 ≢ «-1|1» (mod [3])",
  "for q in 2:4\nclaim qBinomial(2, 1) = «1|2» + q = cyclotomic(2) = qFactorial(2)",
  r`claim [3]!_{q^2} = [3]_{q^2}! = [2]_{q^2}[«3|4»]_{q^2}`,
  r`claim \left[{5\atop 1}\right]_{q^2} = [5]_{q^2} and \left[ 3 \atop {1} \right] = [«3|2»]`,
  r`claim {4\brack 2}^2_q = \Phi_3(q)^2\Phi_«4|6»(q)^2`,
];

Deno.test("q-congruences hold as printed, and their twins fail", () => {
  const verdicts = (side: string) =>
    PUBLISHED.map((text) => {
      const { verdict, warnings } = checkConjecture(text.replace(/«(.*)\|(.*)»/, side));
      return [text, verdict, side === "$1" ? warnings.length : 0];
    });
  deepStrictEqual(verdicts("$1"), PUBLISHED.map((text) => [text, "holds", 0]));
  deepStrictEqual(verdicts("$2"), PUBLISHED.map((text) => [text, "refuted", 0]));
});

Deno.test("a false q-congruence names each factor that falls short", () => {
  const said = (text: string) => checkConjecture(text).failure!.factors!.map(missingFactorText);
  deepStrictEqual(
    said(r`for n in {9}` + "\nclaim " + B2 + r`\pmod{[n]^4}`).at(-1),
    "Φ₉(q)³ divides the difference, and Φ₉(q)⁴ does not.",
  );
  deepStrictEqual(said("claim [2]/[3] ≡ 0 (mod [6](2q + 1))"), [
    "Φ₃(q) divides the denominator of the difference.",
    "Φ₆(q) does not divide the difference.",
    "1 + 2q does not divide the difference.",
  ]);
});

Deno.test("poles may cancel, and what has no meaning is refused", () => {
  equal(evaluate("1/(1 - q^3) - q^3/(1 - q^3) ≡ 1 (mod [3]^9)"), true);
  equal(evaluate("(q^2 + q + 1)^3/(q^4 + q^2 + 1) ≡ 0 (mod [3]^2)"), true);
  equal(evaluate("(q^2 + q + 1)^3/(q^4 + q^2 + 1) ≡ 0 (mod [3]^3)"), false);
  throws(() => evaluate("1/(1 + q + q^2 - [3]) ≡ 0 (mod [5])"), /divide by a series that is 0/);
  throws(() => evaluate("f_1 ≡ 0 (mod [5])"), /only rational functions/);
  throws(() => evaluate("q ≡ 0 (mod [0])"), /cannot be 0/);
  throws(() => evaluate("q ≡ 0 (mod [5]/[2])"), /has a denominator/);
  throws(() => evaluate("q ≡ 0 (mod 5[5])"), /common factor/);
  throws(() => evaluate("q ≡ 0 (mod [10^9])"), /limit of 100,000/);
});

Deno.test("the q-analogues are read back as they are written", () => {
  for (
    const text of [
      "qFactorial(3)^2",
      "qFactorial(3, q^2)",
      "cyclotomic(12)^2",
      "cyclotomic(5, -q)^2",
      "cyclotomic(5, 2)",
      "q ≡ 1 (mod [3] cyclotomic(3))",
    ]
  ) {
    const tree = parse(text);
    for (const write of [toText, toUnicode, toTex]) equal(toText(parse(write(tree))), toText(tree));
  }
});

Deno.test("a modulus [p] in a formula without q is said to be a number", () => {
  const { warnings } = checkConjecture(PRIME + r`\sum_{k=1}^{p-1}1/[k]\equiv0\pmod{[p]}`);
  deepStrictEqual(warnings.map(({ message }) => message.includes("[n]_q")), [true]);
});

Deno.test("the letter q makes [k] a q-integer in a function of q, whatever the argument", () => {
  const text = "let S(n, q) = sum([k], k in 1:n)\nclaim S(3, 2) = 1 + 3 + 7";
  equal(checkConjecture(text).verdict, "holds");
});

Deno.test("H_{n-1} beside a defined H_n is said to be the harmonic number", () => {
  const { warnings } = checkConjecture(
    ODD.replace("claim", "let H_n = [n]_q\nclaim") + "H_{n-1} = q",
  );
  deepStrictEqual(warnings.map(({ message }) => message.includes("your H_n is one name")), [true]);
});
