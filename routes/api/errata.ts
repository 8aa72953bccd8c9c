import { servedPaper } from "../../lib/views/edition.ts";

export const handler = {
  GET(): Response {
    const { errata } = servedPaper().document;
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
