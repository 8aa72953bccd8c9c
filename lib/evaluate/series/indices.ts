/** The points where a lower bound is below a given order. There must be finitely many. */
import { spend } from "../../base/budget.ts";
import { lcm } from "../../arith/integers/integers.ts";
import { denominator, multiply } from "../../arith/integers/rational.ts";
import { polynomials } from "../../algebra/multivariate.ts";
import { type Bound, mapped, overAll } from "./lower_bound.ts";
import { firstWhere } from "../../algebra/integer_polynomial.ts";
import { INTEGER_POLYNOMIALS as Zx } from "../../algebra/polynomial.ts";

/** A bound in one index, less an order. Each piece is a list of integers with the same signs. */
type Excess = bigint[][][];

function excess(bound: Bound, letter: number, order: number): Excess {
  const level = polynomials.constant(BigInt(order));
  return bound.map((group) =>
    group.map((f) => {
      const list = polynomials.inPowersOf(polynomials.subtract(f, level), letter)
        .map((c) => polynomials.constantValue(c)!);
      const scale = list.map(denominator).reduce(lcm);
      return list.map((c) => multiply(c, scale) as bigint);
    })
  );
}

function isBelowAt(pieces: Excess, x: bigint): boolean {
  return pieces.some((group) => group.every((f) => f.reduceRight((v, c) => v * x + c) < 0n));
}

/** Whether f(x + t) has no negative coefficient, which keeps f ≥ 0 from t on. */
function staysUpFrom(f: readonly bigint[], t: bigint): boolean {
  spend(60 * f.length ** 2, "Bounding the terms of this series");
  return Zx.shift(f, t).every((c) => c >= 0n);
}

/** A point from which f ≥ 0, or Infinity. */
function endOf(f: readonly bigint[]): number {
  if (f.at(-1)! < 0n) return Infinity;
  let [low, high] = [-1n, 1n];
  while (!staysUpFrom(f, high)) [low, high] = [high, 2n * high];
  return Number(firstWhere((t) => staysUpFrom(f, t), low + 1n, high));
}

function alone(bound: Bound, letter: number, letters: readonly number[]): Bound {
  return letters.reduce((rest, other) => other === letter ? rest : overAll(rest, other), bound);
}

/** A value of one index from which the bound is at least `order`, whatever the others are. */
function end(bound: Bound, letter: number, letters: readonly number[], order: number): number {
  const pieces = excess(alone(bound, letter, letters), letter, order);
  return Math.max(0, ...pieces.map((group) => Math.min(...group.map(endOf))));
}

/** Whether it tends to infinity with each index, whatever the others do. */
export function grows(bound: Bound, letters: readonly number[]): boolean {
  return letters.every((letter) =>
    excess(alone(bound, letter, letters), letter, 0)
      .every((group) => group.some((f) => f.length > 1 && f.at(-1)! > 0n))
  );
}

/** The points with from ≤ bound < order, for a bound that `grows`. */
export function pointsBetween(
  bound: Bound,
  letters: readonly number[],
  from: number,
  order: number,
): Iterable<bigint[]> {
  const box = letters.map((letter) => end(bound, letter, letters, order));
  function* after(prefix: bigint[], rest: Bound): Iterable<bigint[]> {
    const open = letters.slice(prefix.length);
    const [letter] = open;
    const count = Math.min(box[prefix.length], end(rest, letter, open, order));
    spend(200 * count, "Running through the terms of this series");
    if (open.length > 1) {
      for (let x = 0n; x < count; x++) {
        const value = polynomials.constant(x);
        yield* after([...prefix, x], mapped(rest, (f) => polynomials.replace(f, letter, value)));
      }
      return;
    }
    const upper = excess(rest, letter, order);
    const lower = from === -Infinity ? [] : excess(rest, letter, from);
    for (let x = 0n; x < count; x++) {
      if (isBelowAt(upper, x) && !isBelowAt(lower, x)) yield [...prefix, x];
    }
  }
  return after([], bound);
}
