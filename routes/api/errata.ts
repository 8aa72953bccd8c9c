import { errata } from "../../lib/paper/mod.ts";

export const handler = {
  GET(): Response {
    const plain = (text: string): string => text.replaceAll("$", "");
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
