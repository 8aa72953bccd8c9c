/**
 * Congruences. A modulus is split into powers of coprime bases. For each base, “f ≡ 0” says that
 * f is that power times a fraction whose denominator is prime to the base. Such f stay so when
 * they are added, or multiplied by integers and by such fractions.
 */
import { spend } from "../../base/budget.ts";
import { factor } from "../../arith/factoring/factor.ts";
import { abs, gcd } from "../../arith/integers/integers.ts";
import { divide, type Rational } from "../../arith/integers/rational.ts";
import { entryOf } from "../../functions/mod.ts";
import { apply, comparison, type Expr, literal } from "../../syntax/tree.ts";
import { type Polynomial, polynomials, type Term } from "../../algebra/multivariate.ts";
import { claimThat, ONE } from "./claims.ts";
import { simplified, solvedEquations } from "./equations.ts";
import type { Facts } from "./facts.ts";
import { holds } from "./logic.ts";
import { isIntegerAtom, isIntegerPolynomial } from "./values.ts";

/** `base` is an integer, and `formula` says the same. */
interface Power {
  base: Polynomial;
  formula: Expr;
  exponent: number;
}

const LARGEST_FACTORED = 1n << 40n;

/** Whether `modulus`, which is an integer, divides f. */
export function isMultiple(f: Polynomial, modulus: Expr, facts: Facts): boolean {
  const m = facts.terms.polynomial(modulus);
  if (f.length === 0 || m.length === 0) return f.length === 0;
  const powers = coprimePowers(m, facts);
  if (powers?.every((part) => isMultipleOfPower(f, part, facts))) return true;
  const isDone = powers && (powers.length < 2 || polynomials.constantValue(m) !== undefined);
  return !isDone && isMultipleOfPower(f, { base: m, formula: modulus, exponent: 1 }, facts);
}

function coprimePowers(m: Polynomial, facts: Facts): Power[] | undefined {
  if (m.length > 1 || !isIntegerPolynomial(m, facts)) return undefined;
  const [{ unknowns, coefficient }] = m;
  const size = abs(coefficient as bigint);
  if (size > LARGEST_FACTORED) return undefined;
  const numbers = factor(size).map(([p, exponent]): Power => (
    { base: polynomials.constant(p), formula: literal(p), exponent: Number(exponent) }
  ));
  const letters = [...new Set(unknowns)].map((i): Power => ({
    base: polynomials.unknown(i),
    formula: facts.terms.formulas[i]!,
    exponent: unknowns.filter((j) => j === i).length,
  }));
  const areApart = letters.every((u, i) =>
    [...numbers, ...letters.slice(0, i)].every((v) => areCoprime(u.formula, v.formula, facts))
  );
  return areApart ? [...numbers, ...letters] : undefined;
}

function areCoprime(u: Expr, v: Expr, facts: Facts): boolean {
  const isGcdOne = (s: Expr, t: Expr): Expr => comparison(apply("gcd", "number", s, t), "==", ONE);
  if (facts.has(isGcdOne(u, v)) || facts.has(isGcdOne(v, u))) return true;
  const isKnownPrime = (s: Expr): boolean =>
    s.kind === "literal"
      ? holds(claimThat("isPrime", s), facts)
      : facts.has(claimThat("isPrime", s));
  const isMissed = (s: Expr, t: Expr): boolean => {
    const claim = claimThat("not", claimThat("divides", s, t));
    return isKnownPrime(s) && (facts.has(claim) || (s.kind === "literal" && holds(claim, facts)));
  };
  return (isKnownPrime(u) && isKnownPrime(v) && holds(comparison(u, "!=", v), facts)) ||
    isMissed(v, u) || isMissed(u, v);
}

