/** Orders, Fermat quotients and the p-adic gamma function. */
import { brief, InputError } from "../base/errors.ts";
import { powMod, removeFactor } from "../arith/integers/integers.ts";
import { isPrime } from "../arith/primes/primality.ts";
import {
  denominator,
  divide,
  numerator,
  type Rational,
  subtract,
} from "../arith/integers/rational.ts";
import { reduceMod } from "../arith/residues/reduce_mod.ts";
import { multiplicativeOrder, primitiveRoot } from "../arith/residues/units.ts";
import { padicGamma } from "../sequences/padic_gamma.ts";
import { pastLimit } from "../sequences/table.ts";
import { modulus, power } from "./operations.ts";
import { integer } from "../syntax/values.ts";
import { atLeast } from "./domains.ts";
import { onIntegers, onNumbers } from "./entry.ts";
import { indexed } from "./printed.ts";
import { type Methods, relyOnFactors, relyOnPrimality } from "./methods.ts";

/** The exported function is told no modulus, so it works to this fixed precision. */
const HIGHEST_POWER = 40;

export const MODULO_PRIMES = {
  order: onIntegers({
    usage: "order(a, m)",
    meaning: "the least e ≥ 1 with a^e ≡ 1 (mod m)",
    elsewhere: ["znorder", "multiplicative_order", "MultiplicativeOrder"],
    domain: "coprime integers, m ≥ 1",
    value: ([a, m], methods) => multiplicativeOrder(a, relyOnFactors(modulus(m), methods)),
    gp: ([a, m], write) => `znorder(Mod(${write.text(a)}, ${write.text(m)}))`,
  }),

  primitiveRoot: onIntegers({
    usage: "primitiveRoot(m)",
    meaning: "the least positive primitive root modulo m",
    elsewhere: ["znprimroot"],
    domain: "2, 4, p^e and 2p^e for odd primes p",
    value: ([m], methods) =>
      primitiveRoot(relyOnFactors(atLeast(2n, m, "primitiveRoot(m)", "m"), methods)),
    gp: "primitiveRoot",
    gpDefinitions: [`
primitiveRoot(m) = {
  for(g = 1, m, if(gcd(g, m) == 1 && znorder(Mod(g, m)) == eulerphi(m), return(g)));
  error("no primitive root modulo ", m);
}`],
  }),

  fermatQuotient: onNumbers({
    usage: "fermatQuotient(p, a)",
    meaning: "(a^(p − 1) − 1)/p",
    notations: ["q_p(a)"],
    domain: "a prime p, a rational a that is prime to p",
    value(args, methods): Rational {
      const [p, a] = fermatArguments(args, methods);
      return divide(subtract(power(a, p - 1n), 1n), p);
    },
    residue(args, { modulus: m }, methods): bigint | null {
      const [p, a] = fermatArguments(args, methods);
      const base = reduceMod(a, m * p);
      return base === null ? null : (powMod(base, p - 1n, m * p) - 1n) / p;
    },
    ...indexed("q"),
    gp: "fermatQuotient",
    gpDefinitions: [`fermatQuotient(p, a) = (a^(p - 1) - 1)/p;`],
  }),

  padicGamma: onNumbers({
    usage: "padicGamma(p, x)",
    meaning: "Morita's p-adic gamma function",
    notations: ["Γ_p(x)"],
    domain: `a prime p, a p-integral x, in a congruence modulo p^e with e ≤ ${HIGHEST_POWER}`,
    value(args, methods): never {
      gammaArguments(args, methods);
      throw new InputError(
        "Γ_p(x) is a p-adic number. It has a value only inside a congruence modulo a power of p, " +
          "and in a term that is not divided by p.",
      );
    },
    residue(args, ring, methods): bigint | null {
      const [p, x] = gammaArguments(args, methods);
      const [e, rest] = removeFactor(ring.modulus, p);
      if (e > HIGHEST_POWER) throw pastLimit(`For Γ_p(x), the exponent ${e}`, HIGHEST_POWER);
      return rest === 1n && e > 0 ? padicGamma(p, x, e) : null;
    },
    ...indexed("Γ", "\\Gamma"),
    gp: "padicGamma",
    gpDefinitions: [`
\\\\ An integer that is congruent to it modulo p^${HIGHEST_POWER}.
padicGamma(p, x) = lift(gamma(x + O(p^${HIGHEST_POWER + 2})));`],
  }),
};

function prime(value: Rational, call: string, methods: Methods): bigint {
  const p = integer(value, `The p of ${call}`);
  if (p > 1n && isPrime(relyOnPrimality(p, methods))) return p;
  throw new InputError(`${call} needs a prime p, but p is ${brief(p)}.`);
}

function fermatArguments([first, a]: Rational[], methods: Methods): [bigint, Rational] {
  const p = prime(first, "fermatQuotient(p, a)", methods);
  if (numerator(a) % p !== 0n && denominator(a) % p !== 0n) return [p, a];
  throw new InputError(`fermatQuotient(p, a) needs an a that is prime to p = ${brief(p)}.`);
}

function gammaArguments([first, x]: Rational[], methods: Methods): [bigint, Rational] {
  const p = prime(first, "padicGamma(p, x)", methods);
  if (denominator(x) % p !== 0n) return [p, x];
  throw new InputError(`padicGamma(p, x) needs a denominator of x prime to p = ${brief(p)}.`);
}
