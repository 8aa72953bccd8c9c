import { paper } from "../../../lib/paper/mod.ts";
import { statementsJson } from "../../../lib/proof/report.ts";

export const handler = {
  GET: (): Response => Response.json(statementsJson(paper)),
};
