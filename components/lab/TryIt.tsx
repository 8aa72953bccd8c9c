import type { JSX } from "preact";
import Experiments from "../../islands/Experiments.tsx";
import { toTex } from "../../lib/syntax/write/tex.ts";
import { labLink } from "../../lib/lab/link.ts";
import { statementText } from "../../lib/lab/statement_text.ts";
import { variablesOf } from "../../lib/statements/compiled.ts";
import { defaultRanges } from "../../lib/statements/loops/ranges.ts";
import { assetUrl } from "../../lib/server/assets.ts";
import type { TypedRanges } from "../../lib/browser/experiment.ts";
import { typeset } from "../../lib/display/typeset.ts";
import { usePaper } from "../PaperContext.tsx";

/** The experiments on a statement. They do not depend on the page's numbers. */
export function TryIt({ id }: { id: string }): JSX.Element {
  const statement = usePaper().compiled(id);
  const ranges: TypedRanges = {};
  for (const [name, [lo, hi]] of Object.entries(defaultRanges(statement))) {
    ranges[name] = [String(lo), String(hi)];
  }
  // Without the set of a solved variable there would be nothing to state.
  const hypotheses = statement.hypotheses.filter(({ clause }) => clause.kind === "assume")
    .map(({ id, claim }) => ({ id, html: typeset(toTex(claim, { isColoured: true })) }));
  return (
    <section id="try-it" class="screen-only">
      <h2>Put it to the test</h2>
      <p>
        <a href={labLink({ text: statementText(statement) }, "?")}>Open in the lab</a>{" "}
        to edit the statement as text, and try a variant of your own.
      </p>
      {variablesOf(statement).length > 0 && (
        <>
          <noscript>
            <p class="aside">
              Two experiments here need JavaScript, since they run in your browser: trying the
              statement on many numbers, and switching off a hypothesis. Without it,{" "}
              <code>qproof verify</code> does the first on the command line.
            </p>
          </noscript>
          <Experiments
            id={id}
            worker={assetUrl("experiments.js")}
            ranges={ranges}
            hypotheses={hypotheses}
          />
        </>
      )}
    </section>
  );
}
