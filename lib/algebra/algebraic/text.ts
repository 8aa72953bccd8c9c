/** An algebraic number written as a reader would: by square roots wherever those suffice. */
import { abs } from "../../arith/integers/integers.ts";
import * as rational from "../../arith/integers/rational.ts";
import { denominator, numerator, ratio, type Rational } from "../../arith/integers/rational.ts";
import { smallGcd } from "../../arith/integers/small.ts";
import { areSame, type Cyclotomic, image, primesOf, primesWithRoots } from "./cyclotomic.ts";
import { type Exact, fromCyclotomic, HALF, meanOf, multiply, termsOf } from "./numbers.ts";
import { raise } from "./powers.ts";
import type { Radical } from "./radicals.ts";

export interface Style {
  times: string;
  i: string;
  fraction(top: string, bottom: bigint): string;
  root(radicand: bigint, index: bigint): string;
  /** e^(2πik/n). */
  unity(k: number, n: number): string;
}

/** scale · e^(2πi·turns) · radical, where a quarter of a turn is i. */
interface Monomial {
  scale: Rational;
  turns: Rational;
  radical: Radical;
}

/** `last` is a further factor of each term, such as π. */
export function written(x: Exact, style: Style, last: string[] = []): string {
  const monomials = termsOf(x)
    .flatMap(({ coefficient, radical }) =>
      (bySquareRoots(coefficient) ?? byPowers(coefficient))
        .map((one) => ({ ...one, radical: [...one.radical, ...radical] }))
    )
    .sort((s, t) => rational.compare(s.turns, t.turns) || s.radical.length - t.radical.length);
  return monomials.map(({ scale, turns, radical }, at) => {
    const [k, n] = [Number(numerator(turns)), Number(denominator(turns))];
    const unity = k === 0 ? [] : k === 1 && n === 4 ? [style.i] : [style.unity(k, n)];
    const factors = [...roots(radical, style), ...unity, ...last];
    const size = abs(numerator(scale));
    const top = (size === 1n && factors.length > 0 ? factors : [size, ...factors]).join(
      style.times,
    );
    const sign = (numerator(scale) < 0n ? ["-", " - "] : ["", " + "])[Math.sign(at)];
    return sign + (typeof scale === "bigint" ? top : style.fraction(top, scale.denominator));
  }).join("") || "0";
}

/** One root for each index. */
function roots(radical: Radical, style: Style): string[] {
  return [...Map.groupBy(radical, ([, exponent]) => denominator(exponent))].map(([index, alike]) =>
    style.root(alike.reduce((n, [base, exponent]) => n * base ** numerator(exponent), 1n), index)
  );
}

function byPowers({ order, top, bottom }: Cyclotomic): Monomial[] {
  return [...top].map(([k, c]) => ({
    scale: ratio(c, bottom),
    turns: ratio(BigInt(k), BigInt(order)),
    radical: [],
  }));
}

/** It is a sum of square roots if each square in the Galois group fixes it. */
function bySquareRoots(x: Cyclotomic): Monomial[] | undefined {
  if (x.order === 1 || primesOf(x.order).some(([p, power]) => power > (p === 2 ? 8 : p))) return;
  const generated = new Set([1]);
  for (let a = 2; a < x.order; a++) {
    const square = a * a % x.order;
    if (smallGcd(a, x.order) > 1 || generated.has(square)) continue;
    if (!areSame(image(x, square), x)) return undefined;
    for (const b of generated) generated.add(b * square % x.order);
  }
  const products = primesWithRoots(x.order)
    .reduce<bigint[][]>((all, p) => [...all, ...all.map((some) => [...some, BigInt(p)])], [[]]);
  return products.flatMap((primes) =>
    [1n, -1n].flatMap((sign) => {
      const d = primes.reduce((n, p) => n * p, sign);
      const root = raise(d, HALF);
      // A root outside the field of x has no part in it.
      const conductor = ((d - 1n) % 4n === 0n ? 1n : 4n) * abs(d);
      if (BigInt(x.order) % conductor !== 0n) return [];
      const scale = rational.divide(meanOf(multiply(fromCyclotomic(x), root)), d);
      const radical = primes.map((p) => [p, HALF] as const);
      return scale === 0n ? [] : { scale, turns: sign < 0n ? ratio(1n, 4n) : 0n, radical };
    })
  );
}
