import type { JSX } from "preact";
import { keyOf } from "../../lib/display/links.ts";
import type { Outline } from "../../lib/views/proof_page/outline.ts";
import type { RunView } from "../../lib/views/proof_page/run_view.ts";
import { Formula } from "../Formula.tsx";
import { Letters } from "./Letters.tsx";
import { Statement, Wording } from "./Statement.tsx";
import { Claim, OnNumbers } from "./Step.tsx";
import { usePaper } from "../PaperContext.tsx";

interface Props {
  outline: Outline;
  /** The numbers that the step applies it to. */
  typed: Record<string, string>;
  run?: RunView;
}

/** A statement as it unfolds in a step that applies it: with the conclusions that these numbers take. */
export function AppliedStatement({ outline, typed, run: anyRun }: Props): JSX.Element {
  // Where the step could not work out its numbers, the run is on the statement's own example.
  const { chosen, solved } = usePaper().compiled(outline.id);
  const isGiven = (name: string): boolean => keyOf(name) in typed;
  const isOnStep = chosen.length > 0
    ? chosen.every(({ name }) => isGiven(name))
    : solved.length === 0 || solved.some(({ names }) => names.some(isGiven));
  const run = isOnStep ? anyRun : undefined;
  const holds = run?.hypotheses.map(({ holds }) => holds);
  const taken = outline.steps.filter(({ isConclusion }, i) =>
    isConclusion && run?.steps[i] && run.steps[i].status !== "other-case"
  );
  return (
    <div id="applied">
      {taken.length === 0
        ? <Statement sentences={outline.sentences} holds={holds} />
        : (
          <div class="sentences">
            <Wording words={outline.sentences.given} holds={holds} />
          </div>
        )}
      {taken.map((step, i) => (
        <div key={step.id}>
          {step.case?.id !== taken[i - 1]?.case?.id && (
            <p class="each">
              {step.case
                ? (
                  <>
                    Here <Formula tex={step.case.condition} />, so:
                  </>
                )
                : "In every case:"}
            </p>
          )}
          <Claim {...step} />
          <OnNumbers {...run!.steps[step.number - 1]} />
        </div>
      ))}
      <div hidden>
        <Letters outline={outline} run={run} />
      </div>
    </div>
  );
}
