/** Dots, tuples, least members and marked names, as papers print them. */
import { equal, match, notEqual, throws } from "node:assert/strict";
import { evaluate } from "../../../lib/evaluate/evaluate.ts";
import { checkConjecture } from "../../../lib/mod.ts";
import { parse } from "../../../lib/syntax/read/parse.ts";
import type { Scope } from "../../../lib/syntax/tree.ts";
import { valueText } from "../../../lib/syntax/values.ts";
import { toTex } from "../../../lib/syntax/write/tex.ts";
import { toText } from "../../../lib/syntax/write/text.ts";

const tex = String.raw;
const SCOPE: Scope = new Map(["m", "n", "p", "x", "nʹ"].map((name) => [name, "number"]));

/** The lines before a claim, and the claim with «true|false» where its twin differs. */
// deno-fmt-ignore
const PUBLISHED: Record<string, [string, string]> = {
  "Dilcher": ["for n in 1:5; for m in 1:3", tex`\sum_{1\le k_1\le\cdots\le k_m\le n}\frac1{k_1\cdots k_m}=\sum_{k=1}^n\binom nk\frac{(-1)^{«k-1|k»}}{k^m}`],
  "Zhou and Cai": ["for p in primes(7, 13); for n in {3, 5}", tex`\sum_{\substack{l_1+l_2+\cdots+l_n=p\\ l_1,\dots,l_n>0}}\frac{1}{l_1l_2\cdots l_n}\equiv-«(n-1)|n»!B_{p-n}\pmod p`],
  "homogeneous harmonic sums": ["for p in primes(11, 13); for r in 1:3", tex`\sum_{p>n_1>\cdots>n_r\ge1}\frac{1}{n_1^2\cdots n_r^2}\equiv0\pmod{«p|p^2»}`],
  "Stirling's numbers": ["for n in 1:5; for k in 1:3", tex`n!\sum_{0<n_1«<n_2<\dots<|\le\dots\le »n_k\le n}\frac1{n_1n_2\cdots n_k}=|stirling1(n+1,k+1)|`],
  "Cauchy": ["for n in 1:6", tex`\sum_{k_1+2k_2+\cdots+nk_n=n}\frac{«1|(-1)^{n-k_1-\cdots-k_n}»}{1^{k_1}k_1!\cdots n^{k_n}k_n!}=1`],
  "the multinomial theorem": ["for n in 0:4; for m in 1:3", tex`\sum_{k_1+\cdots+k_m=n}\binom{n}{k_1,\ldots,k_m}=«m^n|n^m»`],
  "partitions in a box": ["for n in 1:3; for m in 1:3", tex`\sum_{«0|1»\le k_1\le\cdots\le k_m\le n}q^{k_1+\cdots+k_m}={n+m\brack m}`],
  "Rogers and Ramanujan": ["try terms <= 20", tex`1+\sum_{n=1}^\infty\frac{q^{«n^2|n^2+n»}}{(1-q)(1-q^2)\cdots(1-q^n)}=\frac1{(q,q^4;q^5)_\infty}`],
  "Euler's odd parts": ["try terms <= 20", tex`(1+q)(1+q^2)(1+q^3)\cdots=\frac1{(1-q)(1-q^«3|2»)(1-q^«5|3»)\cdots}`],
  "Wilson, for odd squares": ["for p in primes(3, 20)", tex`1^2\cdot3^2\cdots(p-2)^2\equiv(-1)^{(p«+|-»1)/2}\pmod p`],
  "Lagrange": ["for indeterminate x; for p in primes(3, 12)", tex`(x-1)(x-2)\cdots(x-p+1)\equiv x^{p-1}-1\pmod{«p|p^2»}`],
  "rising factorials": ["for indeterminate x; for n in 1:5", tex`x(x+1)\cdots(x+n«-1|»)=(x)_n`],
  "Wallis": ["for n in 1:6", tex`\frac{1\cdot3\cdots(2n«-|+»1)}{2\cdot4\cdots 2n}=\binom{2n}n/4^n`],
  "Z.-H. Sun": ["for p in primes(5, 20); for a in {-1/2, -1/3, 2}", tex`\sum_{k=0}^{p-1}\binom ak\binom{-1-a}k\equiv(-1)^{\langle «a|a+1»\rangle_p}\pmod{p^2}`],
  "Gauss's lemma": ["for p in primes(5, 20)", tex`\left(\frac3p\right)=(-1)^{\#\{1\le k\le(p-1)/2:\{3k\}_p«>|<»p/2\}}`],
  "the least nonresidue": ["for p in primes(3, 50)", tex`\«min|max»\{1\le a<p:(a|p)=-1\}\le1+[\sqrt p]`],
  "the middle binomial": ["for n in 0:8", tex`\«max|min»_{0\le k\le n}\binom nk=\binom n{\lfloor n/2\rfloor}`],
  "the second supplement": ["for p in primes(3, 30)", tex`\left(\frac2p\right)=1\iff p\not\in\{\pm«3|1»\}\pmod8`],
  "Wolstenholme": ["for p in primes(5, 20)", tex`\begin{align}H_{p-1}&\equiv «0|p»,\\\binom{2p-1}{p-1}&\equiv1\pmod{p^2}.\end{align}`],
  "Fibonacci numbers at primes": ["for p in primes(7, 30)", tex`F_p\equiv\begin{cases}1&\pmod p&\text{if }p\equiv\pm1\pmod5,\\-1&\pmod{«p|p^2»}&\text{otherwise}.\end{cases}`],
  "regular overpartitions": [tex`let \overline R_\ell^*(n) = [q^n] f_2 f_\ell/f_1^2; for n in 0:5`, tex`\overline{R}^{*}_{3}(9n+«4|1»)\equiv0\pmod4`],
  "the OEIS": ["for n in 1:8", "phi(n) = Sum_{d|n} mu(d)*n/d = n*Product_{p|n} (1 «-|+» 1/p)."],
  "Dirichlet": ["for D in -30:-5; assume isDiscriminant(D) and conductor(D) = 1", tex`h(D)=\frac{«1|-1»}{D}\sum_{r=1}^{|D|}r\left(\frac{D}{r}\right)`],
};

