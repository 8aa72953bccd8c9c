import type { Domain } from "../../syntax/read/domain.ts";
import { pattern, solutionEquation } from "../../syntax/notation/idioms.ts";
import { domainTex, toTex } from "../../syntax/write/tex.ts";
import { nameClass } from "../../syntax/notation/name_class.ts";
import type { TexOptions } from "../../syntax/notation/tex_atoms.ts";
import { comparison, type Expr, subexpressions } from "../../syntax/tree.ts";
import { type Definition, headOf, isIndeterminate } from "../../statements/clauses.ts";
import { symbolOf } from "./notation.ts";

/** A formula keeps only the ends of a long number. The list of values has it whole. */
const OPTIONS: TexOptions = { isColoured: true, maxDigits: 24 };

/** What names a function: its letter or word, or all of a symbol such as Kronecker's. */
const SYMBOL = /^(\\operatorname\{\w+\}|\\[a-z]+|[A-Za-z])(?=[(_]|\\mathopen)/;
const STACKED = /^(\\mathopen\{\})?\\(left\(\\frac|genfrac|binom)/;
/** No line breaks inside a class, so a longer part is not marked. */
const LONGEST_MARK = 26;

interface Setting {
  /** Letters that an `each` binds here, whatever they mean elsewhere. */
  bound?: readonly string[];
  /** The parts to mark as changed. */
  changed?: ReadonlySet<Expr>;
}

/** With classes on its letters and symbols, by which a page colours and explains them. */
export function tex(expr: Expr, setting: Setting = {}): string {
  return toTex(expr, optionsFor(expr, setting));
}

function optionsFor(expr: Expr, { bound = [], changed }: Setting): TexOptions {
  const parts = subexpressions(expr);
  const named = new Set(
    parts.flatMap((part) =>
      part.kind === "variable" || part.kind === "literal" ? part.name ?? [] : []
    ),
  );
  const inner = parts.flatMap((part) => part.kind === "bind" ? part.names : []);
  for (const name of [...bound, ...inner]) named.delete(name);
  const decorate = (part: Expr, text: string): string => {
    const name = part.kind === "call" ? nameClass(part.callee.name) : symbolOf(part);
    const wrap = (symbol: string): string => `\\htmlClass{${name}}{${symbol}}`;
    const explained = !name ? text : STACKED.test(text) ? wrap(text) : text.replace(SYMBOL, wrap);
    const isMarked = changed?.has(part) && widthOf(text) <= LONGEST_MARK;
    return isMarked ? `\\htmlClass{changed}{${explained}}` : explained;
  };
  return { ...OPTIONS, named, decorate };
}

/** Roughly how many symbols a reader sees. */
export function widthOf(tex: string): number {
  return tex.replace(/\\htmlClass\{[^}]*\}|\\(allowbreak|mathopen|mathclose|text|nobreak)/g, "")
    .replace(/\\[a-zA-Z]+/g, "#").replace(/[{}^_ \\]/g, "").length;
}

/** What follows the words "for each". */
export function eachTex({ names, set }: Domain): string {
  const lead = solutionEquation(set, names)
    ? `${tex(pattern(names), { bound: names })}\\text{ with }\\allowbreak `
    : "";
  return lead + domainTex(names, set, optionsFor(set, { bound: names }));
}

export function definitionTex(definition: Definition): string {
  if (isIndeterminate(definition.body)) {
    return `${tex(headOf(definition))}\\text{ an indeterminate}`;
  }
  const claim = comparison(headOf(definition), "==", definition.body);
  return tex(claim, { bound: definition.parameters });
}
