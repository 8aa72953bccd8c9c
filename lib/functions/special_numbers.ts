/** The numbers and polynomials of Bernoulli, Euler and Legendre, and harmonic numbers. */
import { grouped } from "../base/english.ts";
import { brief } from "../base/errors.ts";
import { abs, powMod } from "../arith/integers/integers.ts";
import { multiply, negate, ratio, type Rational } from "../arith/integers/rational.ts";
import * as appell from "../sequences/appell.ts";
import { bernoulliByHarmonics, eulerByHarmonics } from "../sequences/appell_by_harmonics.ts";
import { harmonic, harmonicMod } from "../sequences/harmonic.ts";
import { legendrePolynomial, legendrePolynomialMod } from "../sequences/legendre_polynomial.ts";
import { bernoulliNumber, eulerNumber, LAST_INDEX } from "../sequences/zigzag.ts";
import { log2 } from "./operations.ts";
import { requireRoomFor, sized } from "../syntax/limits.ts";
import { integer } from "../syntax/values.ts";
import { Level } from "../syntax/notation/piece.ts";
import { raised } from "../syntax/notation/unicode_scripts.ts";
import { atLeast } from "./domains.ts";
import { onNumbers } from "./entry.ts";
import { indexed, lowered } from "./printed.ts";

/** Up to here the exact numbers are soon tabled, and then serve every modulus. */
const QUICKLY_TABLED = 1500n;
const UP_TO = `exactly up to ${grouped(LAST_INDEX)}`;

export const SPECIAL_NUMBERS = {
  bernoulli: onNumbers({
    usage: "bernoulli(n, x)",
    meaning: "the Bernoulli number, with B₁ = −1/2, or the Bernoulli polynomial at x",
    notations: ["B_n", "B_n(x)"],
    elsewhere: ["bernfrac", "bernpol", "bernoulli_polynomial", "BernoulliB"],
    domain: `an integer n ≥ 0 (${UP_TO}), a rational x`,
    optional: 1,
    known: ({ each: [n] }) => n.isInteger && n.leastSign >= 0 && {},
    value([index, x = 0n]): Rational {
      const n = atLeast(0n, index, "bernoulli(n)");
      return x === 0n ? bernoulliNumber(n) : sized(appell.bernoulliPolynomial(n, x));
    },
    residue([index, x], { modulus }): bigint | null {
      const n = atLeast(0n, index, "bernoulli(n)");
      const work = exactWork(n, x);
      return work === 0 ? null : appell.bernoulliMod(n, x ?? 0n, modulus, work);
    },
    padic([n, x = 0n], ring) {
      const p = ring.radix;
      const hasPole = typeof n === "bigint" && n > QUICKLY_TABLED && n % (p - 1n) === 0n;
      if (!hasPole || p === 2n || !ring.isPrime) return undefined;
      const multiple = appell.bernoulliTimesPrime(n, x, p, ring.digits);
      if (multiple === null) return undefined;
      return ring.multiply(ring.fromResidue(multiple), ring.inverse(ring.from(p)));
    },
    fromHarmonics: bernoulliByHarmonics,
    ...indexed("B"),
    gp: ([n, x], write) =>
      x ? `subst(bernpol(${write.text(n)}), 'x, ${write.text(x)})` : `bernfrac(${write.text(n)})`,
  }),

  euler: onNumbers({
    usage: "euler(n, x)",
    meaning: "the Euler number, with E₂ = −1, or the Euler polynomial at x",
    notations: ["E_n", "E_n(x)"],
    elsewhere: ["eulerfrac", "eulerpol", "euler_number", "EulerE"],
    domain: `an integer n ≥ 0 (${UP_TO}), a rational x`,
    optional: 1,
    known: ({ each: [n] }) => n.isInteger && n.leastSign >= 0 && {},
    value([index, x]): Rational {
      const n = atLeast(0n, index, "euler(n)");
      return x === undefined ? eulerNumber(n) : sized(appell.eulerPolynomial(n, x));
    },
    residue([index, x], { modulus: m }): bigint | null {
      const n = atLeast(0n, index, "euler(n)");
      const work = exactWork(n, x);
      const value = work === 0 ? null : appell.eulerMod(n, x ?? ratio(1n, 2n), m, work);
      return value === null || x !== undefined ? value : value * powMod(2n, n, m) % m;
    },
    fromHarmonics: eulerByHarmonics,
    ...indexed("E"),
    gp: ([n, x], write) =>
      x ? `subst(eulerpol(${write.text(n)}), 'x, ${write.text(x)})` : `eulerfrac(${write.text(n)})`,
  }),

  harmonic: onNumbers({
    usage: "harmonic(n, r)",
    meaning: "the sum of 1/k^r over k in 1:n, where r is 1 if left out",
    notations: ["H_n", "H_n^(r)"],
    elsewhere: ["harmonic_number", "HarmonicNumber"],
    domain: "integers, n ≥ 0",
    optional: 1,
    value(args): Rational {
      const [n, r] = harmonicArguments(args);
      // The primes up to n divide the denominator, but for a rare few.
      const bits = n < 2n ? 0 : Number(abs(r)) * (r > 0n ? Number(n) : log2(n));
      requireRoomFor(bits, () => `The harmonic number at ${brief(n)}`);
      return sized(harmonic(n, r));
    },
    residue: (args, ring) => harmonicMod(...harmonicArguments(args), ring),
    powerSum: (r = 1n) => r,
    tex: ([n, r], write) =>
      r
        ? { text: `H_{${write.text(n)}}^{(${write.text(r)})}`, level: Level.power }
        : `H_{${write.text(n)}}`,
    unicode([n, r], write) {
      const order = r && raised(write.text(r));
      if (r && !order) return undefined;
      // Bracketed under a power, whose exponent could be taken for r.
      return { text: `H${lowered(n, write)}${r ? `⁽${order}⁾` : ""}`, level: Level.power };
    },
    gp: "harmonicSum",
    gpDefinitions: [`harmonicSum(n, r = 1) = sum(k = 1, n, 1/k^r);`],
  }),

  legendreP: onNumbers({
    usage: "legendreP(n, x)",
    meaning: "the Legendre polynomial at x",
    notations: ["P_n(x)"],
    elsewhere: ["pollegendre"],
    domain: "an integer n, a rational x",
    value: ([n, x]) => sized(legendrePolynomial(legendreDegree(n), x)),
    residue: ([n, x], ring) => legendrePolynomialMod(legendreDegree(n), x, ring),
    recurrence: (x) => [[0n, 1n], [negate(x), multiply(2n, x)], [1n, -1n]],
    ...indexed("P"),
    gp: "pollegendre",
  }),
};

/** What it is worth to avoid the exact value of a number, or of a polynomial at x. */
function exactWork(n: bigint, x: Rational | undefined): number {
  if (x === undefined && (n <= QUICKLY_TABLED || n & 1n)) return 0;
  if (n > LAST_INDEX) return Infinity;
  return n < 20n ? 0 : appell.polynomialCost(n, x ?? 0n) + (n > QUICKLY_TABLED ? 1e7 : 0);
}

function harmonicArguments([n, r = 1n]: Rational[]): [bigint, bigint] {
  return [atLeast(0n, n, "harmonic(n)"), integer(r, "The r of harmonic(n, r)")];
}

/** P_(−n−1) is P_n. */
function legendreDegree(index: Rational): bigint {
  const n = integer(index, "The n of legendreP(n, x)");
  return n < 0n ? -n - 1n : n;
}
