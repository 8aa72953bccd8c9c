/** What a `for` line declares: variables without end, as in `prime p > 3`, or members of a set. */
import { type Domain, parseDomain, readName } from "../../syntax/read/domain.ts";
import { parse } from "../../syntax/read/parse.ts";
import { type Context, declare } from "../../syntax/read/reading.ts";
import { TextError } from "../../syntax/read/text_error.ts";
import { apply, comparison, type Expr, isApply, isEndless, literal } from "../../syntax/tree.ts";
import { type Scope, type Type, variable } from "../../syntax/tree.ts";
import { commaParts, only, startOf } from "./places.ts";

export interface Bound {
  relation: "<" | "<=" | ">" | ">=";
  end: Expr;
}

export type Declaration =
  | { kind: "members"; domain: Domain }
  | { kind: "indeterminate"; name: string }
  | { kind: "open"; name: string; type: Type; adjectives: string[]; bound?: Bound };

const ADJECTIVE =
  /^\s*(?:(?:all|any|every|each)\s+)?(prime|integer|form|odd|even|positive|negative|non-?negative|non-?zero)s?\s+(?=[\p{L}\\\d-])(?!in\b)/iu;
const INDETERMINATE = /^\s*indeterminates?\s+(?=[\p{L}\\])(?!\\?in\b)/iu;
const RELATION = /<=|>=|≤|≥|⩽|⩾|<|>|\\(?:le|ge)q?(?:slant)?(?![a-z])/g;
const MEMBERSHIP = /\\?\bin\b|∈/i;
const EXAMPLES = "as in n in 1:100, n >= 1, prime p > 3, integer d or [x, y] in solutions(K, p)";

