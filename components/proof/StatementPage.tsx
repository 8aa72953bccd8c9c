import type { ComponentChildren, JSX } from "preact";
import Explainer from "../../islands/Explainer.tsx";
import Stepper from "../../islands/Stepper.tsx";
import { positionOf } from "../../lib/display/step_index.ts";
import type { Problem } from "../../lib/views/outcome.ts";
import { fieldsOf } from "../../lib/views/proof_page/fields.ts";
import { outlineOf } from "../../lib/views/proof_page/outline.ts";
import type { RunView } from "../../lib/views/proof_page/run_view.ts";
import { heightOf, LINE } from "../../lib/views/proof_page/sentences.ts";
import { abridged, nameText } from "../../lib/views/proof_page/short_text.ts";
import { ignoredNames, type StatementQuery } from "../../lib/views/statement_query.ts";
import { Fixed } from "../Fixed.tsx";
import { Markdown, OwnStatement, Phrase, Title } from "../Markdown.tsx";
import { Notice } from "../Notice.tsx";
import { Prose } from "../Prose.tsx";
import { Figures } from "./Figures.tsx";
import { Numbers } from "./Numbers.tsx";
import { Notations } from "./parts.tsx";
import { partsIn, Plan } from "./Plan.tsx";
import { ProofStatus } from "./ProofStatus.tsx";
import { Statement } from "./Statement.tsx";
import { type ProofProps, Steps } from "./Steps.tsx";
import { Verdict } from "./Verdict.tsx";
import { usePaper } from "../PaperContext.tsx";

interface Props extends StatementQuery {
  run?: RunView;
  /** Why there is no run. */
  problem?: Problem;
  /** What follows the proof. */
  children?: ComponentChildren;
}

/** The author's words stay unfolded if no more lines than this then stand above the first step. */
const MOST_LINES = 11;

/** A statement and its proof on the reader's numbers, with the plan and the figure beside it. */
export function StatementPage(props: Props): JSX.Element {
  const { id, typed, run, problem, children } = props;
  const outline = outlineOf(usePaper(), id);
  const ids = outline.steps.map((step) => step.id);
  const search = `?${new URLSearchParams(typed)}`;
  const reading: ProofProps = { outline, run, place: positionOf(ids, typed.step), search };
  const hasPlan = partsIn(outline.plan).length > 1;
  const panels: [string, string][] = [["numbers", "Numbers"], ["figure", "Figure"]];
  return (
    <OwnStatement.Provider value={id}>
      <article class="statement-page">
        <div class="columns">
          <Head {...reading} />
          <div class="beside">
            <Numbers outline={outline} typed={typed} run={run} problem={problem}>
              <Findings {...props} />
            </Numbers>
            <Figures {...reading} />
          </div>
          {hasPlan && <Plan {...reading} />}
          <div class="text">
            <NumbersLine {...props} />
            <section class="proof">
              <Opening {...reading} />
              <Steps {...reading} />
              <Stepper
                ids={ids}
                panels={hasPlan ? [["plan", "Plan"], ...panels] : panels}
                search={search}
                isPassedOver={ids.map((_, i) => run?.steps[i]?.status === "other-case")}
              />
            </section>
            {children}
          </div>
        </div>
        <Explainer />
      </article>
    </OwnStatement.Provider>
  );
}

function Head({ outline, run }: ProofProps): JSX.Element {
  const { summary, text, overview } = usePaper().source(outline.id);
  const lines = heightOf(outline.sentences) + ((text ?? "") + overview).length / LINE;
  return (
    <div class="head">
      <h1>
        <Title id={outline.id} />
      </h1>
      {summary && (
        <p class="lede">
          <Phrase text={summary} />
        </p>
      )}
      <section id="statement" class="statement" aria-label="Statement" data-region>
        <Statement
          sentences={outline.sentences}
          holds={run?.hypotheses.map(({ holds }) => holds)}
        />
      </section>
      <Fixed>
        <div class="asides">
          {text && (
            <details class="in-words" open={lines <= MOST_LINES}>
              <summary>In words</summary>
              <Markdown text={text} />
            </details>
          )}
          <Notations notation={outline.notation} />
        </div>
      </Fixed>
      <ProofStatus outline={outline} isRefuted={!!run?.unfounded.length} />
    </div>
  );
}

function Opening({ outline }: ProofProps): JSX.Element {
  const { source, overview } = usePaper().source(outline.id);
  return (
    <div class="opening">
      <h2>{source || !outline.hasProof ? "The result at work" : "Proof"}</h2> {source
        ? (
          <p>
            This is not proved here. The credit goes to <Phrase text={source.replace(/\.$/, "")} />.
          </p>
        )
        : !outline.hasProof && <p>The paper gives no proof.</p>} <Markdown text={overview} />
    </div>
  );
}

function Findings({ id, typed, run, problem }: Props): JSX.Element {
  const paper = usePaper();
  const ignored = ignoredNames({ id, typed }, paper);
  const hasField = fieldsOf(paper.compiled(id)).includes(problem?.field ?? "");
  return (
    <div id="verdict" data-region aria-live="polite">
      {ignored.length > 0 && (
        <Notice tone="warn">
          <p>
            The address sets {ignored.join(" and ")}, which you cannot choose here. It was ignored.
          </p>
        </Notice>
      )}
      {run && <Verdict outline={outlineOf(paper, id)} run={run} typed={typed} />}
      {problem && !hasField && <Notice tone="bad">{problem.message}</Notice>}
    </div>
  );
}

/** Stands for the panel of numbers, where the screen has no room for that. */
function NumbersLine({ run, problem }: Props): JSX.Element {
  const numbers = Object.entries(run?.fields ?? {}).map(([name, text]) =>
    `$${nameText(name)} = ${abridged(text, 18).replaceAll("-", "−")}$`
  );
  return (
    <div class="numbers-line screen-only">
      <p id="numbers-line" data-region class={run?.verdict === "holds" ? undefined : "is-amiss"}>
        {numbers.length > 0 && <Prose text={`With ${numbers.join(", ")}. `} />}
        {run ? <Prose text={run.summary} /> : problem?.message}
      </p>
      <button type="button" popovertarget="numbers">
        {run && numbers.length === 0 ? "More" : "Change"}
      </button>
    </div>
  );
}
