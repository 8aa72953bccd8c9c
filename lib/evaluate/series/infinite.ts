/** Sums and products of series over infinite sets, cut off only where a bound allows it. */
import { spend } from "../../base/budget.ts";
import { inWords } from "../../base/english.ts";
import { type Grading, NoExpansion, Q } from "../../series/formal/graded.ts";
import { InputError } from "../../base/errors.ts";
import { negate, type Rational } from "../../arith/integers/rational.ts";
import { infiniteProduct, productOf } from "../../series/power/product.ts";
import { Series } from "../../series/power/series.ts";
import { infiniteSum, sumOf } from "../../series/power/sum.ts";
import { axesOf, type Bind, type Expr, isApply, subexpressions } from "../../syntax/tree.ts";
import type { Value, ValueSet } from "../../syntax/values.ts";
import { type Cells, compile, type Thunk, withNames } from "../exact/compile.ts";
import type { Environment } from "../environment.ts";
import { floor } from "../../functions/operations.ts";
import { polynomials } from "../../algebra/multivariate.ts";
import { gridOfTail } from "./fractional_tail.ts";
import { grows, pointsBetween } from "./indices.ts";
import { inputsOf, snapshot } from "./inputs.ts";
import { type Bound, leastValue, NO_BOUND } from "./lower_bound.ts";
import { assuming } from "./number_bounds.ts";
import { orderOf } from "./order_bounds.ts";
import { type View, withMeaning, withValue } from "./view.ts";

/** What one name runs through in a part of the set: one value, or all from `start` on. */
type Course = { value: Value } | { start: bigint; direction: bigint };

/** A part of the set, with a bound for the order of its terms, or of its factors less 1. */
interface Region {
  courses: readonly Course[];
  letters: number[];
  bound: Bound;
}

/** How many first members of each ray are set apart, since a bound may hold only after them. */
const SET_APART = [0, 1, 2, 8, 64];
const MOST_REGIONS = 300;

/** The terms of a sum, or the factors of a product. */
interface Terms<T> {
  /** Those that may start below q¹, or differ from 1 there. */
  head: T[];
  /** The others, as far as they count below q^order. None does below q^low. */
  tail(order: number): Iterable<T>;
  low: number;
}

export function compileInfinite(
  expr: Bind,
  cells: Cells,
  environment: Environment,
): Thunk<Series> {
  const terms = compileTerms(expr, cells, environment);
  const inputs = inputsOf(expr, cells, environment);
  return () => {
    const { head, tail, low } = terms()((value) => Series.from(value as Series | Rational));
    const grid = gridOfTail(expr, inputs, tail);
    if (expr.binder === "product") {
      return infiniteProduct(productOf(head.map((f) => [f, 1n])), tail, grid);
    }
    return sumOf([...head, infiniteSum(low, tail, grid)]);
  };
}

/** The first call takes the values of the variables. The second may come later, for any grading. */
export function compileTerms(
  expr: Bind,
  cells: Cells,
  environment: Environment,
): () => <T>(from: (value: Value) => T, grading?: Grading) => Terms<T> {
  const { binder, names, args: [set, body, condition] } = expr;
  const sets = axesOf(set);
  if (sets.length !== names.length) {
    throw new InputError(`An infinite ${binder} of series needs a name for each of its indices.`);
  }
  const { inside, own } = withNames(cells, names);
  const term = compile(body, inside, environment);
  const isIncluded = condition ? compile(condition, inside, environment) : () => true;
  const axes = sets.map((set) => compileCourses(set, cells, environment));
  const inputs = [...inputsOf(expr, cells, environment), ...own];
  const work = 400 + 40 * expr.args.slice(1).flatMap((arg) => subexpressions(arg)).length;
  const view: View = { environment, cells, open: new Map(), facts: [], letters: 0 };

  return () => {
    const courses = axes.map((axis) => axis());
    const asThen = snapshot(inputs);
    function* between(regions: Region[], from: number, order: number): Iterable<Value> {
      for (const region of regions) {
        for (const member of membersOf(region, from, order)) {
          spend(work, `This ${binder}`);
          const value = asThen(() => {
            member.forEach((entry, i) => own[i].value = entry);
            return isIncluded() ? term() : undefined;
          });
          if (value !== undefined) yield value;
        }
      }
    }
    return (lift, grading) => {
      const regions = asThen(() => regionsOf(expr, courses, { ...view, grading }));
      const lows = regions.filter(({ letters }) => letters.length > 0)
        .map(({ bound }) => Math.max(1, Number(floor(leastValue(bound) ?? 1n))));
      return {
        head: Array.from(between(regions, -Infinity, 1), lift),
        tail: (order) => Iterator.from(between(regions, 1, order)).map(lift),
        low: Math.min(...lows),
      };
    };
  };
}

