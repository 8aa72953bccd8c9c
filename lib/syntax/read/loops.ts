/** From letters and their conditions to loops. What no plain set bounds runs over Z, with them. */
import { apply, type Expr, freeVariables, isApply, isEndless, literal } from "../tree.ts";
import { axesOf, isLiteral, subexpressions, variable } from "../tree.ts";
import { formIn } from "./binary_form.ts";

/** Letters that conditions bring in, with their set if that was named. */
export interface Unknown {
  names: readonly string[];
  set?: Expr;
}

export interface Loop {
  names: readonly string[];
  set: Expr;
  condition?: Expr;
}

const INTEGERS = apply("integers", "set of number");

/** The outermost first. Each claim that is no loop's set is the condition of the first it can be. */
export function loopsFor(
  unknowns: readonly Unknown[],
  conditions: readonly Expr[],
  takesEveryDivisor: () => boolean,
): Loop[] {
  const claims = [...conditions];
  const [finite, endless, dependent]: Loop[][] = [[], [], []];
  const waiting = (): string[] => [...endless, ...dependent].flatMap(({ names }) => names);
  for (let i = 0; i < unknowns.length; i++) {
    const { names, set } = unknowns[i];
    const later = unknowns.slice(i).flatMap((unknown) => unknown.names);
    const isPair = !unknowns[i + 1]?.set;
    const loop = set
      ? { names, set }
      : takeBound(claims, later, waiting(), isPair, takesEveryDivisor);
    if (!set) i += loop.names.length - 1;
    const isDependent = uses(loop.set, waiting());
    (isDependent ? dependent : isEndless(loop.set) ? endless : finite).push(loop);
  }
  const loops = [...finite, ...merged(endless), ...dependent];
  for (const claim of claims) {
    const loop = loops.findLast(({ names }) => uses(claim, names)) ?? loops.at(-1)!;
    loop.condition = loop.condition ? apply("and", "truth", loop.condition, claim) : claim;
  }
  return loops;
}

function uses(expr: Expr, names: readonly string[]): boolean {
  return names.some((name) => freeVariables(expr).has(name));
}

/** One loop for all, since a condition such as x² + y² = n bounds them only together. */
function merged(loops: readonly Loop[]): readonly Loop[] {
  const names = loops.flatMap((loop) => loop.names);
  const sets = loops.flatMap(({ set }) => axesOf(set));
  if (loops.length < 2 || names.length !== sets.length) return loops;
  return [{ names, set: apply("cartesian", `set of tuple ${sets.length}`, ...sets) }];
}

/** A loop for the first of the `open` letters. A claim that says just what its set is, is taken. */
function takeBound(
  claims: Expr[],
  open: readonly string[],
  waiting: readonly string[],
  mayPair: boolean,
  takesEveryDivisor: () => boolean,
): Loop {
  const [name] = open;
  const isSettled = (expr: Expr): boolean => !uses(expr, [...open, ...waiting]);
  const isLetter = (expr: Expr): boolean => expr.kind === "variable" && expr.name === name;
  const setBy = (claim: Expr): Expr | undefined => {
    const [u, v, w] = claim.args;
    const relations = claim.kind === "compare" ? claim.relations.join() : "";
    if (isApply(claim, "divides") && isLetter(u) && isSettled(v)) {
      return apply("divisors", "set of number", v);
    }
    if (relations === "<=,<=" && isLetter(v) && isSettled(u) && isSettled(w)) {
      return apply("range", "set of number", u, w);
    }
    const form = relations === "==" && isSettled(v) && mayPair && open.length > 1 &&
      formIn(u, name, open[1]);
    return form && isSettled(form) && isPlainForm(form, claims.length === 1)
      ? apply("solutions", "set of tuple 2", form, v)
      : undefined;
  };
  const halfLineBy = (claim: Expr): Expr | undefined => {
    const [u, v] = claim.args;
    const relations = claim.kind === "compare" ? claim.relations.join() : "";
    if (!/^>=?$/.test(relations) || !isLetter(u) || !isSettled(v)) return undefined;
    if (relations === ">=") return apply("integersFrom", "set of number", v);
    if (v.kind !== "literal") return undefined;
    return apply("integersFrom", "set of number", literal(v.value as bigint + 1n));
  };
  for (const find of [setBy, halfLineBy]) {
    const i = claims.findIndex(find);
    if (i < 0) continue;
    const set = find(claims[i])!;
    claims.splice(i, 1);
    const isSaidPrime = claims.some((claim) => isApply(claim, "isPrime") && uses(claim, [name]));
    if (name === "p" && isApply(set, "divisors") && !isSaidPrime && !takesEveryDivisor()) {
      claims.push(apply("isPrime", "truth", variable(name)));
    }
    return { names: open.slice(0, isApply(set, "solutions") ? 2 : 1), set };
  }
  return { names: [name], set: INTEGERS };
}

/** Whether the form must be meant as a definite one with integer coefficients. */
function isPlainForm({ args: [a, b, c] }: Expr, isOnlyClaim: boolean): boolean {
  const hasQuotient = [a, b, c].flatMap((u) => subexpressions(u)).some((u) => isApply(u, "divide"));
  if (hasQuotient || isApply(a, "negate") || isApply(c, "negate")) return false;
  return isOnlyClaim || isLiteral(b, 0n);
}
