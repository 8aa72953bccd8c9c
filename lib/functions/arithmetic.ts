/** Primes, divisors and arithmetic functions. */
import { literal } from "../syntax/tree.ts";
import { call, ceilingOf, floorOf, partsOf, Untranslatable } from "../syntax/notation/coq_terms.ts";
import { divisors, sigma } from "../arith/factoring/divisors.ts";
import { brief, InputError } from "../base/errors.ts";
import { abs } from "../arith/integers/integers.ts";
import { kronecker } from "../arith/residues/kronecker.ts";
import { isPrime, nextPrime } from "../arith/primes/primality.ts";
import { nthPrime, primePi } from "../arith/primes/prime_count.ts";
import { divide, negate, type Rational } from "../arith/integers/rational.ts";
import { primesBetween } from "../arith/primes/sieve.ts";
import { WORD } from "../arith/residues/word_kernel.ts";
import { floor, integerBounds, power, range } from "./operations.ts";
import { sized } from "../syntax/limits.ts";
import { integer, ValueSet } from "../syntax/values.ts";
import { atLeast } from "./domains.ts";
import { always, alwaysInteger, INTEGER, onAllIntegers, onIntegers, onNumbers } from "./entry.ts";
import { indexed } from "./printed.ts";
import { relyOnFactors, relyOnPrimality } from "./methods.ts";

