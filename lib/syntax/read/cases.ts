/** TeX's brace of cases: a value, or one claim for each case. */
import { type Group, is, isGroup, type Item, type Run, slice, split, startOf } from "./items.ts";
import { inBrackets } from "./items.ts";
import { hasRelation } from "./lists.ts";
import { commaSeparated, formula } from "./logic.ts";
import { isKeyword, isNamed } from "./names.ts";
import { joinedBy, operation } from "./nodes.ts";
import { CONDITION_WORDS, provided, solvable, withoutComma } from "./quantifiers.ts";
import type { Part, Reading } from "./reading.ts";
import { isModulus } from "./relations.ts";
import { TextError } from "./text_error.ts";
import { pairBars } from "./brackets.ts";

/** A row without conditions is the one for “otherwise”. */
interface Row {
  value: Run;
  conditions?: Run[];
}

function rowsOf(group: Group, reading: Reading): Row[] {
  const rows = split(group, (item) => is(item, "\\\\")).filter(({ items }) => items.length > 0);
  if (rows.length === 0) throw new TextError("These cases are empty.", group.at);
  const isWord = (item: Item): boolean =>
    isKeyword(item, reading, ...CONDITION_WORDS, "otherwise", "else");
  return rows.map((row, i) => {
    // A modulus may have a column of its own, and then a comma may end it.
    const isColumn = (k: number): boolean =>
      is(row.items[k], "&") && modulusIn(slice(row, k + 1, k + 2)) === 0;
    const column = row.items.findIndex((_, k) => isColumn(k));
    const cut = row.items.findIndex((item, k) =>
      k > 0 && !isColumn(k) && (is(item, "&") || isWord(item) ||
        column > 0 && k > column && is(item, ","))
    );
    const [value, condition] = [
      slice(row, 0, cut),
      slice(row, cut + Number(is(row.items[cut], ","))),
    ]
      .map(({ items, end }) =>
        withoutComma({ items: items.filter((item) => !is(item, "&")), end })
      );
    if (cut < 0 || condition.items.length === 0) {
      throw new TextError("A case is a value, an & and its condition.", startOf(row));
    }
    const [first, second] = condition.items;
    if (!second && i === rows.length - 1 && isKeyword(first, reading, "otherwise", "else")) {
      return { value };
    }
    const rest = second && isWord(first) ? slice(condition, 1) : condition;
    return { value, conditions: commaSeparated(rest, reading) };
  });
}

export function casesValue(group: Group, reading: Reading): Part {
  const rows = rowsOf(group, reading);
  const isClaim = ({ value: { items, end }, conditions }: Row): boolean =>
    !!conditions && hasRelation({ items: pairBars(items), end });
  if (rows.every(isClaim)) {
    return joinedBy("and", rows.map((row) => provided(row.value, row.conditions!, reading)));
  }
  const last = rows.at(-1)!.conditions
    ? operation("noCase", [], group.at)
    : formula(rows.pop()!.value, reading);
  return rows.reduceRight((otherwise, { value, conditions }) => {
    const condition = joinedBy("and", conditions!.map((run) => formula(run, reading)));
    return operation("if", [condition, formula(value, reading), otherwise], group.at);
  }, last);
}

/**
 * A relation to cases that are no one value: they have their own moduli, bring in letters, or may
 * leave some numbers out. It claims each case, wherever that applies.
 */
export function claimByCases(run: Run, reading: Reading): Part | undefined {
  const place = run.items.findLastIndex((item) => isGroup(item, "\\cases"));
  if (place < 0 || !hasRelation(slice(run, 0, place))) return undefined;
  const rows = rowsOf(run.items[place] as Group, reading);
  const isValue = !rows.at(-1)!.conditions &&
    rows.every(({ value, conditions = [] }) =>
      modulusIn(value) < 0 && !conditions.some((condition) => hasNewLetter(condition, reading))
    );
  if (isValue) return undefined;
  const claims = rows.map(({ value, conditions }) => {
    const claim = withValue(run, place, value);
    if (conditions) return provided(claim, conditions, reading);
    const others = rows.slice(0, -1).map((row) => solvable(row.conditions!, reading));
    if (others.length === 0) return formula(claim, reading);
    const none = operation("not", [joinedBy("or", others)]);
    return operation("implies", [none, formula(claim, reading)]);
  });
  return joinedBy("and", claims);
}

function modulusIn({ items }: Run): number {
  return items.findIndex((item) => isModulus(item) || is(item, "\\pmod"));
}

function hasNewLetter({ items }: Run, reading: Reading): boolean {
  return items.some((item) => item.kind === "word" && !item.isWhole && !isNamed(item, reading));
}

/** `run` with `value` where its cases stand, and that value's modulus at the end. */
function withValue({ items, end }: Run, place: number, value: Run): Run {
  if (place === items.length - 1 && hasRelation({ items: [items[place - 1]], end })) {
    return { items: [...items.slice(0, place), ...value.items], end: value.end };
  }
  const cut = modulusIn(value) < 0 ? value.items.length : modulusIn(value);
  const group = inBrackets(slice(value, 0, cut));
  return { items: [...items.with(place, group), ...value.items.slice(cut)], end };
}
