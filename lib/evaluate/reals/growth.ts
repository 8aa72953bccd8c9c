/** How the term of a series grows from an index K on, as far as its formula shows. */
import { LimitError } from "../../base/errors.ts";
import * as rational from "../../arith/integers/rational.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import * as functions from "../../algebra/rational_function.ts";
import { RATIONAL_FUNCTIONS, type RationalFunction } from "../../algebra/rational_function.ts";
import { asHypergeometric, type Line, termRatio } from "../../analysis/hypergeometric.ts";
import type { Builtin } from "../../functions/entry.ts";
import { entryOf } from "../../functions/mod.ts";
import * as envelopes from "../../reals/envelope.ts";
import { type Envelope, greatest, keepsSign, log2Of } from "../../reals/envelope.ts";
import { logOfSum, scaled, sizeOf, STEADY } from "../../reals/envelope.ts";
import { exp } from "../../reals/elementary.ts";
import { multiply as multiplyReals } from "../../reals/real.ts";
import { asReal } from "../../syntax/kinds/real.ts";
import {
  type Bind,
  type Call,
  type Expr,
  freeVariables,
  isApply,
  literal,
} from "../../syntax/tree.ts";
import { isNumber, type Value } from "../../syntax/values.ts";
import { toUnicode } from "../../syntax/write/unicode.ts";
import type { Environment } from "../environment.ts";
import { type Cells, compile, withNames } from "../exact/compile.ts";

const HIGHEST_POWER = 64n;

/** No bound is certain from this K on, though one may be from a later. */
export class TooEarly extends Error {}

/** The cells hold the values at K, and `moving` has the names that change with the index. */
export class Growth {
  constructor(
    private readonly K: bigint,
    private readonly moving: ReadonlyMap<string, RationalFunction>,
    private readonly cells: Cells,
    private readonly environment: Environment,
  ) {}

  of(expr: Expr): Envelope {
    if (!this.#moves(expr)) return { ...STEADY, size: this.#size(expr) };
    const f = this.#asFunction(expr);
    if (f) return this.#ofFunction(f);
    const [u, v] = expr.args;
    if (isApply(expr, "negate") || entryOf(expr)?.isUnwritten) return this.of(u);
    if (isApply(expr, "add", "subtract")) return envelopes.sum(this.of(u), this.of(v), this.K);
    if (isApply(expr, "multiply")) return envelopes.product(this.of(u), this.of(v));
    if (isApply(expr, "divide")) return envelopes.product(this.of(u), this.#raised(v, -1n));
    const found = isApply(expr, "power")
      ? this.#ofPower(u, v)
      : entryOf(expr)?.isExponential
      ? this.#ofExponential(u)
      : expr.kind === "call"
      ? this.#ofCall(expr)
      : expr.kind === "bind"
      ? this.#ofInnerSum(expr)
      : this.#ofBuiltin(expr);
    if (found) return found;
    throw new LimitError(
      `This series is not summed, since nothing bounds its tail: the growth of ${
        toUnicode(expr)
      } is not known.`,
    );
  }

  #moves(expr: Expr): boolean {
    return [...freeVariables(expr)].some((name) => this.moving.has(name));
  }

  #value(expr: Expr): Value {
    return compile(expr, this.cells, this.environment)();
  }

  #size(expr: Expr): envelopes.Range {
    return sizeOf(asReal(this.#value(expr)));
  }

  #smallInteger(expr: Expr): bigint | undefined {
    const n = this.#moves(expr) ? undefined : this.#value(expr);
    return typeof n === "bigint" && -HIGHEST_POWER <= n && n <= HIGHEST_POWER ? n : undefined;
  }

  /** As a quotient of polynomials in the index, with no divisor that is 0 from K on. */
  #asFunction(expr: Expr): RationalFunction | undefined {
    if (!this.#moves(expr)) {
      const value = this.#value(expr);
      return isNumber(value) ? functions.line(0n, value) : undefined;
    }
    if (expr.kind === "variable") return this.moving.get(expr.name);
    if (!isApply(expr, "add", "subtract", "multiply", "divide", "negate", "power")) return;
    const { add, multiply, negate, one } = RATIONAL_FUNCTIONS;
    const f = this.#asFunction(expr.args[0]);
    if (!f || expr.name === "negate") return f && negate(f);
    if (expr.name === "power") {
      const n = this.#smallInteger(expr.args[1]);
      if (n === undefined) return undefined;
      return Array(Math.abs(Number(n))).fill(n < 0n ? this.#inverse(f) : f).reduce(multiply, one);
    }
    const g = this.#asFunction(expr.args[1]);
    if (!g) return undefined;
    if (expr.name === "add" || expr.name === "subtract") {
      return add(f, expr.name === "add" ? g : negate(g));
    }
    return multiply(f, expr.name === "divide" ? this.#inverse(g) : g);
  }

  #inverse(f: RationalFunction): RationalFunction {
    if (!keepsSign(f.above, this.K)) throw new TooEarly();
    return functions.inverse(f);
  }

