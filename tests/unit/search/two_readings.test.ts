/** A text gets the reading that its writer meant, or a warning, or a refusal. */
import { deepStrictEqual, match, notStrictEqual, strictEqual, throws } from "node:assert/strict";
import { checkConjecture } from "../../../lib/search/conjecture/check.ts";

const CENTRAL = "for p in primes(5, 100)\nclaim sum(binomial(2k,k), k in 0:p-1) ≡ ";

const CLEAR = [
  ["let S = 1:5\nclaim {k in S : odd(k)} = {k in S : k is odd} = {1, 3, 5}", "proved"],
  [
    "for p in primes(3, 50)\nclaim p \\equiv 1 \\pmod4 \\text{ if $p=x^2+y^2(x,y\\in\\Bbb Z)$}",
    "holds",
  ],
  ["for p in 1:4\nfor i in 1:4\nclaim \\pi = p*i", "refuted"],
  ["for a in 1:5\nfor b in 1:5\nassume a \\ne b, b^2\nclaim a != b^2", "proved"],
  ["claim \\genfrac{(}{)}{0pt}{}{5}{2} = [q^0] 10\\genfrac[]{0pt}{}52", "holds"],
  ["for E in 1:5\nclaim even(2E+1)", "refuted"],
  ["claim sum(2e+1, e in 0:3) = 16", "proved"],
  ["claim size({1..10}) = 10", "proved"],
  ["for r in 1:20\nclaim 2ʳ = 2r", "refuted"],
  ["claim sum(2ʲ, j in 0:3) = 15", "proved"],
  ["for n in 1:20\nclaim (n+2)^2 = n^2 + 4 ≡ n^2 (mod 4)", "refuted"],
  ["for n in 1:20\nclaim (n+2)^2 = n^2 + 4n + 4 ≡ n^2 (mod 4)", "proved"],
  ["for n in 1:20\nclaim (n+2)^2 = n^2 (mod 4)", "proved"],
  [CENTRAL + "\\left(\\frac{p}{3}\\right) \\pmod{p^2}", "holds"],
  ["for p in primes(3, 50)\nclaim \\sum_{k=1}^{p-1}(\\frac kp) = 0", "holds"],
  ["for p in primes(3, 50)\nclaim \\left(\\frac{p}{2}\\right)^2 = p^2/4", "proved"],
  ["for k in 0:9\nclaim \\binom{2k}k2^k = binomial(2k, k) * 2^k", "proved"],
  ["\\def\\f#1#2{\\frac{#1}{#2}}\n\\newcommand{\\e}{\\equiv}\nclaim \\f12 \\e 3 \\pmod5", "proved"],
  ["for m in 1:5\nfor u in 1:5\nclaim mu = m*u", "proved"],
  ["for q in 1:5\nlet B = 2\nlet tau = 3\nclaim tau B q = 6q", "proved"],
  [
    "let a_0 = 0, a_1 = 1\nlet a_n = a_{n-1} + a_{n-2}\nfor n in 0:30\nclaim aₙ₊₁ = F_{n+1}",
    "holds",
  ],
];

for (const [text, verdict] of CLEAR) {
  Deno.test(`${JSON.stringify(text)} is clear, and ${verdict}`, () => {
    const result = checkConjecture(text);
    deepStrictEqual([result.verdict, result.warnings], [verdict, []]);
  });
}

const DOUBTFUL: [string, RegExp][] = [
  ["for E in 1:5\nclaim even(1E+1)", /1E\+1 is read as/],
  [CENTRAL + "(p/3) (mod p^2)", /quotient.*kronecker\(p, 3\)/],
  ["claim (2/7)(3/7) = (6/7)", /quotient/],
  ["for n in 2:100\nclaim (n-1)!=0 (mod n)", /read as ≠/],
  ["for p in primes(3, 50)\nclaim 2^p - 2 mod p = 0", /\(u \+ v\) mod m/],
  ["claim size({1:10}) = 10", /range/],
  ["for p in primes(2, 7)\nlet N = p# + 1\nclaim N = p", /primorial/],
  ["for n in 1:5\nclaim not divides(3, 2^n!)", /u\^\(v!\)/],
  ["claim 1.000 = 1", /1_000/],
  ["claim 2\\frac12 = 1", /mixed number/],
  ["for n in {1, 4, 9}\nclaim √4n = 2n", /root is of 4 alone/],
  ["for p in 1:5\nclaim 𝔭 = p", /𝔭 is read as p/],
  ["for n in 1:9\nclaim \\sum_{p\\mid n}1 < n", /primes that divide/],
];

for (const [text, message] of DOUBTFUL) {
  Deno.test(`${JSON.stringify(text)} gets a warning, and no proof`, () => {
    const { verdict, warnings } = checkConjecture(text);
    match(warnings.map((warning) => warning.message).join("\n"), message);
    notStrictEqual(verdict, "proved");
  });
}

const REFUSED: [string, RegExp][] = [
  ["for a in 1:9\nfor n in 1:3\nclaim aₙ₊₁ = a*n + 1", /subscript|Unknown/],
  ["for m in 1:4\nfor p in 1:4\nclaim 1 \\mp 1 = m*p", /column 9: .*\\mp/],
  ["claim bernfrac(4) = -1/30", /bernoulli/],
  ["claim numbpart(4) = 5", /partitionCount/],
  ["claim EulerPhi(4) = 2", /phi/],
  ["\\def\\a{\\a\\a}\nclaim \\a = 1", /\\a/],
  ["let a(0) = 1\nclaim a(3) = 1", /no rule/],
];

for (const [text, message] of REFUSED) {
  Deno.test(`${JSON.stringify(text)} is refused, with the cause`, () => {
    throws(() => checkConjecture(text), message);
  });
}

Deno.test("a false congruence shows the power of p that does divide the difference", () => {
  const { failure } = checkConjecture("for p in primes(5, 50)\nclaim H_{p-1} ≡ 0 (mod p^3)");
  deepStrictEqual(failure?.shortfall, { prime: 5n, exponent: 2, needed: 3 });
});

Deno.test("a congruence that always holds modulo a higher power is pointed out", () => {
  const strongerOf = (e: number) =>
    checkConjecture(`for p in primes(5, 99)\nclaim binomial(2p, p) ≡ 2 (mod p^${e})`).stronger;
  strictEqual(strongerOf(1).length, 1);
  deepStrictEqual(strongerOf(3), []);
});
