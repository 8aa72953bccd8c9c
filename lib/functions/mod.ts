/** The functions that a claim may call. Each stands whole in the file of its family: see entry.ts. */
import { apply, type Expr } from "../syntax/tree.ts";
import { ARITHMETIC } from "./arithmetic.ts";
import { CIRCULAR } from "./circular.ts";
import { COMBINATORICS } from "./combinatorics.ts";
import { CONGRUENCES } from "./congruences.ts";
import { COUNTING } from "./counting.ts";
import { DIVISIBILITY } from "./divisibility.ts";
import { DOTS } from "./dots.ts";
import { ELEMENTARY } from "./elementary.ts";
import type { Builtin } from "./entry.ts";
import { EXTREMES } from "./extremes.ts";
import { ETA } from "./eta.ts";
import { FORMS } from "./forms.ts";
import { LUCAS_SEQUENCES } from "./lucas_sequences.ts";
import { MODULO_PRIMES } from "./modulo_primes.ts";
import { MULTIPLICATIVE } from "./multiplicative.ts";
import { QUADRATIC_FIELDS } from "./quadratic_fields.ts";
import { LATTICES } from "./lattices.ts";
import { Q_SERIES } from "./q_series.ts";
import { REAL_FUNCTIONS } from "./real_functions.ts";
import { REPRESENTATIONS } from "./representations.ts";
import { SERIES } from "./series.ts";
import { SETS } from "./sets.ts";
import { SPECIAL_NUMBERS } from "./special_numbers.ts";
import { MATRIX_FUNCTIONS } from "./matrices.ts";
import { TUPLES } from "./tuples.ts";

const TABLE = {
  ...ARITHMETIC,
  ...ELEMENTARY,
  ...CIRCULAR,
  ...DIVISIBILITY,
  ...CONGRUENCES,
  ...COMBINATORICS,
  ...COUNTING,
  ...LUCAS_SEQUENCES,
  ...MODULO_PRIMES,
  ...MULTIPLICATIVE,
  ...QUADRATIC_FIELDS,
  ...SPECIAL_NUMBERS,
  ...REAL_FUNCTIONS,
  ...MATRIX_FUNCTIONS,
  ...SETS,
  ...EXTREMES,
  ...LATTICES,
  ...TUPLES,
  ...DOTS,
  ...REPRESENTATIONS,
  ...FORMS,
  ...SERIES,
  ...Q_SERIES,
  ...ETA,
};

export type FunctionName = keyof typeof TABLE;
export const FUNCTIONS: Readonly<Record<FunctionName, Builtin>> = TABLE;

/** The words of each function that is written as in "p is prime". */
export const PROPERTIES: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries(FUNCTIONS).flatMap(([name, { property }]) => property ? [[name, property]] : []),
);

export function isFunctionName(name: string): name is FunctionName {
  return Object.hasOwn(FUNCTIONS, name);
}

/** The entry of the function that `expr` is a call of, if it is one. */
export function entryOf(expr: Expr): Builtin | undefined {
  return expr.kind === "apply" && isFunctionName(expr.name) ? FUNCTIONS[expr.name] : undefined;
}

export function rounding(direction: "down" | "up", u: Expr): Expr {
  return apply(direction === "down" ? "floor" : "ceil", "number", u);
}

export function primalityTest(u: Expr): Expr {
  return apply("isPrime", "truth", u);
}

/** A sieve can answer it. */
export function isPrimalityTest(expr: Expr): boolean {
  return entryOf(expr) === FUNCTIONS.isPrime;
}

/** Whether `expr` calls a sequence whose recurrence has constant coefficients. */
export function isReachedByPowering(expr: Expr): boolean {
  const recurrence = entryOf(expr)?.recurrence?.(...expr.args.slice(1).map(() => 1n));
  return recurrence?.every((polynomial) => polynomial.length === 1) ?? false;
}
