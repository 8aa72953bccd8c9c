/** The steps of a proof, in phases and cases that fold. */
import type { JSX } from "preact";
import {
  type Fold,
  isAhead,
  isOpen,
  stepLink,
  type StepPosition,
} from "../../lib/display/step_index.ts";
import type { Outline } from "../../lib/views/proof_page/outline.ts";
import type { Contents, Part } from "../../lib/views/proof_page/plan.ts";
import type { RunView } from "../../lib/views/proof_page/run_view.ts";
import { Fixed } from "../Fixed.tsx";
import { Formula } from "../Formula.tsx";
import { Phrase } from "../Markdown.tsx";
import { Prose } from "../Prose.tsx";
import { Grounds } from "./Grounds.tsx";
import { Claim, Step } from "./Step.tsx";

/** A proof, and where its reader is. */
export interface ProofProps {
  outline: Outline;
  run?: RunView;
  place: StepPosition;
  /** The page's query string. */
  search: string;
}

/** A proof of up to so many steps has no need of folding. */
const SHORT = 8;

export function Steps(reading: ProofProps): JSX.Element {
  return (
    <div id="steps" class="steps" data-region>
      <Items reading={reading} contents={reading.outline.plan} around={0} depth={0} />
    </div>
  );
}

interface Within {
  reading: ProofProps;
  /** The first step of the part that this lies in. */
  around: number;
  depth: number;
}

function Items({ contents, ...within }: Within & { contents: Contents }): JSX.Element {
  return (
    <>
      {contents.map((item, i) =>
        typeof item === "number"
          ? <Numbered key={i} index={item} {...within} />
          : <Folded key={i} part={item} {...within} />
      )}
    </>
  );
}

function Numbered({ reading, index, around }: Within & { index: number }): JSX.Element {
  const { outline: { steps }, run, place: { current }, search } = reading;
  const [step, view] = [steps[index], run?.steps[index]];
  const { figures = [], turns = [], main = 0 } = run?.figures ?? {};
  const gives = figures.flatMap(({ points }) => points).filter(({ from }) => from === index);
  return (
    <div
      id={`step-${step.id}`}
      class={["step", view?.status, step.isConclusion && "is-conclusion"].filter(Boolean).join(" ")}
      hidden={isAhead(index, around, current)}
      aria-current={index === current ? "step" : undefined}
      data-around={around}
      data-gives={gives.map(({ key }) => key).join(" ") || undefined}
      data-calls={view?.calls.length ? JSON.stringify(view.calls) : undefined}
    >
      <a class="step-number" href={stepLink(search, step.id)} aria-label={`Step ${step.number}`}>
        {step.number}
      </a>
      <Step step={step} view={view} figureKey={figures[turns[current] ?? main]?.key}>
        <Grounds
          step={step}
          steps={steps}
          view={view}
          isCurrent={index === current}
          isUnfounded={run?.unfounded.includes(step.id)}
        />
      </Step>
    </div>
  );
}

export function isOtherCase({ first, last }: Part, run?: RunView): boolean {
  const views = run?.steps.slice(first, last + 1) ?? [];
  return views.length > 0 && views.every(({ status }) => status === "other-case");
}

export function stepsText({ first, last }: Part): string {
  return first < last ? `${first + 1}–${last + 1}` : `${first + 1}`;
}

/** Only the outermost parts have their results written out. A script copies those of the others. */
function Folded({ reading, part, around, depth }: Within & { part: Part }): JSX.Element {
  const { outline: { steps }, run, place } = reading;
  const { first, last } = part;
  const isBroken = run?.steps.slice(first, last + 1).some(({ status }) => status === "fails");
  const isMinor = depth > 0 || !part.isPhase || steps.length <= SHORT || isBroken === true;
  const fold: Fold = { first, last, around, isMinor, isOtherCase: isOtherCase(part, run) };
  const Heading = `h${Math.min(3 + depth, 6)}` as "h3";
  const isUnderWay = first <= place.current && place.current < last;
  return (
    <div class={fold.isOtherCase ? "part is-other-case" : "part"}>
      <details
        class={isUnderWay ? "is-under-way" : undefined}
        open={isOpen(fold, place)}
        data-fold={JSON.stringify(fold)}
      >
        <summary>
          <Heading class={part.isPhase ? "phase" : undefined}>
            <Phrase text={part.title} isLinkless />
          </Heading>
          <span class="aside">
            {isBroken && <strong class="is-broken">✗ breaks here ·&nbsp;</strong>}
            step{first < last && "s"} {stepsText(part)}
          </span>
        </summary>
        {part.case && <CaseLine reading={reading} part={part} />}
        <Items reading={reading} contents={part.contents} around={first} depth={depth + 1} />
      </details>
      <div class="reaches screen-only">
        {part.case && <CaseLine reading={reading} part={part} />}
        <Fixed>
          <div class="results">
            {part.results.map((i) => (
              <div key={i}>
                {steps[i].case && !part.case && (
                  <p class="each">
                    If <Formula tex={steps[i].case.condition} />:
                  </p>
                )}
                <div data-quotes={steps[i].id}>{depth === 0 && <Claim {...steps[i]} />}</div>
              </div>
            ))}
          </div>
        </Fixed>
      </div>
    </div>
  );
}

function CaseLine(
  { reading: { outline, run }, part }: { reading: ProofProps; part: Part },
): JSX.Element {
  const example = run?.cases[part.case!.id];
  const { id } = outline.steps[part.first];
  return (
    <div class="case-line">
      <Fixed>
        Suppose that <Formula tex={`${part.case!.condition}.`} />
      </Fixed>
      {run && run.steps.length > 0 && (
        <p class="aside">
          {run.undecidedCases.includes(part.case!.id)
            ? "That could not be worked out on your numbers. "
            : isOtherCase(part, run)
            ? "Not your case. "
            : "Your numbers take this case."}
          {example && (
            <a class="screen-only" href={stepLink(example.href.split("?")[1] ?? "", id)}>
              Try <Prose text={example.label} />
            </a>
          )}
        </p>
      )}
    </div>
  );
}
