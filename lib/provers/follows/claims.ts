/** Claims in other words. `and`, `or` and `implies` are read from the left, as they are computed. */
import { needsPlan } from "../../analysis/bounds/facts.ts";
import { apply, type Bind, comparison, type Expr, isApply } from "../../syntax/tree.ts";
import { literal, memberNamed, quadratic, type Relation } from "../../syntax/tree.ts";
import { freshName, Writer } from "../written.ts";

export const ZERO = literal(0n);
export const ONE = literal(1n);
export const TWO = literal(2n);

// deno-fmt-ignore
const OPPOSITE: Record<Relation, Relation> = {
  "==": "!=", "!=": "==", "<": ">=", "<=": ">", ">": "<=", ">=": "<",
};

export function claimThat(name: Parameters<typeof apply>[0], ...args: Expr[]): Expr {
  return apply(name, "truth", ...args);
}

export function anyOf(claims: readonly Expr[]): Expr {
  return claims.reduceRight((rest, claim) => claimThat("or", claim, rest));
}

/** An `all` or a `some` that looks at each member. A plan passes over some, which may lack a value. */
export function isQuantifier(claim: Expr): claim is Bind {
  return claim.kind === "bind" && claim.type === "truth" && !needsPlan(claim);
}

/** True just where `claim` is false. */
export function negation(claim: Expr): Expr {
  const [u, v] = claim.args;
  if (isApply(claim, "not")) return u;
  if (isApply(claim, "and")) return claimThat("or", negation(u), negation(v));
  if (isApply(claim, "or")) return claimThat("and", negation(u), negation(v));
  if (isApply(claim, "implies")) return claimThat("and", u, negation(v));
  if (isApply(claim, "odd", "even")) return claimThat(claim.name === "odd" ? "even" : "odd", u);
  if (claim.kind === "compare" && claim.relations.length === 1) {
    return comparison(u, OPPOSITE[claim.relations[0]], v);
  }
  if (!isQuantifier(claim)) return claimThat("not", claim);
  const binder = claim.binder === "all" ? "some" : "all";
  return { ...claim, binder, args: claim.args.with(1, negation(v)) };
}

/** Simpler claims that are all true just where `claim` is, given that its arguments have values. */
export function partsOf(claim: Expr): Expr[] | undefined {
  const { args } = claim;
  const [u, v] = args;
  const congruent = (s: Expr, t: Expr): Expr => claimThat("congruent", s, t, args.at(-1)!);
  if (claim.kind === "compare") {
    if (args.length > 2) return claim.relations.map((r, i) => comparison(args[i], r, args[i + 1]));
    if (claim.relations[0] !== "==") return undefined;
    if (u.type === "truth") return [claimThat("implies", u, v), claimThat("implies", v, u)];
    if (!isApply(u, "tuple") || !isApply(v, "tuple") || u.args.length !== v.args.length) return;
    return u.args.map((entry, i) => comparison(entry, "==", v.args[i]));
  }
  if (isApply(claim, "not") && !isApply(negation(u), "not")) return [negation(u)];
  if (isApply(claim, "congruent") && args.length > 3) {
    return args.slice(1, -1).map((side, i) => congruent(args[i], side));
  }
  if (isApply(claim, "congruentToAny")) {
    return [anyOf(args.slice(1, -1).map((side) => congruent(u, side)))];
  }
  if (isApply(claim, "odd", "even")) {
    const residue = claim.name === "odd" ? ONE : ZERO;
    return [claimThat("isInteger", u), claimThat("congruent", u, residue, TWO)];
  }
  return isApply(claim, "member") ? membership(u, v) : undefined;
}

function membership(u: Expr, set: Expr): Expr[] | undefined {
  const [first, second] = set.args;
  if (isApply(set, "range", "primes")) {
    const kind = claimThat(set.name === "range" ? "isInteger" : "isPrime", u);
    return [kind, comparison(first, "<=", u), comparison(u, "<=", second)];
  }
  if (isApply(set, "set") && first) return [anyOf(set.args.map((v) => comparison(u, "==", v)))];
  if (!isApply(set, "solutions") || !isApply(u, "tuple")) return undefined;
  const value = quadratic(first, u.args[0], u.args[1]);
  return value &&
    [...u.args.map((entry) => claimThat("isInteger", entry)), comparison(second, "==", value)];
}

export interface Opened {
  names: string[];
  member: Expr;
  /** That the member lies in the set, and then the condition if there is one. */
  conditions: Expr[];
  term: Expr;
}

/** The inside of a bind, about a member with a new name. */
export function opened({ names: old, args: [set, ...inside] }: Bind): Opened {
  const names = old.map(freshName);
  const member = memberNamed(names, set);
  const letters = names.length > 1 ? member.args : [member];
  const writer = new Writer(old.map((name, i) => [name, letters[i]]));
  const [term, ...condition] = inside.map((part) => writer.write(part));
  return { names, member, conditions: [claimThat("member", member, set), ...condition], term };
}
