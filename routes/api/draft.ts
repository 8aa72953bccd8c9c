import { Refusal } from "../../lib/base/errors.ts";
import type { Context } from "../../lib/server/context.ts";

export const handler = {
  GET({ state }: Context): Response {
    const { draft } = state.edition;
    if (!draft) throw new Refusal("not-found", "This site follows no saves.");
    return Response.json(draft);
  },
};
