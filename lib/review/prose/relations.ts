/** Reads the outline of a formula that is a hypothesis: `0<k<p`, `a,b\in\mathbb N`, `k=1,\dots,m`. */
import type { Formula } from "../../paper/tex/manuscript.ts";
import { lettersOf } from "../definitions/mod.ts";
import { type Domain, type Said, unclear } from "./facts.ts";

const RELATION =
  /^(?:(?:\\not\s*)?(?::?=|<|>|\\(?:[lg]eq?(?:slant|q)?|[lg]t|neq?|equiv|in|notin|n?mid)(?![a-zA-Z]))|\\not\s*\||[≤≥≠≡∈])/;
const LETTER =
  /^(?:[a-zA-Z]|\\(?:ell|alpha|beta|gamma|delta|(?:var)?epsilon|theta|kappa|lambda|mu|nu|rho|sigma|tau|omega|xi|eta|zeta))(?:_\d|_\{\d+\})?'*$/;
const DOTS = /^(?:\\[lc]?dots[cb]?|\.\.\.|…)$/;

export function texOf(formula: Formula): string {
  return formula.rows.map((row) => row.tex).join(" ")
    .replace(/(?<!\\)\\[,;! ]|[&~]|\\displaystyle/g, " ").replace(/\s+/g, " ")
    .replace(/(?<!\.\.|\\right)[.,;]\s*$/, "").trim();
}

/** Splits outside all brackets, and keeps the separators at the odd places. */
export function splitOutside(tex: string, separator: RegExp): string[] {
  const pieces: string[] = [];
  let [depth, start] = [0, 0];
  for (let i = 0; i < tex.length; i++) {
    const found = depth === 0 ? separator.exec(tex.slice(i, i + 24))?.[0] : undefined;
    if (found) {
      pieces.push(tex.slice(start, i).trim(), found);
      start = i + found.length;
      i = start - 1;
    } else if ("([{".includes(tex[i])) depth++;
    else if (")]}".includes(tex[i])) depth--;
  }
  return [...pieces, tex.slice(start).trim()];
}

function listIn(tex: string): string[] {
  return splitOutside(tex, /^,/).filter((_, i) => i % 2 === 0);
}

export function hasRelation(tex: string): boolean {
  return splitOutside(tex, RELATION).length > 1 || /^[^|]+\|[^|]+$/.test(tex);
}

/** The names in `a, b`, or nothing if it is not a list of letters. */
export function namesIn(tex: string): string[] {
  const members = listIn(tex);
  return members.every((member) => LETTER.test(member))
    ? members.flatMap((member) => lettersOf(member).slice(-1))
    : [];
}

/** The letters that a formula is about: k in `0<k<p`, and p in `p>3`. */
export function subjectsOf(tex: string): string[] {
  const pieces = splitOutside(tex, RELATION);
  const sides = pieces.filter((_, i) => i % 2 === 0);
  if (sides.length > 2 && pieces.every((sign, i) => i % 2 === 0 || directionOf(sign))) {
    const isLastFree = directionOf(pieces[1]) === "down" && lettersOf(sides.at(-1)!).length === 0;
    return sides.slice(isLastFree ? 0 : 1, -1).flatMap(namesIn);
  }
  return namesIn(/^-?\d+$/.test(sides[0]) && sides.length === 2 ? sides[1] : sides[0]);
}

function directionOf(sign: string): "up" | "down" | undefined {
  return /^(?:<|≤|\\l)/.test(sign) ? "up" : /^(?:>|≥|\\g)/.test(sign) ? "down" : undefined;
}

export function domain(letter: string, domain: Domain): Said {
  return { kind: "domain", domain, subjects: [letter], letters: [letter] };
}

export function bound(
  letter: string,
  side: "lower" | "upper",
  tex: string,
  isStrict = false,
): Said {
  const letters = [letter, ...lettersOf(tex)];
  return { kind: "bound", side, tex, isStrict, subjects: [letter], letters };
}

export function condition(claim: string, letters: string[], topic?: string): Said {
  return { kind: "condition", claim, subjects: letters, letters, topic };
}

