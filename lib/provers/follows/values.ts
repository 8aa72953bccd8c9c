/** Whether a formula has a value, and whether that is an integer. In doubt the answer is no. */
import { spend } from "../../base/budget.ts";
import { lcm } from "../../arith/integers/integers.ts";
import { denominator } from "../../arith/integers/rational.ts";
import { needsPlan } from "../../analysis/bounds/facts.ts";
import type { Known } from "../../functions/entry.ts";
import { entryOf } from "../../functions/mod.ts";
import { apply, type Bind, comparison, type Expr, isApply } from "../../syntax/tree.ts";
import { freeVariables, literal } from "../../syntax/tree.ts";
import { isNumber } from "../../syntax/values.ts";
import { Environment } from "../../evaluate/environment.ts";
import { valueIfAny } from "../../evaluate/sides.ts";
import { Writer } from "../written.ts";
import { type Polynomial, polynomials } from "../../algebra/multivariate.ts";
import { headOf } from "../../syntax/shape.ts";
import { claimThat, negation, opened, ZERO } from "./claims.ts";
import { isZero } from "./equations.ts";
import type { Facts } from "./facts.ts";
import { holds } from "./logic.ts";
import { isMultiple } from "./multiples.ts";
import { kindOf } from "../../syntax/kinds/mod.ts";

const integerAtoms = new WeakMap<Facts, Map<number, boolean>>();

export function hasValue(expr: Expr, facts: Facts): boolean {
  spend(500, "Looking for a value");
  if (expr.kind === "literal" || expr.kind === "variable") return true;
  if (facts.valued.has(facts.terms.key(expr))) return true;
  if (!isDefined(expr, facts)) return false;
  facts.addValued(expr);
  return true;
}

function isDefined(expr: Expr, facts: Facts): boolean {
  const [u, v, w] = expr.args;
  if (expr.kind === "bind") return isBindDefined(expr, facts);
  if (isApply(expr, "and", "or", "implies", "if")) {
    return hasValue(u, facts) &&
      hasValue(v, facts.with(expr.name === "or" ? negation(u) : u)) &&
      (!w || hasValue(w, facts.with(negation(u))));
  }
  if (!expr.args.every((arg) => hasValue(arg, facts))) return false;
  if (isApply(expr, "add", "subtract", "multiply", "negate")) return true;
  if (expr.kind === "compare" || isApply(expr, "not", "tuple", "set", "range", "member")) {
    return true;
  }
  if (isApply(expr, "divide")) return isNonzero(v, facts);
  if (hasTwin(expr, facts)) return true;
  if (isApply(expr, "factorial")) return isInteger(u, facts) && leastSign(u, facts) >= 0;
  if (isApply(expr, "power")) {
    return isInteger(v, facts) && (isNotNegative(v, facts) || isNonzero(u, facts));
  }
  if (expr.kind === "call") {
    const { parameters, body, isRecursive } = expr.callee;
    const writer = new Writer(parameters.map((name, i) => [name, expr.args[i]]));
    return !isRecursive && hasValue(writer.write(body), facts);
  }
  const isComputed = polynomials.constantValue(facts.terms.polynomial(expr)) !== undefined;
  return isComputed || knownOf(expr, facts) !== undefined;
}

function isBindDefined(expr: Bind, facts: Facts): boolean {
  if (needsPlan(expr) || expr.binder === "det" || !hasValue(expr.args[0], facts)) return false;
  const { conditions: [inSet, condition], term } = opened(expr);
  const inside = facts.with(inSet);
  return condition
    ? hasValue(condition, inside) && hasValue(term, inside.with(condition))
    : hasValue(term, inside);
}

/** The same function has a value at equal arguments. That the two are equal is then recorded. */
function hasTwin(expr: Expr, facts: Facts): boolean {
  if (facts.zeros.length === 0) return false;
  const { terms } = facts;
  const areEqual = (u: Expr, v: Expr): boolean =>
    isApply(u, "tuple") && isApply(v, "tuple") && u.args.length === v.args.length
      ? u.args.every((entry, i) => areEqual(entry, v.args[i]))
      : u.type === v.type && isZero(terms.difference(u, v), facts);
  const twin = [...facts.valued.values()].find((other) =>
    other.kind === expr.kind && other.type === expr.type && headOf(other) === headOf(expr) &&
    other.args.length === expr.args.length &&
    other.args.every((arg, i) => areEqual(arg, expr.args[i]))
  );
  if (twin) facts.add(comparison(expr, "==", twin));
  return twin !== undefined;
}

/** What the function's entry is sure of, on arguments that have values. */
function knownOf(expr: Expr, facts: Facts): Known | undefined {
  const known = entryOf(expr)?.known;
  if (!known) return undefined;
  const each = expr.args.map((arg) => ({
    get isInteger(): boolean {
      return isInteger(arg, facts);
    },
    get leastSign(): number {
      return leastSign(arg, facts);
    },
    get isNonzero(): boolean {
      return isNonzero(arg, facts);
    },
  }));
  return known({
    each,
    get isInteger(): boolean {
      return each.every((arg) => arg.isInteger);
    },
    get leastSign(): number {
      return Math.min(...each.map((arg) => arg.leastSign));
    },
    isDefiniteForm: (i) => isDefiniteForm(expr.args[i], facts),
  }) || undefined;
}

/** 1 if it is positive, 0 if it is not negative, and else −1. These take formulas that have values. */
function leastSign(expr: Expr, facts: Facts): number {
  const is = (relation: ">" | ">="): boolean =>
    expr.type === "number" && holds(comparison(expr, relation, ZERO), facts);
  if (!is(">=")) return signByForm(expr, facts);
  return is(">") ? 1 : Math.max(0, signByForm(expr, facts));
}

