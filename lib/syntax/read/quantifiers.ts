/** Claims for all or some values, and claims that hold only if a condition does. */
import { type Bind, freeVariables, literal, subexpressions } from "../tree.ts";
import { bound, over } from "./binders.ts";
import { type Conditions, conditionsOf, loopsOf } from "./conditions.ts";
import {
  endsOperand,
  is,
  isGroup,
  type Item,
  type Run,
  slice,
  spelling,
  startOf,
} from "./items.ts";
import { withoutAside } from "./lists.ts";
import { commaSeparated, formula } from "./logic.ts";
import { isKeyword } from "./names.ts";
import { joinedBy, operation, placed } from "./nodes.ts";
import { given, type Part, type Reading } from "./reading.ts";
import { TextError } from "./text_error.ts";

export const CONDITION_WORDS = ["if", "when", "whenever", "for", "where", "provided"];

export function withoutComma(run: Run): Run {
  return is(run.items.at(-1), ",") ? slice(run, 0, run.items.length - 1) : run;
}

function listed(run: Run, reading: Reading): Run[] {
  const conditions = commaSeparated(withoutComma(run), reading);
  if (conditions.length === 0) throw new TextError("A condition is missing here.", run.end);
  return conditions;
}

/** claim for all k ∈ S */
export function quantified(run: Run, reading: Reading): Part | undefined {
  const { items } = run;
  if (is(items[0], "∃", "∀")) return signFirst(run, reading);
  const sign = items.findIndex((item) => is(item, "∃", "∀"));
  if (is(items[sign], "∀") && (is(items[sign - 1], ",") || endsOperand(items[sign - 1]))) {
    const conditions = listed(slice(run, sign + 1), reading);
    return over("all", withoutComma(slice(run, 0, sign)), conditions, reading, startOf(run));
  }
  const i = items.findLastIndex((item, i) =>
    /^(all|any|every|each|some)$/i.test(items[i + 1]?.text) && isKeyword(item, reading, "for")
  );
  if (i <= 0) return undefined;
  const binder = items[i + 1].text.toLowerCase() === "some" ? "some" : "all";
  const conditions = listed(slice(run, i + 2), reading);
  return over(binder, withoutComma(slice(run, 0, i)), conditions, reading, startOf(run));
}

/** ∃ x, y ∈ S: claim */
function signFirst(run: Run, reading: Reading): Part {
  const { items } = run;
  const isColon = (item: Item): boolean => is(item, ":") && spelling(item) !== "..";
  const [cut, length] = [
    [items.findIndex((item) => isKeyword(item, reading, "such")), 2],
    // A colon with no space after it may be that of a range.
    [items.findIndex((item, i) => isColon(item) && items[i + 1]?.isSpaced), 1],
    [items.findLastIndex(isColon), 1],
    [items.findIndex((item, i) => i > 0 && is(item, "∃", "∀")), 0],
    [isGroup(items.at(-1), "(", "[") && items.at(-1)!.isSpaced ? items.length - 1 : -1, 0],
    [items.findLastIndex((item) => is(item, ",")), 1],
  ].find(([place]) => place > 0) ?? [];
  const sign = items[0];
  if (cut === undefined) throw new TextError(`Write ${sign.text} k ∈ S: claim.`, sign.at);
  const body = length === 0 && isGroup(items[cut], "[") ? items[cut] : slice(run, cut + length!);
  const conditions = listed(slice(run, 1, cut), reading);
  return over(sign.text === "∃" ? "some" : "all", body, conditions, reading, sign.at);
}

/** claim if condition, or claim (condition) */
export function conditional(run: Run, reading: Reading): Part | undefined {
  const word = run.items.findIndex((item) => isKeyword(item, reading, ...CONDITION_WORDS));
  if (word > 0) {
    const conditions = listed(slice(run, word + 1), reading);
    return provided(withoutComma(slice(run, 0, word)), conditions, reading);
  }
  const [claim, aside] = withoutAside(run, reading);
  return aside.length > 0 ? provided(claim, aside, reading) : undefined;
}

/** The claim wherever the conditions hold, which is for every solution if they have new letters. */
export function provided(claim: Run, runs: readonly Run[], reading: Reading): Part {
  const conditions = solvedFor(runs, reading);
  const { unknowns, claims, at } = conditions;
  if (unknowns.length > 0) {
    const loops = loopsOf(conditions, reading);
    const { expr } = bound("all", loops, formula(claim, loops.inside), at);
    return placed({ ...expr as Bind, isConditional: true }, at);
  }
  const premise = joinedBy("and", claims.map((expr) => ({ expr, at })));
  return operation("implies", [premise, formula(claim, given(reading, premise.expr))], at);
}

/** That the conditions hold, for some values of their new letters. */
export function solvable(runs: readonly Run[], reading: Reading): Part {
  const conditions = solvedFor(runs, { ...reading, warn(): void {} });
  const { unknowns, claims, at } = conditions;
  if (unknowns.length === 0) return joinedBy("and", claims.map((expr) => ({ expr, at })));
  return bound("some", loopsOf(conditions, reading), { expr: literal(true), at }, at);
}

/** A new letter outside any equation, and with no set, is more likely a slip than an unknown. */
function solvedFor(runs: readonly Run[], reading: Reading): Conditions {
  const conditions = conditionsOf(runs, reading, { isForNew: false });
  const binding = conditions.claims.flatMap((claim) => subexpressions(claim)).filter((part) =>
    part.kind === "compare" && (part.relations.includes("==") || part.relations.length > 1)
  );
  for (const { names: [name], set } of conditions.unknowns) {
    if (set || binding.some((part) => freeVariables(part).has(name))) continue;
    const message = `Unknown name ${name}. Say what it ranges over, as in: for ${name} in 1:100`;
    throw new TextError(message, conditions.at);
  }
  return conditions;
}
