/** Reads `let` lines, of which several may make one recurrence. */
import { type Defined, readDefinition, type Start } from "../../claims/read/definition.ts";
import type { Context } from "../../claims/read/reading.ts";
import { TextError } from "../../claims/read/text_error.ts";
import type { Scope } from "../../claims/tree.ts";
import type { LetClause } from "../clauses.ts";
import type { FunctionClause } from "../compiled.ts";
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

export class Lets {
  /** The starting values of each function. */
  readonly #starts = new Map<string, Start[]>();
  /** The functions that may still be given starting values. */
  readonly #rules = new Map<string, Extract<Defined, { kind: "function" }>>();

  /** A function that has starting values and no rule. */
  get unfinished(): string | undefined {
    return [...this.#starts.keys()].find((name) => !this.#rules.has(name));
  }

  /** Another case is about to define `name` afresh. */
  forgetRule(name: string): void {
    if (this.#rules.delete(name)) this.#starts.delete(name);
  }

  /** What one definition adds. A function that comes again replaces the earlier one. */
  read(text: string, scope: Scope, context: Context): (LetClause | FunctionClause)[] {
    const at = startOf(text);
    const sign = SIGN.exec(text);
    if (!sign) throw new TextError("Expected a name and its value, as in let s = n + 1.", at);
    const end = sign.index + sign[0].length;
    const head = text.slice(0, sign.index).replace(/\$|\\\[|&/g, "");
    const startsOf = (name: string): Start[] => this.#starts.get(name) ?? [];
    const body = only(text, end);
    const defined = readDefinition(head, body, { scope, at, context, startsOf });
    if (defined.kind === "names") {
      return defined.values.map(([name, value]) => ({ kind: "let", name, value }));
    }
    if (defined.kind === "function") {
      this.#rules.set(defined.callee.name, defined);
      this.#starts.set(defined.callee.name, []);
      return [{ kind: "function", callee: defined.callee }];
    }
    const { name } = defined.start.head;
    const rule = this.#rules.get(name);
    if (!rule && scope.has(name)) throw new TextError(`The name ${name} is already in use.`, at);
    this.#starts.set(name, [...startsOf(name), defined.start]);
    return rule ? [{ kind: "function", callee: rule.withStarts(startsOf(name)) }] : [];
  }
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
  const head = text.split(SIGN)[0].replace(/[$\\]/g, "").trim();
  const names = /^[[(]/.test(head)
    ? head.match(/\p{L}[\p{L}\d_]*/gu)
    : /^\p{L}[\p{L}\d]*/u.exec(head);
  return [...names ?? []];
}
