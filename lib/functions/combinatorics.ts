/** Binomial coefficients and partitions. */
import { choose } from "../algebra/multivariate.ts";
import { call } from "../syntax/notation/coq_terms.ts";
import { spend } from "../base/budget.ts";
import * as combinatorics from "../arith/integers/combinatorics.ts";
import { brief } from "../base/errors.ts";
import * as rational from "../arith/integers/rational.ts";
import type { Rational } from "../arith/integers/rational.ts";
import { partitionCount } from "../sequences/partition_count.ts";
import { log2 } from "./operations.ts";
import { requireRoomFor, sized } from "../syntax/limits.ts";
import type { Expr } from "../syntax/tree.ts";
import { integer, type Value, ValueSet } from "../syntax/values.ts";
import type { Writer } from "../syntax/notation/piece.ts";
import { NATURAL, onAllIntegers, onIntegers, onNumbers } from "./entry.ts";

export const COMBINATORICS = {
  binomial: onNumbers({
    usage: "binomial(n, k)",
    meaning: "the binomial coefficient, for any rational n",
    bounds: { polynomial: choose },
    elsewhere: ["choose"],
    spellings: ["binom"],
    domain: "a rational n, an integer k",
    known: ({ each: [n, k] }) => k.isInteger && { isInteger: n.isInteger },
    value: ([n, k]) => binomial(n, k),
    residue: ([n, k], ring) =>
      typeof n === "bigint" && typeof k === "bigint" ? ring.binomial(n, k) : null,
    padic([n, k], ring) {
      if (typeof n !== "bigint" || typeof k !== "bigint") return undefined;
      if (n >= 0n) return ring.binomial(n, k);
      const size = k < 0n ? ring.zero : ring.binomial(k - n - 1n, k);
      return size && k & 1n ? ring.negate(size) : size;
    },
    factorials: (n, k) => ({ above: [n], below: [k, n - k] }),
    tex: ([n, k], write) => `\\binom{${write.text(n)}}{${write.text(k)}}`,
    gp: "choose",
    gpDefinitions: [`choose(n, k) = if(k < 0, 0, binomial(n, k));`],
    coq: ([n, k], write) =>
      call("binomial", write.supposedInteger(write.number(n)), write.integer(k)),
  }),

  multinomial: onIntegers({
    usage: "multinomial(a, b)",
    meaning: "(a + b + …)!/(a! b! …) for any number of entries, and 0 if one is negative",
    isVariadic: true,
    optional: 1,
    known: onAllIntegers,
    everyValue: NATURAL,
    value: multinomial,
    gp: (parts, write) => `multinomial(${write.vector(parts)})`,
    gpDefinitions: [`multinomial(k) = if(vecmin(k) < 0, 0, vecsum(k)!/prod(i = 1, #k, k[i]!));`],
  }),

  multinomialOf: onIntegers({
    usage: "multinomialOf(n, a, b)",
    meaning: "multinomial(a, b, …) where n is their sum, and otherwise 0",
    isVariadic: true,
    known: onAllIntegers,
    everyValue: NATURAL,
    value: ([n, ...parts]) => parts.reduce((u, v) => u + v) === n ? multinomial(parts) : 0n,
    tex: ([n, ...parts], write) => `\\binom{${write.text(n)}}{${parts.map(write.text).join(",")}}`,
    gp: ([n, ...parts], write) => `multinomialOf(${write.text(n)}, ${write.vector(parts)})`,
    gpDefinitions: [`multinomialOf(n, k) = if(vecsum(k) == n, multinomial(k));`],
  }),

  partitions: onNumbers({
    usage: "partitions(n)",
    meaning: "the set of tuples k with k[1] + 2k[2] + … + nk[n] = n and no negative entry",
    elsewhere: ["IntegerPartitions"],
    domain: "integers",
    gives: "set of tuple",
    value: ([n]) => partitions(n),
    membership: { tex: partitionTex },
    gp: "multiplicities",
    gpDefinitions: [`
\\\\ The tuples k with k[1] + 2k[2] + ... + nk[n] = n.
multiplicities(n) = {
  if(n < 0, [], set([vector(n, i, #select(part -> part == i, Vec(v))) | v <- partitions(n)]));
}`],
    coq: ([n], write) => call("partitions", write.integer(n)),
  }),
};

function binomial(top: Rational, bottom: Value): Rational {
  const k = integer(bottom, "The lower entry of a binomial coefficient");
  if (typeof top !== "bigint") {
    let product: Rational = k < 0n ? 0n : 1n;
    for (let i = 0n; i < k; i++) {
      const factor = rational.divide(rational.subtract(top, i), i + 1n);
      product = sized(rational.multiply(product, factor));
    }
    return product;
  }
  const n = top < 0n ? k - top - 1n : top;
  const shorter = k < n - k ? k : n - k;
  if (shorter > 0n) {
    const what = (): string => `The binomial coefficient of ${brief(top)} and ${brief(k)}`;
    requireRoomFor(Number(shorter) * log2(n / shorter), what);
  }
  return sized(combinatorics.binomial(top, k));
}

function multinomial(parts: bigint[]): Rational {
  if (parts.some((k) => k < 0n)) return 0n;
  let total = 0n;
  return parts.map((k) => binomial(total += k, k)).reduce((u, v) => sized(rational.multiply(u, v)));
}

function partitions(value: Value): ValueSet {
  const n = integer(value, "The n of partitions(n)");
  if (n < 0n) return ValueSet.ordered([]);
  // Paying for the terms to come as well lets a hopeless sum be refused before its first term.
  const work = n > 200n ? Infinity : Number(partitionCount(n) * n) * 600;
  spend(work, () => `Summing over the partitions of ${brief(n)}`);
  return ValueSet.of(Array.from(combinatorics.partitions(Number(n)), (k) => k.map(BigInt)));
}

function partitionTex(k: string, [total]: readonly Expr[], write: Writer): string {
  const n = write.text(total);
  if (total.kind !== "variable") return `{\\textstyle\\sum_j} j{${k}}_j=${n}`;
  return `{${k}}_1+2{${k}}_2+\\cdots+${n}{${k}}_{${n}}=${n}`;
}
