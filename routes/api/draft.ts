import { Refusal } from "../../lib/base/errors.ts";
import { servedEdition } from "../../lib/views/edition.ts";

export const handler = {
  GET(): Response {
    const { draft } = servedEdition();
    if (!draft) throw new Refusal("not-found", "This site follows no saves.");
    return Response.json(draft);
  },
};
