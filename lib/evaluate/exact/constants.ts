/** In a search, a sum or a product whose variables stay the same is computed once. */
import { MILLISECOND, workLeft } from "../../base/budget.ts";
import type { Padic, PadicRing } from "../../arith/residues/padic.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import { type Expr, freeVariables } from "../../syntax/tree.ts";
import type { Value } from "../../syntax/values.ts";
import { type Cells, compile, type Thunk } from "./compile.ts";
import type { Environment } from "../environment.ts";
import { watchInputs } from "../inputs.ts";
import type { InRing } from "../modular/compile.ts";
import { recurs } from "../recurrences/shape.ts";
import { valueWithin } from "../sides.ts";

/** After so many moduli, the exact value is worth this much work. */
const MODULI = 8;
const EXACT_WORK = 1000 * MILLISECOND;

/** Undefined outside a search, and for a formula that a local name changes from term to term. */
function watch(expr: Expr, cells: Cells, environment: Environment): (() => boolean) | undefined {
  const names = [...freeVariables(expr)];
  const isGlobal = names.every((name) => cells.get(name) === environment.cells.get(name));
  if (!environment.trees || !isGlobal || recurs(expr)) return undefined;
  return watchInputs(names, cells, environment);
}

export function keptExactly(
  expr: Expr,
  compute: Thunk,
  cells: Cells,
  environment: Environment,
): Thunk {
  const hasChanged = watch(expr, cells, environment);
  if (!hasChanged) return compute;
  let value: Value | undefined;
  return () => {
    if (hasChanged()) value = undefined;
    return value ??= compute();
  };
}

/** `term`, until it turns out that one exact value serves modulus after modulus. */
export function keptAcrossModuli(
  expr: Expr,
  term: InRing,
  cells: Cells,
  environment: Environment,
): InRing {
  const hasChanged = watch(expr, cells, environment);
  if (!hasChanged) return term;
  let lastRing: PadicRing | undefined, moduli = 0;
  let exact: Rational | undefined, reduced: Padic | undefined, compute: Thunk | undefined;
  return (ring) => {
    if (hasChanged()) [moduli, exact, reduced] = [0, undefined, undefined];
    if (ring !== lastRing) {
      if (ring.radix !== lastRing?.radix && ++moduli === MODULI) {
        compute ??= compile(expr, cells, environment);
        const work = Math.min(EXACT_WORK, workLeft() / 4);
        exact = valueWithin(work, compute!) as Rational | undefined;
      }
      [lastRing, reduced] = [ring, undefined];
    }
    return exact === undefined ? term(ring) : reduced ??= ring.from(exact);
  };
}
