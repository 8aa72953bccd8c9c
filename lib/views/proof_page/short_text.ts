import type { Value } from "../../syntax/values.ts";
import { valueUnicode } from "../../syntax/write/unicode.ts";
import type { Assignment } from "../../statements/run/instance.ts";

/** A value for a link or a table, in which long numbers keep only their ends. */
export function shortText(value: Value): string {
  return abridged(valueUnicode(value), 24);
}

/** A text in which numbers of more than `longest` digits keep only their ends. */
export function abridged(text: string, longest: number): string {
  return text.replace(
    /\d{13,}/g,
    (n) => n.length > longest ? `${n.slice(0, 6)}…${n.slice(-6)}` : n,
  );
}

/** n1 as it is written in prose: n_1. Quotes make one name of several letters. */
export function nameText(name: string): string {
  return name.replace(/^(?:\p{L}{2,}|[α-ω])/u, '"$&"')
    .replace(/\d+$/, (index) => index.length > 1 ? `_(${index})` : `_${index}`);
}

/** As in "a = 2, b = 3". */
export function assignmentText(values: Assignment): string {
  return Object.entries(values)
    .map(([name, value]) => `$${nameText(name)} = ${shortText(value)}$`).join(", ");
}
