import type { JSX } from "preact";
import { statementLink } from "../../lib/display/links.ts";
import { writtenOut, type WrittenStep } from "../../lib/views/whole_paper.ts";
import { Formula } from "../Formula.tsx";
import { Heading } from "../Heading.tsx";
import { Markdown, OwnStatement, Phrase, Title } from "../Markdown.tsx";
import { commas, Definitions, StatementName } from "../proof/parts.tsx";
import { Statement } from "../proof/Statement.tsx";
import { StatusBadge } from "../StatusBadge.tsx";
import { usePaper } from "../PaperContext.tsx";

/** A statement and its proof as a book would print them. `rank` is that of its heading. */
export function WrittenStatement({ id, rank }: { id: string; rank: number }): JSX.Element {
  const paper = usePaper();
  const { summary, text, source, overview, ...written } = paper.source(id);
  const { sentences, steps } = writtenOut(paper, id);
  const isArgued = written.steps.length > 0 || overview !== "" ||
    written.conclusions.some(({ why, uses, cited }) => why || uses || cited);
  return (
    <OwnStatement.Provider value={id}>
      <section id={id} class="written">
        <header>
          <Heading rank={rank}>
            <Title id={id} />
            {summary && (
              <span class="about">
                . <Phrase text={summary} />
              </span>
            )}
          </Heading>
          <StatusBadge id={id} />
          <a class="run screen-only" href={statementLink(id)}>
            Run<span class="unseen">
              {" "}
              <Title id={id} />
            </span>{" "}
            →
          </a>
        </header>
        <Markdown text={text} />
        <div class="claimed">
          {text && <p class="aside">As it is checked:</p>}
          <Statement sentences={sentences} />
        </div>
        {source && (
          <p>
            This is not proved here. The credit goes to <Phrase text={source.replace(/\.$/, "")} />.
          </p>
        )}
        {isArgued && (
          <div class={source ? "argument" : "argument is-proof"}>
            <p class="lead">{source ? "The result at work." : "Proof."}</p>
            <Markdown text={overview} />
            {steps.map((step, i) => (
              <Step key={i} {...step} statement={id} number={i + 1} rank={rank + 1} />
            ))}
          </div>
        )}
      </section>
    </OwnStatement.Provider>
  );
}

type StepProps = WrittenStep & { statement: string; number: number; rank: number };

function Step(props: StepProps): JSX.Element {
  const { source, phases, opens, definitions, forEach, claim, statement, number, rank } = props;
  const { id, why, afterword, cited, erratum, uses = [] } = source;
  const used = [...new Set(uses.map((use) => use.statement))];
  return (
    <>
      {phases.map(({ title, depth }, i) => (
        <Heading key={i} rank={rank + Math.min(depth, 1)} class="written-phase">
          <Phrase text={title} />
        </Heading>
      ))}
      {opens && (
        <p class="written-case">
          {phases.length === 0 && (
            <i>
              <Phrase text={opens.label} />.{" "}
            </i>
          )}
          Suppose that <Formula tex={`${opens.condition}\\text{.}`} />
        </p>
      )}
      {props.leavesCase && (
        <p class="written-case">
          <i>What follows holds in every case.</i>
        </p>
      )}
      <Markdown text={why} />
      <Definitions definitions={definitions} />
      {forEach && (
        <p class="written-case">
          For each <Formula tex={`${forEach}\\text{:}`} />
        </p>
      )}
      <div class="numbered">
        <Formula tex={claim} block />
        <a href={`${statementLink(statement, { step: id })}#step-${id}`}>
          <span class="unseen">Step</span>({number})
        </a>
      </div>
      {(used.length > 0 || cited || erratum) && (
        <p class="by aside">
          {used.length > 0 && (
            <>By {commas(used.map((id) => <StatementName key={id} id={id} />))}.{" "}</>
          )}
          {cited && <Phrase text={`Cited: ${cited.replace(/\.$/, "")}. `} />}{" "}
          {erratum && <a href={`/errata#${erratum}`}>See the erratum.</a>}
        </p>
      )}
      <Markdown text={afterword} />
    </>
  );
}
