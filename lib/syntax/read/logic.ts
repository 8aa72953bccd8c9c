/** The loosest rules of the grammar: quantifiers in words, choices, and the connectives. */
import { MAX_DEPTH, MAX_NESTING } from "../limits.ts";
import { isApply } from "../tree.ts";
import { claimByCases } from "./cases.ts";
import { inBrackets, is, type Run, slice, spelling, split, startOf } from "./items.ts";
import { isKeyword } from "./names.ts";
import { chain, joinedBy, operation, require } from "./nodes.ts";
import { conditional, quantified } from "./quantifiers.ts";
import { given, type Part, type Reading } from "./reading.ts";
import { isModulus, relation, RELATIONS, splitOffModulus } from "./relations.ts";
import type { Spellings } from "./spellings.ts";
import { TextError, tooDeep } from "./text_error.ts";

export function formula(run: Run, outer: Reading): Part {
  if (outer.depth > MAX_DEPTH / 2) throw tooDeep(startOf(run));
  const reading = { ...outer, depth: outer.depth + 1 };
  if (run.items.length <= 1) return relation(run, reading);
  return quantified(run, reading) ?? choiceInWords(run, reading) ?? beforeSign(run, reading) ??
    conditional(run, reading) ?? implication(run, reading);
}

/** ∃ and ∀ reach to the end, so what follows a connective there is one part. */
function beforeSign(run: Run, reading: Reading): Part | undefined {
  const i = run.items.findIndex((item) => is(item, "∃", "∀"));
  if (i < 0) return undefined;
  return formula({ ...run, items: [...run.items.slice(0, i), inBrackets(slice(run, i))] }, reading);
}

/** The parts of a list. The commas of u ≡ 1, 9 (mod 20) and of “, else” separate none. */
export function commaSeparated(run: Run, reading: Reading): Run[] {
  if (run.items.length === 0) return [];
  let [isInCongruence, isQuantified] = [false, false];
  return split(run, (item, i) => {
    if (is(item, "≡", "≢")) isInCongruence = true;
    if (isModulus(item) || is(item, "mod", "\\pmod")) isInCongruence = false;
    isQuantified ||= is(item, "∃", "∀") || isKeyword(item, reading, "for");
    return is(item, ",") && !isInCongruence && !isQuantified &&
      !isKeyword(run.items[i + 1], reading, "else");
  });
}

/** u if c, else v */
function choiceInWords(run: Run, reading: Reading): Part | undefined {
  const [first, second] = ["if", "else"].map((word) =>
    run.items.findIndex((item) => isKeyword(item, reading, word))
  );
  if (first < 0 || second < first) return undefined;
  const condition = slice(run, first + 1, is(run.items[second - 1], ",") ? second - 1 : second);
  const parts = [condition, slice(run, 0, first), slice(run, second + 1)];
  return operation("if", parts.map((part) => formula(part, reading)), startOf(run));
}

function implication(run: Run, reading: Reading): Part {
  const signs = run.items.filter((item) => is(item, "implies", "⟺", "⇎"));
  if (signs.length === 0) return choice(run, reading);
  if (signs.length > 2 * MAX_NESTING) throw tooDeep(signs[0].at);
  const runs = split(run, (item) => signs.includes(item));
  if (!signs.some((sign) => is(sign, "implies"))) {
    const sides = runs.map((side) => choice(side, reading))
      .map((side) => ({ ...side, expr: require(side, "truth") }));
    return chain(signs.map((sign) => sign.text === "⟺" ? "==" : "!="), sides);
  }
  const other = signs.find((sign) => !is(sign, "implies"));
  if (other) {
    throw new TextError("This is ambiguous beside an implication. Add brackets.", other.at);
  }
  const isChain = signs.length > 1 && spelling(signs[1]) !== "implies" && reading.takesOther({
    kind: "chain",
    at: signs[1].at,
    message: "A ⇒ B ⇒ C is read as A ⇒ (B ⇒ C). Write those brackets, " +
      "or for a chain of two steps (A ⇒ B) and (B ⇒ C).",
    spellings: {
      cuts: [startOf(run), signs[0].at, startOf(runs[1]), signs[1].at, startOf(runs[2]), run.end],
      spell: (a, sign, b, _, c) => [
        `${a} ${sign} (${b} ${sign} ${c})`,
        `(${a} ${sign} ${b}) and (${b} ${sign} ${c})`,
      ],
    },
  });
  const parts = runs.map((side) => {
    const part = choice(side, reading);
    reading = given(reading, part.expr);
    return part;
  });
  return isChain
    ? joinedBy("and", parts.slice(1).map((then, i) => operation("implies", [parts[i], then])))
    : parts.reduceRight((then, premise) => operation("implies", [premise, then]));
}

