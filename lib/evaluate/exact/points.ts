/** Runs through the members of a bind by its plan. */
import { spend, workLeft } from "../../base/budget.ts";
import { divisors } from "../../arith/factoring/divisors.ts";
import { InputError } from "../../base/errors.ts";
import * as polynomial from "../../algebra/integer_polynomial.ts";
import { EVERYTHING, type Interval, isFiniteInterval } from "../../algebra/integer_polynomial.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import type { Point } from "../../forms/form.ts";
import { conicPoints } from "../../forms/quadric.ts";
import { lettersIn } from "../../analysis/bounds/expand.ts";
import type { Box } from "../../analysis/bounds/intervals.ts";
import {
  inequalities,
  isEmpty,
  narrowed,
  propagate,
  quadricOf,
} from "../../analysis/bounds/narrow.ts";
import type { Constraint, Plan, Shortcut, Step } from "../../analysis/bounds/plan.ts";
import { type Arranged, curveOf, mapped, valued } from "../../analysis/bounds/arranged.ts";
import { TooLongError } from "../../syntax/limits.ts";
import { type Bind, type Expr, freeVariables, subexpressions } from "../../syntax/tree.ts";
import type { Tuple, Value, ValueSet } from "../../syntax/values.ts";
import type { Cell, Thunk } from "./compile.ts";
import type { Environment } from "../environment.ts";
import { witnesses } from "./indefinite.ts";
import { relyOnFactors } from "../../functions/methods.ts";

/** What a bind's own formulas are compiled with. */
export interface Inside {
  own: readonly Cell[];
  compile(expr: Expr): Thunk;
  environment: Environment;
  /** The work for one member. */
  work: number;
  task: string;
}

/** The values to try for a letter. It may narrow the box, which later steps inherit. */
type Source = (box: Box) => Iterable<Value>;

/** To try this many values is quicker than to factor. */
const SHORT_RANGE = 16n;

/** The members that meet the condition, in the order of the plan. */
export function compilePoints(plan: Plan, inside: Inside): () => Iterable<Value> {
  const { form, facts, steps } = plan;
  if (!form) return compileSteps(plan, inside);
  const bounded = steps.length > 0 && compileSteps(plan, inside);
  const equation = compilePolynomial(form, inside);
  const isConstant = (claim: Expr): boolean => lettersIn(claim, facts.names).length === 0;
  const mayHaveMembers = mayHold(facts.claims.filter(isConstant), inside);
  const claims = facts.claims.map((claim) => inside.compile(claim));
  return function* (): Iterable<Value> {
    try {
      if (bounded) return yield* bounded();
    } catch (error) {
      if (!(error instanceof UnboundedError)) throw error;
    }
    if (mayHaveMembers()) {
      yield* witnesses(equation(), () => claims.every((holds) => holds()), inside);
    }
  };
}

function compileSteps({ bind, facts, steps }: Plan, inside: Inside): () => Iterable<Value> {
  const { own, compile, work, task } = inside;
  const firstBounded = steps.find((step) => !step.list);
  const sources = steps.map((step) => sourceOf(bind, step, step === firstBounded, inside));
  // To look early at a named truth value would tell the lab that its case was met.
  const isConstant = (claim: Expr): boolean =>
    claim.kind !== "variable" && !bind.names.some((n) => freeVariables(claim).has(n));
  const mayHaveMembers = mayHold(facts.claims.filter(isConstant), inside);
  const last = steps.length - 1;
  const demands = [...facts.domain, ...bind.args.slice(2)].map((claim) => compile(claim));
  const checks = steps.map((step, i) =>
    i < last ? mayHold(step.checks, inside) : () => demands.every((holds) => holds())
  );
  const wholeConic = compileWholeConic(steps, inside);
  return function* (): Iterable<Value> {
    if (!mayHaveMembers()) return;
    const solutions = wholeConic?.();
    if (solutions) {
      for (const solution of solutions) {
        spend(work, task);
        [own[0].value, own[1].value] = solution;
        if (checks[0]() && checks[1]()) yield solution;
      }
      return;
    }
    const point: Value[] = bind.names.map(() => 0n);
    const boxes: Box[] = [bind.names.map(() => EVERYTHING)];
    const pending = [sources[0](boxes[0])[Symbol.iterator]()];
    for (let depth = 0; depth >= 0;) {
      const next = pending[depth].next();
      if (next.done) {
        depth--;
        continue;
      }
      spend(work, task);
      point[steps[depth].letter] = next.value;
      // A term that calls its own function has run through these cells in between.
      for (let i = 0; i < own.length; i++) own[i].value = point[i];
      if (!checks[depth]()) continue;
      if (depth === last) yield last === 0 ? point[0] : point.slice() as Tuple;
      else {
        boxes[depth + 1] = boxes[depth++].slice();
        pending[depth] = sources[depth](boxes[depth])[Symbol.iterator]();
      }
    }
  };
}

