import { deepStrictEqual, equal, ok, throws } from "node:assert/strict";
import { evaluate } from "../../../lib/evaluate/evaluate.ts";
import { Environment } from "../../../lib/evaluate/environment.ts";
import { firstDifferences } from "../../../lib/evaluate/series/compile.ts";
import { checkConjecture } from "../../../lib/search/conjecture/check.ts";
import { parse } from "../../../lib/syntax/read/parse.ts";
import { shapeOf } from "../../../lib/syntax/shape.ts";
import { valueText } from "../../../lib/syntax/values.ts";
import { toTex } from "../../../lib/syntax/write/tex.ts";
import { toText } from "../../../lib/syntax/write/text.ts";
import { toUnicode } from "../../../lib/syntax/write/unicode.ts";

const shown = (text: string) => valueText(evaluate(text));

/** In each «true¦false», the second makes the statement false. */
const STATEMENTS = String.raw`
claim exp(q) = 1 + q + q^2/«2¦3» + O(q^3)

claim log(exp(q + q^2)) = q «+¦-» q^2

claim \sum_{n=-\infty}^{\infty}q^{(n+1/2)^2}=«2¦1»\frac{\eta^2(4\tau)}{\eta(2\tau)}

claim \eta(\tau)=\sum_{n=1}^\infty kronecker(«12¦-12», n) q^{n^2/24}

claim \eta(\tau)=q^{1/«24¦12»}\prod_{n=1}^\infty(1-q^n)

claim \eta^3(8z)=\sum_{n=0}^\infty«(-1)^n¦»(2n+1)q^{(2n+1)^2}

let R(q) = q^{1/5}\frac{(q,q^4;q^5)_\infty}{(q^2,q^3;q^5)_\infty}
claim \frac{1}{R(q)}-1«-¦+»R(q)=\frac{\eta(\tau/5)}{\eta(5\tau)}

claim q^{-1/48}\prod_{n=1}^\infty(1«+¦-»q^{n-1/2})=\frac{\eta(\tau)^2}{\eta(\frac{\tau}{2})\eta(2\tau)}

let phi(q) = sum(q^(n^2), n in Z)
claim phi(q^(1/2)) + phi(-q^(1/2)) = 2 phi(q^«2¦4»)

claim \eta(\tau)^8\eta(4\tau)^{16}\cdot«16¦8»+\eta(\tau)^{16}\eta(4\tau)^8=\eta(2\tau)^{24}

claim 24q derivative(eta(q)) = eta(q) (1 - «24¦12» sum(sigma(n) q^n, n in 1:∞))

claim \frac{\eta(5z)^5}{\eta(z)} \equiv \eta(z)^{24} \pmod{«25¦125»}

claim \eta(z)^2\eta(11z)^2=q-2q^2-q^3+2q^4+q^5+2q^6-2q^7«¦+q^8»-2q^9-\cdots

claim \eta(z)=q^{1/24}-q^{25/24}«-¦+»q^{49/24}+\dots

claim (1+240\sum_{n\ge1}\sigma_3(n)q^n)^3/\eta(\tau)^{24}=\frac1q+744+«196884¦196883»q+\cdots

claim f_1^5 \equiv 1 - q^5 + \mathcal{O}(q^{«10¦11»}) \pmod 5

let $$\sum_{n\ge0}\overline{p}(n)q^n := \frac{f_2}{f_1^2}.$$
for n in 0:20
claim \overline{p}(4n+3) \equiv 0 \pmod{«8¦16»}

let \sum_{n=1}^{\infty}\tau(n)x^n = x\prod_{k=1}^\infty(1-x^k)^{«24¦23»}
for n in 1:20
claim \tau(n) \equiv \sigma_{11}(n) \pmod{691}

let \sum_{n\geq 0} p_k(n)q^n = 1/f_1^k
for n in 0:20
claim p_«2¦3»(5n+3) \equiv 0 \pmod 5 and p_«2¦3»(5n+2) \equiv 0 \pmod 5

let \sum_{n\geq 0} b_n\frac{x^n}{«n!¦(n+1)!»} = \frac{x}{\sum_{k\ge1} x^k/k!}
for n in 0:12
claim b_n = bernoulli(n)

let \sum_{n\geq 0} c(n)q^{24n«-1¦+23»} = 1/\eta(24z)
for n in 0:9
claim c(n) = p(n)

let \eta(z)^2\eta(11z)^2 = \sum_{n\geq 1} c(n)q^{n}
for p in primes(13, 50)
claim c(p) ≡ p + «1¦2» (mod 5)

let \sum_{n\geq 0} b(n)x^n = \frac{1-\sqrt{1-«4¦2»x}}{2x}
for n in 0:9
claim b(n) = catalan(n)

let sum(b(n) x^n/n!, n in N) = expSeries(expSeries(«¦2»x) - 1)
for n in 0:9
claim b(n) = bell(n)

claim log(f_1) = «-¦»sum(sigma(n)/n * q^n, n in 1:∞)

let 1 + sum(c(n) q^n, n in 1:∞) = 1/f_«1¦2»
for n in 1:9
claim c(n) = p(n)

for p in primes(3, 100)
claim (\exists x,y\in\mathbb Z: p = x^2 - 2y^2) \iff p \equiv \pm 1 \pmod{«8¦16»}

for p in primes(5, 100)
claim some(x^2 - 3y^2 = «-¦»p, [x, y] in Z^2) ⟺ p ≡ 11 (mod 12)

for d in {2, 13, «61¦64»}
claim some(x^2 - d y^2 = 1, [x, y] in (1:∞)^2)

for n in 55:60
claim valuation((2^n)!, 2) = 2^n - «1¦2»`.trim().split("\n\n");

