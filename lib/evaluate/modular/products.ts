/**
 * Factorials, recurrences and power sums with the power of p kept apart, so that a quotient of them
 * loses no digits. A rule gives undefined for arguments that it leaves to the entry's residue.
 */
import { spend } from "../../base/budget.ts";
import {
  asHypergeometric,
  type Hypergeometric,
  termRatio,
  valueOfForm,
} from "../../analysis/hypergeometric.ts";
import { toNumber } from "../../arith/residues/modular_arithmetic.ts";
import type { Padic, PadicRing } from "../../arith/residues/padic.ts";
import {
  add,
  denominator,
  multiply,
  numerator,
  type Rational,
} from "../../arith/integers/rational.ts";
import type { Entry } from "../../functions/entry.ts";
import { FASTEST_METHODS } from "../../functions/methods.ts";
import { entryOf, isReachedByPowering } from "../../functions/mod.ts";
import { type Expr, isApply } from "../../syntax/tree.ts";
import { areEqual } from "../../syntax/values.ts";

type Rule = (args: Rational[], ring: PadicRing) => Padic | undefined;
/** Term i + 1, from term i and the one before that. */
type Step = (last: Padic, i: bigint, earlier: Padic) => Padic;

const LONGEST_TABLE = 200_000;
const WORK_PER_STEP = 200;
/** Up to this many factors or terms, the exact value is as quick. */
const SHORT_PRODUCT = 1000n;
/** Fewer are multiplied out sooner than their ratio is found, as in pochhammer(k, 3). */
const FEW_FACTORS = 6n;
const FURTHEST_FACTORIAL = 1n << 30n;

/** A new rule, which keeps a table for one place in a formula. */
export function productRule(expr: Expr): Rule | undefined {
  if (isApply(expr, "factorial")) {
    const far = factorialCursor();
    return ([n], ring) => typeof n === "bigint" ? ring.factorial(n) ?? far(ring, n) : undefined;
  }
  const entry = entryOf(expr);
  if (!entry) return undefined;
  const { padic } = entry, rule = derivedRule(expr, entry);
  return padic && rule ? (args, ring) => padic(args, ring) ?? rule(args, ring) : padic ?? rule;
}

function derivedRule(call: Expr, entry: Entry): Rule | undefined {
  if (entry.powerSum) return byPowerSum(entry);
  if (entry.recurrence) return isReachedByPowering(call) ? undefined : byRecurrence(entry);
  // Without a parameter, the entry's own residues come from a table that all places share.
  const term = (call.args.length > 1 || !entry.residue) && asHypergeometric(call);
  return term ? byFactorials(term, entry) : undefined;
}

function exactly(entry: Entry, args: Rational[], ring: PadicRing): Padic {
  return ring.from(entry.value(args, FASTEST_METHODS) as Rational);
}

function byFactorials(term: Hypergeometric, entry: Entry): Rule | undefined {
  const { factorials, twos } = term, at = twos.weights.length - 1;
  const ratioAt = (args: Rational[]): ReturnType<typeof termRatio> =>
    termRatio(term, args.map((u, i) => i === at ? [1n, 0n] : [0n, u]));
  if (!ratioAt(twos.weights.map(() => 0n))) return undefined;
  const stepwise = running(at, (args, ring) => {
    const { constant, factors } = ratioAt(args)!;
    // Denominators are taken out once, since adding fractions takes a gcd.
    let scale = ring.from(constant);
    const lines = factors.map(([[slope, offset], e]): [bigint, bigint, number] => {
      scale = ring.multiply(scale, ring.power(ring.from(denominator(offset)), -e));
      return [numerator(slope) * denominator(offset), numerator(offset), e];
    });
    return [
      exactly(entry, args.with(at, 0n), ring),
      (last, i) =>
        lines.reduce((x, [slope, offset, e]) => {
          const factor = ring.from(slope * i + offset);
          return ring.multiply(x, e > 0 ? factor : ring.inverse(factor));
        }, ring.multiply(last, scale)),
    ];
  });
  const byRatio: Rule = (args, ring) => {
    const n = args[at], isShort = typeof n === "bigint" && n >= 0n && n < FEW_FACTORS;
    return isShort ? exactly(entry, args, ring) : stepwise(args, ring);
  };
  if (factorials.every(({ weights }) => numerator(weights[at]) >= 0n)) return byRatio;

  // A factorial that falls through the integers meets a pole. There each is found by itself.
  const cursors = factorials.map(factorialCursor);
  return (args, ring) => {
    if (args.some((u) => typeof u !== "bigint")) return byRatio(args, ring);
    if (args[at] as bigint < SHORT_PRODUCT || valueOfForm(twos, args) !== 0n) return undefined;
    const sizes = factorials.map((form) => valueOfForm(form, args) as bigint);
    const [top, next = 0] = sizes.map(Number).sort((u, v) => v - u), short = Number(SHORT_PRODUCT);
    const uncancelled = top - next;
    if (!(uncancelled >= short && top <= 10 * short * uncancelled)) return undefined;
    if (sizes.some((n) => n < 0n)) return undefined;
    let product = ring.one;
    for (const [i, n] of sizes.entries()) {
      const factor = cursors[i](ring, n);
      if (!factor) return undefined;
      product = ring.multiply(product, ring.power(factor, factorials[i].exponent));
    }
    return product;
  };
}

