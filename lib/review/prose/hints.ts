/** The comments `% qproof: let …`, `for …` and `assume …`, which are lines of a conjecture file. */
import type { Hint } from "../../paper/tex/manuscript.ts";
import { lettersOf } from "../definitions/mod.ts";
import type { Given } from "../reading.ts";
import { type Fact, unclear } from "./facts.ts";

/** The names in a line that mixes plain text and TeX. A word may also be a product of its letters. */
export function namesInLine(line: string): string[] {
  const words = line.replace(/\\[a-zA-Z]+/g, " ").match(/\p{L}[\p{L}\d]*/gu) ?? [];
  const body = line.replace(/^(?:let|for|assume)\b|\$/gm, " ").replace(
    /(?<![\\a-z])[a-z]{4,}|\b(?:is|in|odd|not|and|or|mod|sum|gcd|an)\b/g,
    " ",
  );
  return [...new Set([...words, ...lettersOf(body)])];
}

export function factOfHint({ text, file, line, endLine }: Hint): Fact {
  const from = { file, line, endLine };
  const typed = text.trim();
  const head = /^let\s+(\[.*?\]|\\?[\p{L}\d]+)/u.exec(typed)?.[1] ??
    /^for\s+(?:(?:primes?|integers?)\s+)?(\[.*?\]|\\?[\p{L}\d_]+(?:\s*,\s*[\p{L}\d_]+)*)/u.exec(
      typed,
    )?.[1];
  if (!head && !/^assume\s/.test(typed)) {
    return {
      ...unclear(`the hint “${typed}”, which is no let, for, assume or skip`, []),
      force: "standing",
      from,
    };
  }
  const declares = head?.replace(/[[\]\\\s]|_(?=\d)/g, "").split(",") ?? [];
  const given: Given = { line: typed, declares, from };
  return {
    kind: "given",
    given,
    subjects: declares,
    letters: namesInLine(typed),
    force: "standing",
    from,
  };
}
