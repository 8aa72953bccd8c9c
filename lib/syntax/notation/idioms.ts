/** What print writes in a way of its own, whether in TeX or in Unicode. */
import { apply, type Bind, comparison, type Expr, freeVariables, isApply } from "../tree.ts";
import { axesOf, quadratic, subexpressions, variable } from "../tree.ts";

/** Functions that print with a subscript, and may have an argument after it. */
const SUBSCRIPTED = ["bernoulli", "euler", "eulerProduct"] as const;

/** The equation whose solutions `set` is, in the unknowns `names`. */
export function solutionEquation(set: Expr, names: readonly string[]): Expr | undefined {
  if (!isApply(set, "solutions") || names.length !== 2) return undefined;
  const left = quadratic(set.args[0], variable(names[0]), variable(names[1]));
  return left && comparison(left, "==", set.args[1]);
}

export function unusedName(args: readonly Expr[], letters: string): string {
  const isUsed = (letter: string): boolean => args.some((arg) => freeVariables(arg).has(letter));
  return [...letters].find((letter) => !isUsed(letter)) ?? `${letters[0]}0`;
}

/** One bound name, or several as a tuple. */
export function pattern(names: readonly string[]): Expr {
  const letters = names.map((name) => variable(name));
  return letters.length === 1 ? letters[0] : apply("tuple", "tuple", ...letters);
}

/** Whether the condition alone says what a bind runs through, as under Σ_{t² ≤ n}: the integers. */
export function isOverIntegers({ names, args: [set, , condition] }: Bind): boolean {
  const isFree = axesOf(set).every((u) => isApply(u, "integers"));
  const mentioned = condition
    ? subexpressions(condition).flatMap((u) =>
      u.kind === "variable" && names.includes(u.name) ? u.name : []
    )
    : [];
  return isFree && [...new Set(mentioned)].join() === names.join();
}

/** Under a sum or a product, p | n would be taken for the primes that divide n. */
export function mayBeTakenForPrimes(names: readonly string[], set: Expr): boolean {
  return names[0] === "p" && isApply(set, "divisors");
}

/** The loops of a set that runs over several, the outermost first. */
export function nestedSets(bind: Bind): Bind[] {
  return bind.binder === "unionOf" ? [bind, ...nestedSets(bind.args[1] as Bind)] : [bind];
}

/** Whether a bracket after `expr` would be taken for a further argument, as in B_n(x). */
export function endsInSubscript(expr: Expr): boolean {
  if (isApply(expr, "multiply", "negate")) return endsInSubscript(expr.args.at(-1)!);
  if (isApply(expr, "power")) return endsInSubscript(expr.args[0]);
  return isApply(expr, ...SUBSCRIPTED) && expr.args.length === 1;
}

/** Whether a power of `expr` needs brackets, since B_k(−1)^k could be a product. */
export function endsInArgument(expr: Expr): boolean {
  return isApply(expr, ...SUBSCRIPTED) && expr.args.length === 2 && !isApply(expr.args[1], "q");
}

/** Whether its term is the entry in a row and a column. */
export function isMatrixBind({ binder }: Bind): boolean {
  return binder === "det" || binder === "matrix";
}
