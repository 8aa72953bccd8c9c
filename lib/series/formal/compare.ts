/** Compares rational functions exactly, and series further and further. */
import { withBudget, workLeft } from "../../base/budget.ts";
import { InputError, LimitError } from "../../base/errors.ts";
import * as exact from "../../algebra/factored.ts";
import { FACTORED, type Factored } from "../../algebra/factored.ts";
import { NESTED } from "../../algebra/nested_polynomial.ts";
import type { Effort } from "../power/compare.ts";
import { type Formal, inSomeGrading } from "./formal.ts";
import type { Grading } from "./graded.ts";

/** The first degree at which they differ, or how far they agree. */
export interface Outcome {
  grading: Grading;
  degree: number;
  agrees: boolean;
}

/** Round numbers, since they are reported. */
const STAGES = [6, 10, 15, 20, 30, 50, 75, 100];
/** In several variables the next stage may cost this many times as much. */
const GROWTH = 10;

/** `isNegligible` says whether a difference counts as none. */
export function compareFormal(
  f: Formal,
  g: Formal,
  { terms, work }: Effort,
  isNegligible: (difference: Factored) => boolean,
): Outcome {
  return inSomeGrading([f, g], (grading) => {
    const sides = [f.in(grading), g.in(grading)];
    const floor = Math.min(sides[0].floor, sides[1].floor);
    if (floor === Infinity) return { grading, degree: Infinity, agrees: true };
    if (terms !== undefined && terms <= floor) {
      throw new LimitError(
        `These series have no term below degree ${floor}, so ${terms} terms compare nothing: try more.`,
      );
    }
    const stages = STAGES.map((stage) => stage + (floor < STAGES[0] / 2 ? 0 : floor));
    const ends = terms === undefined ? stages : [...stages.filter((n) => 3 * n <= terms), terms];
    const agreeAt = (n: number): boolean =>
      isNegligible(exact.difference(sides[0].part(n), sides[1].part(n)));
    let [degree, known, allowance] = [floor, floor, Math.min(work, workLeft() / 2)];
    for (const end of ends) {
      const cost = costOf(() => {
        known = Math.min(...sides.map((side) => side.knownBelow(end)));
        while (degree < known && agreeAt(degree)) degree++;
      });
      if (degree < known) return { grading, degree, agrees: false };
      allowance -= cost;
      if (known < end || (terms === undefined && GROWTH * cost > allowance)) break;
    }
    return { grading, degree, agrees: true };
  });
}

function costOf(action: () => void): number {
  return withBudget(Number.MAX_SAFE_INTEGER, () => {
    const before = workLeft();
    action();
    return before - workLeft();
  });
}

/** Whether in lowest terms the numerator of f is a multiple of m, which makes the rest prime to m. */
export function isMultiple(f: Factored, m: Factored): boolean {
  if (m.scalar !== 1n && m.scalar !== -1n) {
    throw new InputError(
      "A polynomial modulus must have integer coefficients without a common factor.",
    );
  }
  const lowest = exact.cancelled(m);
  if (lowest.factors.length > 0 && lowest.factors.every(([, e]) => e < 0)) {
    throw new InputError("A modulus must be a polynomial, but this is 1 over one.");
  }
  if (FACTORED.isZero(f)) return true;
  const [modulus] = exact.fractionOf(lowest);
  return NESTED.quotient(exact.expanded(exact.cancelled(f, modulus).factors), modulus) !==
    undefined;
}
