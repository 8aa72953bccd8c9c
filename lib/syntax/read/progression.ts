/** The rule behind dots: one formula in k that gives the first terms and the last. */
import { widest } from "../kinds/mod.ts";
import {
  apply,
  type Expr,
  freeVariables,
  isApply,
  isLiteral,
  literal,
  subexpressions,
} from "../tree.ts";
import { toText } from "../write/text.ts";

/** `term` has the letter `k` in it, which runs from `from` to `to`. */
export interface Progression {
  term: Expr;
  from: Expr;
  to: Expr;
  /** How many of the terms before the dots it gives. */
  length: number;
}

/** A formula with holes, each of which holds its value in the term before the dots and in the last. */
type Hole = Expr & { ends: [Expr, Expr] };
/** Integer multiples of formulas, by their texts. The constant term has the text "". */
type Linear = Map<string, [coefficient: bigint, atom?: Expr]>;

const MOST_SHAPES = 12;
const [ZERO, ONE] = [literal(0n), literal(1n)];

/** The likeliest first. Each gives all of `firsts` that resemble the last of them. */
export function progressions(firsts: readonly Expr[], last: Expr, k: Expr): Progression[] {
  return shapesOf(firsts.at(-1)!, last).flatMap((shape) => inSteps(shape, firsts, k) ?? []);
}

function isHole(expr: Expr): expr is Hole {
  return "ends" in expr;
}

/** The arguments with which the top of `shape` would give `u`: q is q^1, and 1 is q^0. */
function argumentsFor(shape: Expr, u: Expr): (readonly Expr[])[] {
  const top = (expr: Expr): string => toText({ ...expr, args: expr.args.map(() => ZERO) });
  const ways = u.args.length > 0 && top(u) === top(shape) ? [u.args] : [];
  const [first, second] = shape.args;
  if (isApply(shape, "power") && isLiteral(u, 1n)) ways.push([first, ZERO], [ONE, second]);
  if (isApply(shape, "power")) ways.push(...asPower(u, first, second));
  if (isApply(shape, "power", "multiply", "divide")) ways.push([u, ONE]);
  if (isApply(shape, "multiply")) ways.push([ONE, u]);
  if (isApply(shape, "add", "subtract")) ways.push([u, ZERO]);
  return ways;
}

/** The numeral `u` as a power with this base or this exponent: 8 is 2^3. */
function asPower(u: Expr, base: Expr, exponent: Expr): Expr[][] {
  const [n, b, e] = [u, base, exponent].map((v) => v.kind === "literal" ? Number(v.value) : NaN);
  const [root, order] = [Math.round(n ** (1 / e)), Math.round(Math.log(n) / Math.log(b))];
  if (!Number.isSafeInteger(n) || n < 2) return [];
  if (order > 1 && b ** order === n) return [[base, literal(BigInt(order))]];
  return e > 1 && root ** e === n ? [[literal(BigInt(root)), exponent]] : [];
}

/** What `u` and `v` may share, with holes where they differ. */
function shapesOf(u: Expr, v: Expr): Expr[] {
  if (toText(u) === toText(v)) return [v];
  const inside = argumentsFor(v, u).map((args) =>
    args.reduce<Expr[][]>((lists, arg, i) => {
      const shapes = shapesOf(arg, v.args[i]);
      return lists.flatMap((list) => shapes.map((shape) => [...list, shape])).slice(0, MOST_SHAPES);
    }, [[]]).map((args): Expr => ({ ...v, args }))
  );
  const isAlike = u.args.length > 0 && argumentsFor(v, u)[0] === u.args;
  const isCounter = !hasEntry(u) && (u.type === "number" && v.type === "number" || isShift(u, v));
  const hole: Hole = { kind: "variable", type: "number", name: "□", args: [], ends: [u, v] };
  return inside.toSpliced(Number(isAlike), 0, isCounter ? [hole] : []).flat().slice(0, MOST_SHAPES);
}

