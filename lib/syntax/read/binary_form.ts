import { apply, type Expr, freeVariables, isApply, isLiteral, literal } from "../tree.ts";

/** [a, b, c], where `expr` is written as ax² + bxy + cy². */
export function formIn(expr: Expr, x: string, y: string): Expr | undefined {
  const coefficients: Expr[] = [literal(0n), literal(0n), literal(0n)];
  const seen = new Set<number>();
  for (const [term, isNegative] of termsOf(expr)) {
    const hasUnknown = (u: Expr): boolean => freeVariables(u).has(x) || freeVariables(u).has(y);
    const factors = factorsOf(term);
    const letters = factors.filter(hasUnknown).flatMap((u) =>
      isApply(u, "power") && isLiteral(u.args[1], 2n) ? [u.args[0], u.args[0]] : [u]
    ).map((u) => u.kind === "variable" && u.name);
    const place = letters.filter((letter) => letter === y).length;
    if (letters.length !== 2 || letters.includes(false) || seen.has(place)) return undefined;
    seen.add(place);
    const rest = factors.filter((u) => !hasUnknown(u));
    const size = rest.length > 0
      ? rest.reduce((u, v) => apply("multiply", "number", u, v))
      : literal(1n);
    coefficients[place] = isNegative ? apply("negate", "number", size) : size;
  }
  return seen.has(0) && seen.has(2) ? apply("tuple", "tuple 3", ...coefficients) : undefined;
}

function termsOf(expr: Expr): [term: Expr, isNegative: boolean][] {
  if (!isApply(expr, "add", "subtract")) return [[expr, false]];
  return [...termsOf(expr.args[0]), [expr.args[1], expr.name === "subtract"]];
}

function factorsOf(expr: Expr): Expr[] {
  return isApply(expr, "multiply") ? expr.args.flatMap(factorsOf) : [expr];
}
