/** Congruences modulo a polynomial in q, and the factors of the modulus for which one is false. */
import { asModulus, cyclotomicOrder, isMultiple } from "../../algebra/q_fractions/divisibility.ts";
import { negative, sumOf } from "../../algebra/q_fractions/fraction.ts";
import { hasPolynomialModulus, isChain } from "../../functions/congruences.ts";
import { cyclotomicInQ } from "../../functions/q_series.ts";
import { expansion } from "../../series/power/expansion.ts";
import { Series } from "../../series/power/series.ts";
import { apply, type Expr, literal } from "../../syntax/tree.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import type { Environment } from "../environment.ts";
import { type Cells, compile, type Thunk } from "../exact/compile.ts";
import { FractionCompiler } from "./compile.ts";

/** A factor of the modulus whose power in the difference of the sides falls short. */
export interface MissingFactor {
  /** Φ_d(q), q, or all that is left of the modulus without those. */
  factor: Expr;
  /** The d of Φ_d(q). */
  index?: number;
  /** Negative if it divides the denominator. Missing for what is left, which is not factored. */
  exponent?: number;
  needed: number;
}

/** For each pair of sides that is compared, the factors that fail, found when they are asked for. */
function compilePairs(
  claim: Expr,
  cells: Cells,
  environment: Environment,
): () => Generator<MissingFactor>[] {
  const compiler = new FractionCompiler(environment);
  const parts = claim.args.map((arg) => compiler.compile(arg, cells));
  const pairs = claim.args.slice(2).map((_, i) => [isChain(claim) ? i : 0, i + 1]);
  return () => {
    compiler.forget();
    const { shift, cyclotomic, rest } = asModulus(parts.at(-1)!());
    // Modulo a power of q alone, the sides may be any series.
    const sides = shift > 0 && cyclotomic.length === 0 && rest.length === 1
      ? undefined
      : parts.slice(0, -1).map((part) => part());
    return pairs.map(function* ([i, j]): Generator<MissingFactor> {
      if (shift > 0) {
        const gap = apply("subtract", "series", claim.args[i], claim.args[j]);
        const value = compile(gap, cells, environment)() as Series | Rational;
        const exponent = Series.from(value).below(shift).low;
        if (exponent < shift) {
          yield { factor: literal(Series.monomial(1n, 1)), exponent, needed: shift };
        }
      }
      if (!sides) return;
      const difference = sumOf([sides[i], negative(sides[j])]);
      for (const [index, needed] of cyclotomic) {
        const exponent = cyclotomicOrder(difference, index, needed);
        if (exponent >= needed) continue;
        yield { factor: cyclotomicInQ(index), index, exponent, needed };
      }
      if (isMultiple(difference, rest)) return;
      yield { factor: literal(Series.of(expansion(0, 1, [...rest]))), needed: 1 };
    });
  };
}

export function compileQCongruence(
  claim: Expr,
  cells: Cells,
  environment: Environment,
): Thunk | undefined {
  if (!hasPolynomialModulus(claim)) return undefined;
  const pairs = compilePairs(claim, cells, environment);
  const holds = (missing: Generator<MissingFactor>): boolean => missing.next().done!;
  return isChain(claim) ? () => pairs().every(holds) : () => pairs().some(holds);
}

/** Those of the first pair of sides that has any. */
export function missingFactors(claim: Expr, environment: Environment): MissingFactor[] | undefined {
  if (!hasPolynomialModulus(claim)) return undefined;
  for (const pair of compilePairs(claim, environment.cells, environment)()) {
    const missing = [...pair];
    if (missing.length > 0) return missing;
  }
}
