/** Reviews a manuscript for the page `/review`, so that its text stays in the browser. */
import "../lib/reals/bundled.ts";
import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import type { ReviewProgress, ReviewTask } from "../lib/browser/review.ts";
import type { Formula, Manuscript } from "../lib/paper/tex/manuscript.ts";
import { readManuscript } from "../lib/paper/tex/read.ts";
import { filesOf } from "../lib/paper/tex/unpack.ts";
import { findingOf, isListed } from "../lib/review/judge.ts";
import { formulasInContext } from "../lib/review/prose/context.ts";
import type { Finding } from "../lib/review/reading.ts";
import { withHint } from "../lib/review/with_hint.ts";
import { serveTasks } from "../lib/threads/reporting_worker.ts";
import { Report } from "../lib/views/review/report.tsx";

let manuscript: Manuscript;
let reviewed: { formula: Formula; finding: Finding }[] = [];
/** After a hint, only the formulas whose context has changed are tried again. */
const known = new WeakMap<Formula, { context: string; finding: Finding }>();

serveTasks<ReviewTask, ReviewProgress>(({ files, hint }, onProgress) => {
  if (files) {
    manuscript = readManuscript(
      new Map(files.flatMap(({ name, bytes }) => [...filesOf(name, bytes)])),
    );
  }
  const hinted = hint && reviewed[hint.formula].formula;
  if (hinted) manuscript = withHint(manuscript, hinted, hint.text);
  const listed = formulasInContext(manuscript).filter(isListed), total = listed.length;
  reviewed = listed.map((inContext, done) => {
    const { formula } = inContext, context = JSON.stringify(inContext);
    if (known.get(formula)?.context !== context) {
      onProgress({ done, total });
      known.set(formula, { context, finding: findingOf(inContext) });
    }
    return { formula, finding: known.get(formula)!.finding };
  });
  return {
    done: total,
    total,
    html: renderToString(h(Report, { manuscript, reviewed, isLive: true })),
    hinted: reviewed.findIndex(({ formula }) => formula === hinted),
  };
});