function compileCourses(set: Expr, cells: Cells, environment: Environment): () => Course[] {
  if (isApply(set, "integers")) {
    return () => [{ start: 0n, direction: 1n }, { start: -1n, direction: -1n }];
  }
  if (isApply(set, "integersFrom")) {
    const lo = compile(set.args[0], cells, environment) as Thunk<Rational>;
    return () => [{ start: -floor(negate(lo())), direction: 1n }];
  }
  const finite = compile(set, cells, environment) as Thunk<ValueSet>;
  return () => finite().members.map((value) => ({ value }));
}

function regionsOf(expr: Bind, axes: readonly Course[][], view: View): Region[] {
  let reason = "";
  for (const count of SET_APART) {
    const split = axes.map((courses) => courses.flatMap((course) => setApart(course, count)));
    const total = split.reduce((product, courses) => product * courses.length, 1);
    if (count > 0 && total > MOST_REGIONS) break;
    spend(1000 * total, "Bounding the terms of this series");
    const parts = split.reduce<Course[][]>(
      (starts, courses) => starts.flatMap((start) => courses.map((course) => [...start, course])),
      [[]],
    );
    const regions: Region[] = [];
    for (const courses of parts) {
      const region = regionOf(expr, courses, view);
      if (!grows(region.bound, region.letters)) {
        reason = whyUnbounded(expr, region, view);
        break;
      }
      regions.push(region);
    }
    if (regions.length === total) return regions;
  }
  const message = `Cannot cut off this infinite ${expr.binder}: ${reason}.`;
  throw view.grading ? new NoExpansion(message) : new InputError(message);
}

function setApart(course: Course, count: number): Course[] {
  if ("value" in course) return [course];
  const { start, direction } = course;
  const first = Array.from({ length: count }, (_, i) => ({ value: start + BigInt(i) * direction }));
  return [...first, { start: start + BigInt(count) * direction, direction }];
}

function regionOf({ binder, names, args }: Bind, courses: Course[], view: View): Region {
  const letters: number[] = [];
  courses.forEach((course, i) => {
    if ("value" in course) return void (view = withValue(view, names[i], course.value));
    const letter = letters.length;
    const value = polynomials.collect([
      { unknowns: [], coefficient: course.start },
      { unknowns: [letter], coefficient: course.direction },
    ]);
    view = withMeaning({ ...view, letters: letters.push(letter) }, names[i], value);
  });
  if (letters.length === 0) return { courses, letters, bound: NO_BOUND };
  const { range, nearOne } = orderOf(args[1], assuming(args[2], view));
  return { courses, letters, bound: binder === "sum" ? range.lower : nearOne };
}

function whyUnbounded({ binder, names }: Bind, { courses }: Region, { grading }: View): string {
  const small = inWords(grading ?? [Q], "or");
  const limits = courses.flatMap((course, i) =>
    "value" in course ? [] : `${names[i]} → ${course.direction < 0n ? "−∞" : "∞"}`
  ).join(", ");
  const aim = binder === "sum"
    ? `its terms start at ever higher powers of ${small}`
    : `its factors differ from 1 only at ever higher powers of ${small}`;
  return `its formula does not show that ${aim} as ${limits}. ` +
    `Write the exponent of ${small} as a polynomial that grows, or give the range an end`;
}

/** Those with from ≤ bound < order. A lone member has no bound, and comes with the first. */
function* membersOf(region: Region, from: number, order: number): Iterable<Value[]> {
  const { courses, letters, bound } = region;
  const lone = from === -Infinity ? [[]] : [];
  for (const point of letters.length > 0 ? pointsBetween(bound, letters, from, order) : lone) {
    let next = 0;
    yield courses.map((c) => "value" in c ? c.value : c.start + c.direction * point[next++]);
  }
}
