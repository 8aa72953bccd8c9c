/** The option --range, of `verify` and `check`. */
import { InputError } from "../base/errors.ts";
import { readInteger } from "../input/integer.ts";
import { quoted } from "../input/typed.ts";
import type { Ranges } from "../statements/loops/ranges.ts";

export const RANGE_OPTION = {
  value: "NAME=LO:HI",
  isRepeatable: true,
  help: "another range for a variable",
};

export function readRanges(texts: readonly string[], known: readonly string[]): Ranges {
  const ranges: Record<string, Ranges[string]> = {};
  const refuse = (text: string, reason: string): InputError =>
    new InputError(`Cannot use the range ${quoted(text)}: ${reason}.`, "range");
  for (const text of texts) {
    const [, name, ...ends] = /^\s*([\p{L}\d_]+)\s*=([^:]+)(?::|\.\.)([^:]+)$/u.exec(text) ?? [];
    if (!name) throw refuse(text, "write it as in p=3:5000");
    if (!known.includes(name)) throw refuse(text, `the variables here are ${known.join(", ")}`);
    if (name in ranges) throw refuse(text, `${name} has a range already`);
    const [lo, hi] = ends.map((end) => readInteger(end, "range"));
    if (lo > hi) throw refuse(text, "its lower end comes first");
    ranges[name] = [lo, hi];
  }
  return ranges;
}
