/** An integer as people type it: 29, −60, 1,000,003, 10^30+57, 2**61-1, 1e30, 10^{6}+3. */
import { brief, InputError } from "../base/errors.ts";
import { Environment } from "../evaluate/environment.ts";
import { parse } from "../syntax/read/parse.ts";
import { TextError } from "../syntax/read/text_error.ts";
import type { Expr, Scope } from "../syntax/tree.ts";
import { describeType } from "../functions/type_rules.ts";
import { isNumber } from "../syntax/values.ts";
import { joinDigitGroups } from "./digit_groups.ts";
import { quoted, readTyped } from "./typed.ts";

const PLAIN = /^-?\d{1,1000}$/;
const PREFIXED = /^0(x[\da-f]+|b[01]+|o[0-7]+)$/i;

export function readInteger(typed: string, field: string): bigint {
  if (PLAIN.test(typed)) return BigInt(typed);
  return readTyped(typed, field, "an integer, such as 29 or 10^6+3", (text) => {
    const [, name, rest] = /^(\p{L}\w?) ?= ?(.+)$/u.exec(text) ?? [];
    return integerOf(name?.toLowerCase() === field.toLowerCase() ? rest : text);
  });
}

/** Reads an integer that must be at least `least`. */
export function readAtLeast(typed: string, field: string, least: bigint): bigint {
  const value = readInteger(typed, field);
  requireAtLeast(least, { [field]: value });
  return value;
}

export function requireAtLeast(least: bigint, fields: Readonly<Record<string, bigint>>): void {
  for (const [field, value] of Object.entries(fields)) {
    if (value >= least) continue;
    throw new InputError(`${field} must be at least ${least}, but it is ${brief(value)}.`, field);
  }
}

/** The integer that a text stands for, once `readTyped` has cleaned it. */
export function integerOf(text: string): bigint {
  // A number may bring along the end of its sentence, or the suffix of a programming language.
  const bare = text.replace(/(?<=[\d)}]) ?[.,;]$|(?<=^-?\d+)[nL]$/, "");
  if (PLAIN.test(bare) || PREFIXED.test(bare)) return BigInt(bare);
  const expr = parseField(joinDigitGroups(bare), text, "a number");
  const value = new Environment().evaluate(expr);
  if (typeof value === "bigint") return value;
  if (!isNumber(value)) {
    throw new InputError(`${quoted(text)} is not a number, but ${describeType(expr.type)}.`);
  }
  const fraction = `${brief(value.numerator)}/${brief(value.denominator)}`;
  const equals = fraction === text ? "" : `: it equals ${fraction}`;
  throw new InputError(`${quoted(text)} is not an integer${equals}.`);
}

/** Parses `source`. A failure says that `typed` is not the `wanted` kind of thing, and why. */
export function parseField(source: string, typed: string, wanted: string, scope?: Scope): Expr {
  try {
    return parse(source, scope);
  } catch (error) {
    if (!(error instanceof TextError) || error.code === "limit") throw error;
    const reason = /^[\p{L} -]+$/u.test(typed) && !scope
      ? "Write it in digits, or as a formula such as 10^6+3."
      : error.message.replace(/[\p{L}\d]{41,}/gu, (word) => `${[...word].slice(0, 40).join("")}…`);
    throw new InputError(`${quoted(typed)} is not ${wanted}. ${reason}`);
  }
}
