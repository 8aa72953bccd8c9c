/** A built-in function as an atom, from the factorials, recurrence or power sum in its entry. */
import { asHypergeometric, termRatio } from "../../analysis/hypergeometric.ts";
import { add, multiply, type Rational } from "../../arith/integers/rational.ts";
import { FASTEST_METHODS } from "../../functions/methods.ts";
import { entryOf } from "../../functions/mod.ts";
import { factorial } from "../../functions/operations.ts";
import type { Apply, Expr } from "../../syntax/tree.ts";
import { asIndex, type Atoms, type Rule } from "./atoms.ts";
import { asConstant, asLine, constant, fromLine, product, sum } from "./sequence.ts";
import { type Sequence, SEQUENCES, UNSUITED } from "./sequence.ts";

export function isSequence(expr: Expr): boolean {
  return Boolean(entryOf(expr)?.recurrence ?? entryOf(expr)?.powerSum ?? asHypergeometric(expr));
}

export function builtinSequence(atoms: Atoms, call: Apply, args: Sequence[]): Sequence {
  if (!isSequence(call)) throw UNSUITED;
  const entry = entryOf(call), term = asHypergeometric(call), lines = args.map(asLine);
  const valueOf = (values: Rational[]): Rational =>
    entry ? entry.value(values, FASTEST_METHODS) as Rational : factorial(values[0]);
  const at = (n: bigint): Rational => valueOf(lines.map(([s, t]) => add(multiply(s, n), t)));

  return atoms.named(`${call.name}(${lines.join(";")})`, () => {
    if (term) {
      // The last argument counts. In the others the ratio is an identity of polynomials.
      const ratio = termRatio(term, lines), count = lines.at(-1)!;
      if (!ratio || count.some((c) => typeof c !== "bigint")) throw UNSUITED;
      atoms.requireAtLeast(count, 0n);
      const factors = ratio.factors.map(([line, e]) =>
        atoms.power(atoms.nonzero(fromLine(...line)), e)
      );
      return atoms.hypergeometric(product([constant(ratio.constant), ...factors]), at);
    }
    const index = asIndex(args[0]), parameters = args.slice(1).map(asConstant);
    if (entry!.powerSum) return atoms.powerSum(index, entry!.powerSum(...parameters), at);
    const rule: Rule = (m, back) => {
      const [a, b, c] = entry!.recurrence!(...parameters).map((f) =>
        sum(f.map((coefficient, i) => product([constant(coefficient), SEQUENCES.power(m, i)])))
      );
      return product([sum([product([b, back(1)]), product([c, back(2)])]), atoms.inverse(a)]);
    };
    return atoms.recurrent(index, 2, 1n, rule, (m) => valueOf([m, ...parameters]));
  });
}
