/** The names that a line declares, and the set of a `for`. */
import type { Expr, Scope } from "../tree.ts";
import { glyphsOf, isDigit, isLetter, LEVEL, LOWER } from "./characters.ts";
import { canonical } from "./names.ts";
import { parse } from "./parse.ts";
import { type Context, declare } from "./reading.ts";
import { TextError } from "./text_error.ts";
import { ACCENTS, KEYWORDS, LETTERS } from "./vocabulary.ts";
import { withMarksInNames } from "./marks.ts";

/** Names that run through a set, as in `p in primes(3, 100)` or `[x, y] in solutions(K, p)`. */
export interface Domain {
  names: readonly string[];
  set: Expr;
}

const PATTERN = /^(\s*)([[(].*?[\])]|[^\s,]+?(?:\s*,\s*[^\s,]+?)*)\s*(?:\\?\bin\b|∈)/isu;

/** A name as the reader will see it, with n₁, n_1 and n_{1} all read as n1. */
export function readName(typed: string, at: number): string {
  const bare = typed.trim()
    .replace(/^\\(?:operatorname|mathrm|text)\s*\{(\w+)\}/, "$1")
    .replace(
      /^(\\[a-z]+)(?:\s+([a-zA-Z])|\s*\{([a-zA-Z])\})/,
      (all, accent, letter, braced) =>
        ACCENTS.has(accent) ? (letter ?? braced) + ACCENTS.get(accent) : all,
    );
  const spelled = withMarksInNames(glyphsOf(bare))
    .map(({ text }) => text === LOWER ? "_" : text === LEVEL ? "" : LETTERS.get(text)?.[0] ?? text);
  const name = canonical(spelled.join("").replace(/_\{([\p{L}\d]+) ?\}$/u, "_$1"));
  const characters = [...name];
  const isName = isLetter(characters[0] ?? "") &&
    characters.every((c, i) =>
      isLetter(c) || isDigit(c) || (c === "_" && isLetter(characters[i + 1] ?? ""))
    );
  if (isName && !KEYWORDS.has(name.toLowerCase()) && !/^(true|false)$/i.test(name)) return name;
  throw new TextError(`“${typed.trim().slice(0, 40)}” cannot be a name. Use letters, as in n.`, at);
}

/** Reads a domain, and returns it with the scope that holds inside it. */
export function parseDomain(
  text: string,
  scope: Scope,
  context?: Context,
): Domain & { scope: Scope } {
  const match = PATTERN.exec(text);
  if (!match) {
    const message = "Expected a name and its set, as in n in 1:100 or [x, y] in solutions(K, p).";
    throw new TextError(message, text.length - text.trimStart().length);
  }
  const at = match[1].length;
  const names = match[2].replace(/^[[(]|[\])]$/g, "").split(",").map((name) => readName(name, at));
  // Blanks in place of the pattern keep the offsets in messages true.
  const rest = " ".repeat(match[0].length) + text.slice(match[0].length);
  const set = parse(rest, scope, "set of any", context);
  return { names, set, scope: declare(scope, names, set.type, at) };
}
