/** What the URL of a statement's page, JSON or download asks for. */
import { withDeadline } from "../base/budget.ts";
import { valueIfAny } from "../evaluate/sides.ts";
import { readAssignment } from "../input/assignment.ts";
import { variablesOf } from "../statements/compiled.ts";
import { readStatementId } from "../input/statement.ts";
import { typedValues } from "../display/links.ts";
import type { Paper } from "../statements/paper.ts";
import { statementAs } from "./per_paper.ts";
import { type RunJson, runJson } from "../evidence/report.ts";
import { type Run, runStatement } from "../statements/run/run.ts";

/** On a busy machine, this leaves a request the time to show the steps that were checked. */
const SECONDS_FOR_STEPS = 1.3;

/** Plain data, so that it can be the input of a job. */
export interface StatementQuery {
  id: string;
  typed: Record<string, string>;
}

/** An alias, or another spelling of its number, opens the same statement. */
export function statementQuery(paper: Paper, name: string, url: URL): StatementQuery {
  const byNumber = (): string | undefined =>
    /\d\.\d/.test(name) ? valueIfAny(() => readStatementId(paper, name)) : undefined;
  const id = paper.has(name) ? name : statementAs(paper, name) ?? byNumber();
  const { update: _, ...typed } = Object.fromEntries(url.searchParams);
  return { id: id ?? name, typed };
}

/** Names that look like variables but set none. They are no error, since a link may carry them. */
export function ignoredNames({ id, typed }: StatementQuery, paper: Paper): string[] {
  const settable = variablesOf(paper.compiled(id));
  return Object.keys(typed).filter((name) =>
    /^\p{L}_?\d?$/u.test(name) && !settable.includes(name)
  );
}

export function runQuery({ id, typed }: StatementQuery, paper: Paper): Run {
  const force = /^(1|true|yes|on)$/i.test(typed.force ?? "");
  const given = readAssignment(paper.compiled(id), typedValues(typed));
  return withDeadline(SECONDS_FOR_STEPS, () => runStatement(paper, id, given, { force }));
}

export function statementJson(
  query: StatementQuery,
  paper: Paper,
): RunJson & { ignored: string[] } {
  return { ...runJson(runQuery(query, paper)), ignored: ignoredNames(query, paper) };
}
