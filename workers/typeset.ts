/** Reads and typesets for the lab, which keeps mathjs and KaTeX off the page's own thread. */
import "../lib/reals/bundled.ts";
import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import { LabPreview } from "../components/lab/LabPreview.tsx";
import { LabResult } from "../components/lab/LabResult.tsx";
import { conclude } from "../lib/search/conjecture/check.ts";
import { marksIn } from "../lib/lab/marks.ts";
import { withClosedRanges } from "../lib/search/conjecture/open_ranges.ts";
import { readLabText } from "../lib/lab/reading.ts";
import { openVariables } from "../lib/statements/loops/ranges.ts";
import type { Typeset, TypesetTask } from "../lib/browser/lab/reading.ts";
import { serveTasks } from "../lib/threads/reporting_worker.ts";

serveTasks<TypesetTask, Typeset>(({ text, found }) => {
  const { conjecture, paper, marks } = readLabText(text);
  if (!conjecture) return { text, marks, paper: paper?.data };
  if (!found) {
    const props = { lines: conjecture.lines, open: openVariables(conjecture.statement) };
    return { text, marks, html: renderToString(h(LabPreview, props)) };
  }
  const result = conclude(withClosedRanges(conjecture), found);
  return {
    text,
    marks: marksIn(text, "warning", result.warnings),
    html: renderToString(h(LabResult, { conjecture, result })),
  };
});
