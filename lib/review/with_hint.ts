import type { Formula, Manuscript, Part } from "../paper/tex/manuscript.ts";

/** The manuscript as it would be with the comment `% qproof: TEXT` just above a formula. */
export function withHint(manuscript: Manuscript, formula: Formula, text: string): Manuscript {
  const { file, line } = formula;
  const hint: Part = {
    kind: "hint",
    text: text.replace(/^\s*%\s*qproof:/, "").trim(),
    file,
    line,
    endLine: line,
  };
  const at = manuscript.parts.findIndex((part) => "runs" in part && part.runs.includes(formula));
  const part = manuscript.parts[at];
  if (part?.kind !== "paragraph") return manuscript;
  const cut = part.runs.indexOf(formula);
  const pieces: Part[] = [
    ...cut > 0 ? [{ ...part, runs: part.runs.slice(0, cut) }] : [],
    hint,
    { ...part, runs: part.runs.slice(cut) },
  ];
  const moved = (other: Part): Part =>
    other.kind === "begin" && other.proves !== undefined && other.proves > at
      ? { ...other, proves: other.proves + pieces.length - 1 }
      : other;
  return { ...manuscript, parts: manuscript.parts.map(moved).toSpliced(at, 1, ...pieces) };
}
