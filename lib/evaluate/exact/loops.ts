/** Sums, products, quantifiers and sets: running through the members of a bind. */
import { spend } from "../../base/budget.ts";
import { determinant } from "../../algebra/determinant.ts";
import { InputError } from "../../base/errors.ts";
import * as rational from "../../arith/integers/rational.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import { needsPlan } from "../../analysis/bounds/facts.ts";
import { type Plan, planOf } from "../../analysis/bounds/plan.ts";
import { requireSetSize, sized } from "../../syntax/limits.ts";
import { type Bind, type Expr, isLiteral, subexpressions } from "../../syntax/tree.ts";
import { type Value, ValueSet } from "../../syntax/values.ts";
import { type Cell, type Cells, compile, type Thunk } from "./compile.ts";
import { unpacker, withNames, WORK_PER_NODE } from "./compile.ts";
import { compileCount } from "./counts.ts";
import { withSieve } from "./divisor_sums.ts";
import type { Environment } from "../environment.ts";
import { compilePoints, type Inside } from "./points.ts";

const WORK_PER_POINT = 200;

export interface Loop {
  /** The cells that the term sees. */
  inside: Cells;
  planned?: [Plan, Inside];
  /** Calls `visit` for each member that meets the condition, until it returns true. */
  run(visit: () => boolean | void): boolean;
}

export function compileLoop(expr: Bind, cells: Cells, environment: Environment): Loop {
  const { inside, own } = withNames(cells, expr.names);
  const planned = withPlan(expr, own, inside, environment);
  if (planned) {
    const points = compilePoints(...planned);
    return {
      inside,
      planned,
      run(visit): boolean {
        for (const _ of points()) if (visit()) return true;
        return false;
      },
    };
  }
  const assign = unpacker(own);
  const set = compile(expr.args[0], cells, environment) as Thunk<ValueSet>;
  const condition = expr.args[2] && compile(expr.args[2], inside, environment);
  const { work, task } = costOf(expr);
  return {
    inside,
    run(visit): boolean {
      for (const member of set()) {
        spend(work, task);
        assign(member);
        if ((!condition || condition()) && visit()) return true;
      }
      return false;
    },
  };
}

/**
 * The members that meet the condition, one at a time. Where the set is endless, an `all` or a
 * `some` leaves out those that cannot decide it.
 */
export function* membersOf(expr: Bind, environment: Environment): Iterable<Value> {
  const { inside, own } = withNames(environment.cells, expr.names);
  const planned = withPlan(expr, own, inside, environment);
  if (planned) return yield* compilePoints(...planned)();
  const assign = unpacker(own);
  const condition = expr.args[2] && compile(expr.args[2], inside, environment);
  const { work, task } = costOf(expr);
  for (const member of environment.evaluate(expr.args[0]) as ValueSet) {
    spend(work, task);
    assign(member);
    if (!condition || condition()) yield member;
  }
}

function costOf({ binder, args }: Bind): Pick<Inside, "work" | "task"> {
  const work = WORK_PER_NODE * args.slice(1).flatMap((arg) => subexpressions(arg)).length;
  const isFold = binder === "sum" || binder === "product";
  return { work, task: isFold ? `This ${binder}` : "Running through this set" };
}

/** Undefined where the set is run through as it comes. */
function withPlan(
  expr: Bind,
  own: readonly Cell[],
  inside: Cells,
  environment: Environment,
): [Plan, Inside] | undefined {
  const plan = needsPlan(expr) ? planOf(expr) : undefined;
  if (typeof plan !== "object") return undefined;
  const compileInside = (part: Expr): Thunk => compile(part, inside, environment);
  const { work, task } = costOf(expr);
  const perMember = work + WORK_PER_POINT + 3 * WORK_PER_NODE * plan.facts.domain.length;
  return [plan, { own, compile: compileInside, environment, work: perMember, task }];
}

/** The rows of a matrix. Each entry is computed with the `context` of the call. */
export function compileMatrix<T, Context = void>(
  { binder, names, args: [pairs, term] }: Bind,
  cells: Cells,
  environment: Environment,
  compileEntry: (term: Expr, inside: Cells) => (context: Context) => T,
): (context: Context) => T[][] {
  const { inside, own } = withNames(cells, names);
  const entry = compileEntry(term, inside);
  const sets = pairs.args.map((set) => compile(set, cells, environment) as Thunk<ValueSet>);
  const work = 100 + WORK_PER_NODE * subexpressions(term).length;
  return (context) => {
    const [rows, columns] = sets.map((set) => set().members);
    if (binder === "det" && rows.length !== columns.length) {
      throw new InputError(
        `A determinant needs as many rows as columns, but it has ${rows.length} and ${columns.length}.`,
      );
    }
    const task = `A ${binder === "det" ? "determinant" : binder} of ${rows.length} rows`;
    spend(work * rows.length * columns.length, task);
    requireSetSize(rows.length * columns.length);
    return rows.map((i) =>
      columns.map((j) => {
        [own[0].value, own[1].value] = [i, j];
        return entry(context);
      })
    );
  };
}

export function compileBind(expr: Bind, cells: Cells, environment: Environment): Thunk {
  if (expr.binder === "det") {
    const rows = compileMatrix(
      expr,
      cells,
      environment,
      (u, inside) => compile(u, inside, environment),
    );
    return () => sized(determinant(rows() as Rational[][]));
  }
  const { inside, run, planned } = compileLoop(expr, cells, environment);
  const term = compile(expr.args[1], inside, environment);
  const fold = (start: Rational, combine: typeof rational.add): Thunk => () => {
    let total = start;
    run(() => void (total = sized(combine(total, term() as Rational))));
    return total;
  };
  switch (expr.binder) {
    case "sum": {
      const sum = withSieve(expr, fold(0n, rational.add), cells, environment);
      // A sum of ones needs the number of members only.
      const isCount = planned && isLiteral(expr.args[1], 1n);
      const count = isCount && compileCount(planned[0].facts, planned[1]);
      return count ? () => count() ?? sum() : sum;
    }
    case "product":
      return fold(1n, rational.multiply);
    case "all":
      return () => !run(() => !term());
    case "some":
      return () => run(term as Thunk<boolean>);
    default:
      return () => {
        const values: Value[] = [];
        run(() => {
          if (expr.binder === "setOf") requireSetSize(values.push(term()));
          else for (const value of term() as ValueSet) requireSetSize(values.push(value));
        });
        return ValueSet.of(values);
      };
  }
}
