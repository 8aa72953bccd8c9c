/** Finds how the value of a sum, a product or a function at each prime follows from tables. */
import { cached } from "../../base/cached.ts";
import type { Padic, PadicRing } from "../../arith/residues/padic.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import { type Apply, type Call, type Expr, literal } from "../../syntax/tree.ts";
import type { Value } from "../../syntax/values.ts";
import type { Environment } from "../environment.ts";
import { shapeOf } from "../recurrences/shape.ts";
import type { FromHarmonics, Recipe } from "../../sequences/appell_by_harmonics.ts";
import { asHypergeometric, valueOfForm } from "../../analysis/hypergeometric.ts";
import { harmonic } from "../../sequences/harmonic.ts";
import { entryOf, isReachedByPowering, rounding } from "../../functions/mod.ts";
import { arithmetic, type Fold, isFold, N } from "./folds.ts";
import type { PrimeFormulas } from "./prime_formulas.ts";
import { lineMeaning, type Meaning, type Scope, type SequenceReader } from "./reader.ts";
import { fromLine, type Sequence } from "./sequence.ts";
import { type System, systemOf } from "./system.ts";
import { type PrimeLoop, Table } from "./table.ts";

type IndexAt = (p: bigint) => bigint | undefined;

/** A term with (k/3), ⌊k/2⌋ or the like is a recurrence only when so many are taken together. */
const STRIDES = [1n, 2n, 3n, 4n, 5n, 6n, 8n];
const HIGHEST_ORDER = 30n;

export class RecipeFinder {
  readonly #harmonics = new Map<string, Recipe>();

  constructor(
    readonly formulas: PrimeFormulas,
    readonly loop: PrimeLoop,
    /** The local names, with the values that they have now. */
    readonly locals: ReadonlyMap<string, Value>,
    readonly environment: Environment,
  ) {}

  find(expr: Expr): Recipe | undefined {
    if (isFold(expr)) return this.#fold(expr);
    const fromHarmonics = entryOf(expr)?.fromHarmonics;
    if (fromHarmonics) return this.#fromHarmonics(expr, fromHarmonics);
    const { formulas } = this, call = expr as Apply | Call;
    const moving = call.args.filter((arg) => formulas.moves(arg));
    if (isQuickAlone(call, formulas)) return undefined;
    if (moving.length === 1) {
      const inN = { ...call, args: call.args.map((arg) => arg === moving[0] ? N : arg) };
      return this.#single(inN, this.#whole(moving[0]));
    }
    if (!asHypergeometric(call) || moving.length === 0) return undefined;
    return this.#single(formulas.withPrime(call, N), (p) => p) ?? this.#factorials(call);
  }

