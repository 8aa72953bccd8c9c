/** Cuts a paragraph into sentences. */
import type { Formula, Run } from "../../paper/tex/manuscript.ts";

const FULL_STOP =
  /(?<=[.?!][)”"']?)(?<!\b(?:i\.e|e\.g|cf|resp|Eqs?|eqs?|Thm|viz|al|pp?|[A-Z])\.)\s+(?![a-z\d])/;
const LAYOUT =
  /\\end\s*\{[^}]*\}|\\(?:end[a-z]+|qedhere|qed|q?quad|square|Box)\b|\\[,;! \\]|[\s&}]/g;

/** The mark of punctuation that ends a formula, if any. */
export function lastMark(formula: Formula): string {
  return /(?<!\\right|dots|\.\.)[.?,;]$/.exec(
    (formula.rows.at(-1)?.tex ?? "").replace(LAYOUT, ""),
  )?.[0] ?? "";
}

export function sentencesOf(runs: readonly Run[]): Run[][] {
  const sentences: Run[][] = [[]];
  runs.forEach((run, i) => {
    if (run.kind === "words") {
      run.text.split(FULL_STOP).forEach((text, j) => {
        if (j > 0) sentences.push([]);
        if (text.trim()) sentences.at(-1)!.push({ kind: "words", text });
      });
      return;
    }
    sentences.at(-1)!.push(run);
    const next = runs[i + 1];
    const words = next?.kind === "words" ? next.text : "";
    const isEnd = /[.?]/.test(lastMark(run)) || (run.isDisplay && /^\s*[A-Z][a-z]/.test(words));
    if (isEnd && !/^\s*[a-z]/.test(words)) sentences.push([]);
  });
  return withHereJoined(sentences.filter((sentence) => sentence.length > 0));
}

/** "Here p is a prime." governs the display before it, as a "where" would. */
function withHereJoined(sentences: Run[][]): Run[][] {
  const joined: Run[][] = [];
  const isDisplay = (run?: Run) => run?.kind === "formula" && run.isDisplay;
  for (const sentence of sentences) {
    const [first, ...rest] = sentence;
    const before = joined.at(-1);
    const opening = /^\s*Here(?: and (?:below|throughout|in what follows))?,?\s*$/;
    if (
      first.kind === "words" && opening.test(first.text) && isDisplay(before?.at(-1)) &&
      !sentence.some(isDisplay)
    ) before!.push({ kind: "words", text: " where " }, ...rest);
    else joined.push(sentence);
  }
  return joined;
}
