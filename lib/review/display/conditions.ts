/** The conditions that stand inside a display, as in “(n ≥ 1)” or “for odd n”. */
import { atomsOf, isRelation, textOf } from "./atoms.ts";

export interface Conditions {
  /** Lines of a conjecture file. */
  lines: string[];
  /** What was not understood. */
  unread: string[];
}

const LETTER = String.raw`(?:[a-zA-Z]|\\ell)`;
const LETTERS = `${LETTER}(?:\\s*,\\s*${LETTER})*`;
const DOTS = String.raw`(?:\\[lc]?dots[cb]?|\.\.\.)`;
const LIST = new RegExp(`^(${LETTERS})\\s*=\\s*([^=]+?),?\\s*${DOTS}\\s*(?:,\\s*(.+))?$`);
const SHARED = new RegExp(`^(${LETTERS})\\s*((?:[<>]|\\\\(?:[lg]e|ne|in)).*)$`);
const LONE_LETTERS = new RegExp(`^${LETTERS}$`);
const FILLERS =
  /(?<![\\a-zA-Z])(?:for|all|any|every|each|if|when|whenever|where|with|provided|that|is|are|an(?= )|integers?|numbers?)(?![a-zA-Z])|\\forall/g;
const PROPERTY = /(?<![\\a-zA-Z])(?:a )?(odd|even|prime|positive|non-?negative)s?(?![a-zA-Z])/g;
const SETS: readonly [RegExp, string][] = [
  [/^\\in\W*(?:mathbb|Bbb|mathbf)\W*(?:Z\W*\+|Z\W*>\s*0|N\W*[*+])\W*$/, ">= 1"],
  [/^\\in\W*(?:mathbb|Bbb|mathbf)\W*(?:Z\W*geq?\s*0|N\W*0)\W*$/, ">= 0"],
];

/** Whether TeX that follows a formula restricts its letters, and is no formula of its own. */
export function looksLikeCondition(tex: string): boolean {
  return LIST.test(tex) || SHARED.test(tex) || /^\\forall/.test(tex) ||
    /^-?\d+\s*(?:<|\\le|\\n?mid)[^=]*$/.test(tex) || /^\|\w\|\s*</.test(tex) ||
    /^\w\s*\\text\w*\s*\{[^}]*(?:odd|even|prime)/.test(tex);
}

export function conditionsIn(tex: string): Conditions {
  const plain = tex
    .replace(/\\(?:text(?:rm|up|normal|it)?|[mh]box|mathrm)\s*\{((?:[^{}]|\{[^{}]*\})*)\}/g, " $1 ")
    .replace(/\$|~|\\[,;:! ]|\\q?quad/g, " ");
  const found: Conditions = { lines: [], unread: [] };
  for (const clause of plain.split(/(?<![\\a-z])(?:and|with|where)(?![a-z])|;/).flatMap(clauses)) {
    const lines = linesOf(clause);
    if (lines) found.lines.push(...lines);
    else found.unread.push(clause);
  }
  return found;
}

/** A comma ends a clause only between two that have a relation or a property. */
function clauses(text: string): string[] {
  const parts: string[][] = [[]];
  for (const atom of atomsOf(text)) {
    if (atom === ",") parts.push([]);
    else parts.at(-1)!.push(atom);
  }
  const isWhole = (part: string): boolean =>
    atomsOf(part).some(isRelation) || part.search(PROPERTY) >= 0;
  const joined: string[] = [];
  const texts = parts.map((part) => part.join("").trim().replace(/(?<!\.)\.$/, "")).filter(Boolean);
  texts.forEach((part, i) => {
    const last = joined.at(-1);
    const startsList = LONE_LETTERS.test(part) && texts.slice(i).some(isWhole);
    if (last === undefined || (isWhole(last) && (isWhole(part) || startsList))) joined.push(part);
    else joined[joined.length - 1] += `,${part}`;
  });
  return joined;
}

function linesOf(clause: string): string[] | undefined {
  const properties = [...clause.matchAll(PROPERTY)].map(([, word]) => word);
  const tex = clause.replace(PROPERTY, " ").replace(FILLERS, " ").replace(/\s+/g, " ").trim();
  if (/^(?:\|\w\|\s*<.*)?$/.test(tex)) return properties.length > 0 ? undefined : [];
  if (/(?<![\\a-zA-Z{])(?:[a-z]{4}|or\b|not\b)/.test(tex)) return undefined;
  const [list, shared] = [LIST.exec(tex), SHARED.exec(tex)];
  const head = LONE_LETTERS.test(tex) ? tex : (list ?? shared)?.[1];
  if (!head) return properties.length > 0 ? undefined : [`assume $${textOf(atomsOf(tex))}$`];
  const lines: string[] = [];
  for (const name of head.split(/\s*,\s*/)) {
    lines.push(...properties.map((word) => {
      if (/tive$/.test(word)) return `assume ${name} >= ${word === "positive" ? 1 : 0}`;
      return `assume ${name} is ${word}`;
    }));
    if (list) {
      const [first, second] = list[2].split(",");
      const step = Number(second) - Number(first);
      if (/\\pm/.test(tex) || step < 1) return undefined;
      lines.push(`assume $${name} \\ge ${first}$`);
      if (step > 1) lines.push(`assume ${name} ≡ ${first} (mod ${step})`);
      if (list[3]) lines.push(`assume $${name} \\le ${list[3]}$`);
    } else if (shared) {
      const bound = SETS.find(([set]) => set.test(shared[2]))?.[1];
      lines.push(bound ? `assume ${name} ${bound}` : `assume $${name} ${shared[2]}$`);
    }
  }
  return lines;
}
