/** Sets without end, and products of sets. Conditions bound what runs through them. */
import { InputError } from "../base/errors.ts";
import { compare, type Rational } from "../arith/integers/rational.ts";
import { type Expr, isLiteral, type Type } from "../syntax/tree.ts";
import { type Tuple, type Value, ValueSet } from "../syntax/values.ts";
import { Level, type Piece, type PrintWriter } from "../syntax/notation/piece.ts";
import { INTEGER, onNumbers, onValues, type Signature } from "./entry.ts";

export const LATTICES = {
  integers: onNumbers({
    usage: "integers()",
    meaning: "the set of all integers, also written Z",
    takes: [],
    gives: "set of number",
    everyValue: INTEGER,
    value: () => ValueSet.lazy(endless, (value) => typeof value === "bigint"),
    tex: () => "\\mathbb{Z}",
    unicode: () => "ℤ",
    gp: "integers",
    gpDefinitions: [`integers() = (u -> type(u) == "t_INT");`],
  }),

  integersFrom: onNumbers({
    usage: "integersFrom(lo)",
    meaning: "the set of integers from lo on, also written lo:∞, and N from 0",
    gives: "set of number",
    everyValue: INTEGER,
    value: ([lo]) =>
      ValueSet.lazy(endless, (value) => typeof value === "bigint" && compare(lo, value) <= 0),
    tex: ([lo], write) =>
      isLiteral(lo, 0n) ? "\\mathbb{N}" : `\\mathbb{Z}_{\\ge ${write.text(lo)}}`,
    unicode: ([lo], write) => isLiteral(lo, 0n) ? "ℕ" : `{${write.text(lo)}, …, ∞}`,
    gp: "integersFrom",
    gpDefinitions: [`integersFrom(lo) = (u -> type(u) == "t_INT" && u >= lo);`],
  }),

  cartesian: onValues<ValueSet>({
    usage: "cartesian(S, T)",
    meaning: "the set of tuples with an entry from each set, also written S × T and S^3",
    domain: "sets of numbers",
    signature(given: readonly Type[]): Signature {
      const length = Math.max(given.length, 2);
      return { takes: Array(length).fill("set of number"), gives: `set of tuple ${length}` };
    },
    value: (sets) =>
      ValueSet.lazy(
        () => tuplesOf(sets),
        (value) => sets.every((set, i) => set.has((value as Tuple)[i])),
      ),
    tex: (sets, write) => product(sets, write, " \\times ", (count) => `^{${count}}`),
    unicode: (sets, write) => product(sets, write, " × ", (count) => `^${count}`),
    gp: (sets, write) => `cartesian(${write.vector(sets)})`,
    gpDefinitions: [`
cartesian(sets) = {
  my(tuples = [[]]);
  if(#[S | S <- sets, type(S) == "t_CLOSURE"],
    return(u -> prod(i = 1, #sets, isMember(u[i], sets[i]))));
  foreach(sets, S, tuples = [concat(t, [u]) | t <- tuples; u <- S]);
  tuples;
}`],
  }),
};

function endless(): never {
  throw new InputError("This set has no end, so its members cannot be listed.");
}

function* tuplesOf([first, ...rest]: readonly ValueSet[]): Iterable<Value> {
  if (!first) return yield [];
  for (const entry of first) {
    for (const others of tuplesOf(rest)) yield [entry as Rational, ...others as Tuple];
  }
}

function product(
  sets: readonly Expr[],
  write: PrintWriter,
  times: string,
  power: (count: number) => string,
): Piece {
  const factors = sets.map((set) => write.operand(set, Level.atom));
  return factors.every((factor) => factor === factors[0])
    ? { text: factors[0] + power(sets.length), level: Level.power }
    : { text: factors.join(times), level: Level.product };
}