export function readDeclarations(typed: string, scope: Scope, context: Context): Declaration[] {
  const word = INDETERMINATE.exec(typed);
  if (word) return indeterminates(only(typed, word[0].length));
  const adjectives: string[] = [];
  let text = typed;
  for (let match; (match = ADJECTIVE.exec(text));) {
    adjectives.push(match[1].toLowerCase().replace("-", ""));
    text = only(text, match[0].length);
  }
  const at = startOf(text);
  const open = (name: string, bound?: Bound): Declaration => {
    const type = adjectives.includes("form") ? "tuple 3" : "number";
    return { kind: "open", name, type, adjectives, bound };
  };
  const within = (name: string, set: Expr): Declaration => {
    const isPrime = adjectives.join() === "prime" && isApply(set, "range");
    if (adjectives.some((word) => word !== "integer") && !isPrime) {
      throw new TextError(
        `Say on a line of its own that ${name} is ${adjectives[0]}: assume …`,
        at,
      );
    }
    const members = isPrime ? apply("primes", set.type, ...set.args) : set;
    return { kind: "members", domain: { names: [name], set: members } };
  };
  const over = (name: string, set: Expr): Declaration => {
    if (isApply(set, "integers")) return open(name);
    if (isApply(set, "integersFrom")) return open(name, { relation: ">=", end: set.args[0] });
    if (!isEndless(set)) return within(name, set);
    throw new TextError("Give each variable without end a line of its own.", at);
  };

  const sign = MEMBERSHIP.exec(text);
  if (sign && !text.slice(0, sign.index).match(RELATION)) {
    const written = only(text, sign.index + sign[0].length)
      .replace(/(?<=^\s*)N\s*$/, (letter) => scope.has("N") ? letter : "ℕ");
    const set = parse(written, scope, "set of any", context);
    const head = text.slice(0, sign.index);
    if (set.type === "set of number" && !/^\s*[[(]/.test(head)) {
      return namesIn(head).map((name) => over(name, set));
    }
    const { names } = parseDomain(text, scope, { ...context, warn: undefined });
    if (!isEndless(set)) return [{ kind: "members", domain: { names, set } }];
    return names.map((name, i) => over(name, names.length > 1 ? set.args[i] : set));
  }
  if (!text.match(RELATION) && adjectives.length === 0) {
    throw new TextError(`Expected a name and its set, ${EXAMPLES}.`, at);
  }
  const { names, bounds } = boundedNames(text, scope, context);
  declare(scope, names, "set of any", at);
  if (bounds.length < 2) return names.map((name) => open(name, bounds[0]));
  return names.map((name) =>
    within(name, apply("range", "set of number", ...endsOf(bounds) as Expr[]))
  );
}

function indeterminates(text: string): Declaration[] {
  const sign = MEMBERSHIP.exec(text) ?? new RegExp(RELATION).exec(text);
  if (sign) {
    throw new TextError("An indeterminate has no range. Write: for indeterminate x", sign.index);
  }
  // Without a declaration, q is one already.
  return namesIn(text).filter((name) => name !== "q").map((name) => ({
    kind: "indeterminate",
    name,
  }));
}

function namesIn(text: string): string[] {
  return commaParts(text).map((part) => readName(part, startOf(part)));
}

/** `a, b >= 1` or `1 <= k < p`, with each bound as it applies to the names. */
export function boundedNames(
  text: string,
  scope: Scope,
  context: Context,
): { names: string[]; bounds: Bound[] } {
  const signs = [...text.matchAll(RELATION)];
  const parts = [0, ...signs.map((sign) => sign.index + sign[0].length)]
    .map((from, i) => only(text, from, signs[i]?.index));
  const relations = signs.map(([sign]) =>
    (/<|≤|⩽|le/.test(sign) ? "<" : ">") + (/^[<>]$/.test(sign) ? "" : "=") as Bound["relation"]
  );
  if (signs.length > 2 || (signs.length === 2 && relations[0][0] !== relations[1][0])) {
    throw new TextError(`Expected at most one bound on each side, ${EXAMPLES}.`, signs[1].index);
  }
  const place = signs.length === 2 || (signs.length === 1 && /^\s*[-−\d]/.test(text)) ? 1 : 0;
  const bounds = relations.map((relation, i): Bound => ({
    relation: i < place ? mirrored(relation) : relation,
    end: parse(parts[i < place ? i : i + 1], scope, "number", context),
  }));
  return { names: namesIn(parts[place]), bounds };
}

function mirrored(relation: Bound["relation"]): Bound["relation"] {
  return relation.replace(/[<>]/, (sign) => sign === "<" ? ">" : "<") as Bound["relation"];
}

/** The least and the greatest integer that the bounds allow. */
export function endsOf(bounds: readonly Bound[]): [lo?: Expr, hi?: Expr] {
  const ends: [Expr?, Expr?] = [undefined, undefined];
  for (const { relation, end } of bounds) {
    const isLower = relation[0] === ">";
    const whole = isInteger(end) ? end : apply(isLower ? "floor" : "ceil", "number", end);
    ends[isLower ? 0 : 1] = relation.length > 1
      ? end
      : apply(isLower ? "add" : "subtract", "number", whole, literal(1n));
  }
  return ends;
}

function isInteger(end: Expr): boolean {
  return end.kind === "literal" && typeof end.value === "bigint";
}

/** What the words and the bound of a declaration assume, each with the id that it gets. */
export function assumptionsOf(
  { name, adjectives, bound }: Extract<Declaration, { kind: "open" }>,
): [id: string, claim: Expr][] {
  const letter = variable(name);
  const claims: Record<string, Expr> = {
    prime: apply("isPrime", "truth", letter),
    odd: apply("odd", "truth", letter),
    even: apply("even", "truth", letter),
    nonzero: comparison(letter, "!=", literal(0n)),
  };
  const bounds = boundsOf(adjectives, bound)
    .map((one) => [boundName(one), comparison(letter, one.relation, one.end)] as const);
  return [...Object.entries(claims).filter(([word]) => adjectives.includes(word)), ...bounds]
    .map(([word, claim]) => [`${name}-${word}`, claim]);
}

export function boundsOf(adjectives: readonly string[], bound: Bound | undefined): Bound[] {
  const implied: Record<string, Bound> = {
    positive: { relation: ">=", end: literal(1n) },
    nonnegative: { relation: ">=", end: literal(0n) },
    negative: { relation: "<", end: literal(0n) },
  };
  return [...adjectives.flatMap((word) => implied[word] ?? []), ...bound ? [bound] : []];
}

function boundName({ relation, end }: Bound): string {
  if (!isInteger(end)) return relation[0] === ">" ? "lower-bound" : "upper-bound";
  const value = (end as { value: bigint }).value;
  const signs: Record<string, string> = {
    ">=1": "positive",
    ">0": "positive",
    ">=0": "not-negative",
    "<0": "negative",
  };
  const words = { ">": "above", ">=": "at-least", "<": "below", "<=": "at-most" };
  return signs[relation + value] ?? `${words[relation]}-${value}`;
}
