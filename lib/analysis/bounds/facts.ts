/** What the set and the conditions of a bind say about its letters. */
import { type Bind, comparison, conjuncts, type Expr, isApply } from "../../syntax/tree.ts";
import { axesOf, isEndless, variable } from "../../syntax/tree.ts";
import { entryOf, primalityTest, rounding } from "../../functions/mod.ts";
import { inlined, lettersIn, minus } from "./expand.ts";
import type { Sense } from "./narrow.ts";

/** `expr` compares so with 0. */
export interface Relation {
  expr: Expr;
  sense: Sense;
}

export interface Facts {
  names: readonly string[];
  /** For each letter its set, if that must be listed. The other letters are integers. */
  lists: (Expr | undefined)[];
  /** What the sets of those others say of them. */
  domain: Expr[];
  /** All that a member must satisfy to matter: the domain, then the conditions as written. */
  claims: Expr[];
}

/** Whether a plan runs through the bind. Any other set is run through as it comes. */
export function needsPlan({ names, args: [set] }: Bind): boolean {
  if (isApply(set, "cartesian")) return names.length === set.args.length;
  return isEndless(set);
}

export function factsOf({ binder, names, args: [set, term, condition] }: Bind): Facts {
  const factors = axesOf(set);
  const domains = factors.map((factor, i) => membership(variable(names[i]), factor));
  const domain = domains.flatMap((claims) => claims ?? []);
  const premises = (claim: Expr): Expr[] =>
    isApply(claim, "implies") ? [claim.args[0], ...premises(claim.args[1])] : [];
  const written = [
    ...condition ? [condition] : [],
    ...binder === "some" ? [term] : binder === "all" ? premises(term) : [],
  ];
  return {
    names,
    lists: factors.map((factor, i) => domains[i] ? undefined : factor),
    domain,
    claims: [...domain, ...written.flatMap(conjuncts)],
  };
}

/** For an integer u, claims that say as much as u ∈ set. For a tuple, some that follow. */
function membership(u: Expr, set: Expr): Expr[] | undefined {
  const [lo, hi] = set.args;
  if (isApply(set, "integers")) return [];
  if (isApply(set, "cartesian") && isApply(u, "tuple")) {
    return u.args.flatMap((entry, i) => membership(entry, set.args[i]) ?? []);
  }
  if (isApply(set, "integersFrom")) return [comparison(lo, "<=", u)];
  if (!isApply(set, "range", "primes")) return undefined;
  const ends = [comparison(lo, "<=", u), comparison(u, "<=", hi)];
  return set.name === "range" ? ends : [...ends, primalityTest(u)];
}

/** Equations and inequalities that follow from a claim. */
export function relationsIn(claim: Expr, names: readonly string[]): Relation[] {
  return conjuncts(inlined(claim, names)).flatMap((part) => consequences(part, names))
    .filter(({ expr }) => lettersIn(expr, names).length > 0);
}

/** From k ≤ √2 follows k ≤ 2. Nothing else is drawn from a side that may be no rational. */
function roundedOutward(
  relation: string,
  sides: readonly Expr[],
  names: readonly string[],
): Relation[] {
  const isBound = (side: Expr): boolean =>
    side.type === "number" || (side.type === "algebraic" && lettersIn(side, names).length === 0);
  if (!/^[<>]/.test(relation) || !sides.every(isBound)) return [];
  const [lower, upper] = (relation[0] === "<" ? sides : sides.toReversed())
    .map((side, i) => side.type === "number" ? side : rounding(i === 0 ? "down" : "up", side));
  return [{ expr: minus(lower, upper), sense: "<=" }];
}

function consequences(claim: Expr, names: readonly string[]): Relation[] {
  const [u, v] = claim.args;
  if (claim.kind === "compare" && (u.type !== "number" || v.type !== "number")) {
    return roundedOutward(claim.relations[0], claim.args, names);
  }
  if (claim.kind === "compare") {
    const [relation] = claim.relations;
    if (relation === "!=") return [];
    if (relation === ">" || relation === ">=") {
      return [{ expr: minus(v, u), sense: relation === ">" ? "<" : "<=" }];
    }
    return [{ expr: minus(u, v), sense: relation }];
  }
  if (isApply(claim, "member")) {
    return membership(u, v)?.flatMap((part) => consequences(part, names)) ?? [];
  }
  const varies = (part: Expr): boolean => lettersIn(part, names).length > 0;
  return (entryOf(claim)?.bounds?.implies?.(claim.args, varies) ?? [])
    .map(([s, t]) => ({ expr: minus(s, t), sense: "<=" }));
}
