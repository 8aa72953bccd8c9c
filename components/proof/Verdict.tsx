import type { JSX } from "preact";
import { statementLink } from "../../lib/display/links.ts";
import type { Outline } from "../../lib/views/proof_page/outline.ts";
import type { RunView } from "../../lib/views/proof_page/run_view.ts";
import { Formula } from "../Formula.tsx";
import { Notice } from "../Notice.tsx";
import { Prose } from "../Prose.tsx";
import { Choices } from "./Numbers.tsx";

interface Props {
  outline: Outline;
  run: RunView;
  typed: Record<string, string>;
}

const TONES = { holds: "good", fails: "bad", inapplicable: "warn", incomplete: "warn" } as const;

export function Verdict({ outline, run, typed }: Props): JSX.Element {
  const broken = outline.steps[run.steps.findIndex(({ status }) => status === "fails")];
  return (
    <Notice tone={TONES[run.verdict]}>
      <p>
        <Prose text={run.summary} />{" "}
        {broken && (
          <a href={`${statementLink(outline.id, { ...typed, step: broken.id })}#step-${broken.id}`}>
            Go to step {broken.number}
          </a>
        )}
      </p>
      {outline.hypotheses.map(({ id, claim, isSolved }, i) => {
        const { holds, lines, reason, isEmpty } = run.hypotheses[i];
        if (holds !== false && !reason) return null;
        const [before, after] = reason
          ? ["It needs ", ", and here that could not be worked out:"]
          : isEmpty && isSolved
          ? ["No integers solve ", ", which here is:"]
          : isEmpty
          ? ["It needs ", ", and here that set is empty."]
          : ["It needs ", lines.length > 0 ? ", and here that is false:" : "."];
        return (
          <div key={id} class="unmet">
            <p>
              {before}
              <Formula tex={claim} />
              {after}
            </p>
            <div class="reading">{lines.map((tex) => <Formula key={tex} tex={tex} block />)}</div>
            {reason && <p>{reason}</p>}
          </div>
        );
      })}
      <Choices title="Nearest that fit" choices={run.nearest} />
      {run.forceLink && (
        <p class="screen-only">
          <a class="button" href={run.forceLink}>Run anyway</a> to see where the proof breaks.
        </p>
      )}
    </Notice>
  );
}
