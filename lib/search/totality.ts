/**
 * Whether the loops and assumptions of a conjecture have a value however far its ranges go. The
 * provers take that for granted. It is decided from the shape alone, and in doubt the answer is no.
 */
import { compare, type Rational } from "../arith/integers/rational.ts";
import { isPositiveDefinite } from "../forms/form.ts";
import { Environment } from "../evaluate/environment.ts";
import { form } from "../functions/operations.ts";
import { valueIfAny } from "../evaluate/sides.ts";
import type { Known } from "../functions/entry.ts";
import { entryOf } from "../functions/mod.ts";
import { type Expr, freeVariables, isApply } from "../syntax/tree.ts";
import { isNumber, type Value } from "../syntax/values.ts";
import type { Context } from "../provers/premises.ts";

type Names = ReadonlyMap<string, Known | undefined>;

export function alwaysHaveValues(clauses: Context): boolean {
  const names = new Map<string, Known | undefined>();
  return clauses.every((clause) => {
    if (clause.kind === "any") return names.set(clause.name, { isInteger: clause.isInteger });
    if (clause.kind === "assume") return known(clause.claim, names);
    // A definition is worked out only where it is used, and counts only there.
    if (clause.kind === "let") return names.set(clause.name, known(clause.value, names));
    const member = known(clause.set, names);
    for (const name of clause.names) names.set(name, member);
    return member;
  });
}

function constantOf(expr: Expr): Value | undefined {
  if (freeVariables(expr).size > 0) return undefined;
  return valueIfAny(() => new Environment().evaluate(expr));
}

/** Undefined if `expr` may lack a value. For a set or a tuple, it describes each number in it. */
function known(expr: Expr, names: Names): Known | undefined {
  if (expr.kind === "variable") return names.get(expr.name);
  const value = isApply(expr, "range", "primes", "tuple") ? undefined : constantOf(expr);
  if (value !== undefined) {
    if (!isNumber(value)) return {};
    return { isInteger: typeof value === "bigint", leastSign: Math.sign(compare(value, 0n)) };
  }
  const args = expr.args.map((arg) => known(arg, names));
  if (!args.every((arg) => arg !== undefined)) return undefined;
  if (expr.kind === "compare") return {};
  if (expr.kind !== "apply") return undefined;

  const [u, v] = args;
  const signs = args.map((arg) => arg.leastSign ?? -1);
  const least = Math.min(...signs);
  const isInteger = args.every((arg) => arg.isInteger);
  const onlyIf = (condition: boolean | undefined, result: Known = {}): Known | undefined =>
    condition ? result : undefined;
  // deno-fmt-ignore
  switch (expr.name) {
    case "not": case "and": case "or": case "implies": case "member":
      return {};
    case "subtract": case "negate": case "tuple": case "set":
      return { isInteger };
    case "add":
      return { isInteger, leastSign: least < 0 ? least : Math.max(...signs) };
    case "multiply":
      return { isInteger, leastSign: least };
    case "divide":
      return onlyIf(signs[1] > 0, { leastSign: least });
    case "power":
      return onlyIf(v.isInteger && signs[1] >= 0, u);
    case "range":
      return { isInteger: true, leastSign: signs[0] };
  }
  const isDefiniteForm = (i: number): boolean => isAlwaysDefinite(expr.args[i], names);
  return entryOf(expr)?.known?.({ isInteger, leastSign: least, each: args, isDefiniteForm }) ||
    undefined;
}

function isAlwaysDefinite(expr: Expr, names: Names): boolean {
  const value = constantOf(expr);
  if (value) return valueIfAny(() => isPositiveDefinite(form(value))) ?? false;
  if (!isApply(expr, "tuple") || constantOf(expr.args[1]) as Rational !== 0n) return false;
  return [expr.args[0], expr.args[2]].map((coefficient) => known(coefficient, names))
    .every((coefficient) => coefficient?.isInteger && coefficient.leastSign === 1);
}
