/** Inequalities. Equations of series may take part, since Laurent series can be ordered too. */
import { spend } from "../../base/budget.ts";
import { areImpossible, type Inequality, truthOf } from "../../algebra/inequalities.ts";
import { leadingFirst, polynomials } from "../../algebra/multivariate.ts";
import type { Polynomial, Term } from "../../algebra/multivariate.ts";
import type { Facts } from "./facts.ts";
import { isIntegerAtom } from "./values.ts";

export function isBounded(goal: Inequality, facts: Facts): boolean {
  const truth = truthOf(goal);
  if (truth !== undefined) return truth;
  const known = [...knownBounds(facts), ...goal.f.flatMap((term) => ofProduct(term, facts))];
  if (isImplied(goal, known, facts)) return true;
  // What is neither negative nor zero is positive.
  const sharper = facts.nonzeros.flatMap((f) => [f, polynomials.negate(f)])
    .filter((f) => isImplied({ f, isStrict: false }, known, facts))
    .map((f) => ({ f, isStrict: true }));
  return sharper.length > 0 && isImplied(goal, [...known, ...sharper], facts);
}

export function hasImpossibleBounds(facts: Facts): boolean {
  return areImpossible(knownBounds(facts), (i) => isIntegerAtom(i, facts));
}

function knownBounds({ bounds, zeros }: Facts): Inequality[] {
  const sides = zeros.flatMap((f) => [f, polynomials.negate(f)]);
  return [...bounds, ...sides.map((f) => ({ f, isStrict: false }))];
}

/** What the signs of its factors say of a monomial. */
function ofProduct({ unknowns }: Term, facts: Facts): Inequality[] {
  if (unknowns.length < 2) return [];
  const f = [{ unknowns, coefficient: 1n }];
  const factors = [...new Set(unknowns)];
  const areAbove = (indices: number[], least: bigint, isStrict: boolean): boolean =>
    indices.every((i) =>
      isBounded({
        f: polynomials.subtract(polynomials.unknown(i), polynomials.constant(least)),
        isStrict,
      }, facts)
    );
  if (areAbove(factors, 1n, false)) {
    return factors.map((i) => ({
      f: polynomials.subtract(f, polynomials.unknown(i)),
      isStrict: false,
    }));
  }
  if (areAbove(factors, 0n, true)) return [{ f, isStrict: true }];
  const odd = factors.filter((i) => unknowns.filter((j) => j === i).length % 2 === 1);
  return areAbove(odd, 0n, false) ? [{ f, isStrict: false }] : [];
}

function isImplied({ f, isStrict }: Inequality, known: Inequality[], facts: Facts): boolean {
  const opposite = { f: polynomials.negate(f), isStrict: !isStrict };
  return areImpossible([opposite, ...near(f, known)], (i) => isIntegerAtom(i, facts));
}

/** Those that a chain of shared monomials ties to f. */
function near(f: Polynomial, known: Inequality[]): Set<Inequality> {
  const found = new Set<Inequality>();
  const queue = [f];
  for (const g of queue) {
    for (const bound of known) {
      spend(20 * g.length * bound.f.length, "Comparing these bounds");
      const isTied = !found.has(bound) &&
        g.some((s) => s.unknowns.length > 0 && bound.f.some((t) => leadingFirst(s, t) === 0));
      if (isTied) queue.push(bound.f);
      if (isTied) found.add(bound);
    }
  }
  return found;
}
