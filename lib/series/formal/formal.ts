/**
 * A rational function or a series in q and indeterminates. Which variables of a series are small
 * is left open until it is used: (z; q)_∞ needs q to be, Σ zⁿ needs z, and their product both.
 */
import { spend } from "../../base/budget.ts";
import { InputError, LimitError } from "../../base/errors.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import * as exact from "../../algebra/factored.ts";
import { FACTORED, type Factored } from "../../algebra/factored.ts";
import type { Ring } from "../../algebra/ring.ts";
import { type Graded, gradedFactors, type GradedPower, gradedProduct } from "./graded.ts";
import { gradedSum, type Grading, NoExpansion, Q } from "./graded.ts";

const MAX_VARIABLES = 8;
const MAX_DEPTH = 300;

export class Formal {
  #expansions = new Map<string, Graded | NoExpansion>();

  private constructor(
    /** Its value, where that is a rational function. */
    readonly exact: Factored | undefined,
    private readonly expand: (grading: Grading) => Graded,
    private readonly names?: ReadonlySet<string>,
    private readonly depth = 0,
  ) {}

  static of(f: Factored): Formal {
    return new Formal(f, (grading) => gradedProduct(gradedFactors(f, grading)));
  }

  static constant(c: Rational): Formal {
    return Formal.of(exact.constant(c));
  }

  static variable(name: string): Formal {
    return Formal.of(exact.monomial(name));
  }

  /** A series that has no variables but those of `operands`. */
  static series(operands: readonly Formal[], expand: (grading: Grading) => Graded): Formal {
    spend(700 * operands.length, "Expanding this series");
    const depth = operands.reduce((most, f) => Math.max(most, f.depth), 0) + 1;
    if (depth > MAX_DEPTH) {
      throw new LimitError(
        `A series in indeterminates would pass the limit of ${MAX_DEPTH} nested steps.`,
      );
    }
    return new Formal(undefined, expand, new Set(operands.flatMap((f) => [...f.variables])), depth);
  }

  get variables(): ReadonlySet<string> {
    return this.names ?? exact.variablesIn(this.exact!);
  }

  /** It and the parts of its result may throw `NoExpansion`. */
  in(grading: Grading): Graded {
    const key = [...grading].sort().join();
    const found = this.#expansions.get(key) ?? attempt(() => this.expand(grading));
    this.#expansions.set(key, found);
    if (found instanceof NoExpansion) throw found;
    return found;
  }

  /** Its name, if it is just a variable. */
  get name(): string | undefined {
    const [name] = this.variables;
    return name && this.exact && FACTORED.isZero(exact.difference(this.exact, exact.monomial(name)))
      ? name
      : undefined;
  }
}

export function attempt<T>(action: () => T): T | NoExpansion {
  try {
    return action();
  } catch (error) {
    if (error instanceof NoExpansion) return error;
    throw error;
  }
}

/** What `action` gives in the first grading that serves it: with the fewest small variables, q first. */
export function inSomeGrading<T>(all: readonly Formal[], action: (grading: Grading) => T): T {
  const others = new Set(all.flatMap((f) => [...f.variables]));
  others.delete(Q);
  if (others.size > MAX_VARIABLES) {
    throw new LimitError(`A series would pass the limit of ${MAX_VARIABLES} indeterminates.`);
  }
  const choices = [Q, ...[...others].sort()]
    .reduce<string[][]>((sets, name) => [...sets, ...sets.map((set) => [...set, name])], [[]]);
  let reason = "";
  for (const small of choices.slice(1).sort((u, v) => u.length - v.length)) {
    const outcome = attempt(() => action(new Set(small)));
    if (!(outcome instanceof NoExpansion)) return outcome;
    reason = outcome.message;
  }
  throw new InputError(reason);
}

export function sumOf(terms: readonly Formal[]): Formal {
  if (terms.every((f) => f.exact)) return Formal.of(exact.sumOf(terms.map((f) => f.exact!)));
  return Formal.series(terms, (grading) => {
    const parts = terms.map((f) => f.in(grading));
    return gradedSum(parts.reduce((low, f) => Math.min(low, f.floor), Infinity), () => parts);
  });
}

export type Power = readonly [base: Formal, exponent: bigint];

export function productOf(powers: readonly Power[]): Formal {
  const known = powers.flatMap(([f, e]) => f.exact ? [exact.power(f.exact, e)] : [])
    .reduce(exact.multiply, FACTORED.one);
  const series = powers.filter(([f, e]) => !f.exact && e !== 0n);
  if (series.length === 0) return Formal.of(known);
  return Formal.series([Formal.of(known), ...series.map(([f]) => f)], (grading) =>
    gradedProduct([
      ...series.map(([f, e]): GradedPower => [f.in(grading), e]),
      ...gradedFactors(known, grading),
    ]));
}

/** One by one, a rational function's factors are sparse, and its expansion is not. */
export function factorsIn(f: Formal, grading: Grading): GradedPower[] {
  return f.exact ? gradedFactors(f.exact, grading) : [[f.in(grading), 1n]];
}

/** Only a rational function is ever known to be zero. */
export const FORMAL: Ring<Formal> = {
  zero: Formal.constant(0n),
  one: Formal.constant(1n),
  fromInteger: Formal.constant,
  isZero: (f) => f.exact?.scalar === 0n,
  add: (f, g) => sumOf([f, g]),
  negate: (f) => FORMAL.multiply(Formal.constant(-1n), f),
  multiply: (f, g) => productOf([[f, 1n], [g, 1n]]),
  quotient: (f, g) => FORMAL.isZero(g) ? undefined : productOf([[f, 1n], [g, -1n]]),
};

export function difference(f: Formal, g: Formal): Formal {
  return sumOf([f, FORMAL.negate(g)]);
}
