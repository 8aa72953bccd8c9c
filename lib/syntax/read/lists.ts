/** Lists that share a relation, as in x, y ∈ Z and 0 ≤ i, j ≤ n, and conditions added in brackets. */
import { is, isGroup, type Item, type Run, slice, split } from "./items.ts";
import { commaSeparated } from "./logic.ts";
import { canonical, isCallable, isKeyword, typeOfVariable } from "./names.ts";
import type { Reading } from "./reading.ts";
import { RELATIONS } from "./relations.ts";
import { LETTERS } from "./vocabulary.ts";

/** The name that a run spells: k, k_1, \alpha. */
function nameIn({ items }: Run): string | undefined {
  const [first, sign, script, more] = items;
  const stem = first?.kind === "word" ? first.text : LETTERS.get(first?.text)?.[0];
  if (!stem || more || !sign) return stem && !more ? canonical(stem) : undefined;
  const [index, further] = isGroup(script, "{") ? script.items : [script];
  const isIndex = is(sign, "_") && !further && /^[\p{L}\d]+$/u.test(index?.text ?? "");
  return isIndex ? canonical(`${stem}_${index.text}`) : undefined;
}

/** The names of k, [x, y] or (x, y). */
export function patternIn(run: Run): string[] | undefined {
  const [first, more] = run.items;
  if (more || !isGroup(first, "[", "(", "{")) {
    const name = nameIn(run);
    return name ? [name] : undefined;
  }
  if (first.text === "{") return patternIn(first);
  const names = split(first, (item) => is(item, ",")).map(nameIn);
  return names.every((name) => name !== undefined) ? names : undefined;
}

export function hasRelation({ items }: Run): boolean {
  return items.some((item) => is(item, ...RELATIONS));
}

/** Each name of a list with the relation that the list shares. Other runs stay as they are. */
export function withListsSpread(runs: readonly Run[], reading: Reading): Run[] {
  const isBare = (run: Run | undefined): boolean => {
    const name = run && nameIn(run);
    return !!name && !/^(true|false)$/i.test(name) && typeOfVariable(name, reading) !== "truth";
  };
  const spread: Run[] = [];
  for (let i = 0; i < runs.length; i++) {
    const before = spread.at(-1);
    if (before && is(before.items.findLast(isRelation), "!=") && isValue(runs[i], isBare)) {
      const head = before.items.slice(0, before.items.findLastIndex(isRelation) + 1);
      spread.push({ ...runs[i], items: [...head, ...runs[i].items] });
      continue;
    }
    const [head, first] = isBare(runs[i]) ? [[], runs[i]] : lowerBound(runs[i]);
    let last = i + 1;
    while (isBare(runs[last])) last++;
    const [final, tail] = runs[last] ? cutAtVerb(runs[last], reading) : [];
    const names = [first, ...runs.slice(i + 1, last), final];
    const isList = names.every(isBare) && (head.length === 0 || is(tail![0], "<", "<=")) &&
      !names.some((run) => tail!.some((item) => item.text === nameIn(run!)));
    if (!isList) spread.push(runs[i]);
    else {
      spread.push(...names.map((run) => ({ ...run!, items: [...head, ...run!.items, ...tail!] })));
      i = last;
    }
  }
  return spread;
}

function isRelation(item: Item): boolean {
  return is(item, ...RELATIONS);
}

function isValue(run: Run, isBare: (run: Run) => boolean): boolean {
  const isPower = run.items.length === 3 && is(run.items[1], "^") && isBare(slice(run, 0, 1));
  return isBare(run) || isPower || (run.items.length === 1 && run.items[0].kind === "number");
}

/** 0 ≤ and i, of 0 ≤ i. */
function lowerBound(run: Run): [head: Item[], rest?: Run] {
  const signs = run.items.filter(isRelation);
  if (signs.length !== 1 || !is(signs[0], "<", "<=")) return [[]];
  const cut = run.items.indexOf(signs[0]) + 1;
  return [run.items.slice(0, cut), slice(run, cut)];
}

/** j and ≤ n, of j ≤ n. */
function cutAtVerb(run: Run, reading: Reading): [Run?, Item[]?] {
  const cut = run.items.findIndex((item) =>
    isRelation(item) || isKeyword(item, reading, "is", "are", "odd", "even", "prime")
  );
  return cut > 0 ? [slice(run, 0, cut), run.items.slice(cut)] : [];
}

/** A claim without the conditions that follow it in brackets, as in p = x² + y² (2 ∤ x), and those. */
export function withoutAside(run: Run, reading: Reading): [Run, aside: Run[]] {
  const [before, last] = [run.items.at(-2), run.items.at(-1)];
  if (!isGroup(last, "(") || is(last.items[0], "mod") || !before) return [run, []];
  const isValue = last.items.some((item) => is(item, "?") || item.text === "else") ||
    last.items.filter((item) => is(item, "|")).length > 1;
  const followsOperand = before.kind === "group" || is(before, ",") ||
    (before.kind !== "symbol" && !isCallable(before, reading));
  if (isValue || !followsOperand || !hasRelation(last) || !hasRelation(run)) return [run, []];
  const main = slice(run, 0, run.items.length - 1);
  return [
    is(before, ",") ? slice(main, 0, main.items.length - 1) : main,
    commaSeparated(last, reading),
  ];
}