/** Where the equation of an ellipse is all that ties and bounds two letters, its points are it. */
function compileWholeConic(
  steps: readonly Step[],
  inside: Inside,
): (() => readonly Point[] | undefined) | undefined {
  const [{ letter, shortcut, constraints }] = steps;
  const isAlone = steps.length === 2 && letter === 0 && constraints.length === 1;
  if (!isAlone || shortcut?.kind !== "conic") return undefined;
  const points = compileConic(shortcut, letter, inside);
  return () => ifDefined(points);
}

function compileConic(
  { p, partner }: Shortcut & { kind: "conic" },
  letter: number,
  inside: Inside,
): () => readonly Point[] | undefined {
  const equation = compilePolynomial(p, inside), { environment } = inside;
  return () => {
    const conic = quadricOf(equation(), [letter, partner]);
    spend(1000, inside.task);
    return conicPoints(conic, (form, n) => environment.methods.solutions(form, n));
  };
}

/**
 * The plan looks at a part sooner than the writer's order would, and so without the conditions that
 * guard it. A part with no value decides nothing here, and is reported if a member comes to it.
 */
function hasNoValue(error: unknown): boolean {
  return error instanceof InputError || error instanceof TooLongError;
}

export function ifDefined<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (!hasNoValue(error)) throw error;
  }
}

function mayHold(claims: readonly Expr[], { compile, task }: Inside): () => boolean {
  const tests = claims.map((claim) => compile(claim));
  const allHold = (): boolean => tests.every((holds) => holds());
  const work = 25 * claims.flatMap((claim) => subexpressions(claim)).length;
  return () => {
    spend(work, task);
    return ifDefined(allHold) ?? true;
  };
}

export function compilePolynomial(p: Arranged<Expr>, inside: Inside): () => Arranged {
  let work = 100;
  const thunks = mapped(p, (coefficient) => {
    work += 25 * subexpressions(coefficient).length;
    return inside.compile(coefficient) as Thunk<Rational>;
  });
  return () => {
    spend(work, inside.task);
    return valued(thunks, (coefficient) => coefficient());
  };
}

/** The inequalities that have a value. Why the others have none is added to `errors`. */
function compileSystem(
  constraints: readonly Constraint[],
  inside: Inside,
): (errors: unknown[]) => Arranged[] {
  const parts = constraints.map(({ p, sense }) => ({ value: compilePolynomial(p, inside), sense }));
  return (errors) => {
    const system: Arranged[] = [];
    for (const { value, sense } of parts) {
      try {
        system.push(...inequalities(value(), sense));
      } catch (error) {
        if (!hasNoValue(error)) throw error;
        errors.push(error);
      }
    }
    return system;
  };
}

