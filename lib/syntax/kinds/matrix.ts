/** Matrices, with entries of any other kind. Beside a matrix, a scalar c stands for c times I. */
import { adjugate, matrixPower, matrixProduct, plusScalar } from "../../algebra/matrices.ts";
import type { Rows } from "../../algebra/matrices.ts";
import { spend } from "../../base/budget.ts";
import { InputError } from "../../base/errors.ts";
import { bitLength } from "../../arith/integers/integers.ts";
import { matrixTex, valueTex } from "../notation/tex_atoms.ts";
import { areEqual, compareValues, integer, isNumber, type Value, valueText } from "../values.ts";
import type { Kind } from "./kind.ts";
import { MIXED } from "./mixed.ts";
import { kindOfAll } from "./mod.ts";

/** Of one sum and one product of short entries. */
export const WORK_PER_ENTRY = 100;
const MOST_ROWS_SHOWN = 12;

export class Matrix {
  constructor(readonly rows: Rows<Value>) {}

  get width(): number {
    return this.rows[0]?.length ?? 0;
  }

  get size(): string {
    return `${this.rows.length}×${this.width}`;
  }

  map(change: (x: Value, i: number, j: number) => Value): Matrix {
    spend(WORK_PER_ENTRY * this.rows.length * this.width, "This arithmetic of matrices");
    return new Matrix(this.rows.map((row, i) => row.map((x, j) => change(x, i, j))));
  }
}

/** `purpose` begins the refusal: "A determinant". */
export function squareRows(a: Value, purpose: string): Rows<Value> {
  if (a instanceof Matrix && a.rows.length === a.width) return a.rows;
  const found = a instanceof Matrix ? a.size : "a scalar";
  throw new InputError(`${purpose} needs a square matrix, but this is ${found}.`);
}

/** Two matrices of one size, of which one may be given as a scalar. */
function ofOneSize(a: Value, b: Value): [Matrix, Matrix] {
  if (!(a instanceof Matrix)) return ofOneSize(b, a).reverse() as [Matrix, Matrix];
  if (b instanceof Matrix) {
    if (a.size === b.size) return [a, b];
    throw new InputError(`These matrices need one size, but they are ${a.size} and ${b.size}.`);
  }
  const zero = a.map(() => 0n);
  if (b === 0n) return [a, zero];
  return [a, new Matrix(plusScalar(MIXED, squareRows(zero, "A multiple of the identity"), b))];
}

/** The entries that stand in the same places. */
export function pairsOfEntries(a: Value, b: Value): [Value, Value][] {
  if (!(a instanceof Matrix || b instanceof Matrix)) return [[a, b]];
  const [left, right] = ofOneSize(a, b).map(({ rows }) => rows.flat());
  return left.map((x, i) => [x, right[i]]);
}

function add(a: Value, b: Value): Value {
  if (!(a instanceof Matrix || b instanceof Matrix)) return MIXED.add(a, b);
  const [left, { rows }] = ofOneSize(a, b);
  return left.map((x, i, j) => MIXED.add(x, rows[i][j]));
}

function multiply(a: Value, b: Value): Value {
  if (!(a instanceof Matrix)) return b instanceof Matrix ? multiply(b, a) : MIXED.multiply(a, b);
  if (!(b instanceof Matrix)) return a.map((x) => MIXED.multiply(x, b));
  if (a.width !== b.rows.length) {
    throw new InputError(`A ${a.size} matrix cannot be multiplied by a ${b.size} matrix.`);
  }
  spend(WORK_PER_ENTRY * a.rows.length * a.width * b.width, "This product of matrices");
  return new Matrix(matrixProduct(MIXED, a.rows, b.rows));
}

function inverse(a: Value): Value {
  if (!(a instanceof Matrix)) return MIXED.quotient(1n, a)!;
  spend(WORK_PER_ENTRY * a.width ** 4, `The inverse of a ${a.size} matrix`);
  const [rows, determinant] = adjugate(MIXED, squareRows(a, "An inverse"));
  if (determinant === 0n) throw new InputError("This matrix has no inverse: its determinant is 0.");
  return new Matrix(rows).map((x) => MIXED.quotient(x, determinant)!);
}

function power(a: Value, exponent: Value): Value {
  const n = integer(exponent, "The exponent of a matrix");
  if (n < 0n) return power(inverse(a), -n);
  if (!(a instanceof Matrix)) return matrixPower(MIXED, [[a]], n)[0][0];
  spend(2 * WORK_PER_ENTRY * a.width ** 3 * bitLength(n), "This power of a matrix");
  return new Matrix(matrixPower(MIXED, squareRows(a, "A power"), n));
}

export const MATRICES: Kind = {
  description: "a matrix",
  isExact: true,
  has: (value) => value instanceof Matrix,
  from: (value) => value,
  add,
  negate: (a) => multiply(a, -1n),
  multiply,
  divide: (a, b) => multiply(a, inverse(b)),
  power,
  areEqual: (a, b, limits) =>
    pairsOfEntries(a, b).every(([x, y]) => {
      if (isNumber(x) && isNumber(y)) return areEqual(x, y);
      const kind = kindOfAll([x, y]);
      return kind.areEqual(kind.from(x), kind.from(y), limits);
    }),
  orderInSets(a, b): number {
    for (const pair of pairsOfEntries(a, b)) {
      const order = compareValues(...pair);
      if (order !== 0) return order;
    }
    return 0;
  },
  text: (a) =>
    `matrix(${rowsWritten(a, valueText).map((row) => `[${row.join(", ")}]`).join(", ")})`,
  prepare(a): void {
    for (const x of (a as Matrix).rows.flat()) if (!isNumber(x)) kindOfAll([x]).prepare?.(x);
  },
  gp(a): string {
    const rows = rowsWritten(a, (x) => !isNumber(x) && kindOfAll([x]).gp?.(x) || valueText(x));
    return `matrixOf([${rows.map((row) => `[${row.join(", ")}]`).join(", ")}])`;
  },
  tex: (a) =>
    Math.max((a as Matrix).rows.length, (a as Matrix).width) > MOST_ROWS_SHOWN
      ? `\\text{a ${(a as Matrix).size.replace("×", " by ")} matrix}`
      : matrixTex(rowsWritten(a, (x) => valueTex(x))),
};

function rowsWritten(a: Value, write: (x: Value) => string): string[][] {
  return (a as Matrix).rows.map((row) => row.map(write));
}
