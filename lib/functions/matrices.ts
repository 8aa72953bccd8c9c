/** Matrices, and the scalars that belong to one. */
import { byElimination, determinant } from "../algebra/determinant.ts";
import { permanent, type Rows, sumsOfMinors, transposed } from "../algebra/matrices.ts";
import { INTEGERS } from "../algebra/ring.ts";
import { spend } from "../base/budget.ts";
import { brief, InputError, LimitError } from "../base/errors.ts";
import { productCost } from "../arith/integers/cost.ts";
import { bitLength, lcm } from "../arith/integers/integers.ts";
import * as rational from "../arith/integers/rational.ts";
import type { Rational } from "../arith/integers/rational.ts";
import { Matrix, squareRows, WORK_PER_ENTRY } from "../syntax/kinds/matrix.ts";
import { MIXED } from "../syntax/kinds/mixed.ts";
import { entryType, kindOfAll, widest } from "../syntax/kinds/mod.ts";
import { sized } from "../syntax/limits.ts";
import { Level, type Notation, type PrintWriter } from "../syntax/notation/piece.ts";
import { matrixTex } from "../syntax/notation/tex_atoms.ts";
import { type Expr, isApply, type Type } from "../syntax/tree.ts";
import { integer, isNumber, type Tuple, type Value } from "../syntax/values.ts";
import { onValues, type Signature } from "./entry.ts";

const MAX_ROWS_OF_PERMANENT = 30;

export const MATRIX_FUNCTIONS = {
  matrix: onValues<Tuple>({
    usage: "matrix([a, b], [c, d])",
    meaning: "the matrix with these rows, or matrix(term, i in S, j in T)",
    domain: "rows of one length, with entries of any kind",
    signature: (given) => ({ takes: given.map(() => "tuple"), gives: "matrix of number" }),
    value(rows): Matrix {
      if (rows.every((row) => row.length === rows[0].length)) return new Matrix(rows);
      throw new InputError("The rows of a matrix must have one length.");
    },
    isShownAsArithmetic: true,
    tex: (rows, write) =>
      areWrittenOut(rows) ? matrixTex(rows.map(({ args }) => args.map(write.text))) : undefined,
    unicode: (rows, write) =>
      areWrittenOut(rows)
        ? `matrix(${rows.map(({ args }) => `[${args.map(write.text).join(", ")}]`).join(", ")})`
        : undefined,
    gp: (rows, write) => `matrixOf(${write.vector(rows)})`,
    gpDefinitions: [
      `matrixOf(rows) = matrix(#rows, if(#rows, #rows[1]), i, j, rows[i][j]);`,
      `matrixOver(S, T, entry) = matrix(#S, #T, i, j, entry(S[i], T[j]));`,
      `
\\\\ A scalar stands for that multiple of the identity.
matrixCongruent(A, B, m) = {
  foreach(concat(Vec(A - B)), u, if(!congruent(u, 0, m), return(0))); 1;
}`,
    ],
  }),

  det: onValues({
    usage: "det(M)",
    meaning: "the determinant of a matrix, or det(term, i in S, j in S)",
    elsewhere: ["matdet", "determinant"],
    domain: "a square matrix",
    signature: toScalar,
    value: ([a]) => determinantOf(squareRows(a, "A determinant")),
    tex: operator("\\det"),
    gp: "matdet",
  }),

  permanent: onValues({
    usage: "permanent(M)",
    meaning: "the determinant without its signs, or permanent(term, i in S, j in S)",
    spellings: ["per"],
    elsewhere: ["matpermanent"],
    domain: `a square matrix of at most ${MAX_ROWS_OF_PERMANENT} rows`,
    signature: toScalar,
    value: ([a]) => permanentOf(squareRows(a, "A permanent")),
    tex: operator("\\operatorname{per}"),
    gp: "matpermanent",
  }),

  trace: onValues({
    usage: "trace(M)",
    meaning: "the sum of the diagonal of a matrix",
    spellings: ["tr"],
    domain: "a square matrix",
    signature: toScalar,
    value: ([a]) => squareRows(a, "A trace").map((row, i) => row[i]).reduce(MIXED.add, 0n),
    tex: operator("\\operatorname{tr}"),
    gp: "trace",
  }),

  transpose: onValues({
    usage: "transpose(M)",
    meaning: "the matrix whose rows are the columns of M",
    elsewhere: ["mattranspose"],
    domain: "a matrix",
    signature: (given) => ({ takes: [matrixType(given)], gives: matrixType(given) }),
    value: ([a]) => a instanceof Matrix ? new Matrix(transposed(a.rows)) : a,
    gp: "mattranspose",
  }),

  matrixEntry: onValues({
    usage: "matrixEntry(M, i, j)",
    meaning: "the entry in row i and column j, counted from 1, also written M[i, j]",
    domain: "a matrix, and a place in it",
    signature: (given) => ({ ...toScalar(given), takes: [matrixType(given), "number", "number"] }),
    value([a, ...place]): Value {
      const [i, j] = place.map((index) => integer(index, "An index"));
      const entry = a instanceof Matrix ? a.rows[Number(i) - 1]?.[Number(j) - 1] : undefined;
      if (entry !== undefined) return entry;
      const owner = a instanceof Matrix ? `A ${a.size} matrix` : "A scalar";
      throw new InputError(`${owner} has no entry in row ${brief(i)} and column ${brief(j)}.`);
    },
    tex: ([a, i, j], write) =>
      `${a.kind === "variable" ? write.text(a) : write.brackets(a)}_{${write.text(i)},${
        write.text(j)
      }}`,
    gp: ([a, i, j], write) => `${write.operand(a, Level.atom)}${write.vector([i, j])}`,
  }),
};

