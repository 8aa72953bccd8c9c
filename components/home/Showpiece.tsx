import { inWords } from "../../lib/base/english.ts";
import type { JSX } from "preact";
import LivePage from "../../islands/LivePage.tsx";
import { keyOf, statementLink } from "../../lib/display/links.ts";
import { valueText } from "../../lib/syntax/values.ts";
import { exampleOf } from "../../lib/statements/run/example.ts";
import type { Outcome } from "../../lib/views/outcome.ts";
import { fieldsOf } from "../../lib/views/proof_page/fields.ts";
import type { Choice, RunView } from "../../lib/views/proof_page/run_view.ts";
import { nameText } from "../../lib/views/proof_page/short_text.ts";
import { tex } from "../../lib/views/proof_page/tex.ts";
import { choicesAtHome, sceneOf } from "../../lib/views/showpiece.ts";
import type { StatementQuery } from "../../lib/views/statement_query.ts";
import { Field } from "../Field.tsx";
import { Formula } from "../Formula.tsx";
import { Phrase, Title } from "../Markdown.tsx";
import { Exhibit } from "../proof/Exhibit.tsx";
import { Prose } from "../Prose.tsx";
import { StatusBadge } from "../StatusBadge.tsx";
import { usePaper } from "../PaperContext.tsx";

export type ShowpieceProps = StatementQuery & { outcome: Outcome<RunView> };

const MARKS = { holds: "✓", fails: "✗", inapplicable: "!", incomplete: "…" };

export function Showpiece({ id, typed, outcome }: ShowpieceProps): JSX.Element {
  const { value: run, problem } = outcome;
  const paper = usePaper();
  const { summary } = paper.source(id);
  const statement = paper.compiled(id);
  const fields = fieldsOf(statement);
  const example = exampleOf(statement);
  // A figure may speak of the letters that are solved for, and nothing else says what they are.
  const equations = statement.hypotheses
    .filter(({ clause }) => statement.solved.some((loop) => loop === clause))
    .map(({ claim }) => tex(claim));
  return (
    <section class="showpiece" aria-labelledby="showpiece-title">
      <h2 id="showpiece-title">
        Try <Title id={id} />
        {summary && (
          <span class="about">
            : <Phrase text={summary} isLinkless />
          </span>
        )}
      </h2>
      {equations.length > 0 && (
        <p class="given">
          where {equations.map((one, i) => (
            <>
              {i > 0 && " and "}
              <Formula tex={one} />
            </>
          ))}
        </p>
      )}
      <div class="controls">
        {fields.length > 0 && (
          <form class="fields" action="/" data-live>
            {fields.map((name) => (
              <Field
                key={name}
                name={keyOf(name)}
                label={nameText(name)}
                value={typed[keyOf(name)] ?? run?.fields[name] ??
                  (name in example ? valueText(example[name]) : "")}
                size={3}
                error={problem?.field === name ? problem.message : undefined}
              />
            ))}
            <button type="submit">Run</button>
          </form>
        )}
        <div id="showpiece-choices" class="row" data-region>
          {run && <Choices choices={run.neighbours} />}
        </div>
      </div>
      <div id="showpiece-check" data-region aria-live="polite">
        {run && <Check id={id} run={run} />}
        {problem && !fields.includes(problem.field ?? "") && (
          <p class="check is-fails">{problem.message}</p>
        )}
      </div>
      <div id="showpiece-scene" data-region>
        {run && <Scene id={id} run={run} />}
        <p class="start row">
          <a class="button primary" href={statementLink(id, { ...run && typed, step: 1 })}>
            Step through <Title id={id} /> →
          </a>
          <StatusBadge id={id} />
        </p>
      </div>
      <LivePage />
    </section>
  );
}

function Choices({ choices }: { choices: Choice[] }): JSX.Element {
  return (
    <>
      {choicesAtHome(choices).map(({ label, href }, i) => (
        <a key={href} id={`showpiece-choice-${choices.length - i}`} class="button" href={href}>
          <Prose text={label} />
        </a>
      ))}
    </>
  );
}

function Check({ id, run }: { id: string; run: RunView }): JSX.Element {
  const statement = usePaper().compiled(id);
  const unmet = statement.hypotheses.find((_, i) => run.hypotheses[i].holds === false) ??
    statement.hypotheses.find((_, i) => run.hypotheses[i].reason);
  const solved = statement.solved.flatMap(({ names }) => names);
  const numbers = run.values.filter(([name, text]) => solved.includes(name) && text.length <= 12)
    .map(([name, text]) => `$${nameText(name)} = ${text}$`);
  return (
    <>
      <p class={`check is-${run.verdict}`}>
        <span aria-hidden="true">{MARKS[run.verdict]}</span> <Prose text={run.summary} />{" "}
        {run.verdict === "holds" && numbers.length > 0 && (
          <Prose text={`Here ${inWords(numbers)}.`} />
        )}
        {unmet && (
          <>
            It needs <Formula tex={`${tex(unmet.claim)}\\text{.}`} />
          </>
        )}
      </p>
      {run.nearest.length > 0 && (
        <p class="row">
          Nearest that fit: <Choices choices={run.nearest.slice(0, 2)} />
        </p>
      )}
    </>
  );
}

function Scene({ id, run }: { id: string; run: RunView }): JSX.Element | null {
  const paper = usePaper();
  if (run.verdict === "inapplicable") return null;
  const scene = sceneOf(paper, id, run);
  if (!scene) return null;
  const { definitions, claim, lines, figure } = scene;
  return (
    <>
      {!figure?.ellipse && (
        <div class="claim">
          {definitions.map((tex) => <Formula key={tex} tex={`\\text{Let }${tex}`} block />)}
          {[claim, ...lines].map((tex) => <Formula key={tex} tex={tex} block />)}
        </div>
      )}
      {figure && <Exhibit {...figure} href={undefined} />}
    </>
  );
}
