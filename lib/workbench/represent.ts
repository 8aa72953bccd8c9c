/** All that the R(K,n) tool shows of the equation ax² + bxy + cy² = n. */
import { blaming, brief } from "../base/errors.ts";
import { unitCount } from "../forms/discriminant.ts";
import { briefForm, content, discriminant, type Form, type Point } from "../forms/form.ts";
import type { Matrix } from "../forms/matrix.ts";
import { reduceWithMatrix } from "../forms/reduce.ts";
import { representations } from "../forms/represent.ts";
import { requireAtLeast } from "../input/integer.ts";
import { type CountExplanation, explainCount } from "./explain_count.ts";
import { ifAffordable, withReach } from "./optional.ts";

const EXPLANATION_MILLISECONDS = 250;
export const FACTORING_REACH =
  "Every n up to the limit of 10^24 is answered, and a larger one if it takes little work.";

export interface Representations {
  form: Form;
  n: bigint;
  count: bigint;
  /** By x then y. */
  solutions: Point[];
}

export interface RepresentReport extends Representations {
  /** The greatest common divisor of the coefficients. */
  content: bigint;
  /** K: the form divided by its content, and reduced by the substitution `matrix`. */
  reduced: Form;
  matrix: Matrix;
  /** The discriminant of K, and w(d). */
  d: bigint;
  units: bigint;
  /** Of R(K, n/content). Null if n is 0, if the content does not divide n, or if too costly. */
  explanation: CountExplanation | null;
}

/** The solutions alone. */
export function solveForm(form: Form, n: bigint): Representations {
  requireAtLeast(0n, { n });
  const solutions = withReach(FACTORING_REACH, "n", () => representations(form, n));
  return { form, n, count: BigInt(solutions.length), solutions };
}

export function representReport(form: Form, n: bigint): RepresentReport {
  const { form: [a, b, c], matrix } = blaming("form", () => reduceWithMatrix(form));
  const common = blaming("form", () => content([a, b, c]));
  const reduced: Form = [a / common, b / common, c / common];
  const found = solveForm(form, n);
  const explanation = n > 0n && n % common === 0n
    ? ifAffordable(EXPLANATION_MILLISECONDS, () => explainCount(reduced, n / common))
    : null;
  if (explanation && explanation.count !== found.count) {
    throw new Error(`The lemmas and the solutions disagree on R(${briefForm(form)}, ${brief(n)})`);
  }
  const d = discriminant(reduced);
  return { ...found, content: common, reduced, matrix, d, units: unitCount(d), explanation };
}