/** All that a formula says when it is supposed. */
export function saidBy(tex: string): Said[] {
  const parts = partsOf(tex);
  if (parts.length > 1) return parts.flatMap(saidBy);
  const pieces = splitOutside(tex, RELATION);
  const sides = pieces.filter((_, i) => i % 2 === 0);
  const signs = pieces.filter((_, i) => i % 2 === 1);
  const [letters, names] = [lettersOf(tex), namesIn(sides[0])];
  if (/^(?:\||\\[lr]?vert|\\left\|)\s*q\b.*<\s*1$/.test(tex.replace(/^0\s*<\s*/, ""))) return [];
  if (/\\to\b|\\rightarrow|\\Re\b|\\Im\b|\\subset|^\|.*\|\s*<\s*1$/.test(tex)) {
    return [unclear(`$${tex}$`, letters)];
  }
  if (signs.length === 1 && names.length > 0) {
    const members = /^(?:\\in|∈)$/.test(signs[0])
      ? membersOf(names, sides[1])
      : signs[0] === "="
      ? progression(names, sides[1])
      : undefined;
    if (members) return members;
  }
  if (signs.length > 0 && signs.every(directionOf)) {
    return inequalities(sides, signs, subjectsOf(tex));
  }
  // p = x² + y² ≡ 1 (mod 4)
  if (signs.length > 1 && signs[0] === "=" && /equiv/.test(signs[1])) {
    return [`${sides[0]}=${sides[1]}`, [sides[0], ...pieces.slice(3)].join(" ")].flatMap(saidBy);
  }
  if (signs.length > 0 && signs.every((sign) => sign === "=") && !/mod|\\pm/.test(tex)) {
    if (sides.every((side) => listIn(side).length === 1)) {
      const [first, ...others] = /^-?\d+$/.test(sides.at(-1)!) ? sides.toReversed() : sides;
      return others.map((other) => {
        const [left, right] = /^-?\d+$/.test(first) ? [other, first] : [first, other];
        const letters = lettersOf(`${left}=${right}`);
        return { kind: "equation", left, right, subjects: letters, letters, topic: `${left}=` };
      });
    }
    if (names.length === 1 && sides.length === 2) {
      return [condition(`${names[0]} in $\\{${sides[1]}\\}$`, letters, `${sides[0]}=`)];
    }
  }
  return [condition(`$${tex}$`, letters, topicOf(tex, sides, signs))];
}

/** `a>0, b>0` and `x,y\in Z,\quad x>y` are two hypotheses each. */
function partsOf(tex: string): string[] {
  const parts: string[] = [];
  let open: string[] = [];
  for (const member of listIn(tex.replace(/,?\s*\\q?quad\b|\\text\s*\{\s*and\s*\}/g, ","))) {
    if (member) open.push(member);
    if (!hasRelation(member)) continue;
    if (parts.length > 0 && open.length > 1 && namesIn(open[0]).length === 0) return [tex];
    parts.push(open.join(","));
    open = [];
  }
  return open.length > 0 ? [tex] : parts;
}

function topicOf(tex: string, sides: string[], signs: string[]): string | undefined {
  const modulus = /mod[\s{}]*([^{}()]+)/.exec(tex)?.[1].trim();
  if (modulus) return `${sides[0]} mod ${modulus}`;
  if (/mid|\|/.test(signs[0] ?? "")) return `${sides[1]} mod ${sides[0]}`;
  return /^\\ne|^\\not\s*=|≠/.test(signs[0] ?? "") ? `${sides[0]}=` : undefined;
}

function inequalities(sides: string[], signs: string[], subjects: string[]): Said[] {
  const said: Said[] = [];
  signs.forEach((sign, i) => {
    const [low, high] = directionOf(sign) === "up"
      ? [sides[i], sides[i + 1]]
      : [sides[i + 1], sides[i]];
    const isStrict = /^(?:[<>]|\\[lg]t)$/.test(sign);
    for (const small of listIn(low)) {
      for (const large of listIn(high)) {
        const [[below], [above]] = [namesIn(small), namesIn(large)];
        if (subjects.includes(below)) said.push(bound(below, "upper", large, isStrict));
        else if (subjects.includes(above)) said.push(bound(above, "lower", small, isStrict));
        else if (!DOTS.test(small) && !DOTS.test(large)) {
          const tex = `${small} ${isStrict ? "<" : "\\le"} ${large}`;
          said.push(condition(`$${tex}$`, lettersOf(tex)));
        } else said.push(unclear(`$${sides.join(", ")}$`, lettersOf(sides.join(","))));
      }
    }
  });
  // In 1 ≤ j ≤ k the least value of j is one of k too.
  const least = directionOf(signs[0]) === "up" ? sides[0] : sides.at(-1)!;
  if (/^-?\d+$/.test(least) && new Set(signs.map(directionOf)).size === 1 && subjects.length > 1) {
    said.push(...subjects.map((letter) => bound(letter, "lower", least)));
  }
  return said;
}

