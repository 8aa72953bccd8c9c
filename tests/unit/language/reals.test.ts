import { deepStrictEqual as equal, match, throws } from "node:assert/strict";
import { checkConjecture, evaluate } from "../../../lib/mod.ts";
import { parse } from "../../../lib/syntax/read/parse.ts";
import { shapeOf } from "../../../lib/syntax/shape.ts";
import { toText } from "../../../lib/syntax/write/text.ts";
import { toUnicode } from "../../../lib/syntax/write/unicode.ts";

const verdict = (claim: string, above = "") => checkConjecture(`${above}\nclaim ${claim}`).verdict;
const reason = (claim: string, above = "") =>
  checkConjecture(`${above}\nclaim ${claim}`).stopped!.reason!;
const RAMANUJAN = "sum((6n + 1) binomial(2n, n)^3/256^n, n in 0:∞)";

Deno.test("an equation of reals holds to its digits, and is never proved", () => {
  const { verdict: found, digits } = checkConjecture(`claim ${RAMANUJAN} = 4/pi`);
  equal([found, digits], ["holds", 50]);
  equal(verdict(`${RAMANUJAN} = 4/pi + 10^-49`), "refuted");
  equal(verdict(`${RAMANUJAN} = 4/pi + 10^-90`), "holds");
  equal(verdict(`${RAMANUJAN} = 4/pi + 10^-90`, "try digits <= 100"), "refuted");
  equal(verdict(String.raw`\ln 4 \sin^2 3 + 2\log2 \cos^2 3 = \log 4`), "holds");
  throws(() => verdict("log(2) > 0", "try digits <= 501"), /500 digits/);
});

Deno.test("tiny values and cancellation mislead no verdict", () => {
  equal(verdict("exp(-300) = 0"), "refuted");
  equal(verdict("exp(-300) = exp(-301)"), "refuted");
  equal(verdict("log(2) + 10^-100 - log(2) = 0"), "refuted");
  equal(verdict("(10^100 + log(2)) - 10^100 = log(2)"), "holds");
  equal(verdict("zeta(2) - pi^2/6 = 0"), "holds");
  match(reason("(10^400 + log(2)) - 10^400 = log(3)"), /digits cancel/);
  match(reason("1/(zeta(2) - pi^2/6) > 0"), /cannot be told from 0/);
});

Deno.test("digits that agree decide no inequality, denial or condition", () => {
  const near = "log(2) = log(2) + 10^-300";
  for (const claim of ["log(4) != 2 log(2)", `not (${near})`, `(${near} ? 0 : 1) = 1`]) {
    match(reason(claim), /decides no inequality/);
  }
  match(reason("1 = 2", `assume ${near}`), /decides no inequality/);
  equal(verdict("not (log(2) = log(2) + 10^-100)"), "holds");
  equal(verdict("333/106 < pi < 22/7"), "holds");
});

Deno.test("a series is summed only where its formula bounds the tail", () => {
  for (const term of ["1/k", "1/k^2", "(-1)^k", "k!/100^k", "(1 - 10^-6)^k", "1/2^k + 10^-99"]) {
    match(reason(`sum(${term}, k in 1:∞) = 1`), /too slowly/);
  }
  match(reason("sum(sigma(k)/2^k, k in 1:∞) = 1"), /growth of σ\(k\)/);
  match(reason("sum(1/((k - 400) 9^k), k in 1:∞) = 1"), /divide 1 by 0/);
  // The first hundred terms are 0, and those of the next rise for as long.
  equal(verdict("sum(binomial(k, 100)/4^k, k in 0:∞) = 4/3^101"), "holds");
  equal(verdict("sum(100^k/k!, k in 0:∞) = exp(100)"), "holds");
});

Deno.test("a quotient of Γ is exact", () => {
  equal(evaluate("27 gamma(10/3)/gamma(1/3)"), 28n);
  equal(evaluate("3 gamma(-3/2)/sqrt(pi)"), 4n);
  equal(evaluate("valuation(gamma(25 + 1/2)/gamma(1/2), 5)"), 6n);
  const primes = "for p in primes(5, 30)";
  equal(verdict("gamma(p + 1/3)/gamma(1/3) ≡ 0 (mod p)", primes), "holds");
  equal(verdict("gamma(p + 1/3)/gamma(1/3) ≡ 0 (mod p^2)", primes), "refuted");
  throws(() => evaluate("gamma(-2)"), /pole/);
  throws(() => evaluate("zeta(1)"), /pole/);
  throws(() => evaluate("gamma(1/3) ≡ 0 (mod 5)"), /rational/);
});

Deno.test("declared names keep their meaning, and reals are written as they are read", () => {
  equal(verdict("gamma(3) + zeta(1) = 6 + zeta", "let gamma(n) = 2n\nlet zeta = 4"), "proved");
  const tree = parse(String.raw`\sum_{k\ge1}\frac{\Gamma(k+1/2)}{k!2^k} < \zeta(3)\ln(2) + \pi^2`);
  for (const write of [toText, toUnicode]) equal(shapeOf(parse(write(tree))), shapeOf(tree));
});
