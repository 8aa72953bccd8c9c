/** Calls of the functions that a text defines. Recurrences and costly functions are remembered. */
import { cached } from "../../base/cached.ts";
import { spend } from "../../base/budget.ts";
import { sizeInBits } from "../../arith/integers/cost.ts";
import { InputError } from "../../base/errors.ts";
import * as rational from "../../arith/integers/rational.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import { sized } from "../../syntax/limits.ts";
import { type DefinedFunction, type Expr, type Recur, subexpressions } from "../../syntax/tree.ts";
import { isNumber, type Value } from "../../syntax/values.ts";
import { compile, type Thunk, withNames } from "./compile.ts";
import type { Environment } from "../environment.ts";
import { outerVariables, watchInputs } from "../inputs.ts";
import { Memory } from "../recurrences/memory.ts";
import { poweredTerm } from "../recurrences/powering.ts";
import type { Arithmetic } from "../../algebra/linear_recurrence.ts";
import { type Frame, Recursion, workOf } from "../recurrences/recursion.ts";
import { recurs } from "../recurrences/shape.ts";
import { letterOf } from "../../syntax/letters.ts";
import { kindOf } from "../../syntax/kinds/mod.ts";

type ExactFunction = (args: Value[]) => Value;

const MEGABYTES = 48;
const BYTES_OF_A_SERIES = 10_000;

const RATIONALS: Arithmetic<Rational> = {
  zero: 0n,
  one: 1n,
  add: (x, y) => sized(rational.add(x, y)),
  multiply: (x, y) => sized(rational.multiply(x, y)),
  negate: rational.negate,
};

const functionsIn = new WeakMap<Environment, Map<DefinedFunction | Expr, ExactFunction>>();
const owners = new WeakMap<Expr, DefinedFunction>();

export function compileRecur(expr: Recur, args: Thunk[], environment: Environment): Thunk {
  let call: ExactFunction | undefined;
  return () => {
    const callee = owners.get(expr);
    if (!callee) throw new InputError(`${expr.name} has no value outside its own definition.`);
    call ??= exactFunction(callee, environment);
    return call(args.map((arg) => arg()));
  };
}

export function exactFunction(callee: DefinedFunction, environment: Environment): ExactFunction {
  const known = cached(functionsIn, environment, () => new Map());
  return isWorthRemembering(callee)
    ? cached(known, callee.body, () => remember(callee, environment))
    : cached(known, callee, () => plain(callee, environment));
}

function plain(callee: DefinedFunction, environment: Environment): ExactFunction {
  const { parameters, body } = frameOf(callee, environment);
  const [work, task] = [workOf(callee), `Computing ${letterOf(callee.name)}`];
  return (args) => {
    spend(work, task);
    for (let i = 0; i < args.length; i++) parameters[i].value = args[i];
    return body();
  };
}

export function isWorthRemembering({ body, takes = [] }: DefinedFunction): boolean {
  if (recurs(body)) return true;
  return body.type === "number" && takes.every((type) => type === "number") &&
    subexpressions(body).some(({ kind, type }) => kind === "bind" || kindOf(type));
}

function frameOf({ parameters, body }: DefinedFunction, environment: Environment): Frame<Value> {
  const { inside, own } = withNames(environment.cells, parameters);
  return { parameters: own, body: compile(body, inside, environment) };
}

function remember(callee: DefinedFunction, environment: Environment): ExactFunction {
  for (const part of subexpressions(callee.body)) {
    if (part.kind === "recur") owners.set(part, callee);
  }
  const hasChanged = watchInputs(outerVariables(callee), environment.cells, environment);
  let memory = new Memory(MEGABYTES, bytesOf);
  const recursion: Recursion<Value> = new Recursion(callee, {
    frame: () => frameOf(callee, environment),
    power({ coefficients, lastStart }, n): Value | undefined {
      const c = coefficients!.map((c) => c ? environment.evaluate(c) as Rational : 0n);
      const near = (k: bigint): Rational => recursion.call([k], memory) as Rational;
      return poweredTerm(RATIONALS, c, lastStart, near, n);
    },
  });
  return (args) => {
    if (hasChanged()) memory = new Memory(MEGABYTES, bytesOf);
    return recursion.call(args, memory);
  };
}

export function bytesOf(value: Value): number {
  if (typeof value === "bigint") return sizeInBits(value) / 8;
  if (typeof value === "boolean") return 0;
  return isNumber(value)
    ? bytesOf(value.numerator) + bytesOf(value.denominator)
    : BYTES_OF_A_SERIES;
}
