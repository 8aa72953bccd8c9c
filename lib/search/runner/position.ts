/** Where a search stands, as plain data that can leave a worker or be saved in a shard. */
import { MILLISECOND } from "../../base/budget.ts";
import { ratio, type Rational } from "../../arith/integers/rational.ts";
import type { Environment } from "../../evaluate/environment.ts";
import { integerBounds } from "../../functions/operations.ts";
import { valueWithin } from "../../evaluate/sides.ts";
import { type Expr, isApply, memberType, type Scope, type Type } from "../../syntax/tree.ts";
import { type JsonValue, type Value, ValueSet, valuesJson } from "../../syntax/values.ts";
import { type ForClause, loopNames, valuesOf } from "../../statements/clauses.ts";

export type Values = Readonly<Record<string, Value>>;
export type JsonValues = Record<string, JsonValue>;

/** The least and the greatest integer that a range or a set of primes may hold. */
export function endsOf(set: Expr, environment: Environment): [bigint, bigint] | undefined {
  if (!isApply(set, "range", "primes")) return undefined;
  const [lo, hi] = set.args.map((end) => environment.evaluate(end) as Rational);
  return integerBounds(lo, hi);
}

/** The current values of the variables of `loops`. */
export function positionIn(loops: readonly ForClause[], environment: Environment): JsonValues {
  return valuesJson(valuesOf(loopNames(loops), environment));
}

/** Roughly what part of the loops lies behind, from 0 to 1. It only ever draws a progress bar. */
export function fractionDone(loops: readonly ForClause[], environment: Environment): number {
  let [fraction, scale] = [0, 1];
  for (const { names, set } of loops) {
    const ends = valueWithin(MILLISECOND, () => endsOf(set, environment));
    if (!ends) break;
    scale /= Number(ends[1] - ends[0] + 1n);
    fraction += scale * Number(environment.valueOf(names[0]) as bigint - ends[0]) || 0;
  }
  return fraction;
}

export function valuesFromJson(json: JsonValues, scope: Scope): Values {
  const read = (value: JsonValue, type: Type): Value => {
    if (typeof value === "boolean") return value;
    if (typeof value === "string") {
      const [top, bottom = "1"] = value.split("/");
      return ratio(BigInt(top), BigInt(bottom));
    }
    if (!type.startsWith("set")) return value.map((entry) => read(entry, "number") as Rational);
    return ValueSet.ordered(value.map((member) => read(member, memberType(type))));
  };
  return Object.fromEntries(
    Object.entries(json).map(([name, value]) => [name, read(value, scope.get(name) as Type)]),
  );
}
