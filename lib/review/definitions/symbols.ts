/** The symbols in some TeX, under the names that the reader gives them. */
import { ACCENTS, LETTERS } from "../../syntax/read/vocabulary.ts";

/** a, a_n, P_n(x) or H_n^{(r)}. Its arguments are in the order below, above, beside. */
export interface Symbol {
  name: string;
  args: string[];
  /** How many of the arguments are in its subscript. */
  below: number;
  hasUpper: boolean;
}

const LETTER = `(?:${[...LETTERS.keys()].map((key) => `\\${key}(?![a-zA-Z])`).join("|")}|[a-zA-Z])`;
const ACCENT = `(?:${[...ACCENTS.keys()].map((key) => `\\${key}`).join("|")})`;
const UPRIGHT = String.raw`\\(?:operatorname|mathrm|mathit|mathsf|text|textrm)\s*\{\s*[a-zA-Z]+\}`;
const ORNATE = String.raw`\\mathbf\s*(?:\{[a-zA-Z]\}|[a-zA-Z])`;
const STEM = String
  .raw`${ACCENT}\s*(?:\{\s*${LETTER}\s*\}|${LETTER})|${UPRIGHT}|${ORNATE}|${LETTER}`;
const MARK = String.raw`'+|\^\s*(?:\*|\\ast|\\star|\{(?:\*|\\ast|\\star|\\prime)\})`;
const BELOW = String.raw`_\s*(?:\{(?<group>[^{}]*)\}|(?<single>${LETTER}|\d))`;
const upper = (name: string): string => String.raw`(?:\^\{\((?<${name}>[^(){}]*)\)\})?`;
const rest = String.raw`(?<mark>${MARK})?${upper("first")}(?:${BELOW})?(?<late>${MARK})?` +
  String.raw`${upper("second")}(?:\s*(?:\\left)?\((?<beside>[^()]*?)(?:\\right)?\))?`;
const WHOLE = new RegExp(String.raw`^(?<stem>[a-z]{2,4}(?=\(\w\))|${STEM})${rest}$`);
const ANY = new RegExp(String.raw`(?<stem>${STEM})${rest}|\\[a-zA-Z]+`, "g");

function stemName(stem: string): string {
  const command = /^\\[a-zA-Z]+/.exec(stem)?.[0];
  if (!command) return stem;
  const inner = stem.slice(command.length).replace(/[{}\s]/g, "");
  return LETTERS.get(command)?.[0] ?? stemName(inner) + (ACCENTS.get(command) ?? "");
}

function symbolFrom(groups: Record<string, string | undefined>): Symbol {
  const { stem, mark, late, group, single, first, second, beside } = groups;
  const list = (text?: string): string[] => text?.split(/[,;]/).map((arg) => arg.trim()) ?? [];
  const marks = (mark ?? late ?? "").replace(/.*prime.*|'/g, "ʹ").replace(/^\^.*/, "star");
  const [below, above] = [list(group ?? single), list(first ?? second)];
  return {
    name: stemName(stem!) + marks,
    args: [...below, ...above, ...list(beside)],
    below: below.length,
    hasUpper: above.length > 0,
  };
}

/** The one symbol that `tex` is. */
export function symbolOf(tex: string): Symbol | undefined {
  const groups = WHOLE.exec(tex.trim().replace(/^\{(\\[a-z]+\s*\{?\w\}?)\}/, "$1"))?.groups;
  return groups && symbolFrom(groups);
}

/** The outermost symbols of `tex`, each with its place. */
export function symbolsIn(tex: string): (Symbol & { start: number; end: number })[] {
  return [...tex.matchAll(ANY)].flatMap(({ groups, index, 0: { length } }) =>
    groups!.stem ? { ...symbolFrom(groups!), start: index, end: index + length } : []
  );
}

/** The names that `tex` may use. For x_1 they are x and x1. */
export function lettersOf(tex: string): string[] {
  const bare = tex.replace(/\\(?:begin|end|mathbb)\s*\{[^{}]*\}/g, " ")
    .replace(
      /\\(?:text|mbox)\s*\{([^{}]*[\s$][^{}]*)\}/g,
      (_, words) => ` ${words.match(/\$[^$]*\$/g)?.join(" ") ?? ""} `,
    );
  const names = symbolsIn(bare).flatMap(({ name, args, below }) => [
    name,
    ...below === 1 && /^\d+$/.test(args[0]) ? [name + args[0]] : [],
    ...args.flatMap(lettersOf),
  ]);
  return [...new Set(names)];
}

export function isNumeral(arg: string): boolean {
  return /^-?\s*\d+$/.test(arg);
}

/** The n of an argument n or n + 1. */
export function parameterOf(arg: string): string | undefined {
  const symbol = symbolOf(arg.replace(/\s*[-+]\s*\d+$/, ""));
  return symbol?.args.every(isNumeral) ? symbol.name + symbol.args.join("") : undefined;
}

/** As the left side of a `let`. */
export function headOf({ name, args }: Pick<Symbol, "name" | "args">): string {
  const plain = args.map((arg) =>
    isNumeral(arg) ? arg : parameterOf(arg) + (/[-+]\s*\d+$/.exec(arg)?.[0] ?? "")
  );
  return args.length === 0 ? name : `${name}(${plain.join(", ")})`;
}
