/** A matrix from the formula of its entries, and congruences of matrices. */
import { matrixPower } from "../algebra/matrices.ts";
import { INTEGERS, type Ring } from "../algebra/ring.ts";
import { spend } from "../base/budget.ts";
import { InputError } from "../base/errors.ts";
import { mulModCost } from "../arith/integers/cost.ts";
import { bitLength } from "../arith/integers/integers.ts";
import { areCongruent } from "../functions/congruences.ts";
import { modulus } from "../functions/operations.ts";
import { MATRICES, Matrix, pairsOfEntries, squareRows } from "../syntax/kinds/matrix.ts";
import { kindOf, kindOfAll } from "../syntax/kinds/mod.ts";
import { type Expr, isApply } from "../syntax/tree.ts";
import { isNumber, type Value } from "../syntax/values.ts";
import type { Environment } from "./environment.ts";
import { type Cells, compile, type Thunk } from "./exact/compile.ts";
import { compileMatrix } from "./exact/loops.ts";
import { entryOf } from "../functions/mod.ts";

export function compileMatrices(
  expr: Expr,
  cells: Cells,
  environment: Environment,
): Thunk | undefined {
  const here = (u: Expr, inside = cells): Thunk => compile(u, inside, environment);
  if (expr.kind === "bind" && expr.binder === "matrix") {
    const rows = compileMatrix(expr, cells, environment, here);
    return () => new Matrix(rows());
  }
  const isMatrix = (u: Expr): boolean => kindOf(u.type) === MATRICES;
  if (entryOf(expr)?.modulusAt !== -1 || !expr.args.some(isMatrix)) return undefined;
  const last = here(expr.args.at(-1)!);
  const sides = expr.args.slice(0, -1).map((side): (m: Value) => Value => {
    if (!isApply(side, "power") || !isMatrix(side)) return here(side);
    const [base, exponent] = side.args.map((arg) => here(arg));
    return (m) => powerModulo(base(), exponent(), m);
  });
  return () => {
    const m = last();
    const values = sides.map((side) => side(m));
    return values.slice(1).flatMap((right, i) => pairsOfEntries(values[i], right))
      .map(([x, y]) => areEntriesCongruent(x, y, m, environment)).every(Boolean);
  };
}

function areEntriesCongruent(x: Value, y: Value, m: Value, environment: Environment): boolean {
  if (isNumber(x) && isNumber(y) && isNumber(m)) return areCongruent(x, y, modulus(m));
  const kind = kindOfAll([x, y, m]);
  if (kind.areCongruent) return kind.areCongruent(kind.from(x), kind.from(y), m, environment);
  throw new InputError(`In a congruence of matrices, an entry cannot be ${kind.description}.`);
}

/** Congruent to the power. Integers are reduced on the way, so the exponent may be long. */
function powerModulo(a: Value, n: Value, m: Value): Value {
  const isWhole = a instanceof Matrix && a.rows.flat().every((x) => typeof x === "bigint");
  if (!isWhole || typeof n !== "bigint" || n < 0n || !isNumber(m)) return MATRICES.power(a, n);
  const divisor = modulus(m);
  const residues: Ring<bigint> = { ...INTEGERS, multiply: (x, y) => x * y % divisor };
  const products = 2 * a.width ** 3 * bitLength(n);
  spend(products * (50 + mulModCost(bitLength(divisor))), "This power of a matrix");
  return new Matrix(matrixPower(residues, squareRows(a, "A power") as bigint[][], n));
}
