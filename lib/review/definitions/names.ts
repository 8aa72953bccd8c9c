/** The sequences and functions that authors call by name. */
import { builtInOf } from "./built_in.ts";
import type { Symbol } from "./symbols.ts";

/** A name's words, its value in n and k, and what is guessed where conventions differ. */
type Name = [words: string, value: string, guess?: string];

const NUMBERS = "(?: (?:numbers?|sequences?))";
const TOTAL = " of (?:an? |the )?(?:positive |non-?negative )?(?:integer |number )?#";

/** By the number of arguments. A # stands for a formula. */
const NAMES: readonly (readonly Name[])[] = [
  [["golden (?:ratio|mean|section)", "(1 + sqrt(5))/2"]],
  [
    [`Bernoulli${NUMBERS}`, "bernoulli(n)"],
    [`Euler${NUMBERS}`, "euler(n)"],
    [`Genocchi${NUMBERS}`, "2(1 - 2^n) bernoulli(n)", "the Genocchi numbers have signs"],
    [`harmonic${NUMBERS}`, "harmonic(n)"],
    [`Fibonacci${NUMBERS}`, "fibonacci(n)"],
    [`Lucas${NUMBERS}`, "lucas(n)"],
    [`Pell${NUMBERS}`, "lucasU(n, 2, -1)"],
    [`Pell-Lucas${NUMBERS}`, "lucasV(n, 2, -1)", "the Pell-Lucas numbers start with 2, 2"],
    [`Jacobsthal${NUMBERS}`, "lucasU(n, 1, -2)"],
    [`Jacobsthal-Lucas${NUMBERS}`, "lucasV(n, 1, -2)"],
    [`balancing${NUMBERS}`, "lucasU(n, 6, 1)"],
    [`Lucas-balancing${NUMBERS}`, "lucasV(n, 6, 1)/2"],
    [`Mersenne${NUMBERS}`, "2^n - 1"],
    [`Fermat${NUMBERS}`, "2^(2^n) + 1"],
    [`triangular${NUMBERS}`, "n*(n + 1)/2"],
    [`Catalan${NUMBERS}`, "catalan(n)"],
    [`Bell${NUMBERS}`, "bell(n)"],
    [`Ap[eé]ry${NUMBERS}`, "apery(n)", "the Apéry numbers are those of ζ(3)"],
    [`Franel${NUMBERS}`, "franel(n)"],
    [`Motzkin${NUMBERS}`, "sum(binomial(n, 2k) catalan(k), k in 0:n)"],
    [`central Delannoy${NUMBERS}`, "legendreP(n, 3)"],
    [`(?:large )?Schr(?:ö|oe?)der${NUMBERS}`, "sum(binomial(n + k, 2k) catalan(k), k in 0:n)"],
    [
      `Domb${NUMBERS}`,
      "sum(binomial(n, k)^2 binomial(2k, k) binomial(2n - 2k, n - k), k in 0:n)",
    ],
    [`derangement${NUMBERS}|number of derangements(?: of .*)?`, "n! * sum((-1)^k/k!, k in 0:n)"],
    ["central binomial coefficients?", "binomial(2n, n)"],
    ["central trinomial coefficients?", "sum(binomial(n, 2k) binomial(2k, k), k in 0:n)"],
    [
      `partition (?:function|numbers?)|number of (?:unrestricted |ordinary |integer )?partitions${TOTAL}`,
      "partitionCount(n)",
    ],
    [
      `overpartition function|number of overpartitions${TOTAL}`,
      "coefficient(eulerProduct(2)/eulerProduct(1)^2, n)",
    ],
    [
      `number of partitions${TOTAL} into (?:distinct|odd) parts`,
      "coefficient(eulerProduct(2)/eulerProduct(1), n)",
    ],
    [
      "(?:Euler(?:'s)? )?(?:totient|phi)(?:[ -]function)?|Euler(?:'s)? (?:#-?\\s?)?function",
      "totient(n)",
    ],
    ["M(?:ö|oe?)bius (?:#-?\\s?)?function", "mu(n)"],
    ["Liouville(?:'s)? function", "liouville(n)"],
    ["Ramanujan(?:'s)? (?:tau|#)[ -]?function", "tau(n)"],
    [
      `number[ -]of[ -](?:the )?(?:positive )?divisors(?: function|${TOTAL})|divisor(?:[ -]counting)? function`,
      "divisorCount(n)",
    ],
    [`sum[ -]of[ -](?:all )?(?:the )?(?:positive )?divisors(?: function|${TOTAL})`, "sigma(n)"],
    [`number of distinct prime (?:factors|divisors)${TOTAL}`, "omega(n)"],
    ["prime[ -]counting function", "primePi(n)"],
    ["form class group(?: .*)?", "H(n)"],
    ["class number of (?:the )?discriminant #", "classNumber(n)"],
  ],
  [
    ["Bernoulli polynomials?", "bernoulli(n, k)"],
    ["Euler polynomials?", "euler(n, k)"],
    ["Legendre polynomials?", "legendreP(n, k)"],
    ["cyclotomic polynomials?(?: in #)?", "cyclotomic(n, k)"],
    ["sum of the (?:base-# digits of #|digits of # in base #)", "digitSum(k, n)"],
    ["Fibonacci polynomials?", "lucasU(n, k, -1)"],
    ["Lucas polynomials?", "lucasV(n, k, -1)"],
    ["Chebyshev polynomials? of the first kind", "lucasV(n, 2k, 1)/2"],
    ["Chebyshev polynomials? of the second kind", "lucasU(n + 1, 2k, 1)"],
    ["(?:generali[sz]ed )?harmonic numbers?(?: of order (?:#|\\w+))?", "harmonic(n, k)"],
    ["Stirling numbers? of the second kind", "stirling2(n, k)"],
    ["(?:unsigned|signless) Stirling numbers? of the first kind", "abs(stirling1(n, k))"],
    ["signed Stirling numbers? of the first kind", "stirling1(n, k)"],
    ["Stirling numbers? of the first kind", "stirling1(n, k)", "the Stirling numbers have signs"],
    ["Narayana numbers?", "binomial(n, k) binomial(n, k - 1)/n", "N(n, k) starts at k = 1"],
    ["binomial coefficients?", "binomial(n, k)"],
    ["Fermat quotients?(?: of #)?(?: (?:with|to) (?:the )?base #)?", "fermatQuotient(n, k)"],
    ["#-adic (?:valuation|order)(?: of .*)?", "valuation(k, n)"],
    ["(?:Morita's )?#-adic gamma function", "padicGamma(n, k)"],
    [`sum of the #-?th powers of (?:all )?the (?:positive )?divisors${TOTAL}`, "sigma(k, n)"],
    [
      "number of (?:representations of|ways to write) # as (?:a |the )?sums? of # squares",
      "sumOfSquares(n, k)",
    ],
  ],
];

