/**
 * Factorials and their relatives with the power of p kept apart, so that a quotient of them loses
 * no digits. A rule gives undefined for arguments that it leaves to the function's own entry.
 */
import { spend } from "../../base/budget.ts";
import { toNumber } from "../../arith/residues/modular_arithmetic.ts";
import type { Padic, PadicRing } from "../../arith/residues/padic.ts";
import * as rational from "../../arith/integers/rational.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import { bernoulliTimesPrime } from "../../sequences/appell.ts";
import type { Apply, Expr } from "../../syntax/tree.ts";
import { areEqual } from "../../syntax/values.ts";

type Rule = (ring: PadicRing, u: Rational, v: Rational) => Padic | undefined;
type Step = (
  ring: PadicRing,
  before: Padic,
  index: bigint,
  parameter: Rational,
  earlier: Padic,
) => Padic;

const LONGEST_TABLE = 200_000;
const WORK_PER_STEP = 200;
/** Up to this many factors or terms, the exact value is as quick. */
const SHORT_PRODUCT = 1000n;
const FURTHEST_FACTORIAL = 1n << 30n;

/** Each makes the rule for one place in a formula, which keeps a table of its own. */
const RULES: Readonly<Record<string, () => Rule>> = {
  factorial(): Rule {
    const far = factorialCursor();
    return (ring, n) => typeof n === "bigint" ? ring.factorial(n) ?? far(ring, n) : undefined;
  },

  binomial(): Rule {
    const falling = running("one", (ring, before, i, top) => {
      const factor = ring.multiply(shifted(ring, top, -i), ring.inverse(ring.from(i + 1n)));
      return ring.multiply(before, factor);
    });
    const cursors = [factorialCursor(), factorialCursor(), factorialCursor()];
    const far = (ring: PadicRing, n: bigint, k: bigint): Padic | undefined => {
      const shorter = 2n * k < n ? k : n - k;
      if (shorter < SHORT_PRODUCT || n > 10n * SHORT_PRODUCT * shorter) return undefined;
      const [top, left, right] = [n, k, n - k].map((m, i) => cursors[i](ring, m));
      return top && ring.multiply(top, ring.inverse(ring.multiply(left!, right!)));
    };
    return (ring, n, k) => {
      if (typeof k !== "bigint") return undefined;
      if (typeof n !== "bigint") return falling(ring, n, k);
      if (n >= 0n) return ring.binomial(n, k) ?? far(ring, n, k);
      const size = k < 0n ? ring.zero : ring.binomial(k - n - 1n, k);
      return size && k & 1n ? ring.negate(size) : size;
    };
  },

  pochhammer: () =>
    running("one", (ring, before, i, a) => ring.multiply(before, shifted(ring, a, i))),

  harmonic(): Rule {
    const sums = running("zero", (ring, before, i, order) => {
      return ring.add(before, ring.power(ring.from(i + 1n), -Number(order)));
    });
    return (ring, n, order = 1n) =>
      typeof order === "bigint" && order > 0n && order < 1000n ? sums(ring, order, n) : undefined;
  },

  apery: () => secondOrder(3n, -1n, (m) => ((34n * m - 51n) * m + 27n) * m - 5n),
  franel: () => secondOrder(2n, 8n, (m) => 7n * m * (m - 1n) + 2n),

  legendreP(): Rule {
    const rule = secondOrder(1n, -1n, (m, x) => rational.multiply(2n * m - 1n, x));
    return (ring, n, x) => typeof n === "bigint" && n >= ring.radix ? rule(ring, n, x) : undefined;
  },

  bernoulli: () => (ring, n, x = 0n) => {
    const p = ring.radix;
    if (typeof n !== "bigint" || n <= 1500n || n % (p - 1n) !== 0n || !ring.isPrime) {
      return undefined;
    }
    const multiple = p > 2n ? bernoulliTimesPrime(n, x, p, ring.digits) : null;
    if (multiple === null) return undefined;
    return ring.multiply(ring.fromResidue(multiple), ring.inverse(ring.from(p)));
  },
};

export function hasProductRule(expr: Expr): boolean {
  return expr.kind === "apply" && Object.hasOwn(RULES, expr.name);
}

export function productRule(expr: Apply): Rule | undefined {
  return hasProductRule(expr) ? RULES[expr.name]() : undefined;
}

/** a + i, without the gcd that adding fractions takes. */
function shifted(ring: PadicRing, a: Rational, i: bigint): Padic {
  const below = rational.denominator(a);
  const above = ring.from(rational.numerator(a) + i * below);
  return ring.multiply(above, ring.inverse(ring.from(below)));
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

/**
 * u(0) = 1 and m^degree·u(m) = f(m, x)·u(m − 1) + c·(m − 1)^degree·u(m − 2). Each multiple of p
 * costs digits, so the rule goes past only a few.
 */
function secondOrder(degree: bigint, c: bigint, f: (m: bigint, x: Rational) => Rational): Rule {
  const terms = running("one", (ring, before, i, x, earlier) => {
    const sum = ring.add(
      ring.multiply(before, ring.from(f(i + 1n, x))),
      ring.multiply(earlier, ring.from(c * i ** degree)),
    );
    return ring.multiply(sum, ring.inverse(ring.from((i + 1n) ** degree)));
  });
  return (ring, n, x = 0n) =>
    typeof n === "bigint" && n > SHORT_PRODUCT && n < 8n * ring.radix && ring.isPrime
      ? terms(ring, x, n)
      : undefined;
}

/** The rule for f(parameter, n), where `step` makes each value from the one before it. */
function running(start: "zero" | "one", step: Step): Rule {
  let kept: {
    ring: PadicRing;
    parameter: Rational;
    table: Padic[];
    at: number;
    value: Padic;
    earlier: Padic;
  };
  return (ring, parameter, n) => {
    if (typeof n !== "bigint" || n < 0n) return undefined;
    if (kept?.ring !== ring || !areEqual(kept.parameter, parameter)) {
      kept = {
        ring,
        parameter,
        table: [ring[start]],
        at: 0,
        value: ring[start],
        earlier: ring.zero,
      };
    }
    const { table } = kept, index = toNumber(n);
    if (index < table.length) return table[index];
    // Past the table only the last value is kept, which serves a sum that counts upwards.
    if (index < kept.at) {
      [kept.at, kept.value, kept.earlier] = [table.length - 1, table.at(-1)!, table.at(-2)!];
    }
    spend(WORK_PER_STEP * (index - kept.at), "This running sum or product");
    for (; kept.at < index; kept.at++) {
      const next = step(ring, kept.value, BigInt(kept.at), parameter, kept.earlier);
      kept.earlier = kept.value;
      kept.value = next;
      if (table.length < LONGEST_TABLE) table.push(kept.value);
    }
    return kept.value;
  };
}