function membersOf(names: string[], set: string): Said[] | undefined {
  const listed = /^(?:\\left)?\\\{(.*?)(?:\\right)?\\\}$/.exec(set);
  if (listed) return progression(names, listed[1]) ?? finiteSet(names, listed[1]);
  const plain = set.replace(/\\(?:mathbb|Bbb|mathbf|bf|bold|mathds|mathrm)|[{}\s]/g, "")
    .replace(/\\geq?(?:slant)?/, "≥");
  const [, letter, mark] = /^\\?([NZQRCP])\1?(.*)$/.exec(plain) ?? [];
  const least = /^[_^](?:\+|>0)$/.test(mark) || (letter === "N" && /^(?:\^\*|\^\\ast)?$/.test(mark))
    ? "1"
    : letter === "N" && /^(?:[_^]0|\\cup\\0\\)$/.test(mark)
    ? "0"
    : /^[_^]≥(\d+)$/.exec(mark)?.[1];
  const isNonzero = /^(?:\\setminus|\\backslash|-)\\0\\$|^\^(?:\*|\\times)$/.test(mark);
  const isAdic = letter === "Z" && /^_\(?p\)?$/.test(mark);
  if (!letter || (mark && !least && !isNonzero && !isAdic)) {
    return [unclear(`$${names.join(", ")} \\in ${set}$`, names)];
  }
  const kind = letter === "P" ? "prime" : /[NZ]/.test(letter) && !isAdic ? "integer" : "number";
  return names.flatMap((name) => [
    domain(name, kind),
    ...least ? [bound(name, "lower", least)] : [],
    ...isNonzero && !least ? [condition(`${name} != 0`, [name])] : [],
    ...isNonzero && letter === "N" && !least ? [bound(name, "lower", "1")] : [],
  ]);
}

function finiteSet(names: string[], members: string): Said[] {
  if (!listIn(members).every((member) => /^(?:-|\\pm)?\s*\d+$/.test(member))) {
    return names.map((name) =>
      condition(`${name} in $\\{${members}\\}$`, [name, ...lettersOf(members)])
    );
  }
  const size = Math.max(...members.match(/\d+/g)!.map(Number));
  return names.flatMap((name) => [
    domain(name, "integer"),
    bound(name, "lower", /-|\\pm/.test(members) ? `-${size}` : "0"),
    bound(name, "upper", `${size}`),
    condition(`${name} in $\\{${members}\\}$`, [name]),
  ]);
}

/** `1,2,\ldots,m`, `0,1,\ldots` or `1,3,5,\ldots`. */
function progression(names: string[], tex: string): Said[] | undefined {
  const terms = listIn(tex.replace(/,?\s*(\\[lc]?dots[cb]?|\.\.\.)\s*,?/, ",$1,")).filter(Boolean);
  const dots = terms.findIndex((term) => DOTS.test(term));
  if (dots < 0) {
    return terms.length > 1 && terms.every((term) => /^-?\d+$/.test(term))
      ? finiteSet(names, tex)
      : undefined;
  }
  const first = terms.slice(0, dots).map(Number);
  const step = first.length > 1 ? first[1] - first[0] : 1;
  const isEven = first.length === 1 || first.every((term, i) => term === first[0] + i * step);
  if (dots === 0 || !isEven || !(step > 0)) return [unclear(`$${tex}$`, names)];
  return names.flatMap((name) => [
    domain(name, "integer"),
    bound(name, "lower", terms[0]),
    ...dots < terms.length - 1 ? [bound(name, "upper", terms.at(-1)!)] : [],
    ...step > 1 ? [condition(`${name} ≡ ${terms[0]} (mod ${step})`, [name])] : [],
  ]);
}
