/** Checks the types of what callers pass to the library, since JavaScript does not. */
import type { Form } from "../forms/form.ts";

/** A number is accepted only where it is exact. */
export type Integer = bigint | number;
export type FormLike = readonly Integer[];

function wrongType(name: string, wanted: string, value: unknown): TypeError {
  const given = typeof value === "number"
    ? `the number ${value}`
    : typeof value === "string"
    ? `the string ${JSON.stringify(value.slice(0, 40))}`
    : Array.isArray(value)
    ? `an array of length ${value.length}`
    : value === null || value === undefined
    ? String(value)
    : `of type ${typeof value}`;
  return new TypeError(`${name} must be ${wanted}, but it is ${given}.`);
}

export function integerArgument(value: unknown, name: string): bigint {
  if (typeof value === "bigint") return value;
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  throw wrongType(name, "a bigint such as 7n, or a whole number below 2^53", value);
}

export function formArgument(value: unknown, name: string): Form {
  if (!Array.isArray(value) || value.length !== 3) throw wrongType(name, "[a, b, c]", value);
  const [a, b, c] = [0, 1, 2].map((i) => integerArgument(value[i], `${name}[${i}]`));
  return [a, b, c];
}

export function textArgument(value: unknown, name: string): string {
  if (typeof value === "string") return value;
  throw wrongType(name, "a string", value);
}

export function recordArgument(value: unknown, name: string): Record<string, unknown> {
  const isPlain = typeof value === "object" && value !== null && !(Symbol.iterator in value);
  if (isPlain) return value as Record<string, unknown>;
  throw wrongType(name, "an object", value);
}