function sourceOf(bind: Bind, step: Step, isFirst: boolean, inside: Inside): Source {
  const { letter, open, list, constraints } = step;
  if (list) return inside.compile(list) as Thunk<ValueSet>;
  const singles = compileSystem(constraints.filter(({ isSingle }) => isFirst && isSingle), inside);
  const others = compileSystem(constraints.filter(({ isSingle }) => !isSingle), inside);
  const shortcut = step.shortcut && compileShortcut(step.shortcut, letter, inside);
  const mayStopEarly = bind.binder === "some" || bind.binder === "all";
  // The greatest square leaves the least to be split among the others.
  const isFromTop = bind.binder === "some" &&
    constraints.some(({ p, sense }) =>
      sense === "==" && p.curves.length > 2 && (curveOf(p, letter)?.length ?? 0) > 2
    );
  return (box) => {
    const errors: unknown[] = [];
    if (isFirst && !propagate(singles(errors), open, box)) return [];
    const [least, most] = box[letter];
    const isShort = typeof least === "bigint" && most < least + SHORT_RANGE;
    try {
      const few = isShort && step.shortcut?.kind !== "root" ? undefined : shortcut?.(box[letter]);
      if (few) return few;
    } catch (error) {
      if (!hasNoValue(error)) throw error;
      errors.push(error);
    }
    const system = others(errors);
    if ((isFirst || !isFiniteInterval(box[letter])) && !propagate(system, open, box)) return [];
    const interval = narrowed(system, letter, box);
    if (isEmpty(interval)) return [];
    if (!isFiniteInterval(interval)) throw errors[0] ?? unboundedHere(bind.names[letter]);
    const whole = (Number(interval[1] - interval[0]) + 1) * inside.work;
    if (!mayStopEarly && whole > workLeft()) spend(whole, inside.task);
    return isFromTop ? downFrom(interval[1], interval[0]) : upFrom(...interval);
  };
}

class UnboundedError extends InputError {}

function unboundedHere(name: string): InputError {
  return new UnboundedError(
    `With these values the conditions do not bound ${name}. A quadratic form must be positive ` +
      `definite to bound its letters, and a coefficient that is 0 or negative may lift a bound.`,
  );
}

/** The values in an interval that can do, or undefined if the numbers do not suit the shortcut. */
function compileShortcut(
  shortcut: Shortcut,
  letter: number,
  inside: Inside,
): (within: Interval) => Iterable<Value> | undefined {
  if (shortcut.kind === "member") {
    const set = inside.compile(shortcut.set) as Thunk<ValueSet>;
    return () => set().members.filter((member) => typeof member === "bigint");
  }
  if (shortcut.kind === "divisor") {
    const multiple = inside.compile(shortcut.of);
    return (within) => signedDivisors(multiple(), within, inside);
  }
  if (shortcut.kind === "conic") {
    const onConic = compileConic(shortcut, letter, inside);
    return ([lo, hi]) => {
      const points = onConic();
      return points && new Set(points.map(([x]) => x).filter((x) => lo <= x && x <= hi));
    };
  }
  const equation = compilePolynomial(shortcut.p, inside);
  if (shortcut.kind === "factor") {
    return (within) => signedDivisors(equation().constant, within, inside);
  }
  return (within) => {
    const { constant, curves: [{ f }] } = equation();
    f[0] = constant;
    if (polynomial.degreeOf(f) > 0) return polynomial.integerRoots(f, within);
    return constant === 0n ? undefined : [];
  };
}

function signedDivisors(
  n: Value,
  [lo, hi]: Interval,
  { environment }: Inside,
): bigint[] | undefined {
  if (typeof n !== "bigint" || n === 0n) return undefined;
  const positive = divisors(relyOnFactors(n, environment.methods));
  const all = lo < 0n ? [...positive.map((d) => -d).reverse(), ...positive] : positive;
  return all.filter((d) => lo <= d && d <= hi);
}

function* upFrom(first: bigint, last: bigint): Iterable<bigint> {
  for (let k = first; k <= last; k++) yield k;
}

function* downFrom(first: bigint, last: bigint): Iterable<bigint> {
  for (let k = first; k >= last; k--) yield k;
}
