/** What is known at one point of an argument, sorted by how it can be used. */
import { spend } from "../../base/budget.ts";
import type { Methods } from "../../functions/methods.ts";
import { comparison, type Expr, isApply } from "../../syntax/tree.ts";
import type { Inequality } from "../../algebra/inequalities.ts";
import { type Polynomial, polynomials } from "../../algebra/multivariate.ts";
import { claimThat, isQuantifier, negation, ONE, opened, partsOf, TWO, ZERO } from "./claims.ts";
import type { Terms } from "./terms.ts";
import { strictArguments } from "../written.ts";
import { entryOf } from "../../functions/mod.ts";

/** Where all of `when` is true, so is all of `then`. Unlike `implies`, it gives `when` no value. */
export interface Rule {
  /** Names for which anything may be put. Each group stands in a member of a set. */
  open: { names: string[]; member: Expr; set: Expr }[];
  when: Expr[];
  then: Fact[];
  /** A statement's conditions are worth more work than most, and those of an `if` are worth less. */
  source?: "statement" | "branch";
}

export type Fact = Expr | Rule;

export function rule(when: Expr[], ...then: Fact[]): Rule {
  return { open: [], when, then };
}

export class Facts {
  /** These three are by key. */
  truths = new Set<string>();
  valued = new Map<string, Expr>();
  integers = new Map<string, Expr>();
  /** The true claims that are no conjunction. */
  claims: Expr[] = [];
  zeros: Polynomial[] = [];
  nonzeros: Polynomial[] = [];
  bounds: Inequality[] = [];
  multiples: { f: Polynomial; modulus: Polynomial }[] = [];
  /** In each list, one claim is true. */
  alternatives: Expr[][] = [];
  rules: Rule[] = [];
  rulesApplied = 0;

  constructor(readonly terms: Terms, readonly methods: Methods) {}

  /** A copy that also knows `news`. */
  with(...news: Fact[]): Facts {
    spend(3000 + 100 * (this.truths.size + this.valued.size), "Assuming this");
    const copy = new Facts(this.terms, this.methods);
    copy.truths = new Set(this.truths);
    copy.valued = new Map(this.valued);
    copy.integers = new Map(this.integers);
    copy.claims = [...this.claims];
    copy.zeros = [...this.zeros];
    copy.nonzeros = [...this.nonzeros];
    copy.bounds = [...this.bounds];
    copy.multiples = [...this.multiples];
    copy.alternatives = [...this.alternatives];
    copy.rules = [...this.rules];
    copy.add(...news);
    return copy;
  }

  has(claim: Expr): boolean {
    return this.truths.has(this.terms.key(claim));
  }

  add(...news: Fact[]): void {
    for (const fact of news) {
      spend(2000, "Assuming this");
      if ("when" in fact) this.rules.push(fact);
      else if (!this.has(fact)) {
        this.truths.add(this.terms.key(fact));
        this.addValued(fact);
        const parts = isApply(fact, "and") ? fact.args : partsOf(fact);
        if (parts) this.add(...parts);
        if (!parts || isApply(fact, "member")) this.#sort(fact);
      }
    }
  }

  /** Records that `expr` has a value, and what that alone says. */
  addValued(expr: Expr): void {
    if (expr.kind === "literal" || expr.kind === "variable") return;
    const key = this.terms.key(expr);
    if (this.valued.has(key)) return;
    this.valued.set(key, expr);
    for (const arg of strictArguments(expr)) this.addValued(arg);
    const [u, v, w] = expr.args;
    if (isApply(expr, "divide", "power")) this.zeros.push(...this.terms.cancellations(expr));
    if (isApply(expr, "divide") && v.kind !== "literal") this.add(comparison(v, "!=", ZERO));
    if (entryOf(expr)?.everyValue?.leastSign === 0) this.add(comparison(expr, ">=", ZERO));
    if (isApply(expr, "mod")) {
      this.add(claimThat("congruent", u, expr, v));
      this.add(comparison(expr, ">=", ZERO), comparison(expr, "<", v));
    }
    if (isApply(expr, "if")) {
      for (const [condition, value] of [[u, v], [negation(u), w]]) {
        this.add({ ...rule([condition], comparison(expr, "==", value)), source: "branch" });
      }
    }
  }

  #sort(claim: Expr): void {
    const { terms } = this;
    const [u, v, m] = claim.args;
    this.claims.push(claim);
    if (claim.kind === "compare") {
      const [f, [relation]] = [terms.difference(u, v), claim.relations];
      if (relation === "==") this.zeros.push(f);
      else if (relation === "!=") this.nonzeros.push(f);
      else this.bounds.push(boundOf(f, relation));
    } else if (isApply(claim, "congruent")) {
      this.multiples.push({ f: terms.difference(u, v), modulus: terms.polynomial(m) });
      if (m.kind !== "literal") this.add(claimThat("isInteger", m), comparison(m, ">=", ONE));
    } else if (isApply(claim, "divides")) {
      this.multiples.push({ f: terms.polynomial(v), modulus: terms.polynomial(u) });
      if (u.kind !== "literal") this.add(claimThat("isInteger", u));
    } else if (isApply(claim, "isInteger")) {
      this.integers.set(terms.key(u), u);
    } else if (isApply(claim, "isPrime")) {
      this.add(claimThat("isInteger", u), comparison(u, ">=", TWO));
    } else if (isApply(claim, "member")) {
      this.#addMember(u, v);
    } else if (isApply(claim, "or")) {
      this.alternatives.push(disjuncts(claim));
    } else if (isApply(claim, "implies")) {
      this.add(rule([u], v), rule([negation(v)], negation(u)));
    } else if (isQuantifier(claim)) {
      const { names, member, conditions, term } = opened(claim);
      if (claim.binder === "some") this.add(...conditions, term);
      else this.add({ ...rule(conditions, term), open: [{ names, member, set: u }] });
    }
  }

  #addMember(member: Expr, set: Expr): void {
    if (isApply(set, "H")) this.add(claimThat("isClass", member, set.args[0]));
    if (isApply(set, "divisors")) {
      this.add(comparison(member, ">=", ONE), claimThat("divides", member, set.args[0]));
    }
    if (!hasOnlyIntegers(set)) return;
    const entries = isApply(member, "tuple") ? member.args : [member];
    this.add(...entries.map((entry) => claimThat("isInteger", entry)));
  }
}

export function boundOf(difference: Polynomial, relation: string): Inequality {
  const f = relation[0] === ">" ? difference : polynomials.negate(difference);
  return { f, isStrict: relation.length === 1 };
}

function disjuncts(claim: Expr): Expr[] {
  return isApply(claim, "or") ? claim.args.flatMap(disjuncts) : [claim];
}

function hasOnlyIntegers(set: Expr): boolean {
  if (isApply(set, "cartesian")) return set.args.every(hasOnlyIntegers);
  if (set.kind !== "bind") return isApply(set, "range") || !!entryOf(set)?.everyValue?.isInteger;
  const [over, term] = set.args;
  return set.binder === "setOf" && hasOnlyIntegers(over) &&
    (isApply(term, "tuple") ? term.args : [term])
      .every((entry) => entry.kind === "variable" && set.names.includes(entry.name));
}