function isMultipleOfPower(
  f: Polynomial,
  { base, formula, exponent }: Power,
  facts: Facts,
): boolean {
  const m = polynomials.power(base, exponent);
  const number = polynomials.constantValue(base) as bigint | undefined;
  const units = new Map<bigint, boolean>();
  const isPrimeTo = (p: bigint): boolean => areCoprime(formula, literal(p), facts);
  const isUnit = (d: bigint): boolean => {
    if (number !== undefined) return gcd(number, d) === 1n;
    if (d > LARGEST_FACTORED) return false;
    if (!units.has(d)) units.set(d, factor(d).every(([p]) => isPrimeTo(p)));
    return units.get(d)!;
  };
  const isAllowed = ({ unknowns, coefficient }: Term): boolean =>
    unknowns.every((i) => hasIntegerCoefficients(i, facts)) &&
    (typeof coefficient === "bigint" || isUnit(coefficient.denominator));

  const known = facts.multiples.flatMap(({ f, modulus }) => {
    const times = timesIn(modulus, base, facts);
    if (times === 0) return [];
    if (times <= exponent) {
      return [polynomials.multiply(f, polynomials.power(base, exponent - times))];
    }
    return [number ? polynomials.scale(f, divide(1n, number ** BigInt(times - exponent))) : f];
  });
  const integers = [...facts.integers.values()]
    .filter(({ kind, type }) => kind !== "variable" && type === "number")
    .map((expr) => polynomials.multiply(m, facts.terms.polynomial(expr)));
  if (isInSpan(f, m, [...known, ...integers], isAllowed)) return true;
  if (facts.zeros.every((zero) => zero.length === 0)) return false;
  // An integer that the equations replace is still one.
  const replaced = solvedEquations(facts).replacements
    .flatMap(({ index }) =>
      isIntegerAtom(index, facts) ? [polynomials.multiply(m, polynomials.unknown(index))] : []
    );
  const [goal, modulus, ...others] = [f, m, ...known, ...integers, ...replaced]
    .map((g) => simplified(g, facts));
  return isInSpan(goal, modulus, others, isAllowed);
}

/** An integer, or a series such as q or ∏(1 − q^(kn)), or its inverse. */
function hasIntegerCoefficients(index: number, facts: Facts): boolean {
  const { formulas, inverted } = facts.terms;
  const [term, more] = inverted.get(index) ?? polynomials.unknown(index);
  const formula = more ? undefined : formulas[term.unknowns[0]];
  if (formula?.type !== "series") return isIntegerAtom(index, facts);
  return entryOf(formula)?.isIntegerUnit?.(formula.args) ?? false;
}

/** How often `base` goes into `modulus` with an integer quotient. */
function timesIn(modulus: Polynomial, base: Polynomial, facts: Facts): number {
  for (let times = 0;; times++) {
    const terms = polynomials.quotient(modulus, base);
    if (!terms?.length || !isIntegerPolynomial(terms, facts)) return times;
    modulus = terms;
  }
}

/** Whether f is a sum of allowed multiples of m and of the `generators`. */
function isInSpan(
  f: Polynomial,
  m: Polynomial,
  generators: Polynomial[],
  isAllowed: (factor: Term) => boolean,
): boolean {
  const multiplier = (g: Polynomial, divisor: Polynomial): Term | undefined => {
    const term = polynomials.termQuotient(g[0], divisor[0]);
    return term && isAllowed(term) ? term : undefined;
  };
  let basis: Polynomial[] = [];
  const reduced = (g: Polynomial): Polynomial => {
    while (g.length > 0) {
      spend(200 * basis.length, "Reducing this congruence");
      const divisor = basis.find((h) => multiplier(g, h));
      if (!divisor) break;
      g = polynomials.subtract(g, polynomials.multiply([multiplier(g, divisor)!], divisor));
    }
    return g;
  };
  const number: Rational | undefined = polynomials.constantValue(m);
  const queue = [m, ...generators];
  for (const next of queue) {
    const g = reduced(next);
    if (g.length === 0) continue;
    // Facts that contradict each other would prove anything.
    if (number && next !== m && polynomials.constantValue(g) !== undefined) return false;
    queue.push(...basis.filter((h) => multiplier(h, g)));
    basis = [...basis.filter((h) => !multiplier(h, g)), g];
    // Modulo 8, four times 2x + y is 4y.
    const scaling = number && { ...g[0], coefficient: divide(number, g[0].coefficient) };
    if (scaling && isAllowed(scaling)) {
      queue.push(polynomials.scale(g.slice(1), scaling.coefficient));
    }
  }
  return reduced(f).length === 0;
}
