/**
 * Finds a short rational that is congruent to a formula modulo p^precision. Each summand gets the
 * digits that it needs: fewer behind a factor p², more behind 1/p, and more again, on a second
 * try, where cancellation has eaten some.
 */
import { cached } from "../../base/cached.ts";
import { gcd, removeFactor } from "../../arith/integers/integers.ts";
import { OUT_OF_REACH, PadicRing, TOO_FEW_DIGITS } from "../../arith/residues/padic.ts";
import { sizeInBits } from "../../arith/integers/cost.ts";
import * as rational from "../../arith/integers/rational.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import { apply, type Expr, freeVariables, isApply, literal } from "../../syntax/tree.ts";
import { type Cell, type Cells, compile, type Thunk } from "../exact/compile.ts";
import type { Environment } from "../environment.ts";
import { watchInputs } from "../inputs.ts";
import { grows } from "./growth.ts";
import { RINGS_KEPT } from "./per_ring.ts";
import { type InRing, ModularCompiler } from "./compile.ts";

/** Throws OUT_OF_REACH where only the exact value will do. */
export type Approximation = (p: bigint, precision: number) => Rational;

/** With more than this on top of the modulus, exact fractions are about as quick. */
const MOST_EXTRA_BITS = 2048;
/** How often the digits are doubled for a divisor that looks like 0, as it may well be. */
const MOST_DOUBLINGS = 5;

const compilers = new WeakMap<Environment, ApproximationCompiler>();

/** All the congruences of an environment share their tables and what they remember. */
export function approximate(
  expr: Expr,
  environment: Environment,
  cells = environment.cells,
): Approximation {
  const compiler = cached(compilers, environment, () => new ApproximationCompiler(environment));
  const compile = (): Approximation => compiler.compile(expr, cells);
  return cells === environment.cells ? cached(compiler.sides, expr, compile) : compile();
}

class ApproximationCompiler {
  /** The lab asks about the same sides on instance after instance. */
  readonly sides = new WeakMap<Expr, Approximation>();
  readonly #terms: ModularCompiler;
  readonly #definitions = new Map<Cell, Approximation>();
  readonly #rings: PadicRing[] = [];

  constructor(private readonly environment: Environment) {
    this.#terms = new ModularCompiler(environment);
  }

  compile(expr: Expr, cells: Cells): Approximation {
    if (!grows(expr, cells)) return compile(expr, cells, this.environment) as Thunk<Rational>;
    if (expr.kind === "variable") return this.#definition(cells.get(expr.name)!);
    if (isApply(expr, "add", "subtract")) {
      const [u, v] = expr.args.map((arg) => this.compile(arg, cells));
      const combine = rational[expr.name];
      return (p, precision) => combine(u(p, precision), v(p, precision));
    }
    if (isApply(expr, "if")) {
      const condition = compile(expr.args[0], cells, this.environment);
      const [u, v] = expr.args.slice(1).map((arg) => this.compile(arg, cells));
      return (p, precision) => condition() ? u(p, precision) : v(p, precision);
    }
    const [short, long] = splitProduct(expr, cells);
    if (!short) return this.#refined(this.#terms.compile(expr, cells));
    const coefficient = compile(short, cells, this.environment) as Thunk<Rational>;
    const rest = this.compile(long!, cells);
    return (p, precision) => {
      const c = coefficient();
      // Even where it cannot matter the rest is computed, since it may have no value.
      const needed = c === 0n ? 1 : Math.max(1, precision - leastValuation(c, p));
      return rational.multiply(c, rest(p, needed));
    };
  }

  #definition(cell: Cell): Approximation {
    return cached(this.#definitions, cell, () => {
      const [{ expr }, { cells }] = [cell.definition!, this.environment];
      const compute = this.compile(expr, cells);
      const hasChanged = watchInputs(freeVariables(expr), cells, this.environment);
      let last: { p: bigint; precision: number; value: Rational } | undefined;
      return (p, precision) => {
        if (hasChanged()) last = undefined;
        if (last?.p !== p || last.precision < precision) {
          last = { p, precision, value: compute(p, precision) };
        }
        return last.value;
      };
    });
  }

  #refined(term: InRing): Approximation {
    return (p, precision) => {
      const mostExtra = Math.max(8, MOST_EXTRA_BITS / sizeInBits(p));
      for (let digits = precision, tries = 0; digits - precision <= mostExtra; tries++) {
        const ring = this.#ring(p, digits);
        try {
          const value = term(ring);
          if (value.shift < -4 * mostExtra) break;
          if (value.precision >= precision) return ring.approximation(value, precision);
          digits += (precision - value.precision) * (tries + 1);
        } catch (error) {
          if (error !== TOO_FEW_DIGITS) throw error;
          if (tries >= MOST_DOUBLINGS) break;
          digits *= 2;
        }
      }
      throw OUT_OF_REACH;
    };
  }

  #ring(p: bigint, digits: number): PadicRing {
    const rings = this.#rings;
    for (const ring of rings) if (ring.digits === digits && ring.radix === p) return ring;
    if (rings.push(new PadicRing(p, digits)) > RINGS_KEPT) rings.shift();
    return rings.at(-1)!;
  }
}

/** `expr` as the product of what does not grow and what does. Undefined stands for 1. */
function splitProduct(expr: Expr, cells: Cells): [short?: Expr, long?: Expr] {
  if (!grows(expr, cells)) return [expr, undefined];
  if (!isApply(expr, "multiply", "divide", "negate")) return [undefined, expr];
  const [short, long] = splitProduct(expr.args[0], cells);
  if (expr.name === "negate") return [apply("negate", "number", short ?? literal(1n)), long];
  if (expr.name === "multiply") {
    const [otherShort, otherLong] = splitProduct(expr.args[1], cells);
    return [times(short, otherShort), times(long, otherLong)];
  }
  // A divisor stays whole: turning it over would hide a division by 0 inside it.
  const divisor = expr.args[1];
  const over = (u: Expr = literal(1n)): Expr => apply("divide", "number", u, divisor);
  if (!grows(divisor, cells)) return [over(short), long];
  // The 1 of 1/u is not split off again.
  return short?.kind === "literal" ? [undefined, expr] : [short, over(long)];
}

function times(u?: Expr, v?: Expr): Expr | undefined {
  return u && v ? apply("multiply", "number", u, v) : u ?? v;
}

/** The greatest e for which c/p^e has a denominator prime to p, for c ≠ 0. */
export function leastValuation(c: Rational, p: bigint): number {
  let below = rational.denominator(c), e = 0;
  if (below % p === 0n) [e, below] = removeFactor(below, p);
  for (let shared = gcd(below, p); shared > 1n; shared = gcd(below, p), e++) below /= shared;
  return e > 0 ? -e : removeFactor(rational.numerator(c), p)[0];
}
