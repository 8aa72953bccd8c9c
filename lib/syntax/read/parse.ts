/** Text to typed tree: characters, tokens, brackets, and then the grammar from its loosest rule. */
import { MAX_CHARACTERS } from "../limits.ts";
import { type Expr, type Scope, subexpressions, type Type } from "../tree.ts";
import { nest } from "./brackets.ts";
import { glyphsOf } from "./characters.ts";
import { withFixes } from "./fixes.ts";
import { type Group, is, isGroup, type Item, type Run } from "./items.ts";
import { hasRelation, withListsSpread } from "./lists.ts";
import { commaSeparated, formula } from "./logic.ts";
import { expanded } from "./macros.ts";
import { isKeyword, withSignsForWords, wordsDeclaredIn } from "./names.ts";
import { joinedBy, require } from "./nodes.ts";
import { CONDITION_WORDS } from "./quantifiers.ts";
import { withPercentSettled } from "./percent.ts";
import { type Context, type Listener, type Reading, UNHEARD } from "./reading.ts";
import { RELATIONS } from "./relations.ts";
import { insteadOf } from "./spellings.ts";
import { delimitersIn, isTex, withoutLayout } from "./tex_layout.ts";
import { TextError } from "./text_error.ts";
import { tokenize } from "./tokens.ts";
import { settleUnequal } from "./unequal.ts";
import { withModulusShared } from "./shared_modulus.ts";
import { hasMatrix } from "./matrices.ts";

/** Reads `text` with the names of `scope`, and requires the type `expected` if one is given. */
export function parse(
  text: string,
  scope: Scope = new Map(),
  expected?: Type,
  context: Context = {},
): Expr {
  if (text.length > MAX_CHARACTERS) {
    const message = `The text has ${text.length} characters, past the limit of 20,000.`;
    throw new TextError(message, MAX_CHARACTERS, "limit");
  }
  const read = (text: string, listener: Listener): Expr => {
    const [run, plain] = prepare(text, scope, context, listener);
    const reading = { ...plain, isBesideMatrix: hasMatrix(run, plain) };
    const isBesideQ = hasSquareBracket(run) && hasSeries(run, { ...reading, ...UNHEARD }, expected);
    return treeOf(run, { ...reading, isBesideQ }, expected);
  };
  return withPercentSettled(text, context, (text) => withFixes(text, context, read));
}

function hasSquareBracket({ items }: Run): boolean {
  return items.some((item) =>
    item.kind === "group" &&
    (item.text === "[" && !item.items.some((inner) => is(inner, ",")) || hasSquareBracket(item))
  );
}

/** Only a reading tells the q of a series from that of sqrt or q_p(2). */
function hasSeries(run: Run, reading: Reading, expected?: Type): boolean {
  if (reading.scope.get("q") === "series") return true;
  return subexpressions(treeOf(run, reading, expected)).some(({ type }) => type === "series");
}

function treeOf(run: Run, reading: Reading, expected?: Type): Expr {
  const claims = expected === "truth" ? claimsIn(run, reading) : [run];
  const part = joinedBy("and", claims.map((claim) => formula(claim, reading)));
  return expected || isSet(run, reading) ? require(part, expected ?? "set of any") : part.expr;
}

/** Braces round the whole text are a set's, unless TeX hides them, as in {n \choose k}. */
function isSet({ items: [group, more] }: Run, { isDelimited }: Reading): boolean {
  if (more || !isGroup(group, "{") || isDelimited) return false;
  const [command, top] = group.items;
  return !is(command, "\\frac", "\\binom", "\\qbinom") || (top as Group).items[0]?.at > command.at;
}

/** The claims that commas separate, as in x > 0, y > 0 or p ≠ a, b. */
function claimsIn(run: Run, reading: Reading): Run[] {
  const isWorded = run.items.some((item) =>
    is(item, "∃", "∀") || isKeyword(item, reading, "else", ...CONDITION_WORDS)
  );
  const isConnected = run.items.some((item) => is(item, "or", "implies", "⟺", "?", "not"));
  const runs = isWorded || isConnected
    ? []
    : withListsSpread(commaSeparated(run, reading), reading);
  return runs.length > 1 && runs.every(hasRelation) ? runs : [run];
}

/** A display's rows as one run. A row that neither goes on from the last nor is cut short is a claim. */
function withRowsJoined(items: readonly Item[]): Item[] {
  const kept = items.filter((item) => !is(item, "&"));
  const isLink = (item: Item | undefined): boolean =>
    !item || is(item, ...RELATIONS, "+", "-", "*", "and", "or", "implies", "⟺", "\\pmod", "\\\\");
  return kept.flatMap((item, i): Item[] => {
    if (!is(item, "\\\\")) return [item];
    const next = kept.slice(i + 1);
    const row = next.slice(0, (next.findIndex((other) => is(other, "\\\\")) + 1 || Infinity) - 1);
    const isOwnClaim = !isLink(kept[i - 1]) && !isLink(next[0]) &&
      hasRelation({ items: row, end: 0 }) &&
      !/^(if|for|where|when)$/.test(next[0].text);
    return isOwnClaim ? [{ kind: "symbol", text: "and", at: item.at }] : [];
  });
}

/** `text` as the grammar takes it. */
function prepare(
  text: string,
  scope: Scope,
  context: Context,
  listener: Listener,
): [Run, Reading] {
  const { known = new Map() } = context;
  const typed = glyphsOf(text);
  const glyphs = context.macros?.size ? expanded(typed, context.macros) : typed;
  const tokens = tokenize(withoutLayout(glyphs));
  const declared = wordsDeclaredIn(tokens);
  const reading: Reading = {
    ...listener,
    scope,
    known,
    declared,
    isTex: isTex(typed),
    isDelimited: delimitersIn(text) > 0,
    isBesideQ: false,
    depth: 0,
  };
  for (const { ornate, text: plain, at } of glyphs) {
    if (!ornate) continue;
    reading.warn(
      `${ornate} is read as ${plain}. Write ${plain}, or give another letter another name.`,
      at,
      insteadOf(ornate, at, plain),
    );
  }
  const items = nest(settleUnequal(withSignsForWords(tokens, reading), reading));
  return [{
    items: withModulusShared(reading.isTex ? withRowsJoined(items) : items, reading),
    end: text.trimEnd().length || text.length,
  }, reading];
}
