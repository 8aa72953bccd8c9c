/** A tree as plain text, which `parse` reads back to a tree of the same value. */
import { FUNCTIONS, isFunctionName } from "../../functions/mod.ts";
import type { Apply, Bind, Expr, Operator } from "../tree.ts";
import { valueText } from "../values.ts";
import { nestedSets } from "../notation/idioms.ts";
import { Level } from "../notation/piece.ts";
import { letterOf } from "../letters.ts";

const INFIX: Partial<Record<Operator, [sign: string, level: number]>> = {
  add: [" + ", Level.sum],
  subtract: [" - ", Level.sum],
  multiply: ["*", Level.product],
  divide: ["/", Level.product],
  and: [" and ", Level.and],
  or: [" or ", Level.or],
};

export function toText(expr: Expr, least: number = Level.conditional): string {
  const [text, level] = write(expr);
  return level < least ? `(${text})` : text;
}

function list(args: readonly Expr[]): string {
  return args.map((arg) => toText(arg)).join(", ");
}

function write(expr: Expr): [string, number] {
  switch (expr.kind) {
    case "literal": {
      const text = valueText(expr.value);
      return [text, text[0] === "-" ? Level.sum : /^\d+\//.test(text) ? Level.product : Level.atom];
    }
    case "variable":
      return [letterOf(expr.name), Level.atom];
    case "call":
      return [`${letterOf(expr.callee.name)}(${list(expr.args)})`, Level.atom];
    case "recur":
      return [`${letterOf(expr.name)}(${list(expr.args)})`, Level.atom];
    case "compare": {
      const sides = expr.args.map((arg) => toText(arg, Level.range));
      return [sides.reduce((u, v, i) => `${u} ${expr.relations[i - 1]} ${v}`), Level.relation];
    }
    case "bind": {
      const binds = nestedSets(expr);
      const { binder, args: [, term] } = binds.at(-1)!;
      return [`${binder}(${[toText(term), ...binds.map(domainText)].join(", ")})`, Level.atom];
    }
    case "apply":
      return writeApply(expr);
  }
}

function domainText({ names, args: [set, , condition] }: Bind): string {
  const letters = names.map(letterOf).join(", ");
  const pattern = names.length === 1 ? letters : `[${letters}]`;
  return `${pattern} in ${toText(set, Level.range)}${condition ? `, ${toText(condition)}` : ""}`;
}

function writeApply({ name, args, isSpelledOut }: Apply): [string, number] {
  if (name === "q") return [name, Level.atom];
  if (isFunctionName(name)) {
    const { symbol, isUnwritten } = FUNCTIONS[name];
    if (isUnwritten) return write(args[0]);
    return [!isSpelledOut && symbol || `${name}(${list(args)})`, Level.atom];
  }
  const [u, v, w] = args;
  switch (name) {
    case "negate":
      return [`-${toText(u, Level.power)}`, Level.sum];
    case "power":
      return [`${toText(u, Level.atom)}^${toText(v, Level.atom)}`, Level.power];
    case "factorial":
      return [`${toText(u, Level.atom)}!`, Level.power];
    case "not":
      return [`not ${toText(u, Level.not)}`, Level.not];
    case "implies":
      return [`${toText(u, Level.or)} implies ${toText(v, Level.or)}`, Level.implies];
    case "if": {
      const [c, yes, no] = [u, v, w].map((arg) => toText(arg, Level.sum));
      return [`${c} ? ${yes} : ${no}`, Level.conditional];
    }
    case "noCase":
      return ["noCase()", Level.atom];
    case "range":
      return [`(${toText(u, Level.sum)}:${toText(v, Level.sum)})`, Level.atom];
    case "member":
      return [`${toText(u, Level.sum)} in ${toText(v, Level.range)}`, Level.relation];
    case "tuple":
      return [`[${list(args)}]`, Level.atom];
    case "set":
      return [`{${list(args)}}`, Level.atom];
    case "entry":
      return [`${toText(u, Level.atom)}[${toText(v)}]`, Level.atom];
  }
  const [sign, level] = INFIX[name]!;
  return [toText(u, level) + sign + toText(v, level + 1), level];
}
