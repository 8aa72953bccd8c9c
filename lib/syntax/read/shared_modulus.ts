/** Congruences that share the modulus of the last, as in u ≡ v, x ≡ y (mod m). */
import { is, type Item } from "./items.ts";
import { isKeyword } from "./names.ts";
import { CONDITION_WORDS } from "./quantifiers.ts";
import type { Reading } from "./reading.ts";
import { isModulus, RELATIONS } from "./relations.ts";

/** Gives each its own copy, at every depth. */
export function withModulusShared(given: readonly Item[], reading: Reading): Item[] {
  const items = given.map((item) =>
    item.kind === "group" ? { ...item, items: withModulusShared(item.items, reading) } : item
  );
  const isSign = (item: Item): boolean => is(item, "≡", "≢");
  const isLink = (item: Item): boolean => is(item, ",", "and", "or");
  const startsModulus = (item: Item): boolean => isModulus(item) || is(item, "\\pmod", "mod");
  const isBarrier = (item: Item): boolean =>
    is(item, "implies", "⟺", "⇎", "?", ":", "&", "\\\\", "∃", "∀") ||
    isKeyword(item, reading, "else", "with", ...CONDITION_WORDS);
  const after = (start: number, test: (item: Item) => boolean): number =>
    (items.findIndex((item, i) => i > start && test(item)) + 1 || items.length + 1) - 1;
  const signs = items.flatMap((item, i) => isSign(item) ? [i] : []);
  // From the right, so that a copy is passed on.
  for (let k = signs.length - 2; k >= 0; k--) {
    const between = items.slice(signs[k] + 1, signs[k + 1]);
    const first = between.findIndex(isLink);
    const count = between.filter(isLink).length;
    const isPair = count === 2 && is(between[first], ",") && is(between[first + 1], "and", "or");
    const isOther = (item: Item): boolean =>
      startsModulus(item) || isBarrier(item) || is(item, ...RELATIONS.filter((r) => r !== "|"));
    if ((count !== 1 && !isPair) || between.some(isOther)) continue;
    const start = after(signs[k + 1], (item) => startsModulus(item) || isBarrier(item));
    if (!items[start] || isBarrier(items[start])) continue;
    const end = isModulus(items[start])
      ? start + 1
      : after(start, (u) => isLink(u) || isBarrier(u));
    const link = between[first + count - 1];
    const word: Item = is(link, ",") ? { kind: "symbol", text: "and", at: link.at } : link;
    items.splice(signs[k] + 1 + first, count, ...items.slice(start, end), word);
  }
  return items;
}
