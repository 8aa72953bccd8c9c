import { compute } from "../../../lib/web/compute.ts";
import type { Context } from "../../../lib/web/context.ts";
import { statementQuery } from "../../../lib/web/statement_query.ts";

export const handler = {
  async GET({ params, url }: Context): Promise<Response> {
    return Response.json(await compute("statementJson", statementQuery(params.id, url)));
  },
};
