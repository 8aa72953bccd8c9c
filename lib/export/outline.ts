/** A document without a medium: the terminal and LaTeX each set the same blocks in their way. */
import type { Expr } from "../syntax/tree.ts";
import type { Status } from "../statements/run/check_step.ts";

/** Prose, which may hold Unicode mathematics between dollar signs, and formulas among it. */
export type Line = readonly (string | Expr)[];

export type Block =
  | { kind: "title"; text: string }
  | { kind: "section"; text: string }
  /** Opens a numbered step, which runs to the next step or section. */
  | { kind: "step"; label: string; status: Status; note: string }
  | { kind: "paragraph"; line: Line; isAside?: boolean }
  /** Set apart, on a line of its own. */
  | { kind: "display"; line: Line; holds?: boolean | null }
  | { kind: "table"; header: Line[]; rows: Line[][] };

export function paragraph(...line: Line): Block {
  return { kind: "paragraph", line };
}

/** A remark that a reader may pass over. */
export function aside(...line: Line): Block {
  return { kind: "paragraph", line, isAside: true };
}

export function display(...line: Line): Block & { kind: "display" } {
  return { kind: "display", line };
}

export function joined(lines: readonly Line[], separator = ", "): Line {
  return lines.flatMap((line, i) => i === 0 ? line : [separator, ...line]);
}
