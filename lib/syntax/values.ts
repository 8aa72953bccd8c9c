/** What a claim can evaluate to: a rational, a value of another kind, a truth value, a tuple or a set. */
import { spend } from "../base/budget.ts";
import { brief, InputError } from "../base/errors.ts";
import { compare, Fraction, type Rational, rationalToString } from "../arith/integers/rational.ts";
import { requireSetSize } from "./limits.ts";
import { isKindValue, kindOfAll, kindOfValue, type KindValue } from "./kinds/mod.ts";

export type Tuple = readonly Rational[];
export type Value = Rational | KindValue | boolean | Tuple | ValueSet;

/** A finite set, whose members come in ascending order and are stored only when asked for. */
export class ValueSet {
  #source: () => Iterable<Value>;
  #members: readonly Value[] | undefined;
  #test: ((value: Value) => boolean) | undefined;

  private constructor(source: () => Iterable<Value>, members?: readonly Value[]) {
    this.#source = source;
    this.#members = members;
  }

  /** From members that are already distinct and ascending. */
  static ordered(members: readonly Value[]): ValueSet {
    return new ValueSet(() => members, members);
  }

  /** From a generator of distinct, ascending members. `test` finds one without running it. */
  static lazy(source: () => Iterable<Value>, test?: (value: Value) => boolean): ValueSet {
    const set = new ValueSet(source);
    set.#test = test;
    return set;
  }

  static of(values: Iterable<Value>): ValueSet {
    const sorted = collect(values).sort(compareValues);
    return ValueSet.ordered(sorted.filter((v, i) => i === 0 || !areEqual(sorted[i - 1], v)));
  }

  get members(): readonly Value[] {
    return this.#members ??= collect(this.#source());
  }

  [Symbol.iterator](): Iterator<Value> {
    return (this.#members ?? this.#source())[Symbol.iterator]();
  }

  has(value: Value): boolean {
    if (this.#test) return this.#test(value);
    for (const member of this) {
      spend(50, "Searching this set");
      const order = compareValues(member, value);
      if (order >= 0) return order === 0;
    }
    return false;
  }
}

function collect(values: Iterable<Value>): Value[] {
  const list: Value[] = [];
  for (const value of values) {
    spend(400, "Listing this set");
    requireSetSize(list.push(value));
  }
  return list;
}

export function isNumber(value: Value): value is Rational {
  return typeof value === "bigint" || value instanceof Fraction;
}

/** Orders two values of one type: numbers by size, tuples and sets as in a dictionary. */
export function compareValues(u: Value, v: Value): number {
  if (isNumber(u) && isNumber(v)) return compare(u, v);
  if (isNumber(u) || isKindValue(u)) {
    const kind = kindOfAll([u, v]);
    if (kind.orderInSets) return kind.orderInSets(kind.from(u), kind.from(v));
    throw new InputError(`A set cannot hold ${kind.description}.`);
  }
  if (typeof u === "boolean") return Number(u) - Number(v);
  const left = u instanceof ValueSet ? u.members : u;
  const right = v instanceof ValueSet ? v.members : v as Tuple;
  spend(20 * left.length, "This comparison");
  for (let i = 0; i < left.length && i < right.length; i++) {
    const order = compareValues(left[i], right[i]);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

export function areEqual(u: Value, v: Value): boolean {
  return typeof u === "object" ? compareValues(u, v) === 0 : u === v;
}

/** `value`, if it is an integer. `role` names it in the refusal: "An exponent". */
export function integer(value: Value, role: string): bigint {
  if (typeof value === "bigint") return value;
  const shown = isNumber(value) ? briefNumber(value) : valueText(value);
  throw new InputError(`${role} must be an integer, but it is ${shown}.`);
}

export function briefNumber(u: Rational): string {
  return typeof u === "bigint" ? brief(u) : `${brief(u.numerator)}/${brief(u.denominator)}`;
}

/** A value as the claim language writes it. */
export function valueText(value: Value): string {
  if (isNumber(value)) return rationalToString(value);
  if (typeof value === "boolean") return String(value);
  if (isKindValue(value)) return kindOfValue(value).text(value);
  if (value instanceof ValueSet) return `{${value.members.map(valueText).join(", ")}}`;
  return `[${value.map(valueText).join(", ")}]`;
}

export type JsonValue = string | boolean | JsonValue[];

/** A value for JSON: numbers as decimal strings, other kinds as text, tuples and sets as arrays. */
export function valueJson(value: Value): JsonValue {
  if (isNumber(value)) return rationalToString(value);
  if (typeof value === "boolean") return value;
  if (isKindValue(value)) return kindOfValue(value).text(value);
  return (value instanceof ValueSet ? value.members : value).map(valueJson);
}

export function valuesJson(values: Readonly<Record<string, Value>>): Record<string, JsonValue> {
  return Object.fromEntries(Object.entries(values).map(([name, v]) => [name, valueJson(v)]));
}
