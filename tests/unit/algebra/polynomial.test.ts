import { deepStrictEqual as same, ok } from "node:assert/strict";
import * as fc from "fast-check";
import { byElimination } from "../../../lib/algebra/determinant.ts";
import { INTEGER_POLYNOMIALS as Zx, PolynomialRing } from "../../../lib/algebra/polynomial.ts";
import * as functions from "../../../lib/algebra/rational_function.ts";
import { INTEGERS, RATIONALS, type Ring } from "../../../lib/algebra/ring.ts";
import { ratio } from "../../../lib/arith/integers/rational.ts";
import { packedProduct } from "../../../lib/arith/transforms/kronecker_substitution.ts";
import { forAll, plainGcd, plainPowMod, range, signed } from "../arith/support.ts";

const { RATIONAL_FUNCTIONS } = functions;
const RUNS = 60;
const F7: Ring<bigint> = {
  zero: 0n,
  one: 1n,
  fromInteger: (n) => (n % 7n + 7n) % 7n,
  isZero: (x) => x === 0n,
  add: (x, y) => (x + y) % 7n,
  negate: (x) => (7n - x) % 7n,
  multiply: (x, y) => x * y % 7n,
  quotient: (x, y) => y === 0n ? undefined : x * y ** 5n % 7n,
};

function polynomials<T>(base: Ring<T>, element: fc.Arbitrary<T>, maxLength: number) {
  return fc.array(element, { maxLength }).map((list) => new PolynomialRing(base).of([...list]));
}

const small = fc.bigInt(-6n, 6n);
const short = polynomials(INTEGERS, small, 3);
const quotients = fc.tuple(short, short.filter((f) => f.length > 0)).map(([f, g]) =>
  RATIONAL_FUNCTIONS.quotient({ above: f, below: [1n] }, { above: g, below: [1n] })!
);

/** The sum over all permutations, along the first row. */
function laplace<T>(ring: Ring<T>, [top, ...rows]: T[][]): T {
  return top?.reduce((sum, entry, j) => {
    const term = ring.multiply(entry, laplace(ring, rows.map((row) => row.toSpliced(j, 1))));
    return ring.add(sum, j % 2 ? ring.negate(term) : term);
  }, ring.zero) ?? ring.one;
}

function testRingLaws<T>(name: string, ring: Ring<T>, element: fc.Arbitrary<T>) {
  const { add, multiply } = ring;
  Deno.test(`${name} is a ring`, () => {
    forAll([element, element, element], (x, y, z) => {
      same([add(x, y), multiply(x, y)], [add(y, x), multiply(y, x)]);
      same(add(add(x, y), z), add(x, add(y, z)));
      same(multiply(multiply(x, y), z), multiply(x, multiply(y, z)));
      same(multiply(x, add(y, z)), add(multiply(x, y), multiply(x, z)));
      same([add(x, ring.zero), multiply(x, ring.one), add(x, ring.negate(x))], [x, x, ring.zero]);
      same(multiply(ring.fromInteger(-2n), x), ring.negate(add(x, x)));
      same(ring.quotient(multiply(x, y), y), ring.isZero(y) ? undefined : x);
    }, RUNS);
  });
}

