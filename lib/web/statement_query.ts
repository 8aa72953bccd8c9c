/** What the URL of a statement's page, JSON or download asks for. */
import { readAssignment } from "../input/assignment.ts";
import { paper } from "../paper/mod.ts";
import { type RunJson, runJson } from "../proof/report.ts";
import { type Run, runStatement } from "../proof/run.ts";

/** Plain data, so that it can be the input of a job. */
export interface StatementQuery {
  id: string;
  typed: Record<string, string>;
}

export function statementQuery(id: string, url: URL): StatementQuery {
  return { id, typed: Object.fromEntries(url.searchParams) };
}

export function runQuery({ id, typed }: StatementQuery): Run {
  const force = /^(1|true|yes|on)$/i.test(typed.force ?? "");
  return runStatement(paper, id, readAssignment(paper.compiled(id), typed), { force });
}

export function statementJson(query: StatementQuery): RunJson {
  return runJson(runQuery(query));
}
