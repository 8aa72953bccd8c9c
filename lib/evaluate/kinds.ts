/** Evaluates the arithmetic and the comparisons of every kind of value above the rationals. */
import { InputError, LimitError } from "../base/errors.ts";
import { entryOf } from "../functions/mod.ts";
import type { Kind } from "../syntax/kinds/kind.ts";
import { kindOf, widest } from "../syntax/kinds/mod.ts";
import { type Apply, type Bind, type Expr, isApply, type Relation } from "../syntax/tree.ts";
import type { Value } from "../syntax/values.ts";
import type { Environment } from "./environment.ts";
import { type Cells, compile, HOLDS, type Thunk } from "./exact/compile.ts";
import { compileLoop } from "./exact/loops.ts";
import { compileReals } from "./reals/compile.ts";
import { compileQCongruence } from "./q_congruences/congruence.ts";
import { compileSeries } from "./series/compile.ts";
import { inputsOf, keptWhileUnchanged } from "./series/inputs.ts";
import { compileMatrices } from "./matrices.ts";

/** Gives undefined for a node that is not its business. */
type Evaluator = (expr: Expr, cells: Cells, environment: Environment) => Thunk | undefined;

/** For what needs the formula and not just its values, as a sum without end does. */
function ownEvaluators(): Evaluator[] {
  return [
    compileReals,
    compileMatrices,
    compileQCongruence,
    compileSeries,
  ];
}

/** Undefined for a node that needs nothing but the plain evaluator. */
export function compileKinds(
  expr: Expr,
  cells: Cells,
  environment: Environment,
): Thunk | undefined {
  const kind = kindOf(expr.type);
  const kept = (compute: Thunk): Thunk =>
    kind ? keptWhileUnchanged(compute, inputsOf(expr, cells, environment), environment) : compute;
  for (const evaluator of ownEvaluators()) {
    const compute = evaluator(expr, cells, environment);
    if (compute) return kept(compute);
  }
  if (!kind) {
    return compileDenial(expr, cells, environment) ?? compileComparison(expr, cells, environment);
  }
  const compute = expr.kind === "bind"
    ? compileFold(expr, kind, cells, environment)
    : expr.kind === "apply" && compileOperation(expr, kind, cells, environment);
  if (!compute) return undefined;
  return kept(() => {
    const value = compute();
    return kind.simplest && kind.has(value) ? kind.simplest(value) : value;
  });
}

function compileOperation(
  expr: Apply,
  kind: Kind,
  cells: Cells,
  environment: Environment,
): Thunk | undefined {
  if (expr.name === "if" || expr.name === "noCase") return undefined;
  const args = expr.args.map((arg) => compile(arg, cells, environment));
  const [x, y] = args.map((arg) => () => kind.from(arg()));
  switch (expr.name) {
    case "add":
      return () => kind.add(x(), y());
    case "subtract":
      return () => kind.add(x(), kind.negate(y()));
    case "negate":
      return () => kind.negate(x());
    case "multiply":
      return () => kind.multiply(x(), y());
    case "divide":
      return () => kind.divide(x(), y());
    case "power":
      return () => kind.power(x(), args[1]());
  }
  const { value, isPowerBy } = entryOf(expr)!;
  if (isPowerBy) return () => kind.power(x(), isPowerBy);
  return () => value(args.map((arg) => arg()), environment.methods);
}

function compileFold(expr: Bind, kind: Kind, cells: Cells, environment: Environment): Thunk {
  if (expr.binder !== "sum" && expr.binder !== "product") {
    throw new InputError(`Each term of ${expr.binder} must be a number, not ${kind.description}.`);
  }
  const { inside, run } = compileLoop(expr, cells, environment);
  const term = compile(expr.args[1], inside, environment);
  const [atOnce, combine, start] = expr.binder === "sum"
    ? [kind.sum, kind.add, 0n]
    : [kind.product, kind.multiply, 1n];
  return () => {
    const parts: Value[] = [];
    run(() => {
      const next = kind.from(term());
      parts.push(atOnce || parts.length === 0 ? next : combine(parts.pop()!, next));
    });
    return atOnce ? atOnce(parts) : parts[0] ?? start;
  };
}

/** To agree so far is no ground to refute a claim that values differ, so that is refused. */
function denied(agree: () => boolean, { series, reals }: Environment): boolean {
  const before = [series.reached, reals.reached] as const;
  [series.reached, reals.reached] = [Infinity, undefined];
  try {
    if (!agree()) return true;
    if (series.reached === Infinity && !reals.reached) return false;
    const extent = reals.reached ? `to ${reals.reached} digits` : `below q^${series.reached}`;
    throw new LimitError(`Cannot tell whether these differ: they agree ${extent}, the limit here.`);
  } finally {
    [series.reached, reals.reached] = before;
  }
}

function compileDenial(claim: Expr, cells: Cells, environment: Environment): Thunk | undefined {
  if (!isApply(claim, "not") || !claim.args[0].args.some(({ type }) => kindOf(type))) return;
  const holds = compile(claim.args[0], cells, environment) as Thunk<boolean>;
  return () => denied(holds, environment);
}

function compileComparison(claim: Expr, cells: Cells, environment: Environment): Thunk | undefined {
  if (claim.kind !== "compare" && entryOf(claim)?.modulusAt !== -1) return undefined;
  const kind = kindOf(widest(claim.args.map(({ type }) => type)));
  if (!kind) return undefined;
  const args = claim.args.map((arg) => compile(arg, cells, environment));
  const modulus = claim.kind === "compare" ? undefined : args.pop();
  if (modulus && !kind.areCongruent) {
    throw new InputError(`A side of a congruence cannot be ${kind.description}.`);
  }
  const holds = (x: Value, relation: Relation, y: Value): boolean =>
    relation === "==" || relation === "!="
      ? relation === "=="
        ? kind.areEqual(x, y, environment)
        : denied(() => kind.areEqual(x, y, environment), environment)
      : HOLDS[relation](BigInt(Math.sign(kind.compare!(x, y, environment))), 0n);
  return () => {
    const sides = args.map((arg) => kind.from(arg()));
    const m = modulus?.();
    return sides.slice(1).every((right, i) =>
      claim.kind === "compare"
        ? holds(sides[i], claim.relations[i], right)
        : kind.areCongruent!(sides[i], right, m!, environment)
    );
  };
}