  /** Each factorial from a table of its own. */
  #factorials(call: Expr): Recipe | undefined {
    const { factorials, twos } = asHypergeometric(call)!;
    const args = call.args.map((arg) => this.#whole(arg));
    const tables = factorials.map((form) =>
      this.#single(arithmetic("factorial", N), (p) => {
        const values = args.map((arg) => arg(p)!);
        if (values.some((u) => u === undefined) || valueOfForm(twos, values) !== 0n) return;
        const index = valueOfForm(form, values);
        return typeof index === "bigint" ? index : undefined;
      })
    );
    return combined(
      tables,
      (ring, values) =>
        values.map((x, i) => ring.power(x, factorials[i].exponent))
          .reduce((x, y) => ring.multiply(x, y)),
    );
  }

  #fold(fold: Fold): Recipe | undefined {
    const { formulas } = this, [range] = fold.args, [low, high] = range.args;
    const between = (...ends: Expr[]): Fold => {
      return { ...fold, args: fold.args.with(0, { ...range, args: ends }) };
    };
    const rounded = (end: Expr): IndexAt => this.#whole(rounding("down", end));
    if (!formulas.moves(low)) {
      return formulas.moves(between(low, N))
        ? undefined
        : this.#running(between(low, N), rounded(high));
    }
    const fromZero = between(literal(0n), N), isSum = fold.binder === "sum";
    if (formulas.moves(fromZero)) return undefined;
    const ends = [high, arithmetic("subtract", rounding("up", low), literal(1n))].map(rounded);
    const isInOrder = (p: bigint): boolean => (ends[0](p) ?? -1n) >= (ends[1](p) ?? 0n);
    // Both start from the same value at the same n, which therefore drops out.
    const parts = ends.map((end) =>
      this.#running(fromZero, (p) => isInOrder(p) ? end(p) : undefined, isSum ? 0n : 1n)
    );
    return combined(parts, (ring, [u, v]) => {
      return isSum ? ring.add(u, ring.negate(v)) : ring.multiply(u, ring.inverse(v));
    });
  }

  /** A fold that ends at N. With a stride, each residue of the end has a table of its own. */
  #running(fold: Fold, endAt: IndexAt, start?: Rational): Recipe | undefined {
    for (const stride of start === undefined ? STRIDES : [1n]) {
      const tableFor = (rest: bigint): Recipe | undefined =>
        this.#table(
          this.#system((reader) => reader.fold(fold, this.#scope(stride, rest), start)),
          (p) => {
            const end = endAt(p);
            return end !== undefined && end % stride === rest ? end / stride : undefined;
          },
        );
      const first = tableFor(0n);
      if (!first) continue;
      if (stride === 1n) return first;
      const tables = Array.from(
        { length: Number(stride) },
        (_, i) => i ? tableFor(BigInt(i)) : first,
      );
      return (ring) => tables[Number((endAt(ring.radix) ?? 0n) % stride)]?.(ring);
    }
  }

  #fromHarmonics({ args: [index, x] }: Expr, method: FromHarmonics): Recipe | undefined {
    const { formulas } = this, indexAt = this.#whole(index);
    if (x && formulas.moves(x)) return undefined;
    const p = BigInt(this.loop.last()), s = p - (indexAt(p) ?? p);
    const at = x && formulas.evaluator(x, this.locals)(p);
    if ((x && at === undefined) || s < 2n || s > HIGHEST_ORDER) return undefined;
    const recipe = method(s, at, (order, key, indexAt) =>
      cached(this.#harmonics, key, () => {
        const system = this.#system(({ atoms }) =>
          atoms.powerSum({ slope: 1, offset: 0n }, order, (n) => harmonic(n, order))
        );
        return this.#table(system, indexAt) ?? (() => undefined);
      }));
    return recipe &&
      ((ring) =>
        ring.digits === 1 && indexAt(ring.radix) === ring.radix - s ? recipe(ring) : undefined);
  }

  #single(inN: Expr, indexAt: IndexAt): Recipe | undefined {
    if (this.formulas.moves(inN)) return undefined;
    return this.#table(this.#system((reader) => reader.read(inN, this.#scope(1n, 0n))), indexAt);
  }

  #table(
    system: System | undefined,
    indexAt: (p: bigint) => bigint | number | undefined,
  ): Recipe | undefined {
    const table = system && new Table(system, (p) => Number(indexAt(p) ?? -1), this.loop);
    return table && ((ring) => table.at(ring));
  }

  #system(read: (reader: SequenceReader) => Sequence): System | undefined {
    return systemOf(read, this.environment);
  }

  #scope(slope: bigint, offset: bigint): Scope {
    const names = new Map<string, Meaning>(
      [...this.locals].map(([name, value]) => [name, { value }]),
    );
    return { names: names.set(N.name, lineMeaning(fromLine(slope, offset))) };
  }

  #whole(expr: Expr): IndexAt {
    const valueAt = this.formulas.evaluator(expr, this.locals);
    return (p) => {
      const value = valueAt(p);
      return typeof value === "bigint" ? value : undefined;
    };
  }
}

/** A short product, or a term of a recurrence that powering reaches. */
function isQuickAlone(call: Apply | Call, formulas: PrimeFormulas): boolean {
  if (call.kind === "call") return shapeOf(call.callee)?.coefficients !== undefined;
  return asHypergeometric(call) ? !formulas.moves(call.args.at(-1)!) : isReachedByPowering(call);
}

function combined(
  parts: (Recipe | undefined)[],
  combine: (ring: PadicRing, values: Padic[]) => Padic,
): Recipe | undefined {
  if (parts.includes(undefined)) return undefined;
  return (ring) => {
    const values = parts.map((part) => part!(ring));
    return values.includes(undefined) ? undefined : combine(ring, values as Padic[]);
  };
}
