import { type Expr, subexpressions, type Type } from "./tree.ts";
import { valueText } from "./values.ts";
import { entryType, kindOf } from "./kinds/mod.ts";

/** Two cases may each define a function of one name, so a function is known by its body. */
const bodyNumbers = new WeakMap<Expr, number>();
let bodiesSeen = 0;

/**
 * A text that two formulas share only if they are the same tree. Their plain text would not do,
 * because a defined function may take the name of a built-in one.
 */
export function shapeOf(expr: Expr): string {
  return `${headOf(expr)}(${expr.args.map(shapeOf).join("; ")})`;
}

/** The same for the top of a tree alone. */
export function headOf(expr: Expr): string {
  switch (expr.kind) {
    case "literal":
      return valueText(expr.value);
    case "call":
      if (!bodyNumbers.has(expr.callee.body)) bodyNumbers.set(expr.callee.body, bodiesSeen++);
      return `call ${bodyNumbers.get(expr.callee.body)}`;
    case "compare":
      return expr.relations.join();
    case "bind":
      return `${expr.binder} ${expr.names}`;
    default:
      return `${expr.kind} ${expr.name}`;
  }
}

/** The provers reason about rationals only. */
export function leavesRationals(expr: Expr): boolean {
  return hasPart(expr, ({ type }) => kindOf(type) !== undefined);
}

/** Some kinds are compared only so far, and then to compute a claim proves nothing. */
export function isInexact(expr: Expr): boolean {
  const isExact = (type: Type): boolean => !kindOf(type) || kindOf(type)!.isExact === true;
  return hasPart(expr, ({ type }) => !isExact(entryType(type)));
}

/** Looks into the functions that it calls as well. */
function hasPart(expr: Expr, isSought: (part: Expr) => boolean): boolean {
  const bodies = new Set([expr]);
  for (const body of bodies) {
    for (const part of subexpressions(body)) {
      if (isSought(part)) return true;
      if (part.kind === "call") bodies.add(part.callee.body);
    }
  }
  return false;
}
