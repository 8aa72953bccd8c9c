/** Notation that has two readings: it is settled where only one makes sense, and else refused. */
import { type Group, type Item, tooDeep } from "./brackets.ts";
import { is } from "./items.ts";
import { MAX_NESTING } from "./limits.ts";
import { TextError } from "./text_error.ts";

function endsOperand(item: Item | undefined): boolean {
  return item !== undefined && (item.kind !== "symbol" || is(item, "!"));
}

/** Whether the next bar after `start` can only be a closing one, as in 2|x| < p. */
function isClosedLater(items: Item[], start: number): boolean {
  let i = start + 1;
  while (i < items.length && !is(items[i], "|")) i++;
  return i < items.length && endsOperand(items[i - 1]) && !endsOperand(items[i + 1]);
}

/** Turns |u| into a group. A bar that follows an operand and closes nothing means "divides". */
export function pairBars(items: Item[]): Item[] {
  const top: Item[] = [];
  const open: Group[] = [];
  for (const [i, item] of items.entries()) {
    const into = open.at(-1)?.items ?? top;
    const followsOperand = endsOperand(into.at(-1));
    if (!is(item, "|")) into.push(item);
    else if (followsOperand && open.length === 0 && !isClosedLater(items, i)) into.push(item);
    else if (followsOperand && open.length > 0) open.pop()!.end = item.at;
    else {
      const group: Group = { kind: "group", text: "|", at: item.at, end: item.at, items: [] };
      into.push(group);
      if (open.push(group) > MAX_NESTING) throw tooDeep(item.at);
    }
  }
  if (open.length > 0) throw new TextError("This | is never closed.", open[0].at);
  return top;
}

export function ambiguousDivider({ text, at }: Item): TextError {
  const readings = text === "/" ? "(u/v)w or u/(vw)" : "(u mod v)w or u mod (vw)";
  return new TextError(`This is ambiguous: it could be ${readings}. Add brackets.`, at);
}

/** Refuses what mathjs would read one way where people often mean another. */
export function refuseAmbiguous(items: Item[]): void {
  const double = items.find((item, i) => is(item, "!") && is(items[i - 1], "!"));
  if (double) throw new TextError("n!! is ambiguous. Write (n!)! or a product.", double.at);

  // On paper u = v mod m is a congruence. Who writes == or % means the remainder, unless v is a
  // bare number, whose remainder nobody would ask for.
  const i = items.findIndex((item) => is(item, "mod"));
  const sign = items.slice(0, Math.max(i, 0)).findLastIndex((item) => is(item, "==", "!="));
  if (sign < 0 || spelling(items[i]) === "%") return;
  const isOnNumeral = items[i - 1].kind === "number" &&
    i - sign === (is(items[i - 2], "-") ? 3 : 2);
  if (!isOnNumeral && ["==", "!="].includes(spelling(items[sign]))) return;
  const message = "This is ambiguous. For a congruence write u ≡ v (mod m), " +
    "and for a remainder u = mod(v, m).";
  throw new TextError(message, items[i].at);
}

function spelling(item: Item): string {
  return item.kind === "symbol" && item.typed || item.text;
}
