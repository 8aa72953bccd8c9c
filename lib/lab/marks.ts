/** Errors and warnings as an editor needs them: spans of the text, each with its fixes. */
import type { Fix, Problem } from "../statements/statement.ts";

/** Puts `text` for what stands between two offsets. */
export interface Change {
  from: number;
  to: number;
  text: string;
  /** What becomes of the text's meaning. A mended mistake had none. */
  meaning: "same" | "other" | "mended";
}

export interface Mark {
  severity: "error" | "warning";
  line: number;
  column: number;
  from: number;
  to: number;
  message: string;
  changes: Change[];
}

const WORD = /\\?\p{L}[\p{L}\p{N}]*(?:_\{?\d+\}?)?|\d+|[^\n]/uy;
const ADVICE = /(?:“([^“]+)”|(\S+))\. Did you mean (.+)\?$/;

/** `text` has \n for its line ends. */
export function marksIn(
  text: string,
  severity: Mark["severity"],
  problems: readonly Problem[],
): Mark[] {
  const lines = text.split("\n");
  const starts = [0];
  for (const { length } of lines) starts.push(starts.at(-1)! + length + 1);
  const offsetOf = ({ line, column }: Problem | Fix): number => {
    const i = Math.min(Math.max(line, 1), lines.length) - 1;
    return starts[i] + [...lines[i]].slice(0, Math.max(column - 1, 0)).join("").length;
  };
  return problems.map((problem) => {
    const { line, column, message, fixes = [] } = problem;
    const at = offsetOf(problem);
    WORD.lastIndex = at;
    const word = WORD.exec(text)?.[0] ?? "";
    const spellings = fixes.flatMap((fix): Change[] => {
      const from = offsetOf(fix);
      const meaning = fix.isAsRead ? "same" : "other";
      // The reader never saw a comment inside the span, which would be lost.
      if (!text.startsWith(fix.old, from)) return [];
      return [{ from, to: from + fix.old.length, text: fix.text, meaning }];
    });
    const changes = [...spellings, ...correction(text, at, word, message)];
    const { from, to } = changes.at(-1) ?? { from: at, to: at + word.length };
    return { severity, line, column, from, to, message, changes };
  });
}

/** For “Did you mean X?”. It is the word at the place, or else the one that the message names. */
function correction(text: string, at: number, word: string, message: string): Change[] {
  const [, quoted, bare, meant] = ADVICE.exec(message) ?? [];
  if (!meant) return [];
  const isAtPlace = /^(Unknown|A line starts)/.test(message);
  const old = isAtPlace ? word : quoted ?? bare;
  const from = isAtPlace ? at : wholeWordAfter(text, at, old);
  return from < 0 ? [] : [{ from, to: from + old.length, text: meant, meaning: "mended" }];
}

/** In the same block of lines, or −1. */
function wholeWordAfter(text: string, at: number, word: string): number {
  const [block] = text.slice(at).split(/\n(?:---|```|~~~)/, 1);
  const isInWord = (i: number): boolean => /[\p{L}\d-]/u.test(block[i] ?? "");
  let i = block.indexOf(word);
  while (i >= 0 && (isInWord(i - 1) || isInWord(i + word.length))) i = block.indexOf(word, i + 1);
  return i < 0 ? i : at + i;
}