const ARTICLES =
  /^(?:(?:the|an?|usual|classical|ordinary|famous|familiar|well-known|so-called|standard|respectively|(?:#|n)\s?-?\s?th|sequence of)[ ,]+)*/i;
/** What may follow a name without changing its meaning. */
const END =
  "(?=\\s*(?:$|[,.;:(]|(?:and|defined|given|which|where|respectively|as|for|that|then|is|are)\\b))";
const PATTERNS = NAMES.map((names) =>
  names.map(([words]) => new RegExp(`^(?:${words})${END}`, "i"))
);

/** The reader knows these under their usual letters too. */
const USUAL: Readonly<Record<string, RegExp>> = {
  H: /^H\(/,
  h: /^classNumber/,
  μ: /^mu/,
  σ: /^sigma/,
  ω: /^omega/,
  π: /^primePi/,
  Φ: /^cyclotomic/,
  Γ: /^padicGamma/,
  v: /^valuation/,
  ν: /^valuation/,
  ord: /^valuation/,
  r: /^sumOfSquares/,
};

/** With no `line`, it is what the reader takes the letter to be. */
export interface Meaning {
  line?: string;
  guess?: string;
}

/** What `symbol` is, if `description` starts with a name that we know. */
export function meaningOf(symbol: Symbol, description: string): Meaning | undefined {
  const { name, args } = symbol;
  const words = description.trim().replace(/[–—]|--/g, "-").replace(/’/g, "'").replace(
    ARTICLES,
    "",
  );
  // A function may be named without its argument, as in "φ is Euler's function".
  for (const count of args.length === 0 ? [0, 1] : [args.length, 2]) {
    const found = NAMES[count]?.find((_, i) => PATTERNS[count][i].test(words));
    if (!found || args.length > count) continue;
    const [, value, guess] = found;
    const parameters = ["n", "k"].slice(0, count);
    const head = `(${parameters.join(", ")})`;
    const isOwn = value === builtInOf({ name, args: parameters }) + head ||
      Object.hasOwn(USUAL, name) && USUAL[name].test(value);
    if (isOwn && !guess) return {};
    return { line: `let ${name}${count > 0 ? head : ""} = ${value}`, guess };
  }
}
