import { statementsJson } from "../../../lib/evidence/report.ts";
import { servedPaper } from "../../../lib/views/edition.ts";

export const handler = {
  GET: (): Response => Response.json(statementsJson(servedPaper())),
};