Deno.test("published statements hold as printed, and their false twins are refuted", () => {
  for (const [name, [lines, claim]] of Object.entries(PUBLISHED)) {
    const [right, wrong] = ["$1", "$2"].map((side) =>
      checkConjecture(
        `${lines.replaceAll("; ", "\n")}\nclaim ${claim.replace(/«(.*?)\|(.*?)»/g, side)}`,
      )
    );
    match(right.verdict, /holds|proved/, name);
    notEqual(right.instances, 0, name);
    equal(wrong.verdict, "refuted", name);
  }
});

Deno.test("printed forms are read as their typed ones, which read back", () => {
  for (
    const [printed, typed] of [
      [tex`n(n-1)\cdots(n-m+1)`, "product(n - k, k in 0:m - 1)"],
      [tex`x(1+x)(1+x^2)\cdots(1+x^n)`, "x product(1 + x^k, k in 1:n)"],
      [tex`1+2+4+\cdots+2^n`, "sum(2^k, k in 0:n)"],
      [tex`1+4+9+\cdots+n^2`, "sum(k^2, k in 1:n)"],
      [tex`1\cdot2+2\cdot3+\cdots+n(n+1)`, "sum(k(k + 1), k in 1:n)"],
      ["1*2*...*n", "product(k, k in 1:n)"],
      [tex`\sum_{k_1,\ldots,k_m=0}^n k_m`, "sum(k[m], k in (0:n)^m)"],
      [tex`\sum_{1\le k_m<\cdots<k_1\le n}k_1`, "sum(k[1], k in decreasing(1:n, m))"],
      [tex`\sum_{k_1+\cdots+k_m=n,\ k_i\ge1}k_1`, "sum(k[1], k in compositions(n, m, 1))"],
      [tex`\min_{1\le k\le n}k^2`, "min(k^2, k in 1:n)"],
      [tex`\#\{k\in0:n\mid k>m\}`, "size(setOf(k, k in 0:n, k > m))"],
      [tex`\max\{1,\ldots,n\}`, "max(1:n)"],
      [tex`\left<x\right>_p+\{x\}_p`, "mod(x, p) + mod(x, p)"],
      [tex`n^{\prime}+{{r}_{5}}(n)`, "n' + r_5(n)"],
      [tex`n\equiv1,\quad m\equiv2\pmod p`, "n ≡ 1 (mod p) and m ≡ 2 (mod p)"],
      [tex`n\not\in\{\pm1,\pm3\}`, "n ∉ {1, -1, 3, -3}"],
    ]
  ) {
    const text = toText(parse(printed, SCOPE));
    equal(text, toText(parse(typed, SCOPE)), printed);
    equal(toText(parse(text, SCOPE)), text);
    equal(toText(parse(toTex(parse(text, SCOPE)), SCOPE)), text);
  }
});

