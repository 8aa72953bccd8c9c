/** Polynomials in one variable over any ring. Products pay for their work; for the rest, callers do. */
import { spend } from "../base/budget.ts";
import { factor } from "../arith/factoring/factor.ts";
import { INTEGERS, type Ring } from "./ring.ts";

/** The coefficient of x^i stands at i. No list ends in 0, so that of 0 is empty. */
export type Univariate<T = bigint> = readonly T[];

export class PolynomialRing<T> implements Ring<Univariate<T>> {
  readonly zero: Univariate<T> = [];
  readonly one: Univariate<T>;

  constructor(readonly base: Ring<T>) {
    this.one = this.of([base.one]);
  }

  /** Takes the list over, and drops the zeros at its end. */
  of(coefficients: T[]): Univariate<T> {
    while (coefficients.length > 0 && this.base.isZero(coefficients.at(-1)!)) coefficients.pop();
    return coefficients;
  }

  fromInteger = (n: bigint): Univariate<T> => this.of([this.base.fromInteger(n)]);
  isZero = (f: Univariate<T>): boolean => f.length === 0;
  negate = (f: Univariate<T>): Univariate<T> => f.map((c) => this.base.negate(c));

  add = (f: Univariate<T>, g: Univariate<T>): Univariate<T> => {
    if (f.length < g.length) return this.add(g, f);
    return this.of(f.map((c, i) => i < g.length ? this.base.add(c, g[i]) : c));
  };

  multiply = (f: Univariate<T>, g: Univariate<T>): Univariate<T> => {
    spend(100 + 60 * f.length * g.length, "Multiplying polynomials");
    const product = new Array<T>(f.length + g.length).fill(this.base.zero);
    f.forEach((c, i) => this.#addMultiple(product, c, i, g));
    return this.of(product);
  };

  /** q and r with f = qg + r and deg r < deg g. They exist if g's leading coefficient is a unit. */
  divide(f: Univariate<T>, g: Univariate<T>): [q: Univariate<T>, r: Univariate<T>] | undefined {
    if (g.length === 0) return undefined;
    const rest = [...f], quotient: T[] = [];
    for (let i = f.length - g.length; i >= 0; i--) {
      const c = this.base.quotient(rest[i + g.length - 1], g.at(-1)!);
      if (c === undefined) return undefined;
      this.#addMultiple(rest, this.base.negate(c), i, g);
      quotient.push(c);
    }
    return [quotient.reverse(), this.of(rest)];
  }

  quotient = (f: Univariate<T>, g: Univariate<T>): Univariate<T> | undefined => {
    const division = this.divide(f, g);
    return division?.[1].length === 0 ? division[0] : undefined;
  };

  /** Monic over a field, and with a positive leading coefficient over ℤ (Knuth, section 4.6.1). */
  gcd = (f: Univariate<T>, g: Univariate<T>): Univariate<T> => {
    const content = this.#content([...f, ...g]);
    for (; g.length > 0; [f, g] = [g, f]) {
      while (f.length >= g.length) {
        const rest = [...this.multiply(f, [g.at(-1)!])];
        this.#addMultiple(rest, this.base.negate(f.at(-1)!), f.length - g.length, g);
        f = this.primitivePart(this.of(rest));
      }
    }
    return this.multiply(this.primitivePart(f), [content]);
  };

  unitOf = (f: Univariate<T>): Univariate<T> =>
    f.length === 0 ? this.one : [this.base.unitOf?.(f.at(-1)!) ?? f.at(-1)!];

  primitivePart(f: Univariate<T>): Univariate<T> {
    const divisor = this.base.multiply(this.#content(f), this.unitOf(f)[0]);
    return f.map((c) => this.base.quotient(c, divisor)!);
  }

  /** f(x + a) */
  shift(f: Univariate<T>, a: T): Univariate<T> {
    const { base } = this, g = [...f];
    for (let done = 0; done < g.length; done++) {
      for (let i = g.length - 2; i >= done; i--) g[i] = base.add(g[i], base.multiply(a, g[i + 1]));
    }
    return g;
  }

  derivative(f: Univariate<T>): Univariate<T> {
    const { base } = this;
    return this.of(f.slice(1).map((c, i) => base.multiply(c, base.fromInteger(BigInt(i + 1)))));
  }

  valueAt(f: Univariate<T>, x: T): T {
    return f.reduceRight((sum, c) => this.base.add(this.base.multiply(sum, x), c), this.base.zero);
  }

  /** Φ_m, as a power series that ends at its degree. */
  cyclotomic(m: number): Univariate<T> {
    const factors = cyclotomicFactors(m);
    const degree = factors.reduce((sum, [d, e]) => sum + d * e, 0);
    const f = Array<bigint>(degree + 1).fill(0n).fill(m === 1 ? -1n : 1n, 0, 1);
    for (const [d, e] of factors) {
      if (e > 0) { for (let i = degree; i >= d; i--) f[i] -= f[i - d]; }
      else for (let i = d; i <= degree; i++) f[i] += f[i - d];
    }
    return this.of(f.map((c) => this.base.fromInteger(c)));
  }

  #content(f: Univariate<T>): T {
    return f.reduce((d, c) => this.base.gcd?.(d, c) ?? this.base.one, this.base.zero);
  }

  /** sum += c·x^power·g */
  #addMultiple(sum: T[], c: T, power: number, g: Univariate<T>): void {
    const { base } = this;
    if (base.isZero(c)) return;
    for (let j = 0; j < g.length; j++) {
      if (!base.isZero(g[j])) sum[power + j] = base.add(sum[power + j], base.multiply(c, g[j]));
    }
  }
}

export const INTEGER_POLYNOMIALS: PolynomialRing<bigint> = new PolynomialRing(INTEGERS);

/** The m and e with Φ_n(x) = ∏(x^m − 1)^e. */
export function cyclotomicFactors(n: number): [m: number, e: number][] {
  return factor(BigInt(n)).reduce<[number, number][]>(
    (list, [p]) => [...list, ...list.map(([m, e]): [number, number] => [m / Number(p), -e])],
    [[n, 1]],
  );
}
