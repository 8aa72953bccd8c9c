/**
 * Proves equations by expanding them. The equations among the facts are solved for an unknown
 * where that is possible, and the others are used as divisors. Both moves only ever add multiples
 * of something known to be zero, so a difference that ends at zero was zero.
 */
import { divide } from "../arith/integers/rational.ts";
import { conjuncts, type Expr, isApply } from "../syntax/tree.ts";
import { mentions, type Polynomial, polynomials } from "../algebra/multivariate.ts";
import type { Goal } from "./premises.ts";
import { Unknowns } from "./unknowns.ts";

export interface AlgebraProof extends Solved {
  kind: "algebra";
  /** The formula that each unknown of the polynomials stands for. */
  unknowns: readonly Expr[];
  /** Each side is given summand by summand, after the replacements. */
  equations: { left: Polynomial[]; right: Polynomial[] }[];
}

export interface Solved {
  /** The unknowns that were replaced, in order. */
  replacements: Replacement[];
  /** Polynomials known to be zero, by which two equal sides may still differ. */
  relations: Polynomial[];
}

interface Replacement {
  index: number;
  value: Polynomial;
}

/** The two sides of an equation between numbers, or of each entry of one between tuples. */
function equationsIn(claim: Expr): [Expr, Expr][] | undefined {
  if (claim.kind !== "compare" || claim.relations[0] !== "==") return undefined;
  const [left, right] = claim.args;
  if (left.type === "number") return [[left, right]];
  if (!isApply(left, "tuple") || !isApply(right, "tuple")) return undefined;
  return left.args.map((entry, i) => [entry, right.args[i]]);
}

export function proveByAlgebra({ claim, facts }: Goal): AlgebraProof | undefined {
  const parts = conjuncts(claim).map(equationsIn);
  if (parts.includes(undefined)) return undefined;
  const wanted = parts.flatMap((part) => part!);

  const unknowns = new Unknowns();
  const difference = ([u, v]: [Expr, Expr]): Polynomial =>
    polynomials.subtract(unknowns.read(u), unknowns.read(v));
  const zeros = facts.flatMap((fact) => equationsIn(fact) ?? []).map(difference);
  const goals = wanted.map(difference);

  const solved = eliminate(zeros);
  // Facts that contradict each other would prove anything.
  if (solved.relations.some((f) => polynomials.constantValue(f) !== undefined)) return undefined;
  const isIdentity = goals.every((f) => f.length === 0);
  const used = new Set<Replacement>();
  const rewrite = (f: Polynomial): Polynomial =>
    (isIdentity ? [] : solved.replacements).reduce((g, replacement) => {
      if (mentions(g, replacement.index)) used.add(replacement);
      return polynomials.replace(g, replacement.index, replacement.value);
    }, f);
  const remainders = goals.map(rewrite);
  if (!remainders.every((f) => polynomials.remainder(f, solved.relations).length === 0)) {
    return undefined;
  }

  const expanded = (side: Expr): Polynomial[] => summands(side, unknowns).map(rewrite);
  const equations = wanted.map(([u, v]) => ({ left: expanded(u), right: expanded(v) }));
  return {
    kind: "algebra",
    unknowns: unknowns.formulas,
    replacements: solved.replacements.filter((replacement) => used.has(replacement)),
    relations: remainders.some((f) => f.length > 0) ? solved.relations : [],
    equations,
  };
}

/** Solves each equation that has an unknown alone in one term, and in no other term. */
export function eliminate(zeros: Polynomial[]): Solved {
  const replacements: Replacement[] = [];
  for (;;) {
    const next = zeros.map(solveForOne).find((replacement) => replacement !== undefined);
    if (!next) return { replacements, relations: zeros.filter((f) => f.length > 0) };
    replacements.push(next);
    zeros = zeros.map((f) => polynomials.replace(f, next.index, next.value));
  }
}

function solveForOne(zero: Polynomial): Replacement | undefined {
  for (const term of zero) {
    const [index] = term.unknowns;
    const rest = zero.filter((other) => other !== term);
    if (term.unknowns.length === 1 && !mentions(rest, index)) {
      return { index, value: polynomials.scale(rest, divide(-1n, term.coefficient)) };
    }
  }
}

function summands(side: Expr, unknowns: Unknowns): Polynomial[] {
  if (!isApply(side, "add", "subtract")) return [unknowns.read(side)];
  const [left, right] = side.args.map((arg) => summands(arg, unknowns));
  return [...left, ...side.name === "add" ? right : right.map((f) => polynomials.negate(f))];
}
