/** The least and the greatest: of a list, of a set, or of a term under conditions. */
import { over, underConditions } from "./binders.ts";
import { pairBars } from "./brackets.ts";
import { listIn } from "./calls.ts";
import type { Cursor } from "./cursor.ts";
import { type Group, is, isGroup, type Run } from "./items.ts";
import { hasRelation } from "./lists.ts";
import { commaSeparated } from "./logic.ts";
import { isKeyword, needsArguments } from "./names.ts";
import { operation } from "./nodes.ts";
import type { Part, Reading } from "./reading.ts";
import { inBracesOrSet, isByRule } from "./sets.ts";
import { operand } from "./operands.ts";
import { TextError } from "./text_error.ts";

export function extreme(name: "min" | "max", at: number, cursor: Cursor, reading: Reading): Part {
  const ofSet = (set: Part): Part => operation(`${name}Of`, [set], at);
  if (is(cursor.peek(), "_")) return ofSet(underConditions(cursor, reading, at));
  const next = cursor.peek();
  if (next?.kind === "word" && reading.isTex) return ofSet(operand(cursor, reading));
  if (!isGroup(next, "(", "{", "\\{")) throw new TextError(needsArguments(name, name), at);
  let group = cursor.take() as Group;
  const [only, more] = group.items;
  if (!more && isGroup(only, "{", "\\{")) group = only;
  if (group.text !== "(" && isByRule(group)) return ofSet(inBracesOrSet(group, reading));
  const [term, ...rest] = commaSeparated(group, reading);
  if (rest.some((run) => isCondition(run, reading))) {
    return ofSet(over("setOf", term, rest, reading, at));
  }
  const parts = listIn(group, reading);
  const isSet = parts.length === 1 && parts[0].expr.type.startsWith("set");
  return isSet ? ofSet(parts[0]) : operation(name, parts, at);
}

function isCondition({ items, end }: Run, reading: Reading): boolean {
  return hasRelation({ items: pairBars(items), end }) &&
    !items.some((item) => is(item, "?") || isKeyword(item, reading, "else"));
}
