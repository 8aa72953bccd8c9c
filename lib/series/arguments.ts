import { brief, InputError } from "../base/errors.ts";

/** "λ(1,7;11)", for a message. */
export function briefLambda(a: bigint, b: bigint, n: bigint): string {
  return `λ(${brief(a)},${brief(b)};${brief(n)})`;
}

export function requireLambdaArguments(a: bigint, b: bigint, n: bigint): void {
  if (a >= 1n && b >= 1n && n >= 1n) return;
  const name = a < 1n ? "a" : b < 1n ? "b" : "n";
  throw new InputError(`Cannot compute ${briefLambda(a, b, n)}: ${name} must be at least 1.`);
}

/** The length of a table as a number. Past 2^53 it is rounded, and far beyond every limit. */
export function tableLength(count: number | bigint): number {
  if (count >= 0 && (typeof count === "bigint" || Number.isInteger(count))) return Number(count);
  const text = typeof count === "bigint" ? brief(count) : count;
  throw new InputError(`Cannot list ${text} values: the count must be an integer ≥ 0.`);
}
