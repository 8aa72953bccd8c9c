import { blankDocument } from "../../../lib/statements/document.ts";
import type { PaperData } from "../../../lib/statements/paper.ts";
import type { Context } from "../../../lib/server/context.ts";

/** What the browser's experiments need: the statement, and those that it rests on. */
export const handler = {
  GET({ params, state: { paper } }: Context): Response {
    const data: PaperData = {
      statements: paper.ancestry(params.id).map((id) => paper.source(id)),
      document: { ...blankDocument(), methods: paper.document.methods },
    };
    // The places would tell every reader where the author's files are.
    const text = JSON.stringify(
      data,
      (_, value) => typeof value?.line === "number" ? { ...value, file: undefined } : value,
    );
    return new Response(text, { headers: { "content-type": "application/json" } });
  },
};
