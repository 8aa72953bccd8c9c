/** Shows that a claim is true, and so has a value, wherever the facts are. */
import { MILLISECOND, spend } from "../../base/budget.ts";
import { divide } from "../../arith/integers/rational.ts";
import { valueWithin } from "../../evaluate/sides.ts";
import { type Bind, type Compare, comparison, type Expr, isApply } from "../../syntax/tree.ts";
import { freeVariables, subexpressions } from "../../syntax/tree.ts";
import { type Polynomial, polynomials } from "../../algebra/multivariate.ts";
import { period } from "../period.ts";
import { proveByResidues } from "../residues.ts";
import { leavesRationals } from "../../syntax/shape.ts";
import { anyOf, claimThat, isQuantifier, negation, ONE, opened, partsOf } from "./claims.ts";
import { isNoFactor, isRuledOut } from "./constants.ts";
import { isZero, simplified, solvedEquations } from "./equations.ts";
import { boundOf, type Facts } from "./facts.ts";
import { instancesOf, witnessesOf } from "./instances.ts";
import { isMultiple } from "./multiples.ts";
import { hasImpossibleBounds, isBounded } from "./order.ts";
import { hasValue, isInteger, isWholeFraction } from "./values.ts";

export interface Effort {
  /** Whether rules are applied, and how many splits into cases may be nested. */
  depth?: number;
  /** Whether the residue classes may be tried for the claim itself, which proves it afresh. */
  mayCompute: boolean;
}

const WORK_FOR_RESIDUES = 1.5 * MILLISECOND;
const MOST_ROUNDS = 6;
const MOST_DENIALS = 3;
/** Side conditions have side conditions. */
const DEEPEST = 12;

/** What could not be shown, with how many rules had been applied then. */
const failures = new WeakMap<Facts, Map<string, number>>();

let nesting = 0;

/** For a side condition, such as a hypothesis of a lemma. */
export function holds(claim: Expr, facts: Facts, mayCompute = true): boolean {
  if (facts.has(claim)) return true;
  if (!failures.has(facts)) failures.set(facts, new Map());
  const [failed, key] = [failures.get(facts)!, facts.terms.key(claim) + mayCompute];
  if (failed.get(key) === facts.rulesApplied) return false;
  if (nesting >= DEEPEST) return false;
  // Marked beforehand, since the question may come up again while it is being answered.
  failed.set(key, facts.rulesApplied);
  nesting++;
  try {
    return shows(claim, facts, { mayCompute }) && failed.delete(key);
  } finally {
    nesting--;
  }
}

export function areContradictory(facts: Facts): boolean {
  return solvedEquations(facts).relations.some((f) => polynomials.constantValue(f) !== undefined) ||
    facts.nonzeros.some((f) => isZero(f, facts)) || hasImpossibleBounds(facts) ||
    facts.claims.some((claim) => isApply(claim, "not") && facts.has(claim.args[0]));
}

export function shows(goal: Expr, facts: Facts, effort: Effort): boolean {
  spend(2000, "Following this argument");
  if (facts.has(goal)) return true;
  const { depth } = effort;
  if (effort.mayCompute && freeVariables(goal).size === 0 && byResidues(goal, facts)) return true;
  // The parts of these are each given the whole effort.
  const isWhole = isApply(goal, "and", "implies") ||
    (isQuantifier(goal) && goal.binder === "all") ||
    (goal.kind === "compare" && goal.args.length > 2);
  if (depth !== undefined) applyRules(goal, facts);
  if (facts.has(goal)) return true;
  if (byItsForm(goal, facts, isWhole ? effort : { mayCompute: effort.mayCompute })) return true;
  if (effort.mayCompute && freeVariables(goal).size > 0 && byResidues(goal, facts)) return true;
  return !!depth && !isWhole && byCases(goal, facts, { ...effort, depth: depth - 1 });
}

function byItsForm(goal: Expr, facts: Facts, effort: Effort): boolean {
  const [u, v, m] = goal.args;
  const given = (claim: Expr, ...news: Expr[]): boolean =>
    shows(claim, facts.with(...news), effort);
  if (goal.kind === "literal") return goal.value === true;
  if (isApply(goal, "and")) return shows(u, facts, effort) && given(v, u);
  if (isApply(goal, "implies")) return hasValue(u, facts) && given(v, u);
  if (isApply(goal, "or")) {
    return shows(u, facts, effort) ||
      (hasValue(u, facts) && (given(v, negation(u)) ||
        (hasValue(v, facts) && given(u, negation(v)))));
  }
  if (goal.kind === "bind") return isQuantifier(goal) && isQuantified(goal, facts, effort);
  if (isApply(goal, "if")) return false;
  const parts = partsOf(goal);
  // For these, to show the parts is to show that the arguments have values.
  const isByParts = goal.kind === "compare" ? goal.args.length > 2 : parts && isApply(goal, "not");
  if (!isByParts && !goal.args.every((arg) => hasValue(arg, facts))) return false;
  if (parts) return parts.every((part) => shows(part, facts, effort));
  if (goal.kind === "compare") return isComparison(goal, facts);
  if (isApply(goal, "isInteger")) {
    return u.type === "number" ? isWholeFraction(u, facts) : isInteger(u, facts);
  }
  if (isApply(goal, "divides")) {
    return isInteger(u, facts) && isMultiple(facts.terms.polynomial(v), u, facts);
  }
  if (isApply(goal, "congruent")) {
    return isInteger(m, facts) && holds(comparison(m, ">=", ONE), facts) &&
      isMultiple(facts.terms.difference(u, v), m, facts);
  }
  if (isApply(goal, "not")) return isRefuted(u, facts);
  return isKnownTwin(goal, facts);
}

