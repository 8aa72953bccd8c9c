/** Links from the classes, counts and values of λ in a proof to the tools that explore them. */
import { MILLISECOND } from "../../base/budget.ts";
import { Environment } from "../../evaluate/environment.ts";
import { valueWithin } from "../../evaluate/sides.ts";
import { apply, type Expr, freeVariables, isApply, subexpressions } from "../../syntax/tree.ts";
import type { Value } from "../../syntax/values.ts";
import { discriminant, type Form } from "../../forms/form.ts";
import { link } from "../../display/links.ts";
import { shortText } from "./short_text.ts";

export interface ToolLink {
  label: string;
  href: string;
}

const LINKS_PER_STEP = 6;

export function classLink(form: Form): string {
  return link("/class-group", { d: discriminant(form) });
}

/** Their values, if they are quickly had. */
export function argumentsOf({ args }: Expr, environment = new Environment()): Value[] | undefined {
  return valueWithin(MILLISECOND, () => args.map((arg) => environment.evaluate(arg)));
}

/** For a formula whose numbers have been put in. */
export function toolLink(expr: Expr): ToolLink | undefined {
  if (isApply(expr, "isClass")) return toolLink(apply("H", "set of tuple 3", expr.args[1]));
  if (!isApply(expr, "R", "solutions", "H", "lambda") || freeVariables(expr).size > 0) return;
  const values = argumentsOf(expr);
  if (!values) return;
  const [u, v, w] = values;
  const [first, second, third] = values.map((value) => shortText(value).replaceAll(" ", "\u00a0"));
  if (expr.name === "H") return { label: `H(${first})`, href: link("/class-group", { d: u }) };
  return expr.name === "lambda"
    ? { label: `λ(${first},${second};${third})`, href: link("/lambda", { a: u, b: v, n: w }) }
    : { label: `R(${first}, ${second})`, href: link("/represent", { form: u, n: v }) };
}

export function toolLinks(formulas: readonly Expr[]): ToolLink[] {
  const links = formulas.flatMap((formula) => subexpressions(formula)).flatMap((part) =>
    toolLink(part) ?? []
  );
  return [...new Map(links.map((found) => [found.href, found])).values()].slice(0, LINKS_PER_STEP);
}
