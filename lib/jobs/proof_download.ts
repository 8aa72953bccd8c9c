/** A statement's worked proof as a file to save. */
import { proofGp } from "../export/proof_gp.ts";
import { proofLatex } from "../export/proof_latex.ts";
import type { Paper } from "../statements/paper.ts";
import { runQuery, type StatementQuery } from "../views/statement_query.ts";

const WRITERS = { tex: proofLatex, gp: proofGp };

export type ProofFormat = keyof typeof WRITERS;

/** The name is made from the statement's own id, never from typed text. */
export function proofFile(
  { query, format }: { query: StatementQuery; format: ProofFormat },
  paper: Paper,
): { name: string; body: string } {
  const run = runQuery(query, paper);
  return { name: `${run.statement.id}.${format}`, body: WRITERS[format](run) };
}
