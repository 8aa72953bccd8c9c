import { doesNotMatch, match } from "node:assert";
import { reportFile } from "../../../lib/host/report_file.tsx";

Deno.test("a report marks its formulas in words, and keeps a manuscript's text as text", async () => {
  const tag = "<img src=x>", place = { file: tag, line: 3, endLine: 3 };
  const rows = [{ ...place, tex: `n^2 = n \\text{${tag}}`, number: tag }];
  const formula = { kind: "formula" as const, ...place, isDisplay: true, source: tag, rows };
  const html = await reportFile({
    title: tag,
    authors: [tag],
    problems: [{ ...place, message: tag }],
    parts: [
      { kind: "begin", role: "statement", name: tag, note: tag, ...place },
      { kind: "hint", text: tag, ...place },
      { kind: "paragraph", runs: [{ kind: "words", text: tag }, formula] },
      { kind: "end" },
    ],
  }, [{
    formula,
    finding: {
      ...place,
      isDisplay: true,
      status: "false",
      reason: tag,
      mend: tag,
      link: tag,
      counterexample: { n: "2" },
      text: `# ${tag}\nfor n in 0:5\nclaim n^2 = n\n`,
    },
  }]);
  doesNotMatch(html, /<img|<script|<link|url\((?!data:)/);
  match(html, /popovertarget="card-0".*?✗.*?>false</);
  match(html, /id="card-0".*n = 2.*How it was read.*claim n\^2 = n/s);
});
