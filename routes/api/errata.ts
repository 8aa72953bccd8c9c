import type { Context } from "../../lib/server/context.ts";

export const handler = {
  GET({ state }: Context): Response {
    const { errata } = state.paper.document;
    const plain = (text: string): string =>
      text.replaceAll("$", "").replace(/(?<!\n)\n(?!\n)/g, " ");
    return Response.json({
      errata: errata.map(({ id, statement, kind, title, printed, fault, mend }) => ({
        id,
        statement,
        kind,
        title: plain(title),
        printed: plain(printed),
        fault: plain(fault),
        mend: plain(mend),
      })),
    });
  },
};
