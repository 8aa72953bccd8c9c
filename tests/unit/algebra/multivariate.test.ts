import assert from "node:assert/strict";
import * as fc from "fast-check";
import { areImpossible, truthOf, without } from "../../../lib/algebra/inequalities.ts";
import { choose, exponentsOf, type Polynomial } from "../../../lib/algebra/multivariate.ts";
import { Polynomials, polynomials as ring } from "../../../lib/algebra/multivariate.ts";
import { OVER_RATIONALS, polynomialOf } from "../../../lib/analysis/polynomial.ts";
import * as rational from "../../../lib/arith/integers/rational.ts";
import type { Rational } from "../../../lib/arith/integers/rational.ts";
import { Environment } from "../../../lib/evaluate/environment.ts";
import { valueIfAny } from "../../../lib/evaluate/sides.ts";
import { apply, type Expr, literal, substitute, variable } from "../../../lib/syntax/tree.ts";
import { forAll, range } from "../arith/support.ts";

const same = (actual: unknown, expected: unknown) => assert.deepEqual(actual, expected);
const fraction = fc.tuple(fc.bigInt(-4n, 4n), fc.bigInt(1n, 3n))
  .map(([n, d]) => rational.ratio(n, d));
const point = fc.array(fraction.filter((x) => x !== 0n), { minLength: 3, maxLength: 3 });

function inThreeUnknowns(least: number) {
  const exponents = fc.array(fc.integer({ min: least, max: 2 }), { minLength: 3, maxLength: 3 });
  return fc.array(fc.tuple(fraction, exponents), { maxLength: 4 }).map((terms) =>
    ring.collect(terms.map(([coefficient, powers]) => ({
      coefficient,
      unknowns: powers.flatMap((e, i) => Array(Math.abs(e)).fill(e < 0 ? ~i : i))
        .sort((i, j) => i - j),
    })))
  );
}
const [plain, laurent] = [inThreeUnknowns(0), inThreeUnknowns(-2)];

function at(f: Polynomial, values: readonly Rational[]) {
  return f.map(({ unknowns, coefficient }) =>
    exponentsOf(unknowns).map(([i, e]) => rational.power(values[i], BigInt(e)))
      .reduce(rational.multiply, coefficient)
  ).reduce(rational.add, 0n);
}

Deno.test("polynomials are a commutative ring with one normal form, also with inverses", () => {
  forAll([laurent, laurent, laurent], (f, g, h) => {
    for (const name of ["add", "multiply"] as const) {
      same(ring[name](f, g), ring[name](g, f));
      same(ring[name](ring[name](f, g), h), ring[name](f, ring[name](g, h)));
    }
    same(ring.multiply(f, ring.add(g, h)), ring.add(ring.multiply(f, g), ring.multiply(f, h)));
    same([ring.multiply(f, ring.one), ring.add(f, ring.zero), ring.subtract(f, f)], [f, f, []]);
    for (const term of f) same(ring.multiply([term], ring.inverse(term)!), ring.one);
  });
});

Deno.test("arithmetic on polynomials is arithmetic on their values", () => {
  forAll([laurent, laurent, point], (f, g, x) => {
    for (const name of ["add", "subtract", "multiply"] as const) {
      same(at(ring[name](f, g), x), rational[name](at(f, x), at(g, x)));
    }
    same(at(ring.power(f, 3), x), rational.power(at(f, x), 3n));
  });
  forAll([plain, plain, point], (f, g, x) => {
    const replaced = ring.replace(f, 1, g);
    same(at(replaced, x), at(f, x.with(1, at(g, x))));
    same(replaced, ring.collect(replaced));
  });
  same(
    range(0, 6).map((k) => at(choose(ring, ring.unknown(0), k), [5n])).join(),
    "1,5,10,10,5,1,0",
  );
});

Deno.test("a quotient is exact, and a remainder differs by a multiple", () => {
  forAll([plain, plain.filter((g) => g.length > 0)], (f, g) => {
    same(ring.quotient(ring.multiply(f, g), g), f);
    const rest = ring.remainder(f, [g]);
    same(ring.add(ring.multiply(ring.quotient(ring.subtract(f, rest), g)!, g), rest), f);
    same(ring.quotient(f, g) === undefined, rest.length > 0);
  });
});