function matrixType([given]: readonly Type[]): Type {
  return widest([given ?? "number", "matrix of number"]);
}

function toScalar(given: readonly Type[]): Signature {
  return { takes: [matrixType(given)], gives: entryType(matrixType(given)) };
}

function areWrittenOut(rows: readonly Expr[]): boolean {
  return rows.every((row) => isApply(row, "tuple"));
}

/** A matrix that is written in brackets of its own needs no others. */
function operator(sign: string): Notation<PrintWriter> {
  return ([a], write) => {
    const hasBrackets = (a.kind === "bind" && a.binder === "matrix") ||
      (isApply(a, "matrix") && areWrittenOut(a.args));
    return { text: sign + (hasBrackets ? write.text(a) : write.brackets(a)), level: Level.power };
  };
}

function areRational(rows: Rows<Value>): rows is Rows<Rational> {
  return rows.every((row) => row.every(isNumber));
}

function determinantOf(rows: Rows<Value>): Value {
  if (areRational(rows)) return sized(determinant(rows));
  const n = rows.length;
  // Elimination has to know which entries are 0.
  const { isExact } = kindOfAll(rows.flat());
  spend(WORK_PER_ENTRY * (isExact ? n ** 3 : n ** 4 / 4), `A determinant of ${n} rows`);
  return isExact ? byElimination(MIXED, rows) : sumsOfMinors(MIXED, rows)[n];
}

function permanentOf(rows: Rows<Value>): Value {
  const n = rows.length;
  const task = `A permanent of ${n} rows`;
  if (n > MAX_ROWS_OF_PERMANENT) {
    throw new LimitError(`${task} would pass the limit of ${MAX_ROWS_OF_PERMANENT} rows.`);
  }
  if (!areRational(rows)) {
    spend(WORK_PER_ENTRY * n * 2 ** n, task);
    return permanent(MIXED, rows);
  }
  const scales = rows.map((row) => row.map(rational.denominator).reduce(lcm, 1n));
  const whole = rows.map((row, i) => row.map((u) => rational.multiply(u, scales[i]) as bigint));
  const bits = whole.reduce((sum, row) => sum + Math.max(...row.map(bitLength)) + 5, 0);
  spend(2 ** n * (70 * n + productCost(bits)), task);
  const scale = scales.reduce<Rational>(rational.multiply, 1n);
  return sized(rational.divide(permanent(INTEGERS, whole), scale));
}
