/** The paper that a command is about: the one that its first operand names, or else Sun's. */
import { isPaperPath } from "../paper_files/path.ts";
import type { Paper } from "../statements/paper.ts";
import { warn } from "./output.ts";

export interface ChosenPaper {
  paper: Paper;
  /** As it was typed. Sun's has none. */
  path?: string;
  /** The operands after it. */
  rest: string[];
}

export async function choosePaper(operands: readonly string[]): Promise<ChosenPaper> {
  const [path, ...rest] = operands;
  if (path === undefined || !isPaperPath(path)) {
    return { paper: (await import("../paper/mod.ts")).paper, rest: [...operands] };
  }
  const paper = (await import("../paper_files/read.ts")).readPaperAt(path);
  printWarnings(paper);
  return { paper, path, rest };
}

export function printWarnings({ document }: Paper): void {
  for (const { file, line, column, message } of document.warnings) {
    warn(`${file}:${line}:${column}: warning: ${message}`);
  }
}

/** `qproof show` for a statement on some values, as a shell takes it. */
export function showCommand(path: string | undefined, id: string, values: string[]): string {
  return ["qproof", "show", ...path ? [path] : [], id, ...values].map(shellWord).join(" ");
}

export function shellWord(word: string): string {
  return /^[\p{L}\d_.,:=/+^-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
