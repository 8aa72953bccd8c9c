/** What stands in braces: a list of members, a run of integers, or a set by its conditions. */
import { type Expr, isApply, literal } from "../tree.ts";
import { toText } from "../write/text.ts";
import { setByConditions } from "./binders.ts";
import { listIn } from "./calls.ts";
import { type Group, is, type Run, slice, spelling, startOf } from "./items.ts";
import { commaSeparated, formula } from "./logic.ts";
import { operation, withFallback } from "./nodes.ts";
import type { Part, Reading } from "./reading.ts";
import { bothSigns, rangeBetween, RELATIONS } from "./relations.ts";
import { TextError } from "./text_error.ts";

export function inBracesOrSet(group: Group, reading: Reading): Part {
  const { items, at } = group;
  const colon = separator(group);
  if (colon > 0) {
    return setByConditions(slice(group, 0, colon), slice(group, colon + 1), reading, at);
  }
  const runs = commaSeparated(group, reading);
  const dots = runs.findIndex(({ items }) => items.length === 1 && is(items[0], "…", ":"));
  if (dots > 0) return runOfIntegers(runs, dots, reading);
  if (runs.some(({ items }) => is(items[0], "±"))) {
    return operation("set", runs.flatMap(bothSigns).map((run) => formula(run, reading)), at);
  }
  const parts = listIn(group, reading);
  const rangeSign = parts.length === 1 && items.find((item) => is(item, ":", "…"));
  if (rangeSign && parts[0].expr.type === "set of number" && !items.some((i) => is(i, "?"))) {
    if (spelling(rangeSign) !== ":") return parts[0];
    const isRange = reading.takesOther({
      kind: "braces",
      at,
      message: "This is read as a set with one member, which is the range. " +
        "Write {(lo:hi)} for that, or lo:hi without braces.",
      spellings: {
        cuts: [at, items[0].at, group.end, group.end + 1],
        spell: (open, range, close) => [`${open}(${range})${close}`, range],
      },
    });
    if (isRange) return parts[0];
  }
  if (parts.length === 1 && group.text === "\\{") {
    const { expr } = operation("set", parts, at);
    const isQuotient = isApply(parts[0].expr, "divide");
    // Round a quotient they are its fractional part, and else brackets.
    const asNumber = (): Expr =>
      isQuotient ? operation("fractionalPart", parts, at).expr : parts[0].expr;
    return {
      at,
      expr: isQuotient || isApply(parts[0].expr, "add", "subtract")
        ? withFallback(expr, asNumber)
        : expr,
    };
  }
  if (parts.length !== 1 || !reading.isTex || group.text !== "{") {
    return operation("set", parts, at);
  }
  // A copy, since the set's own member must not fall back again.
  const { expr } = parts[0];
  return { at, expr: withFallback({ ...expr }, () => operation("set", parts, at).expr) };
}

/** Whether the members are not simply listed. */
export function isByRule(group: Group): boolean {
  return separator(group) > 0 || group.items.some((item) => is(item, "…", "±"));
}

/** The place of the : or | in {k² : k ∈ S}, or −1. */
function separator({ items }: Group): number {
  // No numeral is a set, so the colon of k ∈ 0:n is that of a range.
  const isOfRange = (i: number): boolean =>
    items[i - 1]?.kind === "number" && is(items[i - 2], "in");
  const colon = items.findIndex((item, i) =>
    is(item, ":") && spelling(item) !== ".." && !isOfRange(i)
  );
  const bar = items.findIndex((item) => is(item, "|"));
  const isPaired = items.filter((item) => is(item, "|")).length % 2 === 0;
  const i = bar > 0 && !isPaired && (colon < 0 || items.slice(bar, colon).some((t) => is(t, "in")))
    ? bar
    : colon;
  const hasConditions = items.slice(i + 1).some((item) => is(item, ...RELATIONS)) ||
    items.slice(0, i).some((item) => is(item, "in"));
  return hasConditions && !items.slice(0, i).some((item) => is(item, "?", ",")) ? i : -1;
}

/** {1, …, n}, and {0, 1, …, n} */
function runOfIntegers(runs: readonly Run[], dots: number, reading: Reading): Part {
  const firsts = runs.slice(0, dots).map((run) => formula(run, reading));
  const lasts = runs.slice(dots + 1);
  const follows = (u: Expr, v: Expr): boolean => {
    const successor = u.kind === "literal" && typeof u.value === "bigint"
      ? literal(u.value + 1n)
      : operation("add", [{ expr: u, at: 0 }, { expr: literal(1n), at: 0 }]).expr;
    return toText(v) === toText(successor);
  };
  const isStepOne = firsts.every(({ expr }, i) => i === 0 || follows(firsts[i - 1].expr, expr));
  if (isStepOne && lasts.length === 0) return operation("integersFrom", [firsts[0]]);
  if (isStepOne && lasts.length === 1) return rangeBetween(runs[0], lasts[0], reading);
  const message = "Dots are read only in steps of 1 up to one last member, as in {1, 2, …, n}. " +
    "Write other sets as setOf(2k + 1, k in 0:n).";
  throw new TextError(message, startOf(runs[dots]));
}
