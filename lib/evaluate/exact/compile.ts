/** Turns a tree into a closure that computes its exact value. */
import { InputError } from "../../base/errors.ts";
import * as rational from "../../arith/integers/rational.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import { compileRecur, exactFunction } from "./calls.ts";
import { keptExactly } from "./constants.ts";
import type { Environment } from "../environment.ts";
import { FUNCTIONS } from "../../functions/mod.ts";
import { sized } from "../../syntax/limits.ts";
import { compileBind } from "./loops.ts";
import { withModularShortcut } from "../modular/congruence.ts";
import { withoutExpansion } from "../modular/unexpanded.ts";
import * as exact from "../../functions/operations.ts";
import { compileKinds } from "../kinds.ts";
import type { Apply, Compare, Expr, Relation } from "../../syntax/tree.ts";
import { areEqual, type Tuple, type Value, ValueSet } from "../../syntax/values.ts";
import { orAlgebraically } from "./irrational.ts";

export type Thunk<T extends Value = Value> = () => T;

/** Where the value of a name is kept. */
export interface Cell {
  value: Value | undefined;
  definition?: { expr: Expr; compute: Thunk };
}

export type Cells = ReadonlyMap<string, Cell>;

export const WORK_PER_NODE = 25;

export const HOLDS: Record<Relation, (u: Rational, v: Rational) => boolean> = {
  "==": areEqual,
  "!=": (u, v) => !areEqual(u, v),
  "<": (u, v) => rational.compare(u, v) < 0,
  "<=": (u, v) => rational.compare(u, v) <= 0,
  ">": (u, v) => rational.compare(u, v) > 0,
  ">=": (u, v) => rational.compare(u, v) >= 0,
};

export function unpacker(cells: readonly Cell[]): (value: Value) => void {
  const [only] = cells;
  if (cells.length === 1) return (value) => void (only.value = value);
  return (value) => {
    for (let i = 0; i < cells.length; i++) cells[i].value = (value as Tuple)[i];
  };
}

export function compile(expr: Expr, cells: Cells, environment: Environment): Thunk {
  const asTyped = (typed: Expr): Thunk => compileAsTyped(typed, cells, environment);
  return orAlgebraically(expr, asTyped(expr), asTyped);
}

function compileAsTyped(expr: Expr, cells: Cells, environment: Environment): Thunk {
  const onKinds = compileKinds(expr, cells, environment);
  if (onKinds) return onKinds;
  switch (expr.kind) {
    case "literal": {
      const { value } = expr;
      return () => value;
    }
    case "variable": {
      const cell = cells.get(expr.name)!;
      const compute = cell.definition?.compute;
      return compute ? () => cell.value ??= compute() : () => cell.value!;
    }
    case "bind": {
      const compute = compileBind(expr, cells, environment);
      return expr.type === "number" ? keptExactly(expr, compute, cells, environment) : compute;
    }
  }
  const args = expr.args.map((arg) => compile(arg, cells, environment));
  if (expr.kind === "compare") return compileCompare(expr, args as Thunk<Rational>[]);
  if (expr.kind === "call") {
    const call = exactFunction(expr.callee, environment);
    return () => call(args.map((arg) => arg()));
  }
  if (expr.kind === "recur") return compileRecur(expr, args, environment);
  const usual = withModularShortcut(
    expr,
    compileApply(expr, args, environment),
    cells,
    environment,
  );
  return withoutExpansion(expr, usual, cells, environment);
}

function compileCompare({ relations }: Compare, args: Thunk<Rational>[]): Thunk {
  const tests = relations.map((relation) => HOLDS[relation]);
  return () => {
    let left = args[0]();
    let holds = true;
    // Every side is evaluated, so that an undefined one is always reported.
    for (let i = 0; i < tests.length; i++) {
      const right = args[i + 1]();
      holds &&= tests[i](left, right);
      left = right;
    }
    return holds;
  };
}

function compileApply({ name }: Apply, args: Thunk[], environment: Environment): Thunk {
  const [u, v] = args as Thunk<Rational>[];
  const [first, second, third] = args;
  const all = (): Value[] => args.map((arg) => arg());
  switch (name) {
    case "add":
      return () => sized(rational.add(u(), v()));
    case "subtract":
      return () => sized(rational.subtract(u(), v()));
    case "multiply":
      return () => sized(rational.multiply(u(), v()));
    case "divide":
      return () => sized(rational.divide(sized(u()), v()));
    case "negate":
      return () => rational.negate(u());
    case "power":
      return () => exact.power(u(), v());
    case "factorial":
      return () => exact.factorial(u());
    case "not":
      return () => !first();
    case "and":
      return () => first() && second();
    case "or":
      return () => first() || second();
    case "implies":
      return () => !first() || second();
    case "if":
      return () => first() ? second() : third();
    case "noCase":
      return () => {
        throw new InputError("None of the cases applies.");
      };
    case "range":
      return () => exact.range(u(), v());
    case "tuple":
      return all as Thunk<Tuple>;
    case "set":
      return () => ValueSet.of(all());
    case "member":
      return () => (second() as ValueSet).has(first());
    case "entry":
      return () => exact.entry(first() as Tuple, v());
  }
  const { value } = FUNCTIONS[name];
  if (args.length === 2) return () => value([first(), second()], environment.methods);
  return () => value(all(), environment.methods);
}

export function withNames(cells: Cells, names: readonly string[]): { inside: Cells; own: Cell[] } {
  const own = names.map((): Cell => ({ value: undefined }));
  return { inside: new Map([...cells, ...names.map((name, i) => [name, own[i]] as const)]), own };
}
