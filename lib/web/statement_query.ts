/** What the URL of a statement's page, JSON or download asks for. */
import { withDeadline } from "../arith/budget.ts";
import { readAssignment } from "../input/assignment.ts";
import { paper } from "../paper/mod.ts";
import { type RunJson, runJson } from "../proof/report.ts";
import { type Run, runStatement } from "../proof/run.ts";

/** On a busy machine, this leaves a request the time to show the steps that were checked. */
const SECONDS_FOR_STEPS = 1.3;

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
  const given = readAssignment(paper.compiled(id), typed);
  return withDeadline(SECONDS_FOR_STEPS, () => runStatement(paper, id, given, { force }));
}

export function statementJson(query: StatementQuery): RunJson {
  return runJson(runQuery(query));
}
