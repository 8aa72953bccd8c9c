/** Reads a formula in n as a sequence, or throws UNSUITED. */
import * as rational from "../../arith/integers/rational.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import type { Apply, Call, DefinedFunction, Expr } from "../../syntax/tree.ts";
import { freeVariables, isApply } from "../../syntax/tree.ts";
import type { Value } from "../../syntax/values.ts";
import { exactFunction } from "../exact/calls.ts";
import { compile, withNames } from "../exact/compile.ts";
import type { Environment } from "../environment.ts";
import { asLine as lineOf } from "../../algebra/rational_function.ts";
import type { Line } from "../../analysis/hypergeometric.ts";
import { polynomialOf } from "../../analysis/polynomial.ts";
import { entryOf } from "../../functions/mod.ts";
import { floor, power } from "../../functions/operations.ts";
import { recurs, shapeOf } from "../recurrences/shape.ts";
import { asIndex, type Atoms, moved, wholeSlope } from "./atoms.ts";
import { builtinSequence } from "./builtins.ts";
import { type Fold, isFold, overRange, recombined, separated } from "./folds.ts";
import {
  asConstant,
  asLine,
  constant,
  fromLine,
  HIGHEST_DEGREE,
  product,
  sum,
} from "./sequence.ts";
import { type Sequence, SEQUENCES, UNSUITED } from "./sequence.ts";

/** A constant, or a sequence with its exact values. */
export type Meaning = { value: Value } | { sequence: Sequence; at(n: bigint): Value };

/** What the local names stand for. Any other name has its value in the environment. */
export interface Scope {
  names: ReadonlyMap<string, Meaning>;
  /** Inside the rule of a recurrence: its own term at this index. */
  self?(index: Sequence): Sequence;
}

const LONGEST_LAG = 6;

export function lineMeaning(u: Sequence): Meaning {
  const [slope, offset] = asLine(u);
  return { sequence: u, at: (n) => rational.add(rational.multiply(slope, n), offset) };
}

export class SequenceReader {
  constructor(readonly atoms: Atoms, readonly environment: Environment) {}

  read(expr: Expr, scope: Scope): Sequence {
    if (expr.type !== "number") throw UNSUITED;
    if (!varies(expr, scope)) return constant(this.#exact(expr, scope)(0n) as Rational);
    const { atoms } = this;
    return polynomialOf(expr, {
      ring: SEQUENCES,
      numberOf: (f) => lineOf(f)?.[0] === 0n ? lineOf(f)![1] : undefined,
      operand: (part) => this.read(part, scope),
      mayRaise: (_, exponent) => Math.abs(Number(exponent)) <= HIGHEST_DEGREE,
      inverse: (u) =>
        atoms.foldsDivisors && !scope.self ? atoms.foldedInverse(u) : atoms.inverse(u),
      other: (part, args) => args ? this.#geometric(args[0], args[1]) : this.#other(part, scope),
    });
  }

  #other(expr: Expr, scope: Scope): Sequence {
    if (expr.kind === "variable") {
      return (scope.names.get(expr.name) as { sequence: Sequence }).sequence;
    }
    if (expr.kind === "recur" && scope.self) return scope.self(this.read(expr.args[0], scope));
    if (expr.kind === "call") return this.#call(expr, scope);
    if (isFold(expr)) return this.fold(expr, scope);
    if (expr.kind !== "apply") throw UNSUITED;
    if (isApply(expr, "if")) {
      return this.read(expr.args[this.#holds(expr.args[0], scope) ? 1 : 2], scope);
    }
    const { period, modulusAt, rounds } = entryOf(expr) ?? {};
    if (period || modulusAt !== undefined) return constant(this.#periodic(expr, scope) as Rational);
    const args = expr.args.map((arg) => this.read(arg, scope));
    if (rounds === "up") return SEQUENCES.negate(rounded(SEQUENCES.negate(args[0])));
    return rounds ? rounded(args[0]) : builtinSequence(this.atoms, expr, args);
  }

  /** With `start`, that is its value at the first n, whatever the lower end is. */
  fold(written: Fold, scope: Scope, start?: Rational): Sequence {
    const fold = overRange(written);
    if (!fold || recurs(fold)) throw UNSUITED;
    const { names: [letter], args: [{ args: [low, high] }, term, condition] } = fold;
    const isOuter = (part: Expr): boolean => varies(part, scope, letter);
    if (condition && isOuter(condition)) throw UNSUITED;
    if (isOuter(term)) {
      const parts = fold.binder === "sum" && separated(fold, isOuter);
      if (!parts) throw UNSUITED;
      return this.read(recombined(parts), scope);
    }
    const last = asIndex(rounded(this.read(high, scope)));
    const least = -floor(rational.negate(asConstant(this.read(low, scope))));
    this.atoms.requireAtLeast(asLine(moved(last, 1)), least);
    const terms = Array.from({ length: last.slope }, (_, j) => {
      const inner = { names: new Map(scope.names).set(letter, lineMeaning(moved(last, -j))) };
      return !condition || this.#holds(condition, inner) ? [this.read(term, inner)] : [];
    }).flat();
    const at = start === undefined ? this.#exact(fold, scope) as () => Rational : () => start;
    if (fold.binder === "sum") return this.atoms.runningSum(sum(terms), at);
    return this.atoms.hypergeometric(this.atoms.shifted(product(terms)), at);
  }

  #geometric(constantBase: Sequence, exponent: Sequence): Sequence {
    const { atoms } = this, base = asConstant(constantBase), [slope, offset] = asLine(exponent);
    if (typeof offset !== "bigint" || base === 0n) throw UNSUITED;
    const ratio = power(base, BigInt(wholeSlope(slope)));
    const powers = ratio === 1n ? SEQUENCES.one : atoms.named(
      `${ratio}^n`,
      () => atoms.hypergeometric(constant(ratio), (n) => power(ratio, n)),
    );
    return SEQUENCES.multiply(constant(power(base, offset)), powers);
  }

  #call({ callee, args }: Call, scope: Scope): Sequence {
    if (recurs(callee.body)) return this.#recurrence(callee, this.read(args[0], scope));
    const meanings = args.map((arg): Meaning => {
      const at = this.#exact(arg, scope);
      return varies(arg, scope) ? { sequence: this.read(arg, scope), at } : { value: at(0n) };
    });
    const names = new Map(callee.parameters.map((name, i) => [name, meanings[i]]));
    return this.read(callee.body, { names });
  }

  #recurrence(callee: DefinedFunction, argument: Sequence): Sequence {
    const shape = shapeOf(callee), index = asIndex(argument);
    const order = Math.max(0, ...shape?.lags.map(Number) ?? []);
    if (!shape || order < 1 || order > LONGEST_LAG) throw UNSUITED;
    const rule = (m: Sequence, back: (lag: number) => Sequence): Sequence =>
      this.read(shape.rule, {
        names: new Map([[callee.parameters[0], lineMeaning(m)]]),
        self(earlier): Sequence {
          const lag = asConstant(SEQUENCES.subtract(m, earlier));
          if (typeof lag !== "bigint" || lag < 1n || lag > order) throw UNSUITED;
          return back(Number(lag));
        },
      });
    const exactly = exactFunction(callee, this.environment);
    const term = (m: bigint): Rational => exactly([m]) as Rational;
    return this.atoms.named(
      `defined ${callee.name}(${asLine(argument)})`,
      () => this.atoms.recurrent(index, order, shape.lastStart, rule, term),
    );
  }

