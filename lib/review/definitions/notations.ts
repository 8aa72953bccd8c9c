/** Definitions of brackets, such as (a)_n, to which the reader gives a meaning of its own. */
import type { Equation } from "./equations.ts";

/** A left side, and the right sides that give it another meaning than the reader's. */
const NOTATIONS: readonly [left: RegExp, other?: RegExp][] = [
  [/^\(\\?[a-z]+\)_\{?\w\}?$/, /^\\?[a-z]+\(\\?[a-z]+-|\\prod[^(]*\(\\?[a-z]+-[a-z]/],
  [/^\([^;()]+;q\)_\{?(?:\w|\\infty)\}?$/, /\(1\+/],
  [/^\[[a-z]\](?:_\{?q\}?)?!?$/, /q\^\{-/],
  [/^\\[dt]?binom\{?\\?[a-z]+\}?\{?[a-z]\}?$/],
  [/^(?:\\genfrac\{?\[|\\begin\{bmatrix\}|\{?[a-z]\\brack|\[\{?[a-z]\\atop)/, /^[^q]*$/],
];

/** Whether it defines such brackets, and then whether as the reader takes them. */
export function notationIn({ sides, cue }: Equation): "usual" | "other" | undefined {
  if (!cue || sides.length < 2) return undefined;
  const [left, ...right] = sides.map((side) => side.replace(/\\left|\\right|\s/g, ""));
  const notation = NOTATIONS.find(([pattern]) => pattern.test(left));
  return notation && (notation[1]?.test(right.join("=")) ? "other" : "usual");
}
