/** Answers for a paper in the lab as the server does for its own, so the text stays in the browser. */
import "../lib/reals/bundled.ts";
import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import { AppliedStatement } from "../components/proof/AppliedStatement.tsx";
import { StatementPage } from "../components/proof/StatementPage.tsx";
import { BoundedCache } from "../lib/base/bounded_cache.ts";
import type { PageTask, PaperPage } from "../lib/browser/lab/reading.ts";
import { numbersLink, statementLink } from "../lib/display/links.ts";
import { serveTasks } from "../lib/threads/reporting_worker.ts";
import { positionOf } from "../lib/display/step_index.ts";
import { type Outcome, outcomeOf } from "../lib/views/outcome.ts";
import { perPaper } from "../lib/views/per_paper.ts";
import { variableColours } from "../lib/views/proof_page/colours.ts";
import { outlineOf } from "../lib/views/proof_page/outline.ts";
import type { RunView } from "../lib/views/proof_page/run_view.ts";
import { decoded } from "../lib/views/prose/addresses.ts";
import { plainText } from "../lib/views/prose/markdown.ts";
import { runJob } from "../lib/jobs/run.ts";
import { statementQuery } from "../lib/views/statement_query.ts";
import { Paper } from "../lib/statements/paper.ts";
import { PaperContext } from "../components/PaperContext.tsx";

const SECONDS = 5;

/** Another step on the same numbers needs no second run. */
const recent = perPaper(() => new BoundedCache<string, Promise<Outcome<RunView>>>(16));
const titles = perPaper((paper) =>
  paper.statements.map(({ id, title }) => ({ id, title: plainText(title) }))
);

/** A task brings a paper only when the text has changed. */
let latest: Paper;

serveTasks<PageTask, PaperPage>(({ paper: data, at, isApplied }) => {
  if (data) latest = Paper.from(data);
  return pageAt(latest, at, isApplied);
});

async function pageAt(paper: Paper, at: string, isApplied = false): Promise<PaperPage> {
  const url = URL.parse(at, location.href) ?? new URL(location.href);
  const query = statementQuery(paper, decoded(url.pathname.replace("/statements/", "")), url);
  const { id, typed } = query;
  if (!paper.has(id)) return pageAt(paper, statementLink(paper.statements[0].id));
  const job = <Name extends "runView" | "movedQuery">(name: Name) =>
    outcomeOf(() => runJob<Name>({ name, input: query, seconds: SECONDS }, paper).output);
  const moved = typed.move ? await job("movedQuery") : undefined;
  if (moved && !moved.problem) {
    return pageAt(paper, numbersLink(id, moved.value, { step: typed.step }));
  }
  const key = JSON.stringify([id, { ...typed, step: undefined }]);
  const { value: run, problem } = moved ??
    await recent(paper).get(key, () => job("runView"));
  const outline = outlineOf(paper, id);
  const page = isApplied
    ? h(AppliedStatement, { outline, typed, run })
    : h(StatementPage, { id, typed, run, problem });
  return {
    id,
    at: statementLink(id) + url.search,
    place: positionOf(outline.steps.map((step) => step.id), typed.step),
    html: renderToString(h(PaperContext.Provider, { value: paper }, page)),
    style: variableColours(paper.compiled(id)),
    statements: titles(paper),
  };
}
