/** Reads `let` lines, of which several may make one recurrence. */
import { valueIfAny } from "../../evaluate/sides.ts";
import { type Defined, readDefinition, type Start } from "../../syntax/read/definition.ts";
import { hasSum, mainSign, readGenerated } from "../../syntax/read/generating_function.ts";
import { headIn, indexedHead } from "../../syntax/read/head.ts";
import type { Context } from "../../syntax/read/reading.ts";
import { TextError } from "../../syntax/read/text_error.ts";
import type { Scope } from "../../syntax/tree.ts";
import type { LetClause } from "../clauses.ts";
import type { FunctionClause } from "../compiled.ts";
import type { Bindings } from "./bindings.ts";
import { only, startOf } from "./places.ts";

const SIGN = /:=|==?|≔|＝/;
/** a(0) or a_0, before its =. */
const START = String.raw`\\?\p{L}+(?:\(-?\d+\)|_\d+|_\{-?\d+\}|[₀-₉]+)\s*=(?!=)`;
const LEADING_START = new RegExp(`^[\\s$]*${START}`, "u");
const NEXT_HEAD = new RegExp(
  String
    .raw`,(?:\s|\\[ ,;]|\\q?quad)*(?=\\?\p{L}+(?:\([^()]*\)|_\w+|_\{[^{}]*\}|[₀-₉ₐ-ₜ₊₋]+)\s*=(?!=))`,
  "gu",
);

/** A line of a function's definition, and the case in which it stands. */
interface FunctionLine {
  name: string;
  case?: string;
  defined: Exclude<Defined, { kind: "names" }>;
  /** For a starting value: a rule has taken it. */
  isUsed?: boolean;
}

export class Lets {
  readonly #lines: FunctionLine[] = [];

  /** A function that has starting values and no rule. */
  get unfinished(): string | undefined {
    return this.#lines.find(({ defined, isUsed }) => defined.kind === "start" && !isUsed)?.name;
  }

  /** What one definition adds. A function that comes again replaces the earlier one. */
  read(
    text: string,
    outer: Scope,
    bindings: Bindings,
    context: Context,
  ): (LetClause | FunctionClause)[] {
    const at = startOf(text);
    const sides = sidesOf(text);
    const generated = (sum: string, series: string): FunctionClause[] => {
      const callee = readGenerated(sum, series, { scope: bindings.scope(outer), at, context });
      return [{ kind: "function", callee }];
    };
    if (sides && hasSum(sides[0])) return generated(...sides);
    try {
      return this.#readPlain(text, outer, bindings, context);
    } catch (error) {
      const isTurned = error instanceof TextError && sides && hasSum(sides[1]);
      const clauses = isTurned && valueIfAny(() => generated(sides[1], sides[0]));
      if (clauses) return clauses;
      throw error;
    }
  }

  #readPlain(
    text: string,
    outer: Scope,
    bindings: Bindings,
    context: Context,
  ): (LetClause | FunctionClause)[] {
    const at = startOf(text);
    const sign = SIGN.exec(text);
    if (!sign) throw new TextError("Expected a name and its value, as in let s = n + 1.", at);
    const head = text.slice(0, sign.index).replace(/\$|\\\[|&/g, "");
    const scope = scopeToDefine(head, bindings.scope(outer), bindings);
    const linesOf = (name: string): FunctionLine[] =>
      this.#lines.filter((line) => line.name === name && bindings.cases.includes(line.case));
    const startsOf = (name: string): Start[] => startsAfterRule(linesOf(name));
    const body = only(text, sign.index + sign[0].length);
    const defined = readDefinition(head, body, { scope, at, context, startsOf });
    if (defined.kind === "names") {
      return defined.values.map(([name, value]) => ({ kind: "let", name, value }));
    }
    const { name } = defined.kind === "function" ? defined.callee : defined.start.head;
    const rule = [...linesOf(name).map((line) => line.defined), defined]
      .findLast((one) => one.kind === "function");
    if (!rule && scope.has(name)) throw new TextError(`The name ${name} is already in use.`, at);
    this.#lines.push({ name, case: bindings.cases[0], defined });
    if (!rule) return [];
    for (const line of linesOf(name)) line.isUsed = true;
    const callee = rule === defined ? rule.callee : rule.withStarts(startsOf(name));
    return [{ kind: "function", callee }];
  }
}

/** The delimiters of TeX open on one side and close on the other, so they are left out. */
function sidesOf(text: string): [string, string] | undefined {
  const match = mainSign(text);
  if (!match) return undefined;
  const { index, 0: sign } = match;
  const bare = text.replace(
    /\$|\\[[\]]|&|\\(begin|end)\{(equation|align)\*?\}/g,
    (mark) => " ".repeat(mark.length),
  );
  return [only(bare, 0, index), only(bare, index + sign.length)];
}

function startsAfterRule(lines: readonly FunctionLine[]): Start[] {
  return lines.slice(lines.findLastIndex(({ defined }) => defined.kind === "function") + 1)
    .flatMap(({ defined }) => defined.kind === "start" ? defined.start : []);
}

/** `scope` without what only other cases have defined under the names of `head`. */
function scopeToDefine(head: string, scope: Scope, bindings: Bindings): Scope {
  const free = [...scope.keys()].filter((letter) => bindings.isFree(letter));
  if (free.length === 0) return scope;
  const plain = valueIfAny(() => headIn(head, 0)) ?? [];
  const names = Array.isArray(plain) ? plain : [plain.name];
  // a_n may be a sequence, whose starting values are then the names a₀, a₁, ….
  const { name: stem } = valueIfAny(() => indexedHead(head, scope, 0)) ?? {};
  const isTaken = (letter: string): boolean =>
    names.includes(letter) || letter.replace(/\d+$/, "") === stem;
  return new Map([...scope].filter(([letter]) => !free.includes(letter) || !isTaken(letter)));
}

/** The definitions of a line such as a(0) = a(1) = 1, a(2) = 5, each at its own offset. */
export function definitionsOn(line: string): string[] {
  if (!LEADING_START.test(line)) return [line];
  const commas = [...line.matchAll(NEXT_HEAD)];
  const starts = [0, ...commas.map((comma) => comma.index + comma[0].length)];
  return starts.flatMap((start, i) => chained(only(line, start, commas[i]?.index ?? line.length)));
}

function chained(text: string): string[] {
  const heads: string[] = [];
  let rest = text;
  for (let head; (head = LEADING_START.exec(rest)?.[0]);) {
    heads.push(head);
    rest = only(rest, head.length);
  }
  return heads.length < 2 ? [text] : heads.map((head) => head + rest.slice(head.length));
}

/** The names that a `let` line seems to define, found without reading its value. */
export function namesDefinedBy(text: string): string[] {
  if (hasSum(sidesOf(text)?.[0] ?? "")) return [];
  const head = text.split(SIGN)[0].replace(/[$\\]/g, "").trim();
  const names = /^[[(]/.test(head)
    ? head.match(/\p{L}[\p{L}\d_]*/gu)
    : /^\p{L}[\p{L}\d]*/u.exec(head);
  return [...names ?? []];
}
