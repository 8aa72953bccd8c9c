/** η(kτ) and η(kz), which are eta(q^k). */
import { type Expr, freeVariables, isApply, isLiteral, literal, variable } from "../tree.ts";
import type { Group, Item } from "./items.ts";
import { formula } from "./logic.ts";
import { operation } from "./nodes.ts";
import type { Part, Reading } from "./reading.ts";
import { TextError } from "./text_error.ts";

const POINTS = ["τ", "tau", "z"];

/** The power of q that the bracket stands for, if it has a τ or a z that nothing declares. */
export function nomeIn(group: Group, reading: Reading): Part | undefined {
  const { scope } = reading, { at } = group;
  const isDeclared = (name: string): boolean =>
    name === "z" ? scope.has(name) : ["τ", "tau"].some((own) => typeof scope.get(own) === "string");
  const points = POINTS.filter((name) => !isDeclared(name) && mentions(group, name));
  if (points.length === 0) return undefined;
  const inside = new Map([...scope, ...points.map((name) => [name, "number"] as const)]);
  const { expr } = formula(group, { ...reading, scope: inside });
  const used = points.filter((name) => freeVariables(expr).has(name));
  if (used.length === 0) return undefined;
  const k = used.length === 1 ? multipleOf(used[0], expr) : undefined;
  if (!k) throw new TextError(`η is read only at a multiple of ${used[0]}, as in η(2τ).`, at);
  const q = scope.get("q") === "series"
    ? { expr: variable("q", "series"), at }
    : operation("q", [], at);
  return isLiteral(k, 1n) ? q : operation("power", [q, { expr: k, at }], at);
}

function mentions(item: Item, name: string): boolean {
  if (item.kind === "group") return item.items.some((inner) => mentions(inner, name));
  return item.text.includes(name);
}

/** The k of k·name. */
function multipleOf(name: string, expr: Expr): Expr | undefined {
  if (expr.kind === "variable") return literal(1n);
  if (!isApply(expr, "multiply", "divide")) return undefined;
  const [inFirst, inSecond] = expr.args.map((arg) => freeVariables(arg).has(name));
  if (inSecond && (inFirst || expr.name === "divide")) return undefined;
  const i = Number(inSecond), k = multipleOf(name, expr.args[i]);
  if (k && expr.name === "multiply" && isLiteral(k, 1n)) return expr.args[1 - i];
  return k && { ...expr, args: expr.args.with(i, k) };
}
