/** Which terms are free of the small variables, as a recurrence in x is in a series in t. */
import { Formal } from "../../series/formal/formal.ts";
import { Q } from "../../series/formal/graded.ts";
import { Series } from "../../series/power/series.ts";
import { type Expr, freeVariables, subexpressions, variable } from "../../syntax/tree.ts";
import { recurs } from "../recurrences/shape.ts";
import { fixedValue, unfolded, type View } from "./view.ts";

export function isUngraded(expr: Expr, view: View): boolean {
  const { grading } = view;
  if (!grading || recurs(expr) || (grading.has(Q) && mentionsQ(expr))) return false;
  return [...freeVariables(expr)].every((name) => {
    const letter = variable(name, "formal");
    if (view.open.has(name)) {
      const meaning = unfolded(letter, view);
      return !meaning || isUngraded(...meaning);
    }
    // A function that is called may mean another value by the same name.
    return [view.cells, view.environment.cells].every((cells) => {
      const value = cells.has(name) ? fixedValue<Formal>(letter, { ...view, cells }) : 0n;
      if (value instanceof Series) return !grading.has(Q);
      return !(value instanceof Formal) || ![...value.variables].some((one) => grading.has(one));
    });
  });
}

function mentionsQ(expr: Expr): boolean {
  return subexpressions(expr)
    .some((part) =>
      part.type === "series" || (part.kind === "call" && mentionsQ(part.callee.body))
    );
}
