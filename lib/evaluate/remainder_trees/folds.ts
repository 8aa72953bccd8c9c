/** Sums and products, rewritten to the one shape that is read as a recurrence. */
import { rounding } from "../../functions/mod.ts";
import { apply, type Bind, conjuncts, type Expr, freeVariables } from "../../syntax/tree.ts";
import { isApply, literal, variable } from "../../syntax/tree.ts";

export type Fold = Bind & { binder: "sum" | "product" };

export function isFold(expr: Expr): expr is Fold {
  return expr.kind === "bind" && (expr.binder === "sum" || expr.binder === "product");
}

export function arithmetic(name: Parameters<typeof apply>[0], ...args: Expr[]): Expr {
  return apply(name, "number", ...args);
}

/** The same fold over one letter and a range. Several letters must form a chain: 0 < i < j < p. */
export function overRange(fold: Fold): Fold | undefined {
  const { names, args: [set, term, condition] } = fold;
  if (isApply(set, "range")) return names.length === 1 ? fold : undefined;
  if (!condition || !isAllIntegers(set)) return undefined;
  const others = conjuncts(condition);
  const isLetter = (u: Expr): boolean => u.kind === "variable" && names.includes(u.name);
  const isEnd = (u: Expr): boolean => !names.some((name) => freeVariables(u).has(name));
  /** Takes out a comparison of `name` with something on that side of it, and gives the bound. */
  function take(name: string, side: 0 | 1, fits: (u: Expr) => boolean): [Expr, Expr] | undefined {
    for (const [i, part] of others.entries()) {
      if (part.kind !== "compare" || !/^[<>]/.test(part.relations[0])) continue;
      const sides = part.relations[0][0] === "<" ? part.args : part.args.toReversed();
      const [other, own] = [sides[side], sides[1 - side]];
      if (own.kind !== "variable" || own.name !== name || !fits(other)) continue;
      others.splice(i, 1);
      if (part.relations[0].length === 2) return [other, other];
      const whole = isLetter(other) ? other : rounding(side ? "up" : "down", other);
      return [other, arithmetic(side ? "subtract" : "add", whole, literal(1n))];
    }
  }
  let low: Expr | undefined;
  const least = names.find((name) => low = take(name, 0, isEnd)?.[1]);
  if (!least || !low) return undefined;
  const ranges: [string, Expr][] = [];
  for (let name = least; ranges.length < names.length;) {
    const [next, high] = take(name, 1, ranges.length < names.length - 1 ? isLetter : isEnd) ?? [];
    if (!high || ranges.some(([seen]) => seen === name)) return undefined;
    ranges.push([name, apply("range", "set of number", low, high)]);
    if (next!.kind === "variable") name = next!.name;
  }
  const filter = others.length > 0 ? [others.reduce((u, v) => apply("and", "truth", u, v))] : [];
  return ranges.reduce<Expr>(
    (inner, [name, range], i) => ({
      ...fold,
      names: [name],
      args: [range, inner, ...i ? [] : filter],
    }),
    term,
  ) as Fold;
}

function isAllIntegers(set: Expr): boolean {
  return isApply(set, "integers") || (isApply(set, "cartesian") && set.args.every(isAllIntegers));
}

/**
 * A sum as Σ c·(sum of f), where no c has the sum's letter and no f is `isOuter`. Undefined if a
 * factor has both.
 */
export function separated(
  sum: Fold,
  isOuter: (part: Expr) => boolean,
): [factor: Expr, sum: Fold][] | undefined {
  type Parts = [outer: Expr, inner: Expr][];
  const one = literal(1n);
  function split(term: Expr): Parts | undefined {
    if (!isOuter(term)) return [[one, term]];
    if (!freeVariables(term).has(sum.names[0])) return [[term, one]];
    if (isFold(term) && term.binder === "sum" && isApply(term.args[0], "range")) {
      const parts = separated(term, isOuter);
      const isApart = parts?.every(([, inner]) => !isOuter(inner));
      return isApart ? split(recombined(parts!)) : undefined;
    }
    if (!isApply(term, "add", "subtract", "negate", "multiply", "divide")) return undefined;
    const [left, right] = term.args.map(split), { name } = term;
    const negated = (parts: Parts): Parts => parts.map(([c, f]) => [arithmetic("negate", c), f]);
    if (name === "negate") return left && negated(left);
    if (!left || !right || left.length * right.length > 8) return undefined;
    if (name === "add") return [...left, ...right];
    if (name === "subtract") return [...left, ...negated(right)];
    if (name === "divide" && right.length > 1) return undefined;
    return left.flatMap(([c, f]) =>
      right.map(([d, g]): Parts[0] => [arithmetic(name, c, d), arithmetic(name, f, g)])
    );
  }
  return split(sum.args[1])?.map(([c, f]) => [c, { ...sum, args: sum.args.with(1, f) }]);
}

export function recombined(parts: readonly [Expr, Expr][]): Expr {
  return parts.map(([c, f]) => arithmetic("multiply", c, f))
    .reduce((u, v) => arithmetic("add", u, v));
}

/** No text can spell this name. */
export const N = variable("the index");
