/** The members of a `some` whose letters nothing bounds, but which solve ax² + bxy + cy² = n. */
import { spend } from "../../base/budget.ts";
import { InputError } from "../../base/errors.ts";
import type { Arranged } from "../../analysis/bounds/arranged.ts";
import { quadricOf } from "../../analysis/bounds/narrow.ts";
import { discriminant, type Form, type Point } from "../../forms/form.ts";
import { hasFewSolutions, someSolutions } from "../../forms/indefinite.ts";
import { conicPoints } from "../../forms/quadric.ts";
import type { Inside } from "./points.ts";

/** Solutions for which `holds`. It ends without one only where there is none. */
export function* witnesses(
  equation: Arranged,
  holds: () => boolean,
  { own, environment, work, task }: Inside,
): Iterable<Point> {
  const conic = quadricOf(equation, [0, 1]);
  const form: Form = [conic[1][1] / 2n, conic[1][2], conic[2][2] / 2n], n = -conic[0][0] / 2n;
  const isDefinite = discriminant(form) < 0n;
  const solutions = isDefinite
    ? conicPoints(conic, (f, n) => environment.methods.solutions(f, n))!
    : someSolutions(form, n);
  let [isSolvable, isMet] = [false, false];
  for (const [x, y] of solutions) {
    isSolvable = true;
    spend(work, task);
    [own[0].value, own[1].value] = [x, y];
    if (!holds()) continue;
    isMet = true;
    yield [x, y];
  }
  if (isMet || isDefinite || !isSolvable || hasFewSolutions(form, n)) return;
  throw new InputError(
    "This equation has infinitely many solutions, and those that were tried fail the other " +
      "conditions. Bound its letters, or ask of the equation alone.",
  );
}