Deno.test("published statements hold, and their false twins are refuted", () => {
  for (const statement of STATEMENTS) {
    const verdicts = ["$1", "$2"].map((side) =>
      checkConjecture(`try terms <= 30\n${statement.replace(/«(.*?)¦(.*?)»/g, side)}`).verdict
    );
    deepStrictEqual(verdicts, ["holds", "refuted"], statement);
  }
});

Deno.test("fractional powers that do not cancel are shown, and so is where they differ", () => {
  equal(shown("(1 + q^(1/2))^2"), "1 + 2*q^(1/2) + q");
  equal(shown("(q^2 + O(q^5))^(1/3)/q"), "q^(-1/3) + O(q^(8/3))");
  equal(shown("coefficient(1/eta(q), 100 - 1/24)"), "190569292");
  const found = firstDifferences(parse("eta(q) = q^(1/24) (1 - q + O(q^3))"), new Environment());
  equal(String(found!.exponent), "49/24");
  deepStrictEqual(found!.rows.map((row) => row.agrees), [true, true, false]);
});

Deno.test("what is not given, or has no meaning, is refused", () => {
  const refusals: [string, RegExp][] = [
    ["coefficient(1 + q + O(q^3), 3)", /more terms/],
    ["1/O(q)", /may be 0/],
    ["5 = O(1)", /power of q/],
    ["coefficient(eta(q), 1)", /no place/],
    ["dissection(eta(q), 2, 0) = 0", /whole powers/],
    ["eta(-q)", /positive power/],
    ["η(τ + 1)", /multiple of τ/],
    ["1 + q/(1 - q) + …", /rising powers/],
    ["q^(1/1009) + q^(1/1013)", /limit of 1,000,000/],
    ["some(x^2 - 2y^2 = 1 and x is even, [x, y] in Z^2)", /infinitely many/],
    ["valuation(0 (2^60)!, 5)", /limit/],
    ["5 | (2^60)!/5^(2^60)", /no meaning/],
  ];
  for (const [text, reason] of refusals) throws(() => shown(text), reason, text);
  throws(() => checkConjecture("let sum(a(n) q^(n^2), n in N) = f_1\nclaim a(1) = 1"), /its term/);
});

Deno.test("η and first terms are written as they are read, and their letters stay free", () => {
  for (const text of ["η(τ/5)^3 η(2z)", "1/q - 2q^(1/2) + …", "1 + O(q^2)"]) {
    const tree = parse(text);
    for (const write of [toText, toUnicode, toTex]) {
      equal(shapeOf(parse(write(tree))), shapeOf(tree));
    }
  }
  equal(checkConjecture("for η in 1:3\nlet O = 2\nclaim η(O + 1) = 3η and O(η) = 2η").instances, 3);
});

Deno.test("a value that needs no expansion gets none", () => {
  const values = {
    "valuation((2^60)!, 5)": "288230376151711731",
    "valuation(binomial(2^70, 2^69)^3/6^(10^20), 2)": "-99999999999999999997",
    "valuation(7^(10^20) - 1, 2)": "23",
    "5^288230376151711731 | (2^60)!": "true",
    "5^288230376151711732 | (2^60)!": "false",
    "(2^60)! ≡ 0 (mod 10^(10^10))": "true",
    "isInteger((60000)!/(30001)!^2)": "false",
  };
  for (const [text, value] of Object.entries(values)) equal(shown(text), value, text);
  ok(evaluate("(30000)!^2 | (60000)!"));
});

Deno.test("a claim may take the valuation of a constant that is too long to compute", () => {
  const verdict = (claim: string) => checkConjecture(`claim ${claim}`).verdict;
  equal(verdict("valuation((2^60)!, 5) = 288230376151711731"), "proved");
  equal(verdict("valuation((2^60)!, 5) = 288230376151711732"), "refuted");
  equal(verdict("valuation(3^(2^60) - 1, 2) = 62"), "proved");
});
