/** Tokens and bracketed groups, and small questions about a list of them. */
import type { Token } from "./tokens.ts";

/** Items between two places. `end` is where whatever follows them stands. */
export interface Run {
  items: readonly Item[];
  end: number;
}

export interface Group extends Run {
  kind: "group";
  /** The opening bracket. */
  text: string;
  typed?: string;
  at: number;
  items: Item[];
  isSpaced?: boolean;
}

export type Item = Token | Group;

export function is(item: Item | undefined, ...symbols: string[]): boolean {
  return item?.kind === "symbol" && symbols.includes(item.text);
}

export function isGroup(item: Item | undefined, ...brackets: string[]): item is Group {
  return item?.kind === "group" && brackets.includes(item.text);
}

export function endsOperand(item: Item | undefined): boolean {
  return item !== undefined && (item.kind !== "symbol" || is(item, "!", "∅", "∞", "ℤ", "ℕ"));
}

export function startOf({ items, end }: Run): number {
  return items[0]?.at ?? end;
}

export function slice({ items, end }: Run, from: number, to = items.length): Run {
  return { items: items.slice(from, to), end: items[to]?.at ?? end };
}

export function split(run: Run, isSeparator: (item: Item, i: number) => boolean): Run[] {
  const runs: Run[] = [];
  let from = 0;
  run.items.forEach((item, i) => {
    if (!isSeparator(item, i)) return;
    runs.push(slice(run, from, i));
    from = i + 1;
  });
  return from === 0 ? [run] : [...runs, slice(run, from)];
}

/** An item as it was typed, which is how a message has to name it. */
export function spelling(item: Item): string {
  return item.kind === "symbol" && item.typed || item.text;
}

export function inBrackets(run: Run): Group {
  return { kind: "group", text: "(", at: startOf(run), end: run.end, items: [...run.items] };
}

export function inBraces(item: Item): Group {
  return { kind: "group", text: "{", at: item.at, end: item.at, items: [item] };
}
