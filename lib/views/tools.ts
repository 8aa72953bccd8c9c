/** Which pages of the workbench belong to the paper that is served. */
import { servedPaper } from "./edition.ts";
import type { ToolName } from "./tool_jobs.ts";

export function hasTool(tool: ToolName): boolean {
  return servedPaper().document.tools.includes(tool);
}

/** Whether a proof may link there. Forms are of use to any paper that has them, and λ is not. */
export function isOffered(href: string): boolean {
  return !href.startsWith("/lambda") || hasTool("lambda");
}
