/** Why a step is true: the steps that it follows from, what it applies, and how it is checked. */
import type { JSX } from "preact";
import { statementLink } from "../../lib/display/links.ts";
import { UNFOUNDED } from "../../lib/evidence/wording.ts";
import type { StepOutline } from "../../lib/views/proof_page/outline.ts";
import type { StepView } from "../../lib/views/proof_page/step_view.ts";
import { isOffered } from "../../lib/views/tools.ts";
import { Fixed } from "../Fixed.tsx";
import { Formula } from "../Formula.tsx";
import { Phrase, Title } from "../Markdown.tsx";
import { Prose } from "../Prose.tsx";
import { Reason } from "../Reason.tsx";
import { commas, Coq, listed } from "./parts.tsx";
import { Claim } from "./Step.tsx";
import { usePaper } from "../PaperContext.tsx";

interface Props {
  step: StepOutline;
  /** All the steps of its proof. */
  steps: StepOutline[];
  view?: StepView;
  isCurrent?: boolean;
  /** It is false on the reader’s numbers, or rests on a step that is. */
  isUnfounded?: boolean;
}

export function Grounds(props: Props): JSX.Element {
  const { step, view } = props;
  return (
    <div class="grounds aside">
      <Evidence {...props} />
      {step.uses.map((use, i) => <Applied key={i} {...use} view={view?.uses[i]} />)}
      {step.cited && <Phrase text={step.cited} />}
      {step.from.length > 0 && <Premises {...props} />}
    </div>
  );
}

/** Only the current step has its premises written out. A script copies those of the others. */
function Premises({ step, steps, isCurrent }: Props): JSX.Element {
  const premises = step.from.map(({ number }) => steps[number - 1]);
  return (
    <details class="premises" open={isCurrent}>
      <summary>
        from step{premises.length > 1 && "s"} {listed(premises.map(({ number }) => number))}
      </summary>
      <Fixed>
        {premises.map((premise) => (
          <div key={premise.id} class="premise">
            <a href={`#step-${premise.id}`}>
              <span class="unseen">Step&nbsp;</span>
              {premise.number}
            </a>
            <div>
              {premise.case && premise.case.id !== step.case?.id && (
                <p class="each">
                  If <Formula tex={premise.case.condition} />:
                </p>
              )}
              <div data-quotes={premise.id}>{isCurrent && <Claim {...premise} />}</div>
            </div>
          </div>
        ))}
      </Fixed>
    </details>
  );
}

type AppliedProps = StepOutline["uses"][number] & { view?: StepView["uses"][number] };

function Applied({ id, substitution, view }: AppliedProps): JSX.Element {
  return (
    <details class="applied">
      <summary>
        {view?.applies === false ? "✗ cannot use " : "by "}
        <Title id={id} />
      </summary>
      <div class="unfolded">
        <Fixed>
          {substitution.length > 0 && (
            <p>Take {listed(substitution.map((tex) => <Formula key={tex} tex={tex} />))}.</p>
          )}
        </Fixed>
        <div class="applied-statement" data-fixed />
        <p>
          <a class="to-applied" href={view?.href ?? statementLink(id)}>
            Open <Title id={id} />
            {view?.values && " with "}
            <Prose text={view?.values ?? ""} />
          </a>
        </p>
      </div>
    </details>
  );
}

function Evidence({ step, view, isUnfounded }: Props): JSX.Element {
  const { kind, label, meaning } = step.evidence;
  const isUndercut = isUnfounded && kind !== "instances" && kind !== "cited";
  const paper = usePaper();
  const tools = view?.tools.filter(({ href }) => isOffered(paper, href))
    .map(({ label, href }) => <a key={href} href={href}>{label}</a>) ?? [];
  const isGiven = step.reason && kind !== "coq";
  return (
    <details class="checked">
      <summary class={`evidence ${isUndercut ? "instances" : kind}`}>
        <Phrase text={isUndercut ? UNFOUNDED.label : label} isLinkless />
      </summary>
      <div class="unfolded">
        <Fixed>
          <p>
            <Phrase text={meaning} /> {isGiven &&
              `So it is true for all values, given the hypotheses${
                step.from.length > 0 ? " and the steps named here" : ""
              }.`}
          </p>
          {step.reason && (isGiven || step.reason.kind !== "follows") && (
            <Reason reason={step.reason} />
          )}
          {step.coq && <Coq text={step.coq} />}
        </Fixed>
        {(isUndercut || (step.reason || step.coq) && view?.status === "fails") && (
          <p>{UNFOUNDED.meaning}</p>
        )}
        {view && view.methods.length > 0 && (
          <p>On these numbers we found {view.methods.join(", and ")}.</p>
        )}
        {tools.length > 0 && <p class="screen-only">Explore {commas(tools)}.</p>}
      </div>
    </details>
  );
}
