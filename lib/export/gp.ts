/**
 * A tree as PARI/GP text. Truth values are 1 and 0, and tuples and sets are vectors.
 * `gpPrelude(calledIn(text))` defines the functions that it calls.
 */
import { entryOf } from "../functions/mod.ts";
import { type GpWriter, inNotation, Level, type Writer } from "../syntax/notation/piece.ts";
import { type Apply, type Compare, conjuncts, type Expr, isApply } from "../syntax/tree.ts";
import { type Value, valueText } from "../syntax/values.ts";
import { binding, rounded } from "./gp_binding.ts";
import { callWithIndeterminates } from "./gp_indeterminates.ts";
import { isGpFunction } from "./gp_library.ts";
import {
  entryType,
  isArithmetic,
  isKindValue,
  isMatrixType,
  kindOfValue,
  widest,
} from "../syntax/kinds/mod.ts";
import { widenedByRoots } from "../functions/irrational.ts";

export type Piece = [text: string, level: number];
/** The modulus, where a number congruent to the value would do as well as the value. */
type Modulus = string | undefined;

const WRITER: GpWriter = {
  text: toGp,
  operand,
  vector,
  modulo(m: Expr): Writer {
    const modulus = toGp(m);
    return {
      text: (expr) => write(expr, modulus)[0],
      operand: (expr, least, follows) => operand(expr, least, follows, modulus),
    };
  },
};

/** A letter keeps its name, unless GP has a use for it. Any other name gets a final underscore. */
export function gpName(name: string): string {
  if (/^[A-Za-z]\d*$/.test(name) && !["I", "O"].includes(name) && !isGpFunction(name)) return name;
  const ascii = name.replace(/[^A-Za-z0-9]/gu, (letter) => `_${letter.codePointAt(0)}_`);
  return `${/^[A-Za-z]/.test(ascii) ? "" : "v"}${ascii}_`;
}

export function valueGp(value: Value): string {
  return (isKindValue(value) && kindOfValue(value).gp?.(value)) || valueText(value)
    .replace(/[{}]|true|false/g, (word) => ({ "{": "[", "}": "]", true: "1" })[word] ?? "0");
}

export function toGp(expr: Expr): string {
  return write(expr)[0];
}

/**
 * GP ignores spaces, so it would read a - -1 as a decrement and a < -1 as an arrow. What starts
 * with a minus sign is therefore bracketed wherever it follows an operator.
 */
function operand(expr: Expr, least: number, follows = false, modulus?: Modulus): string {
  const [text, level] = write(expr, modulus);
  return level < least || (follows && text[0] === "-") ? `(${text})` : text;
}

export function call(name: string, ...args: string[]): Piece {
  return [`${name}(${args.join(", ")})`, Level.atom];
}

function vector(args: readonly Expr[]): string {
  return `[${args.map(toGp).join(", ")}]`;
}

function write(typed: Expr, modulus?: Modulus): Piece {
  const wider = widenedByRoots(typed);
  const expr = wider.type === typed.type ? wider : typed;
  const inDigits = real(expr) ?? algebraic(expr);
  if (inDigits) return inDigits;
  switch (expr.kind) {
    case "literal": {
      const text = valueGp(expr.value);
      return [text, /^(-|\d+\/)/.test(text) ? Level.product : Level.atom];
    }
    case "variable":
      return [gpName(expr.name), Level.atom];
    case "call":
      return call(gpName(expr.callee.name), ...expr.args.map(toGp));
    case "recur":
      return call(gpName(expr.name), ...expr.args.map(toGp));
    case "compare":
      return comparison(expr);
    case "bind":
      return binding(expr);
    case "apply":
      return arithmetic(expr, modulus) ?? logic(expr) ?? callWithIndeterminates(expr) ??
        application(expr);
  }
}

/** An exact argument would give GP's functions its default of 38 digits. */
function real(expr: Expr): Piece | undefined {
  const [u, v] = expr.args;
  if (expr.kind === "compare" && expr.args.length === 2 && widest([u.type, v.type]) === "real") {
    return [`realSign(${toGp(u)}, ${toGp(v)}) ${expr.relations[0]} 0`, Level.relation];
  }
  if (expr.type !== "real") return undefined;
  if (isApply(expr, "power")) return call("realPower", toGp(u), toGp(v));
  if (isApply(expr, "sqrt")) return call("realPower", toGp(u), "1/2");
  if (!isApply(expr, "log", "exp", "sin", "cos", "tan", "cot", "sec", "csc")) return undefined;
  return call(entryOf(expr)!.gp as string, `precise(${toGp(u)})`);
}