  /** For a condition that is the same for all large n. */
  #holds(condition: Expr, scope: Scope): boolean {
    if (!varies(condition, scope)) return this.#exact(condition, scope)(0n) as boolean;
    if (isApply(condition, "not", "and", "or")) {
      const [u, v] = condition.args.map((arg) => this.#holds(arg, scope));
      return condition.name === "not" ? !u : condition.name === "and" ? u && v : u || v;
    }
    if (condition.kind === "apply") return this.#periodic(condition, scope) as boolean;
    if (condition.kind !== "compare") throw UNSUITED;
    const sides = condition.args.map((arg) => this.read(arg, scope));
    for (let i = 1; i < sides.length; i++) {
      const [slope, offset] = asLine(SEQUENCES.subtract(sides[i], sides[i - 1]));
      if (slope !== 0n) {
        this.atoms.startBy(1n + floor(rational.divide(rational.negate(offset), slope)));
      }
    }
    return this.#exact(condition, scope)(this.atoms.first) as boolean;
  }

  /** The value of a function of residues, whose arguments step by multiples of its period. */
  #periodic(expr: Apply, scope: Scope): Value {
    const lines = expr.args.map((arg) => asLine(this.read(arg, scope)));
    const fixed = lines.map(([slope, offset]) => slope === 0n ? offset : 0n);
    const { modulusAt, period: periodOf } = entryOf(expr) ?? {};
    const period = modulusAt === undefined ? periodOf?.(fixed) ?? 0n : fixed.at(modulusAt)!;
    const repeats = ([slope, offset]: Line): boolean =>
      typeof offset === "bigint" && typeof rational.divide(slope, period) === "bigint";
    if (typeof period !== "bigint" || period === 0n || !lines.every(repeats)) throw UNSUITED;
    for (const line of lines) if (line[0] !== 0n) this.atoms.requireAtLeast(line, 1n);
    return this.#exact(expr, scope)(this.atoms.first);
  }

  #exact(expr: Expr, { names }: Scope): (n: bigint) => Value {
    const used = [...freeVariables(expr)].filter((name) => names.has(name));
    const { inside, own } = withNames(this.environment.cells, used);
    const compute = compile(expr, inside, this.environment);
    return (n) => {
      used.forEach((name, i) => {
        const meaning = names.get(name)!;
        own[i].value = "value" in meaning ? meaning.value : meaning.at(n);
      });
      return compute();
    };
  }
}

/** Whether it depends on n, other than through the name `except`. */
function varies(expr: Expr, { names }: Scope, except?: string): boolean {
  const isMoving = (name: string): boolean => name !== except && "at" in (names.get(name) ?? {});
  return recurs(expr) || [...freeVariables(expr)].some(isMoving);
}

/** ⌊u⌋, for a line with a whole slope. */
function rounded(u: Sequence): Sequence {
  const [slope, offset] = asLine(u);
  return fromLine(BigInt(wholeSlope(slope)), floor(offset));
}