function byPowerSum({ powerSum }: Entry): Rule {
  const sums = running(0, ([, ...parameters], ring) => {
    const exponent = -Number(powerSum!(...parameters));
    return [ring.zero, (last, i) => ring.add(last, ring.power(ring.from(i + 1n), exponent))];
  });
  return (args, ring) => {
    const order = powerSum!(...args.slice(1));
    return typeof order === "bigint" && order > 0n && order < 1000n ? sums(args, ring) : undefined;
  };
}

/** Each multiple of p costs digits, so the rule goes past only a few. */
function byRecurrence(entry: Entry): Rule {
  const terms = running(0, ([, ...parameters], ring) => {
    const [a, b, c] = entry.recurrence!(...parameters).map((f) => (m: bigint): Padic =>
      ring.from(f.reduceRight((sum, coefficient) => add(multiply(sum, m), coefficient)))
    );
    return [exactly(entry, [0n, ...parameters], ring), (last, i, earlier) => {
      if (i === 0n) return exactly(entry, [1n, ...parameters], ring);
      const m = i + 1n, sum = ring.add(ring.multiply(last, b(m)), ring.multiply(earlier, c(m)));
      return ring.multiply(sum, ring.inverse(a(m)));
    }];
  });
  return (args, ring) => {
    const [n] = args, p = ring.radix;
    if (typeof n !== "bigint" || n <= SHORT_PRODUCT || (entry.residue && n < p)) return undefined;
    return n < 8n * p && ring.isPrime ? terms(args, ring) : undefined;
  };
}

/** n! past the ring's table, from the factorial that was asked for last. */
function factorialCursor(): (ring: PadicRing, n: bigint) => Padic | undefined {
  let lastRing: PadicRing | undefined, at = 0n, value: Padic;
  return (ring, n) => {
    if (n < 0n || n > FURTHEST_FACTORIAL || !ring.isPrime) return undefined;
    if (ring !== lastRing || 2n * n < at) [lastRing, at, value] = [ring, 0n, ring.one];
    spend(WORK_PER_STEP * Math.abs(Number(n - at)), "This factorial");
    while (at < n) value = ring.multiply(value, ring.from(++at));
    while (at > n) value = ring.multiply(value, ring.inverse(ring.from(at--)));
    return value;
  };
}

/** The rule for a sequence whose index is argument `at`. `begin` is called as the others change. */
function running(
  at: number,
  begin: (args: Rational[], ring: PadicRing) => [first: Padic, step: Step],
): Rule {
  let lastRing: PadicRing | undefined, lastArgs: Rational[], step: Step, table: Padic[];
  let reached: number, value: Padic, earlier: Padic;
  return (args, ring) => {
    const n = args[at];
    if (typeof n !== "bigint" || n < 0n) return undefined;
    if (ring !== lastRing || args.some((u, i) => i !== at && !areEqual(u, lastArgs[i]))) {
      [value, step] = begin(args, ring);
      [lastRing, lastArgs, table, reached, earlier] = [ring, args, [value], 0, ring.zero];
    }
    const index = toNumber(n);
    if (index < table.length) return table[index];
    // Past the table only the last value is kept, which serves a sum that counts upwards.
    if (index < reached) {
      [reached, value, earlier] = [table.length - 1, table.at(-1)!, table.at(-2)!];
    }
    spend(WORK_PER_STEP * (index - reached), "This running sum or product");
    for (; reached < index; reached++) {
      const next = step(value, BigInt(reached), earlier);
      earlier = value;
      value = next;
      if (table.length < LONGEST_TABLE) table.push(value);
    }
    return value;
  };
}