/** The same is known of equal arguments. */
function isKnownTwin(goal: Expr, facts: Facts): boolean {
  return goal.kind === "apply" &&
    facts.claims.some((claim) =>
      isApply(claim, goal.name) && claim.args.length === goal.args.length &&
      claim.args.every((arg, i) => isZero(facts.terms.difference(arg, goal.args[i]), facts))
    );
}

function isRefuted(claim: Expr, facts: Facts): boolean {
  if (isApply(claim, "divides") && isNoFactor(claim.args[0], claim.args[1], facts)) return true;
  const names = [...freeVariables(claim)];
  const denied = facts.claims.filter((fact) =>
    isApply(fact, "not") && names.some((name) => freeVariables(fact).has(name))
  ).slice(-MOST_DENIALS);
  if (denied.length === 0) return false;
  const supposing = facts.with(claim);
  return denied.some(({ args: [fact] }) =>
    !isApply(fact, "not") && shows(fact, supposing, { mayCompute: false })
  );
}

function isComparison({ args: [u, v], relations: [relation] }: Compare, facts: Facts): boolean {
  const f = facts.terms.difference(u, v);
  const is = (sign: string): boolean =>
    u.type === "number" && v.type === "number" && isBounded(boundOf(f, sign), facts);
  if (relation === "==") return isZero(f, facts) || (is(">=") && is("<="));
  if (relation !== "!=") return is(relation);
  const monic = (g: Polynomial): Polynomial =>
    g[0] ? polynomials.scale(g, divide(1n, g[0].coefficient)) : g;
  if (polynomials.constantValue(f) !== undefined) return f.length > 0;
  if (isRuledOut(u, v, facts)) return true;
  const rest = monic(simplified(f, facts));
  if (rest.length === 0) return false;
  return polynomials.constantValue(rest) !== undefined || is(">") || is("<") ||
    facts.nonzeros.some((g) =>
      polynomials.subtract(monic(simplified(g, facts)), rest).length === 0
    );
}

function isQuantified(goal: Bind, facts: Facts, effort: Effort): boolean {
  if (!hasValue(goal.args[0], facts)) return false;
  if (goal.binder === "some") {
    // The search for a witness stops at a member at which the claim has no value.
    return hasValue(goal, facts) &&
      witnessesOf(goal, facts).some((claims) => claims.every((one) => shows(one, facts, effort)));
  }
  const { conditions: [inSet, condition], term } = opened(goal);
  return shows(condition ? claimThat("implies", condition, term) : term, facts.with(inSet), effort);
}

/** Adds what follows by modus ponens. */
function applyRules(goal: Expr, facts: Facts): void {
  const tried = new Set<string>();
  for (let round = 0, size = -1; round < MOST_ROUNDS; round++) {
    if (size === (size = facts.truths.size + facts.rules.length + tried.size)) break;
    for (const rule of [...facts.rules]) {
      for (const { when, then } of instancesOf(rule, goal, facts)) {
        const key = [...when, ...then].map((part) => "when" in part ? "" : facts.terms.key(part));
        if (rule.open.length > 0 && tried.has(key.join())) continue;
        const mayCompute = rule.source === "statement" || rule.open.length > 0;
        if (!when.every((condition) => holds(condition, facts, mayCompute))) continue;
        if (rule.open.length === 0) facts.rules = facts.rules.filter((other) => other !== rule);
        tried.add(key.join());
        facts.add(...when, ...then);
        facts.rulesApplied++;
      }
    }
  }
}

function byCases(goal: Expr, facts: Facts, effort: Effort): boolean {
  const { terms } = facts;
  const isSplit = facts.alternatives.some((claims) => {
    if (claims.some((claim) => facts.has(claim))) return false;
    return claims.every((claim) =>
      holds(negation(claim), facts, false) || shows(goal, facts.with(claim), effort)
    );
  });
  if (isSplit) return true;
  const conditions = new Map<string, Expr>();
  const hasBranches = subexpressions(goal).some((part) => isApply(part, "if"));
  for (const { open, when, source } of facts.rules) {
    const next = open.length === 0 && (!source || (source === "branch" && hasBranches)) &&
      when.find((condition) => !facts.has(condition));
    if (next) conditions.set(terms.key(next), next);
  }
  const all = [...conditions.values()];
  if (all.length === 0 || !holds(anyOf(all), facts)) return false;
  const settled = all.filter((condition) => {
    const inside = facts.with(condition);
    // A case is split further only by the cases within it.
    inside.rules = inside.rules.filter((rule) =>
      rule.source !== undefined || rule.open.length > 0 ||
      rule.when.some((other) => terms.key(other) === terms.key(condition))
    );
    return shows(goal, inside, effort);
  });
  return settled.length === all.length || (settled.length > 0 && holds(anyOf(settled), facts));
}

function byResidues(claim: Expr, facts: Facts): boolean {
  const attempt = (): boolean => {
    if (leavesRationals(claim) || period(claim) === undefined) return false;
    const integers = [...facts.integers.values()]
      .flatMap((expr) => expr.kind === "variable" && expr.type === "number" ? [expr.name] : []);
    const names = freeVariables(claim);
    const usable = facts.claims.filter((fact) =>
      [...freeVariables(fact)].some((name) => names.has(name)) &&
      !isApply(fact, "member") && !(isApply(fact, "isInteger") && !fact.args[0].args.length) &&
      !leavesRationals(fact)
    );
    return !!proveByResidues({ claim, facts: usable, integers: new Set(integers) }, facts.methods);
  };
  return valueWithin(WORK_FOR_RESIDUES, attempt) ?? false;
}