  #ofFunction(f: RationalFunction): Envelope {
    if (RATIONAL_FUNCTIONS.isZero(f)) return { ...STEADY, size: sizeOf(0n) };
    const ratio = functions.multiply(functions.shifted(f), this.#inverse(f));
    return { ...STEADY, size: sizeOf(functions.at(f, this.K)), ratio };
  }

  #raised(base: Expr, n: bigint): Envelope {
    const envelope = this.of(base);
    if (n < 0n && envelope.size[0] === -Infinity) throw new TooEarly();
    return envelopes.power(envelope, Number(n));
  }

  /** A fixed power, or a constant to a polynomial. */
  #ofPower(base: Expr, exponent: Expr): Envelope | undefined {
    if (this.#moves(base)) {
      const n = this.#smallInteger(exponent);
      return n === undefined ? undefined : this.#raised(base, n);
    }
    return this.#ofConstantTo(this.#size(base), this.#asFunction(exponent));
  }

  /** exp(cf), for a real constant c and a polynomial f. */
  #ofExponential(exponent: Expr): Envelope | undefined {
    const constants: Expr[] = [];
    const withoutConstants = (u: Expr): Expr => {
      if (!this.#moves(u)) return constants.push(u), literal(1n);
      if (isApply(u, "divide")) return { ...u, args: u.args.with(0, withoutConstants(u.args[0])) };
      return isApply(u, "multiply", "negate") ? { ...u, args: u.args.map(withoutConstants) } : u;
    };
    const f = this.#asFunction(withoutConstants(exponent));
    const c = constants.map((u) => asReal(this.#value(u))).reduce(multiplyReals, 1n);
    return this.#ofConstantTo(sizeOf(exp(c)), f);
  }

  #ofConstantTo(size: envelopes.Range, f: RationalFunction | undefined): Envelope | undefined {
    if (!f || f.below.length > 1) return undefined;
    const { K } = this;
    const step = functions.add(functions.shifted(f), RATIONAL_FUNCTIONS.negate(f));
    const [first, least] = [f, step].map((g) => asFloat(functions.at(g, K)));
    const rate = scaled(size, least);
    if (step.above.length <= 1 || size.every((end) => end === 0)) {
      return { ...STEADY, size: scaled(size, first), rate };
    }
    // The steps of the exponent only lengthen from here on.
    if (!keepsSign(step.above, K)) throw new TooEarly();
    const spread = [rate[0] < 0 ? -Infinity : rate[0], rate[1] > 0 ? Infinity : rate[1]] as const;
    return { ...STEADY, size: scaled(size, first), rate: spread };
  }

  #ofCall({ callee, args }: Call): Envelope | undefined {
    const { inside, own } = withNames(this.environment.cells, callee.parameters);
    const moving = new Map<string, RationalFunction>();
    if (callee.isRecursive || !args.some((arg) => this.#moves(arg))) return undefined;
    for (const [i, arg] of args.entries()) {
      own[i].value = this.#value(arg);
      if (!this.#moves(arg)) continue;
      const f = this.#asFunction(arg);
      if (!f) return undefined;
      moving.set(callee.parameters[i], f);
    }
    return new Growth(this.K, moving, inside, this.environment).of(callee.body);
  }

  #line(expr: Expr): Line | undefined {
    const f = this.#asFunction(expr);
    return f && functions.asLine(f);
  }

  /** The slope of a line that rises by whole steps, and its value at K, which is then over 2. */
  #rising(expr: Expr): [slope: number, at: bigint] | undefined {
    const [slope, offset] = this.#line(expr) ?? [];
    if (typeof slope !== "bigint" || typeof offset !== "bigint" || slope <= 0n) return undefined;
    if (slope * this.K + offset <= 2n) throw new TooEarly();
    return [Number(slope), slope * this.K + offset];
  }

  /** A sum up to a rising end, of terms that do not depend on the index, such as H_k written out. */
  #ofInnerSum(expr: Bind): Envelope | undefined {
    const { binder, names: [name], args: [set, term, condition] } = expr;
    if (binder !== "sum" || !isApply(set, "range") || condition) return undefined;
    const end = this.#rising(set.args[1]);
    const others = [...freeVariables(term)].filter((other) => other !== name);
    if (!end || this.#moves(set.args[0]) || others.some((other) => this.moving.has(other))) return;
    const [slope, last] = end, { inside, own } = withNames(this.cells, [name]);
    own[0].value = last;
    const next = new Growth(last, indexNamed(name), inside, this.environment).of(term);
    const step = Math.max(0, next.rate[1] + greatest(next.ratio, last));
    // i further steps add slope·i terms, and i ≤ K(1 + 1/K)^i.
    const K = Math.max(1, Number(this.K));
    const size = logOfSum(this.#size(expr)[1], next.size[1] + Math.log2(slope * K));
    return { ...STEADY, size: [-Infinity, size], rate: [0, slope * step + Math.log2(1 + 1 / K)] };
  }

  #ofBuiltin(expr: Expr): Envelope | undefined {
    const term = asHypergeometric(expr), entry = entryOf(expr);
    if (term) {
      const lines = expr.args.map((arg) => this.#line(arg));
      const found = lines.every((line) => line !== undefined) && termRatio(term, lines);
      if (!found) return undefined;
      let ratio = functions.line(0n, found.constant);
      for (const [line, exponent] of found.factors) {
        const factor = functions.line(...line), inverse = this.#inverse(factor);
        ratio = functions.multiply(ratio, exponent < 0 ? inverse : factor);
      }
      return { ...STEADY, size: this.#size(expr), ratio };
    }
    const [index, ...rest] = expr.args;
    if (!entry || rest.some((arg) => this.#moves(arg))) return undefined;
    const rising = this.#rising(index), parameters = rest.map((arg) => this.#value(arg));
    if (!rising || !parameters.every(isNumber)) return undefined;
    const [slope, m] = rising, r = entry.powerSum?.(...parameters);
    if (entry.fallsToOne && rest.length === 0) return { ...STEADY, size: [0, this.#size(expr)[1]] };
    if (typeof r === "bigint" && r >= 1n) {
      // The mean of its terms falls.
      return { ...STEADY, size: this.#size(expr), rate: [0, Math.log2(1 + slope / Number(m))] };
    }
    const steps = entry.recurrence && this.#ofRecurrence(entry, parameters, m);
    return steps && { ...steps, rate: scaled(steps.rate, slope) };
  }

  /** If |u(m)| ≤ B|u(m − 1)| + C|u(m − 2)|, then u grows at most as the root of x² = Bx + C. */
  #ofRecurrence(entry: Builtin, parameters: Rational[], m: bigint): Envelope {
    const polynomials = entry.recurrence!(...parameters);
    const [a, b, c] = polynomials.map((coefficients) =>
      coefficients.reduceRight<RationalFunction>(
        (f, next) => functions.add(functions.multiply(f, INDEX), functions.line(0n, next)),
        RATIONAL_FUNCTIONS.zero,
      )
    );
    const [B, C] = [b, c].map((f) => 2 ** greatest(functions.multiply(f, functions.inverse(a)), m));
    const rate = Math.log2((B + Math.sqrt(B * B + 4 * C)) / 2);
    const values = [m, m - 1n].map((n) =>
      entry.value([n, ...parameters], this.environment.methods) as Rational
    );
    const sizes = [log2Of(values[0]), log2Of(values[1]) + rate];
    // Where nothing cancels, as for Fibonacci's numbers, it grows no slower either.
    const isSharp = polynomials.every((f) => f.length === 1) &&
      [...polynomials.flat(), ...values].every((x) => rational.compare(x, 0n) > 0);
    const lowest = isSharp ? Math.min(...sizes) : -Infinity;
    return { ...STEADY, size: [lowest, Math.max(...sizes)], rate: [rate, rate] };
  }
}

const INDEX: RationalFunction = { above: [0n, 1n], below: [1n] };

export function indexNamed(name: string): ReadonlyMap<string, RationalFunction> {
  return new Map([[name, INDEX]]);
}

function asFloat(r: Rational): number {
  return Number(rational.numerator(r)) / Number(rational.denominator(r));
}
