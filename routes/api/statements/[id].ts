import { compute } from "../../../lib/server/compute.ts";
import type { Context } from "../../../lib/server/context.ts";
import { statementQuery } from "../../../lib/views/statement_query.ts";

export const handler = {
  async GET({ params, url, state }: Context): Promise<Response> {
    const query = statementQuery(state.paper, params.id, url);
    return Response.json(await compute(state, "statementJson", query));
  },
};
