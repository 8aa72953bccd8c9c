/** Equations and congruences of series, and where a false one goes wrong. */
import { LimitError } from "../../base/errors.ts";
import {
  type Fraction,
  numerator,
  type Rational,
  subtract,
} from "../../arith/integers/rational.ts";
import { type Agreement, compareSeries } from "../../series/power/compare.ts";
import { coefficientOf } from "../../series/power/expansion.ts";
import { commonGrid, exponentAt, type Grid, innerOn } from "../../series/power/fractional.ts";
import { Series } from "../../series/power/series.ts";
import { hasPolynomialModulus } from "../../functions/congruences.ts";
import { entryOf } from "../../functions/mod.ts";
import type { Expr } from "../../syntax/tree.ts";
import { type Cells, compile, type Thunk } from "../exact/compile.ts";
import type { Environment } from "../environment.ts";
import { modulus } from "../../functions/operations.ts";
import { widest } from "../../syntax/kinds/mod.ts";

/** Two sides that are said to agree, or to differ. */
interface Pair {
  sides: [Expr, Expr];
  values: [Series, Series];
  m: bigint | undefined;
  isDenied: boolean;
}

export interface Differences {
  /** The first power of q whose coefficients disagree. */
  exponent: number | Fraction;
  /** The two sides that disagree, which in a chain are neighbours. */
  sides: [Expr, Expr];
  modulus: bigint | undefined;
  /** The exact coefficients around it. */
  rows: { exponent: number | Fraction; left: Rational; right: Rational; agrees: boolean }[];
}

const ROWS_BEFORE = 2;
const ROWS_AFTER = 2;

export function comparesSeries(expr: Expr): boolean {
  if (hasPolynomialModulus(expr)) return false;
  return (expr.kind === "compare" || entryOf(expr)?.modulusAt !== undefined) &&
    widest(expr.args.map(({ type }) => type)) === "series";
}

function compilePairs(claim: Expr, cells: Cells, environment: Environment): () => Pair[] {
  const args = claim.args.map((arg) => compile(arg, cells, environment));
  const last = claim.kind === "compare" ? undefined : args.pop();
  return () => {
    const values = args.map((arg) => Series.from(arg() as Series | Rational));
    const m = last && modulus(last());
    return values.slice(1).map((right, i) => ({
      sides: [claim.args[i], claim.args[i + 1]],
      values: [values[i], right],
      m,
      isDenied: claim.kind === "compare" && claim.relations[i] === "!=",
    }));
  };
}

/** The links of a chain share the work. */
function agreementOf({ values, m }: Pair, count: number, { series }: Environment): Agreement {
  return compareSeries(...values, { terms: series.terms, work: series.work / count }, m);
}

/** To agree so far is no ground to refute a claim that series differ, so that is refused. */
export function compileComparison(
  claim: Expr,
  cells: Cells,
  environment: Environment,
  isNegated = false,
): Thunk {
  const pairs = compilePairs(claim, cells, environment);
  return () =>
    isNegated !== pairs().every((pair, _, all) => {
      const agreement = agreementOf(pair, all.length, environment);
      if (agreement.differsAt !== undefined) return pair.isDenied;
      const { reached, isAllGiven } = agreement;
      if (pair.isDenied !== isNegated && reached < Infinity && !isAllGiven) {
        throw new LimitError(
          `Cannot tell whether these series differ: they agree below q^${reached}, the limit here.`,
        );
      }
      if (reached < environment.series.reached) environment.series.small = undefined;
      environment.series.reached = Math.min(environment.series.reached, reached);
      return !pair.isDenied;
    });
}

/** For an equation or a congruence of series that is false. Undefined for any other claim. */
export function firstDifferences(claim: Expr, environment: Environment): Differences | undefined {
  if (!comparesSeries(claim)) return undefined;
  const pairs = compilePairs(claim, environment.cells, environment)();
  for (const pair of pairs.filter(({ isDenied }) => !isDenied)) {
    const { differsAt } = agreementOf(pair, pairs.length, environment);
    if (differsAt === undefined) continue;
    const grid = commonGrid(pair.values), rows = rowsAround(differsAt, pair, grid);
    return { exponent: shownExponent(differsAt, grid), sides: pair.sides, modulus: pair.m, rows };
  }
}

function shownExponent(place: number, grid: Grid): number | Fraction {
  const exponent = exponentAt(place, grid);
  return typeof exponent === "bigint" ? Number(exponent) : exponent;
}

function rowsAround(wrong: number, { values, m }: Pair, grid: Grid): Differences["rows"] {
  const inners = values.map((f) => innerOn(f, grid));
  const order = Math.min(wrong + ROWS_AFTER + 1, ...inners.map(({ given }) => given));
  const expansions = inners.map((f) => f.below(order));
  const from = Math.max(wrong - ROWS_BEFORE, Math.min(0, ...expansions.map(({ low }) => low)));
  return Array.from({ length: order - from }, (_, i) => {
    const [left, right] = expansions.map((f) => coefficientOf(f, from + i));
    const gap = numerator(subtract(left, right));
    return {
      exponent: shownExponent(from + i, grid),
      left,
      right,
      agrees: (m ? gap % m : gap) === 0n,
    };
  });
}
