/** Numbers that count, and products like the factorial. */
import { growsExponentially } from "./bounds.ts";
import { binomial, progressionProduct } from "../arith/integers/combinatorics.ts";
import { brief } from "../base/errors.ts";
import { abs, mod } from "../arith/integers/integers.ts";
import type { Rational } from "../arith/integers/rational.ts";
import { APERY, FRANEL } from "../sequences/apery.ts";
import { partitionCount, partitionCountMod } from "../sequences/partition_count.ts";
import { passesZero, pochhammer, pochhammerMod } from "../sequences/pochhammer.ts";
import { runningResidue } from "../sequences/running_residues.ts";
import { bell, stirlingFirst, stirlingSecond } from "../sequences/stirling.ts";
import { sumOfSquares } from "../sequences/sums_of_squares.ts";
import { log2 } from "./operations.ts";
import { requireRoomFor, sized } from "../syntax/limits.ts";
import { integer } from "../syntax/values.ts";
import { Level } from "../syntax/notation/piece.ts";
import { atLeast } from "./domains.ts";
import { alwaysInteger, NATURAL, onIntegers, onNaturals, onNumbers } from "./entry.ts";
import { indexed, lowered } from "./printed.ts";
import { relyOnFactors } from "./methods.ts";

export const COUNTING = {
  partitionCount: onNumbers({
    usage: "partitionCount(n)",
    meaning: "the number of partitions of n, and 0 off the integers n ≥ 0",
    notations: ["p(n)"],
    elsewhere: ["numbpart", "number_of_partitions", "PartitionsP"],
    domain: "rationals up to 200,000, or to 8,000,000 modulo m ≤ 2^31",
    known: alwaysInteger,
    value: ([n]) => typeof n === "bigint" ? partitionCount(n) : 0n,
    residue: ([n], ring) => typeof n === "bigint" ? partitionCountMod(n, ring) : 0n,
    tex: "p",
    unicode: "p",
    gp: "partitionCount",
    gpDefinitions: [`partitionCount(n) = if(isInteger(n) && n >= 0, numbpart(n), 0);`],
  }),

  catalan: onIntegers({
    usage: "catalan(n)",
    meaning: "the Catalan number, binomial(2n, n)/(n + 1)",
    bounds: { interval: growsExponentially },
    notations: ["C_n"],
    elsewhere: ["catalan_number", "CatalanNumber"],
    domain: "integers n ≥ 0",
    known: onNaturals,
    value([n]): Rational {
      atLeast(0n, n, "catalan(n)");
      requireRoomFor(1.99 * Number(n), () => `The Catalan number at ${brief(n)}`);
      return sized(binomial(2n * n, n) / (n + 1n));
    },
    residue([n], ring): bigint | null {
      const [middle, next] = [ring.binomial(2n * n, n), ring.binomial(2n * n, n + 1n)];
      return middle === null || next === null || n < 0n ? null : mod(middle - next, ring.modulus);
    },
    factorials: (n) => ({ above: [2 * n], below: [n, n + 1] }),
    ...indexed("C"),
    gp: "catalan",
    gpDefinitions: [`catalan(n) = binomial(2*n, n)/(n + 1);`],
  }),

  pochhammer: onNumbers({
    usage: "pochhammer(a, n)",
    meaning: "(a)ₙ = a(a + 1)…(a + n − 1), and 1/((a − 1)…(a + n)) for n < 0",
    elsewhere: ["rising_factorial"],
    domain: "a rational a, an integer n",
    known: ({ each: [a, n] }) => n.isInteger && n.leastSign >= 0 && { isInteger: a.isInteger },
    value([a, count]): Rational {
      const n = integer(count, "The n of pochhammer(a, n)");
      if (!passesZero(a, n)) requireRoomForProduct(abs(n));
      return sized(pochhammer(a, n));
    },
    residue: ([a, n], ring) => typeof n === "bigint" ? pochhammerMod(a, n, ring) : null,
    factorials: (a, n) => ({ above: [a + n - 1], below: [a - 1] }),
    tex: ([a, n], write) => `{${write.brackets(a)}}_{${write.text(n)}}`,
    unicode: ([a, n], write) => write.brackets(a) + lowered(n, write),
    gp: "pochhammer",
    gpDefinitions: [
      `pochhammer(a, n) = if(n < 0, 1/prod(k = 1, -n, a - k), prod(k = 0, n - 1, a + k));`,
    ],
  }),

  doubleFactorial: onIntegers({
    usage: "doubleFactorial(n)",
    meaning: "n(n − 2)(n − 4)… down to 1 or 2, and 1 at 0 and −1",
    elsewhere: ["Factorial2", "multifactorial"],
    domain: "integers n ≥ −1",
    known: onNaturals,
    value([n]): Rational {
      const count = (atLeast(-1n, n, "doubleFactorial(n)") + 1n) / 2n;
      requireRoomForProduct(count);
      return sized(progressionProduct(n, -2n, count));
    },
    residue([n], ring): bigint | null {
      const m = ring.modulus, count = (n + 1n) / 2n;
      if (n < 0n) return null;
      return runningResidue(ring, `!!${n & 1n}`, 1n, count, (terms, last) => {
        for (let k = terms.length; k <= last; k++) {
          terms.push(terms[k - 1] * (BigInt(2 * k) - (n & 1n)) % m);
        }
      });
    },
    factorials: (n) => ({ above: [n / 2], below: [], twos: n / 2 }),
    factors: ([n]) =>
      typeof n === "bigint" && n % 2n === 1n
        ? [
          { base: n, exponent: 1n, isFactorial: true },
          { base: n / 2n, exponent: -1n, isFactorial: true },
          { base: 2n, exponent: -n / 2n },
        ]
        : undefined,
    tex: ([n], write) => ({
      text: `${write.operand(n, Level.atom, true)}!!\\,`,
      level: Level.power,
      isNumeral: n.kind === "literal",
    }),
    gp: "doubleFactorial",
    gpDefinitions: [`doubleFactorial(n) = prod(k = 0, (n - 1)\\2, n - 2*k);`],
  }),

  stirling1: onIntegers({
    usage: "stirling1(n, k)",
    meaning:
      "the signed Stirling number of the first kind, from x(x − 1)…(x − n + 1) = ∑ s(n, k)xᵏ",
    notations: ["s(n,k)"],
    // Sage's stirling_number1 has no sign.
    elsewhere: ["stirling", "StirlingS1"],
    domain: "integers n, k ≥ 0",
    known: onNaturals,
    value: (args) => sized(stirlingFirst(...stirlingArguments(args, "stirling1(n, k)"))),
    tex: "s",
    unicode: "s",
    gp: "stirling",
  }),

  stirling2: onIntegers({
    usage: "stirling2(n, k)",
    meaning: "the Stirling number of the second kind: the partitions of n things into k sets",
    notations: ["S(n,k)"],
    elsewhere: ["stirling_number2", "StirlingS2"],
    domain: "integers n, k ≥ 0",
    known: onNaturals,
    value: (args) => sized(stirlingSecond(...stirlingArguments(args, "stirling2(n, k)"))),
    tex: "S",
    unicode: "S",
    gp: ([n, k], write) => `stirling(${write.text(n)}, ${write.text(k)}, 2)`,
  }),

  bell: onIntegers({
    usage: "bell(n)",
    meaning: "the Bell number: the partitions of n things into sets",
    elsewhere: ["bell_number", "BellB"],
    domain: "integers 0 ≤ n ≤ 4,000",
    known: onNaturals,
    value: ([n]) => bell(atLeast(0n, n, "bell(n)")),
    gp: "bell",
    gpDefinitions: [`bell(n) = sum(k = 0, n, stirling(n, k, 2));`],
  }),

  apery: onIntegers({
    usage: "apery(n)",
    meaning: "the Apéry number, the sum of binomial(n, k)² binomial(n + k, k)²",
    domain: "integers 0 ≤ n ≤ 10,000",
    known: onNaturals,
    value: ([n]) => APERY.at(atLeast(0n, n, "apery(n)")),
    recurrence: () => [[0n, 0n, 0n, 1n], [-5n, 27n, -51n, 34n], [1n, -3n, 3n, -1n]],
    gp: "apery",
    gpDefinitions: [`apery(n) = sum(k = 0, n, (binomial(n, k)*binomial(n + k, k))^2);`],
  }),

  franel: onIntegers({
    usage: "franel(n)",
    meaning: "the Franel number, the sum of binomial(n, k)³",
    domain: "integers 0 ≤ n ≤ 10,000",
    known: onNaturals,
    value: ([n]) => FRANEL.at(atLeast(0n, n, "franel(n)")),
    recurrence: () => [[0n, 0n, 1n], [2n, -7n, 7n], [8n, -16n, 8n]],
    gp: "franel",
    gpDefinitions: [`franel(n) = sum(k = 0, n, binomial(n, k)^3);`],
  }),

  sumOfSquares: onNumbers({
    usage: "sumOfSquares(k, n)",
    meaning: "the number of ways to write n as a sum of k squares, with order and signs",
    notations: ["r_k(n)"],
    elsewhere: ["SquaresR"],
    domain: "an integer 0 ≤ k ≤ 1,000, a rational n (up to 100,000 if k > 9)",
    known: ({ each: [k] }) => k.isInteger && k.leastSign >= 0 && NATURAL,
    value([count, n], methods): Rational {
      const k = atLeast(0n, count, "sumOfSquares(k, n)", "k");
      if (k > 1n && typeof n === "bigint" && n > 0n) relyOnFactors(n, methods);
      return typeof n === "bigint" ? sized(sumOfSquares(k, n)) : 0n;
    },
    ...indexed("r"),
    gp: "sumOfSquares",
    gpDefinitions: [`
sumOfSquares(k, n) = {
  if(!isInteger(n) || n < 0, return(0));
  polcoef((1 + 2*sum(j = 1, sqrtint(n), 'q^(j^2)) + O('q^(n + 1)))^k, n, 'q);
}`],
  }),
};

/** A product of so many nonzero integers in progression is at least (count/2)!. */
function requireRoomForProduct(count: bigint): void {
  const bits = Number(count / 2n) * (log2(count / 2n + 1n) - 1.45);
  requireRoomFor(bits, () => `A product of ${brief(count)} factors`);
}

function stirlingArguments([n, k]: bigint[], call: string): [bigint, bigint] {
  return [atLeast(0n, n, call), atLeast(0n, k, call, "k")];
}