export const ARITHMETIC = {
  isPrime: onNumbers({
    usage: "isPrime(n)",
    meaning: "n is prime (above 2^64: a probable prime)",
    bounds: { implies: ([n]) => [[literal(2n), n]] },
    elsewhere: ["ispseudoprime", "is_pseudoprime", "PrimeQ"],
    property: "prime",
    value: ([n], methods) => typeof n === "bigint" && isPrime(relyOnPrimality(n, methods)),
    known: always,
    gp: "isPrime",
    gpDefinitions: [`isPrime(n) = isInteger(n) && n > 1 && ispseudoprime(n);`],
    coq: ([n], write) => write.ofInteger(n, (p) => call("prime", p)),
  }),

  primes: onNumbers({
    usage: "primes(lo, hi)",
    meaning: "the set of primes from lo to hi",
    elsewhere: ["prime_range"],
    gives: "set of number",
    everyValue: INTEGER,
    value: ([lo, hi], methods) =>
      ValueSet.lazy(
        () => {
          const primes = primesBetween(...integerBounds(lo, hi));
          if (!methods.needsCertainPrimes) return primes;
          return Iterator.from(primes).map((p) => relyOnPrimality(p, methods));
        },
        (value) => range(lo, hi).has(value) && isPrime(relyOnPrimality(value as bigint, methods)),
      ),
    known: () => ({ isInteger: true, leastSign: 1 }),
    gp: "primesBetween",
    gpDefinitions: [`primesBetween(lo, hi) = if(hi < 2, [], primes([ceil(lo), floor(hi)]));`],
    coq: ([lo, hi], write) =>
      call("primes", ceilingOf(write.number(lo)), floorOf(write.number(hi))),
  }),

  primePi: onNumbers({
    usage: "primePi(x)",
    meaning: "the number of primes up to x",
    notations: ["π(x)"],
    domain: "rationals up to 10^13",
    known: alwaysInteger,
    value: ([x]) => primePi(floor(x)),
    tex: "\\pi",
    unicode: "π",
    gp: "primepi",
  }),

  prime: onIntegers({
    usage: "prime(n)",
    meaning: "the n-th prime, from prime(1) = 2",
    elsewhere: ["nth_prime"],
    domain: "integers 1 ≤ n ≤ 10^11",
    known: ({ isInteger, leastSign }) => isInteger && leastSign > 0 && { isInteger, leastSign },
    value: ([n]) => nthPrime(atLeast(1n, n, "prime(n)")),
    gp: "prime",
  }),

  nextPrime: onNumbers({
    usage: "nextPrime(x)",
    meaning: "the least prime that is at least x, as in PARI/GP: nextPrime(7) is 7",
    known: alwaysInteger,
    value: ([x], methods) => relyOnPrimality(nextPrime(-floor(negate(x)) - 1n), methods),
    gp: "nextprime",
  }),

  divisors: onIntegers({
    usage: "divisors(n)",
    meaning: "the set of positive divisors of n ≥ 1",
    domain: "integers n ≥ 1",
    gives: "set of number",
    everyValue: INTEGER,
    value([n], methods): ValueSet {
      if (n > 0n) return ValueSet.ordered(divisors(relyOnFactors(n, methods)));
      throw new InputError(`divisors(n) needs a positive n, but n is ${brief(n)}.`);
    },
    known: ({ isInteger, leastSign }) => isInteger && leastSign > 0 && { isInteger },
    membership: {
      tex: (d, [n], write) => `${d} \\mid ${write.text(n)}`,
      unicode: (d, [n], write) => `${d} | ${write.side(n)}`,
    },
    gp: "divisors",
    coq: ([n], write) => call("divisors", write.atLeast(1n, n)),
  }),

  sigma: onNumbers({
    usage: "sigma(n, k)",
    meaning: "the sum of the divisors, or of their k-th powers, and 0 off the positive integers",
    spellings: ["σ"],
    notations: ["σ_k(n)"],
    elsewhere: ["DivisorSigma"],
    domain: "a rational n, an integer k",
    optional: 1,
    value([n, exponent], methods): Rational {
      if (typeof n === "bigint" && n > 0n) relyOnFactors(n, methods);
      if (exponent === undefined) return typeof n === "bigint" ? sigma(n) : 0n;
      const k = integer(exponent, "The k of sigma(n, k)");
      if (typeof n !== "bigint" || n <= 0n) return 0n;
      if (k >= 0n && k < 64n && n < WORD) return sigma(n, k);
      // The last term comes first, since it refuses a sum that would be too long.
      const last = power(n, abs(k));
      return sized(k < 0n ? divide(sigma(n, -k), last) : sigma(n, k));
    },
    known: ({ each }) => each.length === 1 ? { isInteger: true } : each[1].isInteger && {},
    ...indexed("σ", "\\sigma", 1),
    gp: "divisorSum",
    gpDefinitions: [`divisorSum(n, k = 1) = if(isInteger(n) && n > 0, sigma(n, k), 0);`],
    coq: ([n, k], write) => {
      if (k) throw new Untranslatable("sigma(n, k) has no Coq definition");
      return call("sigma", ...partsOf(write.number(n)));
    },
  }),

  kronecker: onIntegers({
    usage: "kronecker(a, n)",
    meaning: "the Kronecker symbol (a/n)",
    elsewhere: [
      "kronecker_symbol",
      "legendre_symbol",
      "jacobi_symbol",
      "KroneckerSymbol",
      "JacobiSymbol",
    ],
    spellings: ["legendre", "jacobi"],
    everyValue: INTEGER,
    value: ([a, n]) => kronecker(a, n),
    known: onAllIntegers,
    isQuick: true,
    spendsWork: true,
    period: ([a, n]) => symbolPeriod(a, n),
    // On one line (a/n) is a quotient, so in Unicode the symbol keeps its name.
    tex: ([a, n], write) => `\\genfrac{(}{)}{}{}{${write.text(a)}}{${write.text(n)}}`,
    gp: "kronecker",
    coq: ([a, n], write) => call("kronecker", write.integer(a), write.integer(n)),
  }),
};

function symbolPeriod(a: Rational, n: Rational): bigint {
  if (typeof a !== "bigint" || typeof n !== "bigint") return 0n;
  if (a === 0n) return n & 1n ? n : 4n * n;
  return [a, a, 4n * a, 0n][Number(a & 3n)];
}