/** GP has algebraic numbers in digits, which are rounded wherever something is decided. */
function algebraic(expr: Expr): Piece | undefined {
  const isInDigits = ({ type }: Expr): boolean => type === "algebraic" || type === "angle";
  const [u, v] = expr.args;
  if (expr.kind === "compare" && expr.args.length === 2) {
    const type = widest([u.type, v.type]);
    if (!isInDigits({ ...expr, type: entryType(type) })) return undefined;
    if (isMatrixType(type)) {
      const gap = `normlp(${toGp(u)} - (${toGp(v)}))`;
      return [`nearest(${gap}) ${expr.relations[0]} 0`, Level.relation];
    }
    return [`difference(${toGp(u)}, ${toGp(v)}) ${expr.relations[0]} 0`, Level.relation];
  }
  if (isApply(expr, "floor", "ceil", "sign", "fractionalPart") && isInDigits(u)) {
    return call(entryOf(expr)!.gp as string, `nearest(${toGp(u)})`);
  }
  if (!isInDigits(expr)) return undefined;
  if (isApply(expr, "divide") && isInDigits(v)) {
    return [`${operand(u, Level.product)}/nearest(${toGp(v)})`, Level.product];
  }
  if (!isApply(expr, "sqrt", "power")) return undefined;
  return call("principalPower", toGp(u), v ? toGp(v) : "1/2");
}

function comparison(expr: Compare): Piece {
  if (expr.args.length > 2) return [conjuncts(expr).map(toGp).join(" && "), Level.and];
  const [relation] = expr.relations;
  const [u, v] = expr.args.map((arg, i) => operand(arg, Level.sum, i > 0 && relation === "<"));
  if (isArithmetic(expr.args[0].type)) {
    return [`${u} ${relation} ${v}`, Level.relation];
  }
  // For GP's ==, a vector of zeros is equal to 0.
  return relation === "==" ? [`${u} === ${v}`, Level.relation] : [`!(${u} === ${v})`, Level.not];
}

function arithmetic({ name, args: [u, v] }: Apply, modulus: Modulus): Piece | undefined {
  const infix = (sign: string, level: number, modulus?: Modulus): Piece => [
    operand(u, level, false, modulus) + sign + operand(v, level + 1, true, modulus),
    level,
  ];
  switch (name) {
    case "add":
      return infix(" + ", Level.sum, modulus);
    case "subtract":
      return infix(" - ", Level.sum, modulus);
    case "multiply":
      return infix("*", Level.product, modulus);
    case "divide":
      return infix("/", Level.product);
    case "negate":
      return [`-${operand(u, Level.power, true, modulus)}`, Level.product];
    case "power":
      if (isApply(u, "q") && isInTwentyFourths(v)) return call("powerOfQ", toGp(v));
      if (modulus && toGp(u) !== "-1" && !/^\d{1,5}$/.test(toGp(v))) {
        return call("powerMod", toGp(u), toGp(v), modulus);
      }
      return [`${operand(u, Level.atom)}^${operand(v, Level.atom)}`, Level.power];
    case "factorial":
      // Bracketed, or n! == 6 would be read with a != in it.
      return [`(${operand(u, Level.atom)}!)`, Level.atom];
  }
}

/** An exponent such as n(n + 1)/2 is likely to be whole, and is left as it is. */
function isInTwentyFourths(exponent: Expr): boolean {
  return /^-?\d+\/[236]$|\/(4|8|12|24)$/.test(toGp(exponent));
}

function logic({ name, args }: Apply): Piece | undefined {
  const [u, v] = args;
  switch (name) {
    case "not":
      return [`!${operand(u, Level.atom)}`, Level.not];
    case "and":
    case "or": {
      // GP gives && and || one priority, so each is bracketed inside the other.
      const parts = args.map((arg) => isApply(arg, name) ? toGp(arg) : operand(arg, Level.not));
      return [parts.join(name === "and" ? " && " : " || "), Level[name]];
    }
    case "implies":
      return call("if", toGp(u), toGp(v), "1");
  }
}

function application(expr: Apply): Piece {
  const { name, args } = expr;
  const [u, v] = args;
  switch (name) {
    case "tuple":
      return [vector(args), Level.atom];
    case "set":
      return call("set", vector(args));
    case "range":
      return [`[${rounded(u, "ceil")} .. ${rounded(v, "floor")}]`, Level.atom];
    case "entry":
      return [`${operand(u, Level.atom)}[${toGp(v)}]`, Level.atom];
    case "member":
      return call("isMember", ...args.map(toGp));
    case "if":
      return call("if", ...args.map(toGp));
    case "noCase":
      return call("error", '"none of the cases applies"');
  }
  if (
    name === "congruent" && args.at(-1)!.type === "number" &&
    args.some((arg) => arg.type === "series")
  ) {
    return call("seriesCongruent", vector(args.slice(0, -1)), toGp(args.at(-1)!));
  }
  if (name === "congruent" && args.some((arg) => isMatrixType(arg.type))) {
    const [sides, m] = [args.slice(0, -1).map(toGp), toGp(args.at(-1)!)];
    const links = sides.slice(1).map((side, i) => call("matrixCongruent", sides[i], side, m)[0]);
    return [links.join(" && "), Level.and];
  }
  const plain = (known: string = name): string => call(known, ...args.map(toGp))[0];
  const { text, level } = inNotation(entryOf(expr)!.gp, args, WRITER, plain);
  return [text, level];
}
