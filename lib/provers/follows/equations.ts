/** What the equations among the facts make of a polynomial. */
import { eliminate, type Solved } from "../algebra.ts";
import { type Polynomial, polynomials } from "../../algebra/multivariate.ts";
import type { Facts } from "./facts.ts";

const solutions = new WeakMap<Facts, { count: number; solved: Solved }>();

export function solvedEquations(facts: Facts): Solved {
  const count = facts.zeros.length;
  if (solutions.get(facts)?.count !== count) {
    solutions.set(facts, { count, solved: eliminate(facts.zeros.filter((f) => f.length > 0)) });
  }
  return solutions.get(facts)!.solved;
}

/** A polynomial with the value of f. */
export function simplified(f: Polynomial, facts: Facts): Polynomial {
  if (f.length === 0) return f;
  const { replacements, relations } = solvedEquations(facts);
  const replaced = replacements.reduce((g, r) => polynomials.replace(g, r.index, r.value), f);
  const divisors = relations.filter((g) => polynomials.constantValue(g) === undefined);
  return polynomials.remainder(replaced, divisors);
}

export function isZero(f: Polynomial, facts: Facts): boolean {
  return simplified(f, facts).length === 0;
}
