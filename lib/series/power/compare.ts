/** Compares two series, further and further, until they differ or the work is used up. */
import { watchingClock, withBudget, workLeft } from "../../base/budget.ts";
import { brief, InputError, LimitError } from "../../base/errors.ts";
import { gcd } from "../../arith/integers/integers.ts";
import { denominator, numerator } from "../../arith/integers/rational.ts";
import { add, coefficientOf, type Expansion, MAX_TERMS, NotInvertible } from "./expansion.ts";
import { commonGrid, innerOn, isFractional } from "./fractional.ts";
import type { Series } from "./series.ts";

/** How far to compare: below q^terms, or else as far as `work` goes. */
export interface Effort {
  terms?: number;
  work: number;
}

/**
 * The first exponent where they differ, as a place on their `commonGrid`, or how far they agree:
 * Infinity if they are equal. `isAllGiven` says that an O(…) ended the comparison.
 */
export type Agreement =
  | { differsAt: number }
  | { differsAt?: undefined; reached: number; isAllGiven?: boolean };

/** Round numbers, since they are reported. */
const STAGES = [20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 20_000, 50_000, 100_000];
/** The next stage is at least twice as long, and seldom costs less than three times as much. */
const GROWTH = 3;

export function compareSeries(f: Series, g: Series, effort: Effort, m?: bigint): Agreement {
  if (!isFractional(f) && !isFractional(g)) return compareInner(f, g, 1, effort, m);
  const grid = commonGrid([f, g]);
  const agreement = compareInner(innerOn(f, grid), innerOn(g, grid), grid.root, effort, m);
  if (agreement.differsAt !== undefined) return agreement;
  return { ...agreement, reached: Math.floor(agreement.reached / grid.root) };
}

/** For series in q^(1/root). */
function compareInner(f: Series, g: Series, root: number, effort: Effort, m?: bigint): Agreement {
  const floor = Math.min(f.floor, g.floor);
  if (floor === Infinity) return { reached: Infinity };
  const given = Math.min(f.given, g.given);
  const decisive = Math.min(given, decisiveOrder(f, g, m));
  const terms = effort.terms && effort.terms * root;
  if (effort.terms !== undefined && effort.terms > MAX_TERMS) {
    throw new LimitError("A comparison of series would pass the limit of 1,000,000 terms.");
  }
  const offset = floor < root * STAGES[0] / 2 ? 0 : floor;
  const stages = STAGES.map((stage) => offset + root * stage);
  const required = terms === undefined
    ? stages.slice(0, 1)
    : [...stages.filter((order) => 4 * order <= terms), terms];
  const optional = terms === undefined ? stages.slice(1) : decisive < Infinity ? [decisive] : [];

  let [reached, lastCost] = [-Infinity, 0];
  let allowance = Math.min(effort.work, workLeft() / 2);
  for (const [i, stage] of [...required, ...optional].entries()) {
    const isRequired = i < required.length;
    if (!isRequired && GROWTH * lastCost > allowance) break;
    const order = Math.min(stage, decisive);
    const look = () => firstDifference(f, g, order, m);
    const outcome = isRequired
      ? metered(Number.MAX_SAFE_INTEGER, look)
      : ifAffordable(allowance, look);
    if (!outcome) break;
    if (outcome.value < Infinity) return { differsAt: outcome.value };
    if (order === given) return { reached: given, isAllGiven: true };
    if (order === decisive) return { reached: Infinity };
    [reached, lastCost, allowance] = [order, outcome.cost, allowance - outcome.cost];
  }
  if (reached > floor) return { reached };
  throw new LimitError(
    `These series have no term below q^${Math.floor(floor / root)}, ` +
      `so ${effort.terms} terms compare nothing: try more.`,
  );
}

/** Quotients of polynomials are equal once they agree past the numerator of their difference. */
function decisiveOrder(f: Series, g: Series, m: bigint | undefined): number {
  if (m && !(f.isPolynomial && g.isPolynomial)) return Infinity;
  return Math.max(f.degree + g.poles, g.degree + f.poles) + 1;
}

interface Metered {
  value: number;
  cost: number;
}

function metered(work: number, action: () => number): Metered {
  return withBudget(work, () => {
    const before = workLeft();
    return { value: action(), cost: before - workLeft() };
  });
}

/** A lack of time is passed on, or the clock would decide how far a claim is tried. */
function ifAffordable(work: number, action: () => number): Metered | undefined {
  const { output, isHurried } = watchingClock(() => {
    try {
      return metered(work, action);
    } catch (error) {
      if (error instanceof LimitError) return error;
      throw error;
    }
  });
  if (!(output instanceof LimitError)) return output;
  if (isHurried) throw output;
}

/** Infinity where there is none below q^order. */
function firstDifference(f: Series, g: Series, order: number, m: bigint | undefined): number {
  if (!m) return difference(f.below(order), g.below(order)).low;
  try {
    if (m > 1n) return difference(f.below(order, m), g.below(order, m), m).low;
  } catch (error) {
    if (!(error instanceof NotInvertible)) throw error;
  }
  const exact = difference(f.below(order), g.below(order));
  for (let i = 0; i < exact.coefficients.length; i++) {
    const exponent = exact.low + i * exact.step;
    const c = coefficientOf(exact, exponent), below = denominator(c);
    if (gcd(below, m) !== 1n) {
      throw new InputError(
        `A congruence modulo ${brief(m)} has no meaning here: at q^${exponent} its sides differ ` +
          `by a fraction whose denominator ${brief(below)} shares a factor with the modulus.`,
      );
    }
    if (numerator(c) % m !== 0n) return exponent;
  }
  return Infinity;
}

function difference(f: Expansion, g: Expansion, m?: bigint): Expansion {
  return add([f, { ...g, coefficients: g.coefficients.map((c) => -c) }], m);
}