/** x + n − 1 is x and a number, though x is an indeterminate. */
function isShift(u: Expr, v: Expr): boolean {
  return u.type === "formal" && v.type === "formal" &&
    [...difference(u, v).values()].every(([, atom]) => !atom || atom.type === "number");
}

export function hasEntry(expr: Expr): boolean {
  return subexpressions(expr).some((part) => isApply(part, "entry"));
}

/** The ways to fill the holes of `shape` so that it is `u`. A hole that does not matter is left out. */
function fillings(shape: Expr, u: Expr): Map<Hole, Expr>[] {
  if (u === shape) return [new Map()];
  if (isHole(shape)) return [new Map([[shape, u]])];
  if (!subexpressions(shape).some(isHole)) return toText(shape) === toText(u) ? [new Map()] : [];
  return argumentsFor(shape, u).flatMap((args) =>
    args.reduce((found, arg, i) => {
      const own = fillings(shape.args[i], arg);
      return found.flatMap((known) => own.map((more) => new Map([...known, ...more])))
        .slice(0, MOST_SHAPES);
    }, [new Map<Hole, Expr>()])
  );
}

function inSteps(shape: Expr, firsts: readonly Expr[], k: Expr): Progression | undefined {
  const holes = subexpressions(shape).filter(isHole);
  if (holes.length === 0) return undefined;
  /** How far each hole is below its value before the dots, in each way that `u` resembles that term. */
  const gapsOf = (u: Expr): (bigint | undefined)[][] =>
    fillings(shape, u).map((values) =>
      holes.map((hole) =>
        values.get(hole) && constantIn(difference(hole.ends[0], values.get(hole)!))
      )
    ).filter((gaps) => gaps.every((gap) => gap !== undefined));
  const before = firsts.length > 1 ? gapsOf(firsts.at(-2)!) : [];
  const steps = before.length > 0 ? before.find((gaps) => !gaps.includes(0n)) : holes.map(loneStep);
  if (!steps || steps.includes(undefined)) return undefined;
  let length = 1;
  for (; length < firsts.length; length++) {
    const ways = gapsOf(firsts.at(-1 - length)!);
    if (ways.length === 0) break;
    const isRegular = ways.some((gaps) =>
      gaps.every((gap, i) => gap === steps[i]! * BigInt(length))
    );
    if (!isRegular) return undefined;
  }
  const spans = holes.map(({ ends: [from, to] }) => difference(to, from));
  const isClear = holes.every(({ ends: [from, to] }, i) =>
    constantIn(combination([spans[i], steps[0]!], [spans[0], -steps[i]!])) === 0n &&
    // 1, 4, …, n² does not go up in steps of 3.
    (from.kind === "literal" && steps[i] === 1n || isLinear(to))
  );
  const span = constantIn(spans[0]);
  if (!isClear || (span !== undefined && (span % steps[0]! !== 0n || span * steps[0]! <= 0n))) {
    return undefined;
  }
  // n⋯n² is not n¹n², for then the dots would stand for nothing.
  const hasNumerals = holes.some(({ ends }) => ends.every(({ kind }) => kind === "literal"));
  const isInLetters = freeVariables(firsts.at(-1)!).size > 0;
  if (length === 1 && span === steps[0] && hasNumerals && isInLetters && !hasEntry(shape)) {
    return undefined;
  }
  return counted(shape, holes, steps as bigint[], length, k);
}

/** Without a second term the step is 1 or −1, if the ends leave no doubt: 1, …, 2n − 1 does. */
function loneStep({ ends: [from, to] }: Hole): bigint | undefined {
  if (from.kind === "literal") {
    return isApply(to, "power") || /\d\*/.test(toText(to)) ? undefined : 1n;
  }
  const span = difference(to, from);
  const slopes = new Set([...span.values()].flatMap(([c, atom]) => atom ? [c] : []));
  const [slope = (constantIn(span) ?? 0n) < 0n ? -1n : 1n] = slopes;
  return slopes.size <= 1 && slope * slope === 1n ? slope : undefined;
}