Deno.test("polynomials serve as coefficients of polynomials", () => {
  const outer = new Polynomials(ring);
  const line = (f: Polynomial) => outer.add(outer.unknown(0), outer.constant(f));
  forAll([plain, plain], (f, g) => {
    const product = outer.multiply(line(f), line(g));
    same(
      outer.inPowersOf(product, 0).map((c) => outer.constantValue(c)),
      [ring.multiply(f, g), ring.add(f, g), ring.one],
    );
    same(outer.quotient(product, line(g)), line(f));
  }, 50);
});

Deno.test("the polynomial of a tree has the tree's value", () => {
  const { tree } = fc.letrec<{ tree: Expr }>((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fraction.map((r) => literal(r)), fc.constantFrom(variable("0"), variable("1"))),
      tie("tree").map((u) => apply("negate", "number", u)),
      fc.tuple(
        fc.constantFrom("add", "subtract", "multiply", "divide", "power"),
        tie("tree"),
        tie("tree"),
      )
        .map(([name, u, v]) => apply(name, "number", u, v)),
    ),
  }));
  let compared = 0;
  forAll([tree, point], (expr, x) => {
    const valueOf = (part: Expr) =>
      new Environment().evaluate(substitute(part, (name) => literal(x[+name]))) as Rational;
    const value = valueIfAny(() => valueOf(expr));
    if (value === undefined) return;
    const others: Expr[] = [];
    const f = polynomialOf(expr, {
      ...OVER_RATIONALS,
      mayRaise: (_, k) => k < 5n && k > -5n,
      other: (part) => ring.unknown(others.push(part) - 1),
    });
    same(at(f, others.map(valueOf)), value);
    compared++;
  }, 500);
  assert(compared > 300);
});

const row = fc.record({
  f: fc.array(fraction, { minLength: 4, maxLength: 4 }).map((cs) =>
    ring.collect(cs.map((coefficient, i) => ({ coefficient, unknowns: i < 3 ? [i] : [] })))
  ),
  isStrict: fc.boolean(),
});
const system = fc.array(row, { minLength: 2, maxLength: 6 });
const holdsAt = (rows: readonly { f: Polynomial; isStrict: boolean }[], x: Rational[]) =>
  rows.every(({ f, isStrict }) => truthOf({ f: ring.constant(at(f, x)), isStrict }));

Deno.test("eliminating an unknown leaves just the points that some value of it completes", () => {
  forAll([system, point], (rows, x) => {
    // A value that will do is a root of a row, lies between two, or lies beyond all.
    const roots = rows.flatMap(({ f }) => {
      const [low, high] = [0n, 1n].map((t) => at(f, x.with(1, t)));
      const slope = rational.subtract(low, high);
      return slope === 0n ? [] : [rational.divide(low, slope)];
    });
    const between = roots.flatMap((r) => roots.map((s) => rational.divide(rational.add(r, s), 2n)));
    same(
      holdsAt(without(rows, ring.unknown(1)[0]), x),
      [-1000n, 1000n, ...between].some((t) => holdsAt(rows, x.with(1, t))),
    );
  }, 400);
});

Deno.test("no system with a solution is called impossible, and most without one are", () => {
  const sides = range(-2, 2);
  const box = sides.flatMap((x) => sides.flatMap((y) => sides.map((z) => [x, y, z])));
  const walls = [0, 1, 2].flatMap((i) => [ring.unknown(i), ring.negate(ring.unknown(i))])
    .map((f) => ({ f: ring.add(f, ring.constant(2n)), isStrict: false }));
  let [empty, found] = [0, 0];
  forAll([system, point], (rows, x) => {
    const isEmpty = !box.some((y) => holdsAt(rows, y));
    const isFound = areImpossible([...rows, ...walls], () => true);
    assert(isEmpty || !isFound);
    [empty, found] = [empty + Number(isEmpty), found + Number(isFound)];
    // Rows that hold at a point of fractions, whose first entry is an integer.
    const y = x.with(0, rational.numerator(x[0]));
    assert(!areImpossible(rows.filter((r) => holdsAt([r], y)), (i) => i === 0));
  });
  assert(empty > 30 && found > 0.8 * empty, `${found} of ${empty}`);
});