Deno.test("dots that may be geometric say so", () => {
  const { verdict, warnings } = checkConjecture(
    "for n in 1:9\n" + tex`claim 1+2+\cdots+2^n=2^{n+1}-1`,
  );
  equal(verdict, "refuted");
  match(warnings[0].message, /may be geometric: 2\^k for k in 0:n/);
});

Deno.test("dots that miss their last term have no value", () => {
  const check = (set: string) => checkConjecture(`for n in ${set}\nclaim 1·3⋯n ≡ 1 (mod 2)`);
  equal(check("{1, 3, 7}").instances, 3);
  match(check("{4}").stopped!.reason, /do not land on their last term/);
});

Deno.test("dots without one rule, and tuples without bounds, are refused", () => {
  for (
    const [text, message] of [
      [tex`2\cdot3\cdot5\cdots n`, /not clear/],
      [tex`1+3+\cdots+n(n+1)/2`, /not clear/],
      [tex`n\cdots n^2`, /not clear/],
      [tex`(n+1)\cdots(2n)^2`, /not clear/],
      [tex`(m+1)\cdots n`, /not clear/],
      [tex`1+2+\cdots+n+1`, /not clear/],
      [tex`1\cdot2\cdots n-1`, /starts and ends/],
      [tex`1/2\cdot3\cdots n`, /starts and ends/],
      [tex`\sum_{k_1>\cdots>k_m\ge1}1`, /one range/],
      [tex`\sum_{1\le k_1<k_2\le\cdots\le k_m\le n}1`, /one kind of sign/],
      [tex`\sum_{n\ge k_1<\cdots<k_m\ge1}1`, /bound on each entry/],
      [tex`n\equiv1\text{ if }m\equiv2\pmod p`, /needs its modulus/],
    ] as const
  ) throws(() => parse(text, SCOPE), message, text);
});

Deno.test("sets of tuples are those that conditions pick out, in their order", () => {
  const listed = (text: string) => valueText(evaluate(text));
  const signs = { increasing: "<", nondecreasing: "<=", decreasing: ">", nonincreasing: ">=" };
  for (let n = 0; n < 5; n++) {
    const where = (condition: string) =>
      listed(`setOf([a, b, c], [a, b, c] in (1:${n})^3, ${condition})`);
    for (const [name, sign] of Object.entries(signs)) {
      equal(listed(`${name}(1:${n}, 3)`), where(`a ${sign} b ${sign} c`));
    }
    equal(listed(`compositions(${n + 2}, 3)`), where(`a + b + c = ${n + 2}`));
  }
  equal(listed("tuples({}, 0)"), "{[]}");
  throws(() => listed("min(1:0)"), /no least member/);
  throws(() => listed("tuples(1:1, 10^9)"), /10,000 entries/);
});
