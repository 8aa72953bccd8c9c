import type { JSX } from "preact";
import { allSteps, stepLink } from "../../lib/display/step_index.ts";
import type { Contents, Part } from "../../lib/views/proof_page/plan.ts";
import { Phrase } from "../Markdown.tsx";
import { CloseButton } from "./parts.tsx";
import { isOtherCase, type ProofProps, stepsText } from "./Steps.tsx";

export function partsIn(contents: Contents): Part[] {
  return contents.filter((item) => typeof item !== "number");
}

/** The outline of a proof's phases, with the reader's place in it. */
export function Plan(reading: ProofProps): JSX.Element {
  const { outline: { plan, steps }, search } = reading;
  const all = stepLink(search, allSteps(steps.map(({ id }) => id))).split("#")[0];
  return (
    <nav id="plan" class="plan sheet screen-only" popover="auto" aria-label="Plan" data-region>
      <CloseButton id="plan" />
      <p class="panel-title">Plan of the proof</p>
      <Parts reading={reading} parts={partsIn(plan)} />
      <p>
        <a href={all}>Unfold everything</a>
      </p>
    </nav>
  );
}

function Parts({ reading, parts }: { reading: ProofProps; parts: Part[] }): JSX.Element {
  const { outline: { steps }, run, place: { current }, search } = reading;
  return (
    <ol>
      {parts.map((part) => {
        const { first, last } = part;
        const isOther = isOtherCase(part, run);
        const taken = steps.slice(first, last + 1)
          .find(({ number }) => run?.steps[number - 1]?.status !== "other-case");
        const inner = partsIn(part.contents).filter(({ isPhase }) => isPhase);
        return (
          <li key={first}>
            <a
              href={stepLink(search, (taken ?? steps[first]).id)}
              class={isOther ? "is-other-case" : undefined}
              aria-current={first <= current && current <= last ? "location" : undefined}
              data-steps={`${first} ${last}`}
            >
              <Phrase text={part.title} isLinkless />
              <small>
                {isOther ? "other case" : stepsText(part)}
              </small>
            </a>
            {inner.length > 0 && <Parts reading={reading} parts={inner} />}
          </li>
        );
      })}
    </ol>
  );
}
