/** The small changes that misprints are. One is offered only if it holds on a whole sweep. */
import { type Link, linkTex } from "../display/chains.ts";
import { MILLISECOND, withBudget, workLeft } from "../../base/budget.ts";
import { hasHeld, MOST_WORK, sweepOf } from "./sweep.ts";

interface Edit {
  at: number;
  length: number;
  text: string;
}

const MOST_EDITS = 160;
const WORK = 1000 * MILLISECOND;
/** On fewer instances, one of so many changes may hold by chance. */
const LEAST_INSTANCES = 5;

export function claimOf(link: Link): string {
  return `claim $${linkTex(link)}$`;
}

/** "old → new". `next` is the link after it in its chain, which a change to their member must suit. */
export function mendOf(
  head: readonly string[],
  link: Link,
  next: Link | undefined,
  source: string,
): string | undefined {
  return withBudget(WORK, () => firstMend(head, link, next, source)) ?? lowerModulus(head, link);
}

function holdsUnder(head: readonly string[], link: Link): boolean {
  if (workLeft() < MOST_WORK) return false;
  const swept = sweepOf([...head, claimOf(link)]);
  const least = head.some((line) => /^for (?!indeterminate)/.test(line)) ? LEAST_INSTANCES : 1;
  return swept !== undefined && hasHeld(swept) && swept.found.instances >= least;
}

function firstMend(
  head: readonly string[],
  link: Link,
  next: Link | undefined,
  source: string,
): string | undefined {
  const holds = (changed: Link): boolean => holdsUnder(head, changed);
  // A change easily makes an inequality true, and so tells nothing.
  if (!/^(?:=|\\equiv|≡)$/.test(link.sign)) return undefined;
  const candidates = [signs, numbers, scripts, factors].flatMap((kind) =>
    (["right", "left"] as const).flatMap((side) => kind(link[side]).map((edit) => ({ side, edit })))
  ).slice(0, MOST_EDITS);
  let fallback: string | undefined;
  for (const { side, edit } of candidates) {
    const changed = applied(link[side], edit);
    if (!holds({ ...link, [side]: changed })) continue;
    const words = described(link[side], edit, source);
    if (
      next?.left !== link.right || holds({ ...next, left: side === "right" ? changed : next.left })
    ) {
      return words;
    }
    fallback ??= words;
  }
  return fallback;
}

function lowerModulus(head: readonly string[], link: Link): string | undefined {
  const power = /^(.*)\^\s*\{?(\d)\}?$/.exec(link.modulus ?? "");
  if (!power || Number(power[2]) < 2) return undefined;
  const modulus = power[2] === "2" ? power[1] : `${power[1]}^${Number(power[2]) - 1}`;
  if (holdsUnder(head, { ...link, modulus })) return `\\pmod{${link.modulus}} → \\pmod{${modulus}}`;
}

function applied(tex: string, { at, length, text }: Edit): string {
  return tex.slice(0, at) + text + tex.slice(at + length);
}

/** With the terms around the change, as far as the author's own text has them. */
function described(tex: string, edit: Edit, source: string): string {
  const squeezed = (text: string): string => text.replace(/[\s&]/g, "");
  const [before, after] = [tex.slice(0, edit.at), tex.slice(edit.at + edit.length)];
  const old = tex.slice(edit.at, edit.at + edit.length);
  const cuts = [400, 16, 8, 3].map((reach) => [
    before.length <= reach ? before : before.slice(-reach).replace(/^[a-zA-Z]+/, ""),
    after.length <= reach ? after : after.slice(0, reach).replace(/\\[a-zA-Z]*$/, ""),
  ]);
  const [left, right] = cuts.find(([u, v]) => squeezed(source).includes(squeezed(u + old + v))) ??
    cuts[0];
  return `${(left + old + right).trim()} → ${(left + edit.text + right).trim()}`;
}

function editsAt(
  tex: string,
  pattern: RegExp,
  texts: (match: RegExpExecArray) => string[],
): Edit[] {
  return [...tex.matchAll(pattern)].flatMap((match) =>
    texts(match).map((text) => ({ at: match.index, length: match[0].length, text }))
  );
}

function signs(tex: string): Edit[] {
  const flips = editsAt(tex, /[-+]/g, ({ 0: sign, index }) => {
    if (sign === "+") return ["-"];
    return [/(?:^|[({=])\s*$/.test(tex.slice(0, index)) ? "" : "+"];
  });
  return /^(?:[-[]|0$)/.test(tex) ? flips : [...flips, { at: 0, length: 0, text: "-" }];
}

function numbers(tex: string): Edit[] {
  return editsAt(tex, /(?<=(?:frac\d?|[_^]))\d|\d+/g, ([digits]) => {
    const n = Number(digits);
    return [...new Set([n - 1, n + 1, 2 * n, n / 2, n - 2, n + 2])]
      .filter((m) => Number.isSafeInteger(m) && m >= 0 && m !== n).map(String);
  });
}

/** Exponents, indices and the limits of sums, moved by one. */
function scripts(tex: string): Edit[] {
  return editsAt(tex, /(?<=[_^])(?:[a-z]|\{[^{}=<]*[a-z][^{}=<]*\})/g, ([script]) => {
    const inside = script.replace(/^\{|\}$/g, "");
    const shorter = inside.replace(/[-+]\s*1$/, "");
    return shorter === inside ? [`{${inside}-1}`, `{${inside}+1}`] : [`{${shorter}}`];
  });
}

/** A coefficient or an exponent that was left out. */
function factors(tex: string): Edit[] {
  return [
    ...editsAt(tex, /(?<=^|[-+])(?=\s*[a-zA-Z\\(])/g, () => ["2"]),
    ...editsAt(tex, /(?<=[)}]|(?<![\\a-zA-Z_^])[a-z])(?![\^_{(a-z=])/g, () => ["^2"]),
  ];
}
