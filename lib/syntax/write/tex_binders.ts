/** Sums, products, determinants, quantifiers and sets in TeX. */
import { entryOf } from "../../functions/mod.ts";
import { type Bind, type Expr, isApply, variable } from "../tree.ts";
import {
  isOverIntegers,
  mayBeTakenForPrimes,
  nestedSets,
  solutionEquation,
} from "../notation/idioms.ts";
import { atom, Level, type PrintWriter, type TexPiece } from "../notation/piece.ts";
import { enclose, tupleTex, words } from "../notation/tex_atoms.ts";

export function domain(names: readonly string[], set: Expr, write: PrintWriter): string {
  const letters = names.map((name) => write.text(variable(name)));
  const pattern = letters.length === 1 ? letters[0] : tupleTex(letters);
  if (isApply(set, "range")) return set.args.map(write.text).join(` \\le ${pattern} \\le `);
  if (isApply(set, "integersFrom")) return `${pattern} \\ge ${write.text(set.args[0])}`;
  const equation = solutionEquation(set, names);
  if (equation) return write.text(equation);
  const membership = mayBeTakenForPrimes(names, set) ? undefined : entryOf(set)?.membership;
  return membership?.tex?.(pattern, set.args, write) ?? `${pattern} \\in ${write.text(set)}`;
}

/** Where a bind starts and ends, if it has one name that counts up. */
function endsOf({ args: [set, , condition] }: Bind, write: PrintWriter): string[] | undefined {
  if (isApply(set, "range")) return set.args.map(write.text);
  if (condition) return undefined;
  if (isApply(set, "integers")) return ["-\\infty", "\\infty"];
  return isApply(set, "integersFrom") ? [write.text(set.args[0]), "\\infty"] : undefined;
}

export function bigOperator(bind: Bind, write: PrintWriter): TexPiece {
  const { binder, names, args: [set, term, condition] } = bind;
  const ends = endsOf(bind, write);
  const lines = ends
    ? [`${write.text(variable(names[0]))}=${ends[0]}`]
    : isOverIntegers(bind)
    ? []
    : [domain(names, set, write)];
  if (condition) {
    const parts = isApply(condition, "and") ? condition.args : [condition];
    lines.push(...parts.map((part) => write.operand(part, Level.implies)));
  }
  const below = lines.length > 1 ? `\\substack{${lines.join(" \\\\ ")}}` : lines[0];
  const above = ends ? `^{${ends[1]}}` : "";
  const sign = binder === "sum" ? "\\sum" : "\\prod";
  const gap = term.kind === "bind" ? "\\ " : " ";
  const text = `${sign}_{${below}}${above}${gap}${write.operand(term, Level.product, true)}`;
  return { text, level: Level.product, isOpen: true };
}

export function matrixOfEntries(bind: Bind, write: PrintWriter): TexPiece {
  const { binder, names, args: [pairs, term] } = bind;
  const below = names.map((name, i) => domain([name], pairs.args[i], write)).join(",\\ ");
  const entries = enclose(write.text(term), "[", "]").replace(/\\mathclose\{\}$/, "");
  return { text: `${binder === "det" ? "\\det" : ""}${entries}_{${below}}`, level: Level.power };
}

export function quantified(bind: Bind, write: PrintWriter): TexPiece {
  const { binder, names, args: [set, term] } = bind;
  const where = (own: Bind): string =>
    domain(own.names, own.args[0], write) +
    (own.args[2] ? words("and") + write.operand(own.args[2], Level.and) : "");
  if (binder === "setOf" || binder === "unionOf") {
    const binds = nestedSets(bind);
    const text = `${write.text(binds.at(-1)!.args[1])} : ${binds.map(where).join(",\\ ")}`;
    return atom(enclose(text, "\\{", "\\}"));
  }
  const isEquation = solutionEquation(set, names) !== undefined;
  const integers = names.map((name) => write.text(variable(name))).join(",") + words("with");
  const quantifier = words(`for ${binder}`) + (isEquation ? integers : "");
  const claim = term.kind === "bind" ? write.text(term) : write.operand(term, Level.implies);
  return { text: claim + quantifier + where(bind), level: Level.conditional };
}