function testOver<T>(name: string, base: Ring<T>, element: fc.Arbitrary<T>, length: number) {
  const ring = new PolynomialRing(base), any = polynomials(base, element, length);
  const { add, multiply, gcd } = ring, at = ring.valueAt.bind(ring);
  testRingLaws(`${name}[x]`, ring, any);

  Deno.test(`over ${name}, sums, products, shifts and derivatives have the right values`, () => {
    forAll([any, any, element, element], (f, g, x, a) => {
      same(at(ring.of([a, base.zero, base.one]), x), base.add(a, base.multiply(x, x)));
      same(at(add(f, g), x), base.add(at(f, x), at(g, x)));
      same(at(multiply(f, g), x), base.multiply(at(f, x), at(g, x)));
      same(at(ring.shift(f, a), x), at(f, base.add(x, a)));
      same(at(ring.derivative(f), a), ring.shift(f, a)[1] ?? base.zero);
    }, RUNS);
  });

  Deno.test(`over ${name}, division by a monic polynomial finds quotient and remainder`, () => {
    forAll([any, any, any], (q, low, rest) => {
      const g = [...low, base.one], r = ring.of(rest.slice(0, low.length));
      same(ring.divide(add(multiply(q, g), r), g), [q, r]);
    }, RUNS);
  });

  Deno.test(`over ${name}, the gcd is normal, divides both and has every common factor`, () => {
    forAll([any, any, any], (u, v, common) => {
      const [f, g] = [multiply(u, common), multiply(v, common)], d = gcd(f, g);
      if (ring.isZero(f) && ring.isZero(g)) return same(d, []);
      ok(ring.quotient(f, d) && ring.quotient(g, d) && ring.quotient(d, common));
      same(ring.unitOf(d), ring.one);
    }, RUNS);
  });

  Deno.test(`over ${name}, elimination gives Laplace's determinant`, () => {
    const rows = (n: number) => ({ minLength: n, maxLength: n });
    const matrices = fc.nat(4).chain((n) => fc.array(fc.array(element, rows(n)), rows(n)));
    forAll([matrices], (matrix) => same(byElimination(base, matrix), laplace(base, matrix)), RUNS);
  });
}

testRingLaws("ℚ(n)", RATIONAL_FUNCTIONS, quotients);
testOver("ℤ", INTEGERS, small, 6);
testOver("ℚ", RATIONALS, fc.tuple(small, fc.bigInt(1n, 5n)).map(([n, d]) => ratio(n, d)), 5);
testOver("F_7", F7, fc.bigInt(0n, 6n), 7);
testOver("ℤ[n]", Zx, short, 3);
testOver("ℚ(n)", RATIONAL_FUNCTIONS, quotients, 2);

Deno.test("over ℤ, a division that needs fractions has no result, and a gcd keeps the content", () => {
  same(Zx.divide([1n, 1n], [1n, 2n]), undefined);
  same(Zx.gcd([6n, 0n, -6n], [-4n, -4n]), [2n, 2n]);
});

Deno.test("rational functions add, multiply and shift as their values do", () => {
  // No denominator has a root so far out.
  forAll([quotients, quotients, fc.bigInt(10n, 99n)], (f, g, x) => {
    const [u, v] = [functions.at(f, x), functions.at(g, x)];
    same(functions.at(functions.add(f, g), x), RATIONALS.add(u, v));
    same(functions.at(functions.multiply(f, g), x), RATIONALS.multiply(u, v));
    same(functions.at(functions.shifted(f), x - 1n), u);
  });
});

Deno.test("Φ_m has degree φ(m), and modulo a prime its roots are the residues of order m", () => {
  const p = 421n;
  for (const m of range(1, p - 1n).filter((m) => (p - 1n) % m === 0n)) {
    const f = Zx.cyclotomic(Number(m));
    const units = range(1, m).filter((k) => plainGcd(k, m) === 1n);
    same([f.length - 1, f.at(-1)], [units.length, 1n]);
    // 2 is a primitive root.
    for (const k of units) same(Zx.valueAt(f, plainPowMod(2n, k * (p - 1n) / m, p)) % p, 0n);
  }
  same([Zx.cyclotomic(105)[7], Zx.cyclotomic(105)[41]], [-2n, -2n]);
});

Deno.test("Kronecker's substitution gives the product of the textbook", () => {
  const lists = fc.array(signed(70), { minLength: 1, maxLength: 8 });
  forAll([lists, lists, fc.integer({ min: 1, max: 20 })], (f, g, length) => {
    for (const other of [f, g]) {
      const product = Zx.multiply(f, other);
      same(
        packedProduct(f, other, length, 148),
        Array.from({ length }, (_, i) => product[i] ?? 0n),
      );
    }
  });
});
