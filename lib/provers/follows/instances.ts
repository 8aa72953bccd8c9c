/** Guesses the members at which to use an `all`, or a lemma's solved variables. None is trusted. */
import { spend } from "../../base/budget.ts";
import { type Bind, type Expr, freeVariables, isApply, subexpressions } from "../../syntax/tree.ts";
import { opened } from "./claims.ts";
import { type Fact, type Facts, type Rule, rule } from "./facts.ts";
import { Writer } from "../written.ts";

const MOST_GUESSES = 6;

/** Rules without open names, each of which follows from `general`. */
export function instancesOf(general: Rule, goal: Expr, facts: Facts): Rule[] {
  const [first, ...open] = general.open;
  if (!first) return [general];
  const { names, member } = first;
  const letters = isApply(member, "tuple") ? member.args : [member];
  return guesses(general, goal, facts).flatMap((guess) => {
    const values = isApply(member, "tuple") ? guess.args : [guess];
    const writer = new Writer(
      letters.flatMap((u, i): [string, Expr][] =>
        u.kind === "variable" && names.includes(u.name) ? [[u.name, values[i]]] : []
      ),
    );
    return instancesOf(filledIn({ ...general, open }, writer) as Rule, goal, facts);
  });
}

/** For each likely witness of a `some`, the claims that make it one. */
export function witnessesOf(goal: Bind, facts: Facts): Expr[][] {
  const { names, member, conditions, term } = opened(goal);
  const general = { ...rule([...conditions, term]), open: [{ names, member, set: goal.args[0] }] };
  return instancesOf(general, goal, facts).map(({ when }) => when);
}

function filledIn(fact: Fact, writer: Writer): Fact {
  const fill = (expr: Expr): Expr => writer.write(expr);
  if (!("when" in fact)) return fill(fact);
  return {
    ...fact,
    open: fact.open.map((one) => ({ ...one, member: fill(one.member), set: fill(one.set) })),
    when: fact.when.map(fill),
    then: fact.then.map((part) => filledIn(part, writer)),
  };
}

function guesses({ open: [{ member, set }], then }: Rule, goal: Expr, facts: Facts): Expr[] {
  const { terms } = facts;
  const members = facts.claims.filter((claim) => isApply(claim, "member")).reverse();
  const isOfSet = (claim: Expr): boolean => terms.key(claim.args[1]) === terms.key(set);
  const free = freeVariables(goal);
  const parts = subexpressions(goal)
    .filter((part) => [...freeVariables(part)].every((name) => free.has(name)));
  const found = [
    ...members.filter(isOfSet).map((claim) => claim.args[0]),
    ...then.flatMap((claim) => "when" in claim ? [] : inPlaceOf(member, claim, parts)),
    ...parts.filter(({ kind }) => kind === "variable"),
    ...members.map((claim) => claim.args[0]),
    ...isApply(set, "range", "set") ? set.args : [],
  ].filter((guess) =>
    guess.type === member.type && (!isApply(member, "tuple") || isApply(guess, "tuple"))
  );
  return [...new Map(found.map((guess) => [terms.key(guess), guess])).values()]
    .slice(0, MOST_GUESSES);
}

/** What `parts` have where `claim` has `letter`, as the argument of a like operation. */
function inPlaceOf(letter: Expr, claim: Expr, parts: Expr[]): Expr[] {
  if (letter.kind !== "variable") return [];
  const nameOf = (expr: Expr): string => expr.kind === "apply" ? expr.name : expr.kind;
  return subexpressions(claim).flatMap((pattern) => {
    const at = pattern.args.findIndex((arg) => arg.kind === "variable" && arg.name === letter.name);
    if (at < 0) return [];
    spend(50 * parts.length, "Following this argument");
    return parts.flatMap((part) => nameOf(part) === nameOf(pattern) ? part.args[at] ?? [] : []);
  });
}
