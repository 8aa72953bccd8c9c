/** The examples of those pages of the manual that run Coq or another program. */
import { PAGES, programsOf, runExamples } from "./doc_examples.ts";
import { findProgram, testNeeding } from "./programs.ts";

for (const page of PAGES) {
  const programs = programsOf(page);
  if (programs.length === 0) continue;
  testNeeding(programs.join(" and "), programs.every((program) => findProgram(program)), {
    name: `${page}: the examples print what they show`,
    fn: (t) => runExamples(page, t),
  });
}
