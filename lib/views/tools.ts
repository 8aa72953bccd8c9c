/** Which pages of the workbench belong to a paper. */
import type { Paper } from "../statements/paper.ts";

export type ToolName = "class-group" | "represent" | "lambda" | "construct";

export function hasTool(paper: Paper, tool: ToolName): boolean {
  return paper.document.tools.includes(tool);
}

/** Whether a proof may link there. Forms are of use to any paper that has them, and λ is not. */
export function isOffered(paper: Paper, href: string): boolean {
  return !href.startsWith("/lambda") || hasTool(paper, "lambda");
}
