/** Joins the conjecture files of several formulas into one statement and its proof. */
import { PaperError, readPaperFiles } from "../paper/markdown/read.ts";

export interface Checked {
  /** Its `for`, `assume` and `let` lines. */
  head: string[];
  claims: string[];
}

/** Without its `try` lines: a review stops short, and `verify` chooses how far to go. */
export function checkedIn(text: string): Checked {
  const lines = text.split(/\n(?=\S)/).map((line) => line.trim()).filter((line) =>
    !/^(#|try |$)/.test(line)
  );
  const isClaim = (line: string): boolean => line.startsWith("claim ");
  return { head: lines.filter((line) => !isClaim(line)), claims: lines.filter(isClaim) };
}

export function fenced(lines: readonly string[]): string {
  return lines.length > 0 ? `\n\n\`\`\`qproof\n${lines.join("\n")}\n\`\`\`\n\n` : "";
}

const isLet = (line: string): boolean => !/^(for|assume) /.test(line);
const defined = (line: string): string => line.split("=")[0].replace(/\W/g, "");

/** A formula joins only if it keeps its own hypotheses and definitions there. */
export class Blocks {
  #head: string[] = [];
  #claims: string[] = [];
  #steps: string[] = [];

  get statement(): string[] {
    return [...this.#head, ...this.#claims];
  }

  addClaims({ head, claims }: Checked): boolean {
    const added = this.#newIn(head);
    const isAlike = this.#claims.length === 0 ||
      added.every(isLet) && this.#head.every((line) => isLet(line) || head.includes(line));
    const all = [...this.#head, ...added, ...this.#claims, ...claims];
    if (!isAlike || this.#redefines(added) || !isRead(all, [])) return false;
    this.#head.push(...added);
    this.#claims.push(...claims);
    return true;
  }

  /** The lines of its block, a step to each link, or nothing if it does not fit. */
  addSteps({ head, claims }: Checked): string[] | undefined {
    const added = this.#newIn(head), ranges = added.filter((line) => !isLet(line));
    const isFinite = ranges.every((line) => /^for .* in /.test(line));
    if (this.#claims.length === 0 || !isFinite || this.#redefines(added)) return undefined;
    const each = ranges.map((line) => line.replace("for", "  each"));
    const lines = [
      ...added.filter(isLet),
      ...claims.flatMap((claim) => [claim.replace("claim", "step"), ...each]),
    ];
    if (!isRead(this.statement, [...this.#steps, ...lines])) return undefined;
    this.#steps.push(...lines);
    return lines;
  }

  #newIn(head: readonly string[]): string[] {
    return head.filter((line) => !this.#head.includes(line) && !this.#steps.includes(line));
  }

  #redefines(added: readonly string[]): boolean {
    const names = [...this.#head, ...this.#steps].filter((line) => line.startsWith("let "))
      .map(defined);
    return added.some((line) => names.includes(defined(line)));
  }
}

function isRead(statement: readonly string[], steps: readonly string[]): boolean {
  const text = `## Lemma 1${fenced(statement)}${steps.length ? "### Proof" : ""}${fenced(steps)}`;
  try {
    readPaperFiles([{ name: "paper.md", text }]);
    return true;
  } catch (error) {
    if (error instanceof PaperError) return false;
    throw error;
  }
}
