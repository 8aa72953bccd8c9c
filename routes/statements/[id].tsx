import { IsUpdate } from "../../components/Fixed.tsx";
import { TryIt } from "../../components/lab/TryIt.tsx";
import { AppliedStatement } from "../../components/proof/AppliedStatement.tsx";
import { Connections, Downloads, Neighbours } from "../../components/proof/Connections.tsx";
import { StatementPage } from "../../components/proof/StatementPage.tsx";
import LivePage from "../../islands/LivePage.tsx";
import { numbersLink, redirect } from "../../lib/display/links.ts";
import { compute } from "../../lib/server/compute.ts";
import type { Context, Page, PageProps } from "../../lib/server/context.ts";
import { type Outcome, outcomeOf } from "../../lib/views/outcome.ts";
import { variableColours } from "../../lib/views/proof_page/colours.ts";
import { outlineOf } from "../../lib/views/proof_page/outline.ts";
import { viewOf } from "../../lib/server/recent_views.ts";
import type { RunView } from "../../lib/views/proof_page/run_view.ts";
import { plainText } from "../../lib/views/prose/markdown.ts";
import { type StatementQuery, statementQuery } from "../../lib/views/statement_query.ts";
import { withPaper } from "../../components/PaperContext.tsx";

type Data = StatementQuery & { outcome: Outcome<RunView> };

export const handler = {
  async GET({ params, url, state }: Context): Promise<Response | Page<Data>> {
    const { paper } = state;
    const query = statementQuery(paper, params.id, url);
    state.title = plainText(paper.source(query.id).title);
    state.style = variableColours(paper.compiled(query.id));
    if (query.typed.move) {
      const { value, problem, status } = await outcomeOf(() => compute(state, "movedQuery", query));
      if (problem) return { data: { ...query, outcome: { status, problem } }, status };
      return redirect(numbersLink(query.id, value, { step: query.typed.step }));
    }
    const outcome = await outcomeOf(() => viewOf(state, query));
    return { data: { ...query, outcome }, status: outcome.status };
  },
};

export default withPaper(({ data, url, state }: PageProps<Data>) => {
  const { id, typed, outcome: { value: run, problem } } = data;
  const update = url.searchParams.get("update");
  if (update === "applied") {
    return <AppliedStatement outline={outlineOf(state.paper, id)} typed={typed} run={run} />;
  }
  return (
    <IsUpdate.Provider value={update !== null}>
      <StatementPage id={id} typed={typed} run={run} problem={problem}>
        <Downloads id={id} query={{ ...typed, step: undefined }} />
        {update === null && <TryIt id={id} />}
        <Connections id={id} />
        <Neighbours id={id} />
        <LivePage />
      </StatementPage>
    </IsUpdate.Provider>
  );
});
