/** A sum written with dots, such as 1 + 1/2 + ⋯ + 1/n. */
import { type Expr, freeVariables, isApply, literal, substitute, variable } from "../tree.ts";
import { toText } from "../write/text.ts";
import { arithmetic } from "./arithmetic.ts";
import { is, type Run, split, startOf } from "./items.ts";
import { operation, placed } from "./nodes.ts";
import type { Part, Reading } from "./reading.ts";
import { TextError } from "./text_error.ts";

/** The terms beside the dots must differ in one place, which goes up in steps of 1 from the first. */
export function dottedSum(run: Run, reading: Reading): Part | undefined {
  if (!run.items.some((item) => is(item, "…"))) return undefined;
  const runs = split(run, (item) => is(item, "+"));
  const dots = runs.findIndex(({ items }) => items.length === 1 && is(items[0], "…"));
  if (dots < 1 || dots !== runs.length - 2) return undefined;
  const at = startOf(run);
  if (reading.fresh) throw unclear(startOf(runs[dots]));
  const [firsts, [last]] = [runs.slice(0, dots), runs.slice(-1)]
    .map((some) => some.map((term) => arithmetic(term, reading).expr));
  const name = [..."kjilmrs"].find((letter) => !reading.scope.has(letter)) ?? "k0";
  const ends: [Expr, Expr][] = [];
  const term = commonShape(firsts.at(-1)!, last, variable(name), ends);
  const [from, to] = ends[0] ?? [];
  const isOnePlace = from?.kind === "literal" && !freeVariables(last).has(name) &&
    ends.every(([u, v]) => toText(u) === toText(from) && toText(v) === toText(to));
  if (!isOnePlace) throw unclear(startOf(runs[dots]));
  const start = from.value as bigint - BigInt(dots - 1);
  const termAt = (k: bigint): Expr =>
    substitute(term, (used) => used === name ? literal(k) : undefined);
  const isRegular = firsts.every((first, i) => plain(first) === plain(termAt(start + BigInt(i))));
  // One first term does not tell 1 + ⋯ + (2n − 1) from the sum of the odd numbers.
  const isStepOpen = dots === 1 && (isApply(to, "power") || /\d\*/.test(toText(to)));
  if (!isRegular || isStepOpen) throw unclear(startOf(runs[dots]));
  const range = operation("range", [literal(start), to].map((expr) => ({ expr, at }))).expr;
  return placed({
    kind: "bind",
    type: term.type,
    binder: "sum",
    names: [name],
    args: [range, term],
  }, at);
}

function unclear(at: number): TextError {
  const message = "The rule behind these dots is not clear. They are read where one number goes " +
    "up in steps of 1, as in 1 + 1/2 + … + 1/n. Write sum(term, k in 1:n), " +
    "or for k₁ + 2k₂ + … + nkₙ = n write k in partitions(n).";
  return new TextError(message, at);
}

/** What `u` and `v` share, with `index` wherever they differ. */
function commonShape(u: Expr, v: Expr, index: Expr, ends: [Expr, Expr][]): Expr {
  if (toText(u) === toText(v)) return u;
  const top = (expr: Expr): string => toText({ ...expr, args: expr.args.map(() => index) });
  if (u.args.length > 0 && top(u) === top(v)) {
    return { ...u, args: u.args.map((arg, i) => commonShape(arg, v.args[i], index, ends)) };
  }
  ends.push([u, v]);
  return index;
}

/** A term's text without what nobody writes: u^0, u^1, 1^u and u/1. */
function plain(expr: Expr): string {
  const simple = (u: Expr): Expr => {
    const args = u.args.map(simple);
    const [first, second] = args.map((arg) => arg.kind === "literal" ? arg.value : undefined);
    if (isApply(u, "power") && (second === 0n || first === 1n)) return literal(1n);
    return isApply(u, "power", "divide") && second === 1n ? args[0] : { ...u, args };
  };
  return toText(simple(expr));
}
