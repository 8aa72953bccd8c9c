import type { JSX } from "preact";
import { STATUS_WORDS } from "../../lib/evidence/wording.ts";
import type { StepOutline } from "../../lib/views/proof_page/outline.ts";
import type { StepView } from "../../lib/views/proof_page/step_view.ts";
import { Fixed } from "../Fixed.tsx";
import { Formula } from "../Formula.tsx";
import { Markdown, Phrase } from "../Markdown.tsx";
import { Exhibit } from "./Exhibit.tsx";
import { Definitions, Notations } from "./parts.tsx";
import { usePaper } from "../PaperContext.tsx";

const MARKS = { "holds": "✓", "fails": "✗", "skipped": "…", "other-case": "" };

interface Props {
  step: StepOutline;
  /** The step on the reader's numbers, if there are any. */
  view?: StepView;
  /** The key of the equation whose figure stands beside the proof. */
  figureKey?: string;
  /** Why it is true. */
  children?: JSX.Element;
}

/** What a step says: its words, its names and its claim. */
export function Step({ step, view, figureKey, children }: Props): JSX.Element {
  const isTaken = view !== undefined && view.status !== "other-case";
  return (
    <>
      <Fixed>
        <div class="why">
          {step.isConclusion && <strong>Conclusion.&ensp;</strong>}
          <Markdown text={step.why} />
        </div>
        <Definitions definitions={step.definitions} />
        <div class="claim">
          <Claim forEach={step.forEach} claim={step.markedClaim} />
        </div>
      </Fixed>
      <div>
        {isTaken && <OnNumbers {...view} />}
        {view?.caveat && <p class="aside">{view.caveat}</p>}
        {step.erratum && <ErratumLink id={step.erratum} />}
      </div>
      {children}
      <div>
        {isTaken &&
          view.exhibits.map((exhibit, i) => <Exhibit key={i} {...exhibit} figureKey={figureKey} />)}
      </div>
      <Fixed>
        <Notations notation={step.notation} />
        <Markdown text={step.afterword} />
      </Fixed>
    </>
  );
}

export function Claim({ forEach, claim }: Pick<StepOutline, "forEach" | "claim">): JSX.Element {
  return (
    <>
      {forEach && (
        <p class="each">
          For each <Formula tex={forEach} />:
        </p>
      )}
      <Formula tex={claim} block />
    </>
  );
}

export function OnNumbers(
  { status, reason, readings, members, discrepancies }: StepView,
): JSX.Element {
  const scope = members === undefined || status !== "holds"
    ? ""
    : members === 0
    ? ", as there are none to check"
    : members === 2
    ? ", for both"
    : members > 1
    ? `, for all ${members}`
    : "";
  return (
    <div class={`on-numbers ${status}`}>
      {readings.map(({ member, lines }, i) => (
        <div key={i} class="reading">
          {member && <Formula tex={`${member}:`} block />}
          {lines.map((tex) => <Formula key={tex} tex={tex} block />)}
        </div>
      ))}
      <p class="status">
        <strong>{MARKS[status]} {STATUS_WORDS[status]}{scope}</strong>
        {reason && ` ${reason}`}
      </p>
      {discrepancies.map((sentence, i) => (
        <p key={i} class="discrepancy">
          {sentence.map((part, j) =>
            typeof part === "string" ? part : <Formula key={j} tex={part.tex} />
          )}
        </p>
      ))}
    </div>
  );
}

function ErratumLink({ id }: { id: string }): JSX.Element {
  const { title } = usePaper().document.errata.find((erratum) => erratum.id === id)!;
  return (
    <p class="erratum-link">
      Erratum:{" "}
      <a href={`/errata#${id}`}>
        <Phrase text={title} isLinkless />
      </a>
    </p>
  );
}