/** c ? u : v */
function choice(run: Run, outer: Reading): Part {
  const mark = run.items.findIndex((item) => is(item, "?"));
  if (mark < 0) return connected(run, outer, "or");
  if (outer.depth > MAX_DEPTH / 2) throw tooDeep(startOf(run));
  const reading = { ...outer, depth: outer.depth + 1 };
  let open = 0;
  const colon = run.items.findIndex((item, i) =>
    i >= mark && (open += is(item, "?") ? 1 : is(item, ":") ? -1 : 0) === 0
  );
  if (colon < 0) throw new TextError("A ? needs its :, as in c ? u : v.", run.end);
  const parts = [slice(run, 0, mark), slice(run, mark + 1, colon), slice(run, colon + 1)];
  return operation("if", parts.map((part) => choice(part, reading)));
}

function connected(run: Run, reading: Reading, connective: "or" | "and"): Part {
  const runs = split(run, (item) => is(item, connective));
  const parts = runs.map((part) =>
    connective === "or" ? connected(part, reading, "and") : negation(part, reading)
  );
  if (parts.length === 1) return parts[0];
  settleReachOfModulus(runs, parts, connective, reading);
  return joinedBy(connective, parts);
}

/** In x = 1 or x = 3 (mod 4), the modulus may be meant for both. */
function settleReachOfModulus(
  runs: readonly Run[],
  parts: Part[],
  connective: string,
  reading: Reading,
): void {
  const isWrittenAsEquation = ({ items }: Run): boolean =>
    items.some((item) => is(item, "==")) && !items.some((item) => is(item, "≡", "≢"));
  const isEquation = (part: Part | undefined): boolean =>
    part?.expr.kind === "compare" && part.expr.relations.join() === "==";
  parts.forEach(({ expr }, i) => {
    if (!isApply(expr, "congruent") || !isWrittenAsEquation(runs[i])) return;
    if (!isEquation(parts[i - 1])) return;
    if (connective === "and" && parts[i - 1].expr.args[1].kind !== "literal") return;
    const isShared = reading.takesOther({
      kind: "reach-of-modulus",
      at: parts[i - 1].at,
      message: "This is read as an equation, since the modulus belongs to the last part " +
        "alone. Give each congruence its own (mod m), and write ≡ for it.",
      spellings: spellingsOfReach(runs[i - 1], runs[i], reading),
    });
    for (let k = i - 1; isShared && isEquation(parts[k]); k--) {
      const args = [...parts[k].expr.args, expr.args.at(-1)!];
      parts[k] = operation("congruent", args.map((expr) => ({ expr, at: parts[k].at })));
    }
  });
}

function spellingsOfReach(first: Run, second: Run, reading: Reading): Spellings | undefined {
  const [left, right] = [first, second].map((run) => split(run, (item) => is(item, "==")));
  const [body, modulus] = splitOffModulus(second, reading);
  if (!modulus || left.length !== 2 || right.length !== 2) return undefined;
  const ends = [...left, right[0]].flatMap((side) => [startOf(side), side.end]);
  return {
    cuts: [...ends, startOf(right[1]), body.end, second.end],
    spell: (u, equals, v, connective, w, _, x, mod) => [
      `${u} ${equals} ${v} ${connective} ${w} ≡ ${x} ${mod}`,
      `${u} ≡ ${v} ${mod} ${connective} ${w} ≡ ${x} ${mod}`,
    ],
  };
}

/** u = v ± w says that one of the two signs makes it true. */
function withEitherSign(run: Run, reading: Reading): Part | undefined {
  const { items } = run;
  const [sign, second] = items.filter((item) => is(item, "±"));
  const relations = items.filter((item) => is(item, ...RELATIONS));
  const before = items[items.indexOf(sign) - 1];
  const isListed = is(before, "≡", "≢", ",") || items.some((item) => is(item, ","));
  const isEquation = relations.length === 1 && is(relations[0], "==", "≡");
  if (!sign || second || isListed || !isEquation) return undefined;
  const claims = ["+", "-"].map((text, i) => {
    const signed = items.map((item) => item === sign ? { ...sign, text, typed: text } : item);
    return relation({ ...run, items: signed }, i === 0 ? reading : { ...reading, warn(): void {} });
  });
  return operation("or", claims);
}

/** `not` reaches to the next connective, as it does when read aloud. */
function negation(run: Run, reading: Reading): Part {
  let count = 0;
  while (is(run.items[count], "not", "!")) count++;
  if (count > MAX_NESTING) throw tooDeep(startOf(run));
  const rest = count > 0 ? slice(run, count) : run;
  let part = claimByCases(rest, reading) ?? withEitherSign(rest, reading) ??
    relation(rest, reading);
  while (count-- > 0) part = operation("not", [part], run.items[count].at);
  return part;
}
