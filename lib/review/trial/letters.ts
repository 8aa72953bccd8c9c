/** Which letters a line uses, so far as that shows before it is read. */
import { LETTERS } from "../../syntax/read/vocabulary.ts";

const WORDS =
  /\\(?:text\w*|[mh]box|operatorname|mathrm|mathbb|Bbb|begin|end)\s*(?:\{[^{}$]*\}|[A-Z])|(?<![\\\p{L}])(?:for|let|assume|claim|in|is(?: not)?(?: an?)?|if|and|or|not|mod|odd|even|gcd|lcm|sum|abs|max|min|all|\p{L}{4,})(?!\p{L})/gu;
const BINDER = /\\(?:sum|prod)(?:\\limits)?\s*_\s*(\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|\w)/g;
const GREEK = new Map(
  [...LETTERS].flatMap(([command, names]) =>
    [command, ...names].map((name) => [name, names[0]] as const)
  ),
);

/** The letter of a name: x for x_1 and xbar, α for alpha. */
export function stemOf(name: string): string {
  const bare = name.replace(/_.*|[ʹ'\d]+/g, "").replace(
    /(?<=.)(?:bar|tilde|hat|star|cal|scr|frak)+$/,
    "",
  );
  return GREEK.get(bare) ?? bare;
}

/** Its letters, and its words, which may be names. */
export function lettersIn(line: string): Set<string> {
  const words = (line.match(/\\?\p{L}{2,}/gu) ?? []).map(stemOf);
  const letters = line.replace(WORDS, " ").replace(/\\[a-zA-Z]+/g, " ").match(/\p{L}/gu) ?? [];
  return new Set([...letters, ...words.filter((word) => word[0] !== "\\")]);
}

/** Without the letters that a sum or a definition binds, though these may be free elsewhere. */
export function freeLettersIn(line: string): Set<string> {
  const letters = lettersIn(line);
  const bound = [...line.matchAll(BINDER)].flatMap(([, below]) => {
    const parts = below.split(/<|\\leq?(?:slant)?(?![a-z])/);
    return parts.length > 2 ? parts.slice(1, -1) : below.split(/[=|<>]|\\(?:mid|in|[lg]e)/, 1);
  });
  const parameters = [...line.matchAll(/^let\s+\$*\s*\\?\p{L}+([^=]*)=/gmu)].map(([, rest]) =>
    rest
  );
  const indices = line.startsWith("for") ? [] : line.match(/\p{L}(?= in )/gu) ?? [];
  for (const part of [...bound, ...parameters, ...indices]) {
    for (const letter of lettersIn(part)) letters.delete(letter);
  }
  return letters;
}
