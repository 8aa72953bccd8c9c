/** Nests a list of tokens by its brackets and bars. */
import { MAX_NESTING } from "../limits.ts";
import { endsOperand, type Group, is, isGroup, type Item, spelling } from "./items.ts";
import { TextError, tooDeep } from "./text_error.ts";
import type { Token } from "./tokens.ts";

// deno-fmt-ignore
const CLOSING: ReadonlyMap<string, string> = new Map(Object.entries({
  "(": ")", "[": "]", "{": "}", "\\{": "\\}", "⌊": "⌋", "⌈": "⌉", "\\lvert": "\\rvert",
  "\\cases": "\\endcases", "⟨": "⟩",
}));
const CLOSERS = new Set(CLOSING.values());

export function nest(tokens: readonly Token[]): Item[] {
  const top: Item[] = [];
  const open: Group[] = [];
  for (const token of tokens) {
    const { kind, text, at, isSpaced, typed } = token;
    const innermost = open.at(-1);
    if (kind === "symbol" && CLOSERS.has(text)) {
      if (!innermost) throw new TextError(`This ${spelling(token)} closes no bracket.`, at);
      const expected = CLOSING.get(innermost.text);
      if (expected !== text) {
        throw new TextError(`Expected ${expected} here, but found ${text}.`, at);
      }
      innermost.end = at;
      markRemainderCalls(open.pop()!.items);
      const [only, more] = innermost.items;
      if (text === "}" && !more && isGroup(only, "\\cases")) {
        const around = open.at(-1)?.items ?? top;
        if (!is(around.at(-2), "^", "_", "\\frac") && !isGroup(around.at(-2), "{")) {
          around[around.length - 1] = only;
        }
      }
    } else if (kind === "symbol" && CLOSING.has(text)) {
      const group: Group = { kind: "group", text, at, end: at, items: [], isSpaced, typed };
      (innermost?.items ?? top).push(group);
      if (open.push(group) > MAX_NESTING) throw tooDeep(at);
    } else (innermost?.items ?? top).push(token);
  }
  const unclosed = open.at(-1);
  if (unclosed) throw new TextError(`This ${unclosed.text} is never closed.`, unclosed.at);
  markRemainderCalls(top);
  return top;
}

/** In mod(u, m), the word is a function's name and no operator. */
function markRemainderCalls(items: Item[]): void {
  items.forEach((item, i) => {
    if (!is(item, "mod") || endsOperand(items[i - 1])) return;
    const next = items[i + 1];
    if (isGroup(next, "(") && next.items.some((inner) => is(inner, ","))) {
      items[i] = { kind: "word", text: "mod", at: item.at, isSpaced: item.isSpaced, isWhole: true };
    }
  });
}

/** Whether the next bar after `start` can only be a closing one, as in 2|x| < p. */
function isClosedLater(items: readonly Item[], start: number): boolean {
  let i = start + 1;
  while (i < items.length && !is(items[i], "|")) i++;
  const after = items[i + 1];
  const isModulus = isGroup(after, "(") && is(after.items[0], "mod");
  return i < items.length && endsOperand(items[i - 1]) &&
    (!endsOperand(after) || isModulus || after.text === "is");
}

/** Turns |u| into a group. A bar that follows an operand and closes nothing means "divides". */
export function pairBars(items: readonly Item[]): readonly Item[] {
  if (!items.some((item) => is(item, "|"))) return items;
  const top: Item[] = [];
  const open: Group[] = [];
  for (const [i, item] of items.entries()) {
    const into = open.at(-1)?.items ?? top;
    const followsOperand = endsOperand(into.at(-1));
    if (!is(item, "|")) into.push(item);
    else if (followsOperand && open.length === 0 && !isClosedLater(items, i)) into.push(item);
    else if (followsOperand && open.length > 0) open.pop()!.end = item.at;
    else {
      const group: Group = { kind: "group", text: "\\lvert", at: item.at, end: item.at, items: [] };
      into.push(group);
      if (open.push(group) > MAX_NESTING) throw tooDeep(item.at);
    }
  }
  if (open.length > 0) throw new TextError("This | is never closed.", open[0].at);
  return top;
}
