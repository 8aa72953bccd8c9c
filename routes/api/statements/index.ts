import { statementsJson } from "../../../lib/evidence/report.ts";
import type { Context } from "../../../lib/server/context.ts";

export const handler = {
  GET: ({ state }: Context): Response => Response.json(statementsJson(state.paper)),
};
