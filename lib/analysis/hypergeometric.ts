/** The one recogniser of hypergeometric terms: a call as factorials, and its ratio of terms. */
import { add, multiply, ratio, type Rational } from "../arith/integers/rational.ts";
import type { Entry } from "../functions/entry.ts";
import { entryOf } from "../functions/mod.ts";
import { type Expr, isApply } from "../syntax/tree.ts";

/** slope·n + offset */
export type Line = readonly [slope: Rational, offset: Rational];

/** A constant, and a multiple of each argument of a call. */
interface LinearForm {
  constant: Rational;
  weights: readonly Rational[];
}

/** 2^twos times the factorials, each to its exponent. */
export interface Hypergeometric {
  factorials: readonly (LinearForm & { exponent: 1 | -1 })[];
  twos: LinearForm;
}

/** Term n + 1 over term n, with no factor cancelled. */
export interface TermRatio {
  constant: Rational;
  factors: (readonly [factor: Line, exponent: number])[];
}

/** A steeper factorial has too many factors in its ratio. */
export const STEEPEST = 24n;
/** The denominator of any weight divides this. */
const SCALE = 720;

const FACTORIAL: Entry["factorials"] = (n) => ({ above: [n], below: [] });

export function asHypergeometric(call: Expr): Hypergeometric | undefined {
  const parts = isApply(call, "factorial") ? FACTORIAL : entryOf(call)?.factorials;
  if (!parts) return undefined;
  // A linear form is known by its values at 0 and at each unit vector.
  const [origin, ...units] = [-1, ...call.args.keys()]
    .map((i) => parts(...call.args.map((_, j) => Number(i === j))));
  const exact = (x: number): Rational => ratio(BigInt(Math.round(x * SCALE)), BigInt(SCALE));
  const formOf = (pick: (at: typeof origin) => number): LinearForm => ({
    constant: exact(pick(origin)),
    weights: units.map((unit) => exact(pick(unit) - pick(origin))),
  });
  const side = (name: "above" | "below", exponent: 1 | -1): Hypergeometric["factorials"] =>
    origin[name].map((_, i) => ({ ...formOf((at) => at[name][i]), exponent }));
  return {
    factorials: [...side("above", 1), ...side("below", -1)],
    twos: formOf((at) => at.twos ?? 0),
  };
}

export function valueOfForm(
  { constant, weights }: LinearForm,
  args: readonly Rational[],
): Rational {
  return weights.reduce<Rational>((sum, w, i) => add(sum, multiply(w, args[i])), constant);
}

/** Where the arguments move along these lines. Undefined if the ratio is no short quotient. */
export function termRatio(term: Hypergeometric, args: readonly Line[]): TermRatio | undefined {
  const [slopes, offsets] = [0, 1].map((i) => args.map((line) => line[i]));
  const slopeOf = ({ weights }: LinearForm): bigint | undefined => {
    const slope = valueOfForm({ constant: 0n, weights }, slopes);
    return typeof slope === "bigint" && -STEEPEST <= slope && slope <= STEEPEST ? slope : undefined;
  };
  const factors: TermRatio["factors"] = [], twos = slopeOf(term.twos);
  if (twos === undefined) return undefined;
  for (const form of term.factorials) {
    const slope = slopeOf(form), offset = valueOfForm(form, offsets);
    if (slope === undefined) return undefined;
    for (let j = 1n; j <= slope; j++) factors.push([[slope, add(offset, j)], form.exponent]);
    for (let j = 0n; j > slope; j--) factors.push([[slope, add(offset, j)], -form.exponent]);
  }
  return { constant: twos < 0n ? ratio(1n, 1n << -twos) : 1n << twos, factors };
}
