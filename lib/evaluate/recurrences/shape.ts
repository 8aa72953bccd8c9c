/** What the tree of a recurrence in one variable shows: where its rule starts, and how it steps. */
import { entryOf } from "../../functions/mod.ts";
import {
  apply,
  type DefinedFunction,
  type Expr,
  freeVariables,
  isApply,
} from "../../syntax/tree.ts";
import { literal, subexpressions } from "../../syntax/tree.ts";
import { HOLDS } from "../exact/compile.ts";

const LONGEST_LAG = 64;

/** The rule gives a(n) for every n > `lastStart`, and for every n < `firstStart`, if there is one. */
export interface Shape {
  firstStart?: bigint;
  lastStart: bigint;
  rule: Expr;
  /** The j of each a(n − j) that the rule is sure to ask for. */
  lags: bigint[];
  /**
   * The rule as c[0] + c[1]·a(n−1) + … + c[d]·a(n−d), if no c depends on n and there are d starting
   * values in a row. Gaps are zeros.
   */
  coefficients?: Linear;
}

export type Linear = (Expr | undefined)[];

export function shapeOf({ parameters, body }: DefinedFunction): Shape | undefined {
  if (parameters.length !== 1) return undefined;
  const [n] = parameters, starts: Start[] = [];
  let rule = body;
  while (isApply(rule, "if")) {
    const [condition, then, otherwise] = rule.args;
    const direct = startsOf(condition, n, false), found = direct ?? startsOf(condition, n, true);
    if (!found) break;
    starts.push(...found);
    rule = direct ? otherwise : then;
  }
  if (!recurs(rule) || starts.length === 0) return undefined;
  const points = starts.map(({ last }) => last).sort((a, b) => Number(a - b));
  const lastStart = points.at(-1)!;
  const coefficients = body.type === "number" ? linear(rule, n) : undefined;
  const isStart = (k: bigint): boolean =>
    starts.some(({ last, isPoint }) => isPoint ? k === last : k <= last);
  const hasAllStarts = coefficients?.slice(1).every((_, j) => isStart(lastStart - BigInt(j)));
  return {
    firstStart: starts.every(({ isPoint }) => isPoint) ? points[0] : undefined,
    lastStart,
    rule,
    lags: sureCalls(rule).flatMap((call) => lagOf(call.args[0], n) ?? []),
    coefficients: hasAllStarts ? coefficients : undefined,
  };
}

/** n = last, or among the integers n ≤ last. */
interface Start {
  last: bigint;
  isPoint: boolean;
}

function startsOf(condition: Expr, n: string, isNegated: boolean): Start[] | undefined {
  if (isApply(condition, "or") && !isNegated) {
    const [u, v] = condition.args.map((arg) => startsOf(arg, n, false));
    return u && v && [...u, ...v];
  }
  if (condition.kind !== "compare" || condition.args.length !== 2) return undefined;
  const side = condition.args.findIndex((arg) => arg.kind === "variable" && arg.name === n);
  const bound = side < 0 ? undefined : integerIn(condition.args[1 - side]);
  if (bound === undefined) return undefined;
  const [below, at, above] = [-1n, 0n, 1n].map((step) =>
    isNegated !== HOLDS[condition.relations[0]](side === 0 ? step : -step, 0n)
  );
  return above ? undefined : [{ last: at ? bound : bound - 1n, isPoint: !below }];
}

function integerIn(expr: Expr): bigint | undefined {
  if (expr.kind === "literal") return typeof expr.value === "bigint" ? expr.value : undefined;
  const negated = isApply(expr, "negate") ? integerIn(expr.args[0]) : undefined;
  return negated && -negated;
}

/** The j for which `index` is n − j. */
function lagOf(index: Expr, n: string): bigint | undefined {
  if (index.kind === "variable") return index.name === n ? 0n : undefined;
  if (!isApply(index, "add", "subtract")) return undefined;
  const lag = lagOf(index.args[0], n), step = integerIn(index.args[1]);
  if (lag === undefined || step === undefined) return undefined;
  return index.name === "add" ? lag - step : lag + step;
}

function sureCalls(expr: Expr): Expr[] {
  if (expr.kind === "recur") return [expr];
  const isStrict = isApply(expr, "add", "subtract", "multiply", "divide", "negate", "power") ||
    entryOf(expr)?.modulusAt !== undefined;
  return isStrict ? expr.args.flatMap(sureCalls) : [];
}

export function recurs(expr: Expr): boolean {
  return subexpressions(expr).some(({ kind }) => kind === "recur");
}

function linear(expr: Expr, n: string): Linear | undefined {
  if (!recurs(expr)) return freeVariables(expr).has(n) ? undefined : [expr];
  if (expr.kind === "recur") {
    const lag = Number(lagOf(expr.args[0], n) ?? 0);
    if (lag < 1 || lag > LONGEST_LAG) return undefined;
    return Array.from({ length: lag + 1 }, (_, j) => j === lag ? literal(1n) : undefined);
  }
  if (!isApply(expr, "add", "subtract", "multiply", "divide", "negate")) return undefined;
  const { name } = expr, [u, v = []] = expr.args.map((arg) => linear(arg, n) ?? null);
  if (!u || !v) return undefined;
  if (name === "negate") return u.map((c) => c && apply(name, "number", c));
  if (name === "add" || name === "subtract") {
    return Array.from({ length: Math.max(u.length, v.length) }, (_, j) => {
      return v[j] ? apply(name, "number", u[j] ?? literal(0n), v[j]) : u[j];
    });
  }
  if (v.length === 1) return u.map((c) => c && apply(name, "number", c, v[0]!));
  const isScaled = name === "multiply" && u.length === 1;
  return isScaled ? v.map((c) => c && apply(name, "number", u[0]!, c)) : undefined;
}
