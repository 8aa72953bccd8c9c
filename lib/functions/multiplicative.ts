/** Functions that are read off the prime factors of n. */
import { InputError } from "../base/errors.ts";
import { factor, type PrimePower } from "../arith/factoring/factor.ts";
import { tau, tauMod } from "../sequences/tau.ts";
import { sized } from "../syntax/limits.ts";
import { type Value, ValueSet } from "../syntax/values.ts";
import { always, alwaysInteger, type Builtin, type Entry, onIntegers, onNumbers } from "./entry.ts";
import { relyOnFactors } from "./methods.ts";

export const MULTIPLICATIVE = {
  phi: fromFactors({
    usage: "phi(n)",
    meaning: "Euler's function: how many of 1:n are prime to n",
    spellings: ["φ", "ϕ", "varphi", "totient"],
    elsewhere: ["eulerphi", "euler_phi", "EulerPhi"],
    tex: "\\varphi",
    unicode: "φ",
    gp: "eulerphi",
  }, productOf((p, e) => (p - 1n) * p ** (e - 1n))),

  mu: fromFactors({
    usage: "mu(n)",
    meaning: "the Möbius function",
    spellings: ["μ"],
    elsewhere: ["moebius", "mobius", "MoebiusMu"],
    tex: "\\mu",
    unicode: "μ",
    gp: "moebius",
  }, productOf((_, e) => e === 1n ? -1n : 0n)),

  tau: onNumbers({
    usage: "tau(n)",
    meaning: "Ramanujan's function, from q∏(1 − q^k)^24, and 0 off the positive integers",
    spellings: ["τ"],
    elsewhere: ["ramanujantau", "RamanujanTau"],
    domain: "rationals; an integer's primes up to 1,000,000",
    known: alwaysInteger,
    value: ([n]) => typeof n === "bigint" ? sized(tau(n)) : 0n,
    residue: ([n], ring) => typeof n === "bigint" ? tauMod(n, ring) : 0n,
    tex: "\\tau",
    unicode: "τ",
    gp: "tau",
    gpDefinitions: [`tau(n) = if(isInteger(n) && n > 0, ramanujantau(n), 0);`],
  }),

  divisorCount: fromFactors({
    usage: "divisorCount(n)",
    meaning: "the number of positive divisors",
    notations: ["d(n)"],
    elsewhere: ["numdiv", "number_of_divisors"],
    tex: "d",
    unicode: "d",
    gp: "numdiv",
  }, productOf((_, e) => e + 1n)),

  primeDivisors: fromFactors({
    usage: "primeDivisors(n)",
    meaning: "the set of primes that divide n",
    elsewhere: ["factor", "prime_factors", "FactorInteger"],
    gives: "set of number",
    gp: "primeDivisors",
    gpDefinitions: [`primeDivisors(n) = factor(abs(n))[, 1]~;`],
  }, (factors) => ValueSet.ordered(factors.map(([p]) => p))),

  omega: fromFactors({
    usage: "omega(n)",
    meaning: "the number of distinct primes that divide n",
    spellings: ["ω"],
    elsewhere: ["PrimeNu"],
    tex: "\\omega",
    unicode: "ω",
    gp: "omega",
  }, (factors) => BigInt(factors.length)),

  bigOmega: fromFactors({
    usage: "bigOmega(n)",
    meaning: "the number of prime factors, with repetition",
    spellings: ["Ω"],
    elsewhere: ["PrimeOmega"],
    tex: "\\Omega",
    unicode: "Ω",
    gp: "bigomega",
  }, (factors) => BigInt(factors.reduce((sum, [, e]) => sum + e, 0))),

  liouville: fromFactors({
    usage: "liouville(n)",
    meaning: "Liouville's function, (−1)^Ω(n)",
    elsewhere: ["LiouvilleLambda"],
    gp: "liouville",
    gpDefinitions: [`liouville(n) = (-1)^bigomega(n);`],
  }, productOf((_, e) => (-1n) ** e)),

  radical: fromFactors({
    usage: "radical(n)",
    meaning: "the product of the primes that divide n",
    spellings: ["rad"],
    tex: "\\operatorname{rad}",
    unicode: "rad",
    gp: "radical",
    gpDefinitions: [`radical(n) = vecprod(primeDivisors(n));`],
  }, productOf((p) => p)),

  squarefreePart: fromFactors({
    usage: "squarefreePart(n)",
    meaning: "n divided by the greatest square that divides it",
    elsewhere: ["core"],
    gp: "core",
  }, (factors, n) => (n < 0n ? -1n : 1n) * productOf((p, e) => p ** (e & 1n))(factors)),

  isSquarefree: onNumbers({
    usage: "isSquarefree(n)",
    meaning: "n is an integer that no square of a prime divides",
    elsewhere: ["SquareFreeQ"],
    property: "squarefree",
    known: always,
    value: ([n], methods) =>
      typeof n === "bigint" && n !== 0n &&
      factor(relyOnFactors(n, methods)).every(([, e]) => e === 1),
    gp: "isSquarefree",
    gpDefinitions: [`isSquarefree(n) = isInteger(n) && issquarefree(n);`],
  }),
};

/** The factors are those of |n|. */
function fromFactors(
  entry: Omit<Entry<bigint>, "value">,
  value: (factors: PrimePower[], n: bigint) => Value,
): Builtin {
  return onIntegers({
    ...entry,
    domain: "integers n ≠ 0",
    value([n], methods): Value {
      if (n === 0n) throw new InputError(`${entry.usage} needs n ≠ 0.`);
      return value(factor(relyOnFactors(n, methods)), n);
    },
    known: ({ isInteger, each }) => isInteger && each[0].isNonzero && { isInteger },
  });
}

function productOf(term: (p: bigint, e: bigint) => bigint): (factors: PrimePower[]) => bigint {
  return (factors) => factors.reduce((product, [p, e]) => product * term(p, BigInt(e)), 1n);
}
