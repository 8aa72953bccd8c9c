import { compute } from "../../../lib/server/compute.ts";
import type { Context } from "../../../lib/server/context.ts";
import { servedPaper } from "../../../lib/views/edition.ts";
import { statementQuery } from "../../../lib/views/statement_query.ts";

export const handler = {
  async GET({ params, url }: Context): Promise<Response> {
    const query = statementQuery(servedPaper(), params.id, url);
    return Response.json(await compute("statementJson", query));
  },
};