/** A hole that goes up by 1 is the letter itself. Otherwise the letter counts from 0. */
function counted(
  shape: Expr,
  holes: readonly Hole[],
  steps: readonly bigint[],
  length: number,
  k: Expr,
): Progression {
  const starts = holes.map(({ ends: [from] }, i) =>
    combination([linear(from), 1n], [linear(ONE), steps[i] * BigInt(1 - length)])
  );
  const lead = holes.findIndex(({ ends }, i) => steps[i] === 1n && ends[0].type === "number");
  const first = lead < 0 ? linear(ZERO) : starts[lead];
  const filled = (expr: Expr): Expr => {
    const i = holes.indexOf(expr as Hole);
    if (i < 0) return { ...expr, args: expr.args.map(filled) };
    return written(combination([starts[i], 1n], [linear(k), steps[i]], [first, -steps[i]]));
  };
  const size = steps[0] < 0n ? -steps[0] : steps[0];
  const sign = steps[0] / size;
  const span = combination([linear(holes[0].ends[1]), sign], [starts[0], -sign]);
  const count = size === 1n ? written(span) : stepsIn(span, size);
  const to = lead < 0 ? count : holes[lead].ends[1];
  return { term: filled(shape), from: written(first), to, length };
}

/** 1·3⋯(2n − 1) lands on its last term for each integer n, but 1·3⋯n has no value for even n. */
function stepsIn(span: Linear, size: bigint): Expr {
  const count = apply("divide", "number", written(span), literal(size));
  const isWhole = [...span.values()]
    .every(([c, atom]) => c % size === 0n && (!atom || atom.kind === "variable"));
  return isWhole ? count : apply("wholeSteps", "number", count);
}

function linear(expr: Expr): Linear {
  const [u, v] = expr.args;
  if (expr.kind === "literal" && typeof expr.value === "bigint") {
    return new Map(expr.value === 0n ? [] : [["", [expr.value]]]);
  }
  if (isApply(expr, "negate")) return combination([linear(u), -1n]);
  if (isApply(expr, "add", "subtract")) {
    return combination([linear(u), 1n], [linear(v), expr.name === "add" ? 1n : -1n]);
  }
  const factor = isApply(expr, "multiply") ? constantIn(linear(u)) : undefined;
  return factor ? combination([linear(v), factor]) : new Map([[toText(expr), [1n, expr]]]);
}

/** Sums of letters and of their multiples, perhaps divided by a numeral. */
function isLinear(expr: Expr): boolean {
  return [...linear(expr).values()].every(([, atom]) =>
    !atom || atom.kind === "variable" ||
    isApply(atom, "divide") && atom.args[1].kind === "literal" && isLinear(atom.args[0])
  );
}

function combination(...parts: [Linear, bigint][]): Linear {
  const sum: Linear = new Map();
  for (const [part, factor] of parts) {
    for (const [text, [c, atom]] of part) {
      sum.set(text, [(sum.get(text)?.[0] ?? 0n) + c * factor, atom]);
    }
  }
  return new Map([...sum].filter(([, [c]]) => c !== 0n));
}

function difference(u: Expr, v: Expr): Linear {
  return combination([linear(u), 1n], [linear(v), -1n]);
}

function constantIn(form: Linear): bigint | undefined {
  return [...form.keys()].some((text) => text !== "") ? undefined : form.get("")?.[0] ?? 0n;
}

function written(form: Linear): Expr {
  const terms = [...form.values()].sort(([, u], [, v]) => Number(!u) - Number(!v));
  return terms.reduce<Expr | undefined>((sum, [c, atom]) => {
    const size = literal(c < 0n ? -c : c);
    const term = !atom ? size : c * c === 1n ? atom : apply("multiply", atom.type, size, atom);
    if (!sum) return c < 0n ? apply("negate", term.type, term) : term;
    return apply(c < 0n ? "subtract" : "add", widest([sum.type, term.type]), sum, term);
  }, undefined) ?? ZERO;
}
