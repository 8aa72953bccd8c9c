/** Takes a false claim apart on its counterexample, to show the value of each side. */
import { MILLISECOND } from "../base/budget.ts";
import { factor } from "../arith/factoring/factor.ts";
import type { Environment } from "../evaluate/environment.ts";
import { membersOf } from "../evaluate/exact/loops.ts";
import { residueOf, valuationOfDifference } from "../evaluate/modular/congruence.ts";
import { type MissingFactor, missingFactors } from "../evaluate/q_congruences/congruence.ts";
import { hasPolynomialModulus } from "../functions/congruences.ts";
import { type Differences, firstDifferences } from "../evaluate/series/compile.ts";
import { wrongCoefficients } from "../evaluate/series/wrong_coefficient.ts";
import { valueIfAny, valueInFull, valueWithin } from "../evaluate/sides.ts";
import { apply, conjuncts, type Expr, isApply, literal } from "../syntax/tree.ts";
import type { Value } from "../syntax/values.ts";
import { toUnicode } from "../syntax/write/unicode.ts";
import type { Values } from "./runner/position.ts";

export interface Side {
  formula: Expr;
  /** Missing if it is too long or too costly, which a congruence can still be decided without. */
  value?: Value;
  residue?: { value: bigint; modulus: bigint };
}

export interface Failure {
  /** The part of the claim that is false. */
  part: Expr;
  /** For a claim about all members of a set: the first for which it is false. */
  member: Values;
  sides: Side[];
  /** For a congruence: a prime of its modulus, whose power in the difference falls short. */
  shortfall?: Shortfall;
  /** For a congruence modulo a polynomial: every factor of the modulus that falls short. */
  factors?: MissingFactor[];
  /** For series: the first wrong coefficients. */
  differences?: Differences;
}

export interface Shortfall {
  prime: bigint;
  /** Negative if the prime divides the denominator. */
  exponent: number;
  needed: number;
}

const WORK_PER_SIDE = 500 * MILLISECOND;
/** A search by remainder trees reaches sums of millions of terms. */
const WORK_PER_RESIDUE = 5000 * MILLISECOND;

/** Words, and formulas among them. */
export type Sentence = (string | Expr)[];

export function missingFactorSentence({ factor, exponent, needed }: MissingFactor): Sentence {
  const power = (e: number): Expr =>
    e === 1 ? factor : apply("power", "series", factor, literal(BigInt(e)));
  if (exponent !== undefined && exponent < 0) {
    return [power(-exponent), " divides the denominator of the difference."];
  }
  const found = exponent
    ? [power(exponent), " divides the difference, and ", power(exponent + 1), " does not."]
    : [power(1), " does not divide the difference."];
  const isFarOff = needed > (exponent ?? 0) + 1;
  return isFarOff ? [...found, " The modulus has ", power(needed), "."] : found;
}

export function missingFactorText(factor: MissingFactor): string {
  return missingFactorSentence(factor)
    .map((part) => typeof part === "string" ? part : toUnicode(part)).join("");
}

export function explainFailure(claim: Expr, environment: Environment): Failure {
  const isFalse = (part: Expr): boolean => environment.evaluate(part) === false;
  const member: Record<string, Value> = {};

  function falsePart(claim: Expr): Expr {
    const parts = conjuncts(claim);
    const part = parts.length > 1 && valueWithin(WORK_PER_RESIDUE, () => parts.find(isFalse)) ||
      claim;
    if (isApply(part, "implies")) return falsePart(part.args[1]);
    if (part.kind !== "bind" || part.binder !== "all") return part;
    const { names, args: [, term] } = part;
    // A later line may have taken the name for a variable of its own.
    if (names.some((name) => environment.cells.has(name))) return part;
    const assign = environment.declare(names);
    const isFound = valueWithin(WORK_PER_RESIDUE, () => {
      for (const value of membersOf(part, environment)) {
        assign(value);
        if (isFalse(term)) return true;
      }
    });
    if (!isFound) return part;
    for (const name of names) member[name] = environment.valueOf(name)!;
    return falsePart(term);
  }

  function sidesOf(formula: Expr): Side[] {
    if (isApply(formula, "congruent", "congruentToAny")) {
      const modulus = valueWithin(WORK_PER_SIDE, () => environment.evaluate(formula.args.at(-1)!));
      return formula.args.slice(0, -1).flatMap(sidesOf).map((side) => {
        if (typeof modulus !== "bigint" || side.formula.type !== "number") return side;
        const find = (): bigint | undefined => residueOf(side.formula, modulus, environment);
        const value = valueWithin(WORK_PER_RESIDUE, find);
        return value === undefined ? side : { ...side, residue: { value, modulus } };
      });
    }
    const isRelation = formula.kind === "compare" || formula.kind === "apply";
    if (formula.type === "truth" && isRelation) return formula.args.flatMap(sidesOf);
    const value = valueWithin(WORK_PER_SIDE, () => valueInFull(formula, environment));
    return [{ formula, value }];
  }

  function shortfallOf(part: Expr): Shortfall | undefined {
    const isCongruence = isApply(part, "congruent") && part.args.length === 3;
    if (!isCongruence && !isApply(part, "divides")) return undefined;
    const [u, v, modulus] = isCongruence ? part.args : [part.args[1], literal(0n), part.args[0]];
    if (u.type !== "number" || v.type !== "number") return undefined;
    const m = environment.evaluate(modulus);
    for (const [prime, needed] of typeof m === "bigint" && m !== 0n ? factor(m) : []) {
      const exponent = valuationOfDifference(u, v, prime, needed, environment);
      if (exponent !== undefined && exponent < needed) return { prime, exponent, needed };
    }
  }

  const part = falsePart(claim);
  if (hasPolynomialModulus(part)) {
    const factors = valueWithin(WORK_PER_RESIDUE, () => missingFactors(part, environment));
    return { part, member, sides: [], factors };
  }
  const differences = valueIfAny(() => firstDifferences(part, environment));
  if (differences) return { part, member, sides: [], differences };
  const coefficients = valueWithin(WORK_PER_RESIDUE, () => wrongCoefficients(part, environment));
  if (coefficients) return { part, member, sides: coefficients };
  const sides = sidesOf(part);
  // The digits that are shown of two real sides may all be the same.
  if (part.kind === "compare" && sides.length === 2 && part.args.some((u) => u.type === "real")) {
    sides.push(...sidesOf(apply("subtract", "real", ...part.args)));
  }
  return { part, member, sides, shortfall: valueWithin(WORK_PER_RESIDUE, () => shortfallOf(part)) };
}
