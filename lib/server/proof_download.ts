import { compute } from "./compute.ts";
import type { Context } from "./context.ts";
import type { ProofFormat } from "../jobs/proof_download.ts";
import { statementQuery } from "../views/statement_query.ts";

/** The handler of a route that takes the query of a statement's page, and answers with a file. */
export function proofDownload(format: ProofFormat): { GET(context: Context): Promise<Response> } {
  return {
    async GET({ params, url, state }): Promise<Response> {
      const query = statementQuery(state.paper, params.id, url);
      const { name, body } = await compute(state, "proofFile", { query, format });
      const headers = {
        "content-type": "text/plain; charset=utf-8",
        "content-disposition": `attachment; filename="${name.replace(/[^ -~]/gu, "_")}"`,
      };
      return new Response(body, { headers });
    },
  };
}
