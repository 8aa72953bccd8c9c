/** A form as people type it: 3,0,5 or (2; −1; 3) or 3 0 5 or Qfb(3,0,5) or 3x² + 5y². */
import { brief, InputError } from "../base/errors.ts";
import { Environment } from "../evaluate/environment.ts";
import { MAX_NESTING } from "../syntax/limits.ts";
import { integer, type Tuple } from "../syntax/values.ts";
import { briefForm, discriminant, type Form, isPositiveDefinite } from "../forms/form.ts";
import { joinDigitGroups } from "./digit_groups.ts";
import { integerOf, parseField } from "./integer.ts";
import { coefficientsOf } from "./polynomial_form.ts";
import { quoted, readTyped } from "./typed.ts";

const EXAMPLE = "3,0,5 or 3x²+5y²";
/** "K =" or "f(x, y) =". */
const NAME = /^(?:form|\p{L}\d?)(?:\(\p{L}[_{}\d₀-₉]*, ?\p{L}[_{}\d₀-₉]*\))? ?:?= ?/u;
/** How PARI/GP and Sage make a form. */
const CONSTRUCTOR = /^(?:Qfb|BinaryQF|form) ?(?=[([])/i;
const VARIABLE_PAIRS = ["xy", "XY", "uv", "st", "mn"];
/** The first that gives three parts is taken, so that a weaker one may group digits. */
const SEPARATORS = [/;/y, /, /y, /,/y, / /y];

/** A positive definite form, which may be unreduced or imprimitive. */
export function readForm(typed: string, field: string): Form {
  return readTyped(typed, field, `a form, such as ${EXAMPLE}`, (text) => {
    const bare = text.replace(/(?<=.)[.,;]$/, "");
    const form = namedCoefficients(bare) ?? formOf(bare.replace(NAME, ""));
    if (isPositiveDefinite(form)) return form;
    throw new InputError(`${briefForm(form)} is ${faultOf(form)}`);
  });
}

/** "a = 3, b = 0, c = 5", in any order. */
function namedCoefficients(text: string): Form | undefined {
  const parts = withoutBrackets(text).split(/(?:^|[,; ] ?(?:and )?)([abc]) ?= ?/i);
  if (parts[0] !== "" || parts.length < 5) return undefined;
  const names = parts.filter((_, i) => i % 2 === 1).map((name) => name.toLowerCase());
  if (names.toSorted().join("") !== "abc") {
    throw new InputError(`${quoted(text)} must give each of a, b and c once, as in a=3, b=0, c=5.`);
  }
  const [a, b, c] = [..."abc"].map((name) => integerOf(parts[2 * names.indexOf(name) + 2].trim()));
  return [a, b, c];
}

/** The two variables of a polynomial: x and y, another usual pair, or x₁ and x₂. */
function variablesOf(text: string): string[] | undefined {
  const letters = text.replace(/\\[a-z]+|(?<!\p{L})\p{L}{3,}\(/gu, "");
  if (/\p{L}{3}/u.test(letters)) return undefined;
  const indexed = letters.replace(/[₀-₉]/g, (digit) => digit.normalize("NFKC"))
    .replace(/_\{?/g, "").match(/[xyzXYZ]\d/g);
  const names = [...new Set(indexed)].sort();
  if (names.length === 2 && names[0][0] === names[1][0]) return names;
  return VARIABLE_PAIRS.find((pair) => new RegExp(`[${pair}]`).test(letters))?.split("");
}

function formOf(text: string): Form {
  const pair = variablesOf(text);
  if (pair) {
    const scope = new Map(pair.map((name) => [name, "number"] as const));
    return coefficientsOf(parseField(joinDigitGroups(text), text, "a form", scope), pair, text);
  }
  const list = withoutBrackets(text.replace(CONSTRUCTOR, "").replace(/\\(left|right)\b/g, ""));
  if (/^[1-9]\d{0,2}(?=.*\b0\d\d)([, ]\d{3}){2}$/.test(list)) {
    throw new InputError(`${quoted(text)} is ambiguous: it could be one number or three.`);
  }
  const splits = SEPARATORS.map((separator) => splitOutsideBrackets(list, separator));
  const parts = splits.find((parts) => parts.length === 3);
  if (parts?.every(Boolean)) {
    const [a, b, c] = parts.map(integerOf);
    return [a, b, c];
  }
  const entries = splits.find((parts) => parts.length > 1)?.filter(Boolean);
  if (entries) throw wrongCount(text, entries.length);
  // What is left may be a formula, such as inverse([2, 1, 3]).
  const expr = parseField(list, text, `a form such as ${EXAMPLE}`, new Map());
  if (expr.type !== "tuple 3") throw wrongCount(text, 1);
  const values = new Environment().evaluate(expr) as Tuple;
  const [a, b, c] = values.map((value) => integer(value, "A coefficient"));
  return [a, b, c];
}

function wrongCount(text: string, count: number): InputError {
  const advice = count === 2 ? "For ax² + cy², write a,0,c." : `Write it as ${EXAMPLE}.`;
  return new InputError(
    `A form has three coefficients, but ${quoted(text)} gives ${count}. ${advice}`,
  );
}

function withoutBrackets(text: string): string {
  const enclosed = /^(?:\((.*)\)|\[(.*)\]~?|\\?\{(.*?)\\?\}|<(.*)>|⟨(.*)⟩|\\langle(.*)\\rangle)$/;
  for (let depth = 0; depth <= MAX_NESTING; depth++) {
    const inside = enclosed.exec(text)?.slice(1).find((part) => part !== undefined);
    if (inside === undefined || depths(inside).some((level) => level < 0)) break;
    text = inside.trim();
  }
  return text;
}

/** How many brackets are open after each character. */
function depths(text: string): number[] {
  let depth = 0;
  return text.split("").map((sign) =>
    depth += Number("([{".includes(sign)) - +")]}".includes(sign)
  );
}

function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let start = 0;
  depths(text).forEach((depth, i) => {
    separator.lastIndex = i;
    if (depth > 0 || !separator.test(text)) return;
    parts.push(text.slice(start, i));
    start = separator.lastIndex;
  });
  return [...parts, text.slice(start)].map((part) => part.trim());
}

function faultOf(form: Form): string {
  const d = discriminant(form);
  const requirement = "A form must be positive definite, with a > 0 and b² − 4ac < 0.";
  if (d > 0n) return `indefinite: b² − 4ac = ${brief(d)}. ${requirement}`;
  if (d === 0n) return `degenerate: b² − 4ac = 0. ${requirement}`;
  return `negative definite: a = ${brief(form[0])}. ${requirement}`;
}
