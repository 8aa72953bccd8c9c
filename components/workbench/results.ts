/** The tools rest on results that a paper may state. It says so by an alias, and gets a link. */
import { numbersLink, type Query } from "../../lib/display/links.ts";
import { variablesOf } from "../../lib/statements/compiled.ts";
import { statementAs } from "../../lib/views/per_paper.ts";
import type { Paper } from "../../lib/statements/paper.ts";

export function resultTitle(paper: Paper, alias: string): string | undefined {
  const id = statementAs(paper, alias);
  return id && paper.source(id).title;
}

/** Its page on `values`, if it has variables of all these names, and otherwise on its example. */
export function resultLink(paper: Paper, alias: string, values: Query): string | undefined {
  const id = statementAs(paper, alias);
  if (!id) return;
  const names = variablesOf(paper.compiled(id));
  return numbersLink(id, Object.keys(values).every((name) => names.includes(name)) ? values : {});
}
