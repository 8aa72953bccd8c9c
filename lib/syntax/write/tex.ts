/** A tree as TeX, set as the paper would print it. */
import { entryOf } from "../../functions/mod.ts";
import { type Apply, apply, type Compare, type Expr, isApply, type Relation } from "../tree.ts";
import { isNumber } from "../values.ts";
import { atom, inNotation, Level, type PrintWriter, type TexPiece } from "../notation/piece.ts";
import { arithmetic, bracketed, numeral, operand } from "./tex_arithmetic.ts";
import { bigOperator, domain, matrixOfEntries, quantified } from "./tex_binders.ts";
import { coloured, enclose, nameTex, setTex, type TexOptions } from "../notation/tex_atoms.ts";
import { tupleTex, valueTex, words } from "../notation/tex_atoms.ts";
import { toText } from "./text.ts";
import { isMatrixBind } from "../notation/idioms.ts";

interface TexWriter extends PrintWriter {
  options: TexOptions;
}

const RELATIONS: Record<Relation, string> = {
  "==": "=",
  "!=": "\\ne",
  "<": "<",
  "<=": "\\le",
  ">": ">",
  ">=": "\\ge",
};

export function toTex(root: Expr, options: TexOptions = {}): string {
  return writer(options).text(root);
}

/** What `names` run through, as in 0 ≤ k ≤ n. */
export function domainTex(names: readonly string[], set: Expr, options: TexOptions = {}): string {
  return domain(names, set, writer(options));
}

function writer(options: TexOptions): TexWriter {
  const write: TexWriter = {
    options,
    text: (expr) => piece(expr, write).text,
    operand: (expr, least, follows) => operand(piece(expr, write), least, follows).text,
    side: (expr) => write.operand(expr, Level.range),
    brackets: (...args) =>
      args.length === 1
        ? bracketed(piece(args[0], write)).text
        : enclose(args.map(write.text).join(",")),
  };
  return write;
}

function piece(expr: Expr, write: TexWriter): TexPiece {
  const { decorate } = write.options;
  const bare = barePiece(expr, write);
  return decorate ? { ...bare, text: decorate(expr, bare.text) } : bare;
}

function barePiece(expr: Expr, write: TexWriter): TexPiece {
  if (entryOf(expr)?.isUnwritten) return piece(expr.args[0], write);
  switch (expr.kind) {
    case "literal":
      return isNumber(expr.value)
        ? numeral(expr.value, write.options, expr.name)
        : atom(valueTex(expr.value, write.options, expr.name));
    case "variable":
      return atom(coloured(nameTex(expr.name), expr.name, write.options));
    case "call":
      return atom(nameTex(expr.callee.name) + write.brackets(...expr.args));
    case "recur":
      return atom(nameTex(expr.name) + write.brackets(...expr.args));
    case "compare":
      return comparison(expr, write);
    case "bind":
      if (isMatrixBind(expr)) return matrixOfEntries(expr, write);
      return expr.binder === "sum" || expr.binder === "product"
        ? bigOperator(expr, write)
        : quantified(expr, write);
    case "apply":
      return relation(expr, false, write) ?? arithmetic(expr, (arg) => piece(arg, write)) ??
        logic(expr, write) ?? notation(expr, write);
  }
}

function comparison({ args, relations }: Compare, write: TexWriter): TexPiece {
  const isLogical = args[0].type === "truth";
  const sign = (relation: Relation): string =>
    isLogical && relation === "==" ? "\\iff" : RELATIONS[relation];
  const least = isLogical && relations[0] === "==" ? Level.or : Level.range;
  const text = args.map((arg) => write.operand(arg, least))
    .reduce((u, v, i) => `${u} ${sign(relations[i - 1])} ${v}`);
  return { text, level: isLogical ? Level.implies : Level.relation };
}

/** The relations that have a struck-out form. */
function relation(expr: Apply, isNegated: boolean, write: TexWriter): TexPiece | undefined {
  const entry = entryOf(expr);
  const text = expr.name === "member"
    ? expr.args.map(write.side).join(isNegated ? " \\notin " : " \\in ")
    : entry?.property
    ? `${write.side(expr.args[0])}\\text{ is ${isNegated ? "not " : ""}${entry.property}}`
    : entry?.relation?.tex(expr.args, write, isNegated);
  return text === undefined ? undefined : { text, level: Level.relation };
}

function logic(expr: Apply, write: TexWriter): TexPiece | undefined {
  const { name, args } = expr;
  switch (name) {
    case "not":
      return (args[0].kind === "apply" ? relation(args[0], true, write) : undefined) ??
        { text: `\\text{not }${write.operand(args[0], Level.atom)}`, level: Level.not };
    case "and":
    case "or": {
      // "and" inside "or" is bracketed too, so that nobody has to recall which binds tighter.
      const parts = args.map((arg) =>
        isApply(arg, name) ? write.text(arg) : write.operand(arg, Level.not)
      );
      return { text: parts.join(words(name)), level: Level[name] };
    }
    case "implies": {
      const text = args.map((arg) => write.operand(arg, Level.or)).join(" \\implies ");
      return { text, level: Level.implies };
    }
    case "if": {
      const rows: string[] = [];
      let rest: Expr = expr;
      for (; isApply(rest, "if"); rest = rest.args[2]) {
        rows.push(`${write.text(rest.args[1])} & \\text{if }${write.text(rest.args[0])}`);
      }
      if (!isApply(rest, "noCase")) rows.push(`${write.text(rest)} & \\text{otherwise}`);
      return { text: `\\begin{cases}${rows.join(" \\\\ ")}\\end{cases}`, level: Level.range };
    }
  }
}

function notation(expr: Apply, write: TexWriter): TexPiece {
  const { name, args } = expr;
  const [u, v] = args;
  switch (name) {
    case "tuple":
      return atom(tupleTex(args.map(write.text)));
    case "set":
      return atom(setTex(members(args, write)));
    case "range":
      return atom(setTex([write.text(u), "\\ldots", write.text(v)]));
    case "entry":
      return atom(`{{${write.operand(u, Level.atom, true)}}_{${write.text(v)}}}`);
  }
  const plain = (symbol = `\\operatorname{${name}}`): string => symbol + write.brackets(...args);
  return inNotation(expr.isSpelledOut ? undefined : entryOf(expr)?.tex, args, write, plain);
}

/** Four pairs in a row that differ only by their signs are written as one, (±u, ±v). */
function members(args: readonly Expr[], write: TexWriter): string[] {
  const signed = (entry: Expr): string => `\\pm ${write.operand(entry, Level.product, true)}`;
  const written: string[] = [];
  for (let i = 0; i < args.length; i++) {
    const isSigned = areAllSignsOf(args[i], args.slice(i, i + 4));
    written.push(isSigned ? tupleTex(args[i].args.map(signed)) : write.text(args[i]));
    if (isSigned) i += 3;
  }
  return written;
}

/** Whether `four` are (u, v), (u, −v), (−u, v) and (−u, −v). */
function areAllSignsOf(pair: Expr, four: readonly Expr[]): boolean {
  if (!isApply(pair, "tuple") || pair.args.length !== 2) return false;
  const negated = (u: Expr): Expr =>
    isApply(u, "multiply")
      ? { ...u, args: [negated(u.args[0]), u.args[1]] }
      : apply("negate", "number", u);
  const [first, second] = pair.args.map((entry) => [entry, negated(entry)]);
  const expected = first.flatMap((u) => second.map((v) => apply("tuple", pair.type, u, v)));
  return expected.every((signed, i) => four[i] && toText(signed) === toText(four[i]));
}