function isNotNegative(expr: Expr, facts: Facts): boolean {
  return holds(comparison(expr, ">=", ZERO), facts) || signByForm(expr, facts) >= 0;
}

function isNonzero(expr: Expr, facts: Facts): boolean {
  return holds(comparison(expr, "!=", ZERO), facts) || signByForm(expr, facts) > 0;
}

/** For a set, that of each member. */
function signByForm(expr: Expr, facts: Facts): number {
  if (kindOf(expr.type)) return -1;
  if (isApply(expr, "power", "range")) return leastSign(expr.args[0], facts);
  if (!isApply(expr, "add", "multiply", "divide")) return knownOf(expr, facts)?.leastSign ?? -1;
  const [u, v] = expr.args.map((arg) => leastSign(arg, facts));
  return expr.name === "add" && u >= 0 && v >= 0 ? Math.max(u, v) : Math.min(u, v);
}

/** What the form of a set says of its member. */
export function factsOfMember(member: Expr, set: Expr, facts: Facts): Expr[] {
  const sign = signByForm(set, facts);
  const letters = isApply(member, "tuple") ? member.args : [member];
  const areIntegers = isApply(set, "set") && set.args.every((arg) => isInteger(arg, facts));
  return letters.filter(({ type }) => type === "number").flatMap((letter) => [
    ...areIntegers ? [claimThat("isInteger", letter)] : [],
    ...sign >= 0 ? [comparison(letter, sign > 0 ? ">" : ">=", ZERO)] : [],
  ]);
}

/** `expr` with values for its constant numbers and tuples. Other constants are noted to have one. */
export function withConstantsComputed(expr: Expr, facts: Facts): Expr {
  if (freeVariables(expr).size > 0 || isApply(expr, "range", "primes", "tuple")) {
    return { ...expr, args: expr.args.map((arg) => withConstantsComputed(arg, facts)) };
  }
  const value = valueIfAny(() => new Environment(facts.methods).evaluate(expr));
  if (value === undefined) return expr;
  if (isNumber(value)) return literal(value);
  if (Array.isArray(value)) return apply("tuple", expr.type, ...value.map((u) => literal(u)));
  facts.addValued(expr);
  return expr;
}

function isDefiniteForm(form: Expr, facts: Facts): boolean {
  if (!isApply(form, "tuple")) {
    const isIt = (other: Expr): boolean => facts.terms.key(other) === facts.terms.key(form);
    return facts.claims.some((claim) => isApply(claim, "isClass") && isIt(claim.args[0]));
  }
  const [a, b, c] = form.args;
  const times = (u: Expr, v: Expr): Expr => apply("multiply", "number", u, v);
  return isInteger(form, facts) && leastSign(a, facts) > 0 &&
    holds(comparison(times(b, b), "<", times(literal(4n), times(a, c))), facts);
}

/** For a formula that has a value. A tuple counts if each of its entries does. */
export function isInteger(expr: Expr, facts: Facts): boolean {
  if (isApply(expr, "tuple")) return expr.args.every((entry) => isInteger(entry, facts));
  if (expr.type !== "number" && !expr.type.startsWith("tuple")) return false;
  if (facts.integers.has(facts.terms.key(expr))) return true;
  if (expr.type !== "number") return !!entryOf(expr)?.everyValue?.isInteger;
  if (isIntegerPolynomial(facts.terms.polynomial(expr), facts)) return true;
  return holds(claimThat("isInteger", expr), facts);
}

/** The same for a number that is a fraction as it is written, such as (n − 1)/2. */
export function isWholeFraction(expr: Expr, facts: Facts): boolean {
  const f = facts.terms.polynomial(expr);
  const common = f.reduce((m, term) => lcm(m, denominator(term.coefficient)), 1n);
  const above = polynomials.scale(f, common);
  if (isIntegerPolynomial(above, facts) && isMultiple(above, literal(common), facts)) return true;
  const [u, v] = expr.args;
  if (isApply(expr, "divide") && isInteger(u, facts) && isInteger(v, facts)) {
    return isMultiple(facts.terms.polynomial(u), v, facts);
  }
  return isApply(expr, "add", "subtract", "multiply", "negate") &&
    expr.args.every((arg) => isInteger(arg, facts));
}

export function isIntegerPolynomial(f: Polynomial, facts: Facts): boolean {
  return f.every(({ unknowns, coefficient }) =>
    typeof coefficient === "bigint" && unknowns.every((i) => isIntegerAtom(i, facts))
  );
}

/** For an atom that has a value. */
export function isIntegerAtom(index: number, facts: Facts): boolean {
  const formula = facts.terms.formulas[index];
  if (formula?.type !== "number") return false;
  if (isApply(formula, "factorial") || entryOf(formula)?.everyValue?.isInteger) return true;
  if (facts.integers.has(facts.terms.key(formula))) return true;
  if (formula.kind === "variable") return false;
  if (!integerAtoms.has(facts)) integerAtoms.set(facts, new Map());
  const known = integerAtoms.get(facts)!;
  // The question may come up again while it is being answered.
  if (!known.has(index)) known.set(index, false).set(index, isBuiltOfIntegers(formula, facts));
  return known.get(index)!;
}

function isBuiltOfIntegers(expr: Expr, facts: Facts): boolean {
  if (isApply(expr, "power")) {
    const [f, e] = [facts.terms.polynomial(expr.args[0]), expr.args[1]];
    return polynomials.constantValue(f) === -1n ||
      (isIntegerPolynomial(f, facts) && isNotNegative(e, facts));
  }
  return !!knownOf(expr, facts)?.isInteger;
}
