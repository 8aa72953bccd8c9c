import { grouped, inWords } from "../../lib/base/english.ts";
import type { JSX } from "preact";
import { instancesText, positionText } from "../../lib/search/runner/progress.ts";
import type { Findings } from "../../lib/search/runner/findings.ts";
import { hasCheckedConclusion } from "../../lib/search/sweep/verified.ts";
import type { Status } from "../../lib/statements/run/check_step.ts";
import { reachText } from "../../lib/series/formal/text.ts";
import type { CompiledStatement } from "../../lib/statements/compiled.ts";
import { type Undecided, undecidedText } from "../../lib/search/sweep/undecided.ts";
import { numbersLink } from "../../lib/display/links.ts";
import { Formula } from "../Formula.tsx";
import { labTex } from "../../lib/views/line_tex.ts";
import { Notice } from "../Notice.tsx";
import { Prose } from "../Prose.tsx";

interface Props {
  statement: CompiledStatement;
  swept: Findings;
  undecided?: Undecided;
}

const COLUMNS: Record<Status, string> = {
  "holds": "holds",
  "fails": "fails",
  "skipped": "skipped",
  "other-case": "other case",
};

export function SweepFinding(props: Props): JSX.Element {
  const isEmpty = props.swept.instances === 0;
  return (
    <>
      <Verdict {...props} />
      {!isEmpty && props.statement.cases.length > 0 && <Cases {...props} />}
      {!isEmpty && <Steps {...props} />}
    </>
  );
}

function Verdict({ statement, swept, undecided }: Props): JSX.Element {
  const { instances, failure, unfinished, terms, digits } = swept;
  const counts = Object.values(swept.steps);
  const skipped = counts.reduce((sum, count) => sum + count.skipped, 0);
  const unchecked = statement.steps.flatMap(({ id, isConclusion }, i) => {
    const { holds = 0, fails = 0 } = swept.steps[id] ?? {};
    return holds + fails > 0 ? [] : [`${i + 1}${isConclusion ? " (a conclusion)" : ""}`];
  });
  const notes = [
    unfinished && `Stopped at ${positionText(unfinished.values) || "the start"}.`,
    unfinished?.reason,
    skipped > 0 && `Checks that were too costly, and skipped: ${grouped(skipped)}.`,
    instances > 0 && unchecked.length > 0 &&
    `Checked on no instance: ${unchecked.length > 1 ? "steps" : "step"} ${inWords(unchecked)}.`,
    undecided && undecidedText(undecided),
    !failure && terms && `Series were compared below ${reachText(terms, swept.small)}.`,
    !failure && digits && `Real numbers were compared to ${digits} digits.`,
  ].filter(Boolean).join(" ");
  if (failure) {
    const { step, values } = failure;
    const number = statement.steps.findIndex(({ id }) => id === step) + 1;
    return (
      <Notice tone="bad">
        <p>
          <strong>Step {number} fails at {positionText(values)}.</strong> {failure.reason} {notes}
          {" "}
          <a href={numbersLink(statement.id, values, { step })}>Open it on these numbers</a>
        </p>
      </Notice>
    );
  }
  const isChecked = hasCheckedConclusion(statement, swept);
  const headline = isChecked
    ? `No step fails on ${instancesText(instances)}.`
    : instances > 0
    ? `Incomplete: no conclusion was checked on the ${instancesText(instances)}.`
    : unfinished || undecided
    ? "Nothing was checked."
    : "No numbers in these ranges meet the hypotheses.";
  return (
    <Notice tone={isChecked && !unfinished ? "good" : "warn"}>
      <p>
        <strong>{headline}</strong> {notes}
      </p>
    </Notice>
  );
}

function Cases({ statement, swept }: Props): JSX.Element {
  return (
    <table class="sweep-cases">
      <thead>
        <tr>
          <th>case</th>
          <th class="numeric">instances</th>
        </tr>
      </thead>
      <tbody>
        {statement.cases.map(({ id, label, own }) => (
          <tr key={id}>
            <td>
              <Prose text={label} />: <Formula tex={labTex(own)} />
            </td>
            <td class="numeric">{grouped(swept.cases[id])}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Steps({ statement, swept }: Props): JSX.Element {
  const statuses = (Object.keys(COLUMNS) as Status[])
    .filter((status) => status !== "other-case" || statement.cases.length > 0);
  return (
    <details>
      <summary>The counts for each step</summary>
      <div class="scroll" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th>step</th>
              {statuses.map((status) => <th key={status} class="numeric">{COLUMNS[status]}</th>)}
            </tr>
          </thead>
          <tbody>
            {statement.steps.map(({ id, isConclusion }, i) => (
              <tr key={id}>
                <td>{i + 1}{isConclusion && ", a conclusion"}</td>
                {statuses.map((status) => (
                  <td key={status} class="numeric">
                    {grouped(swept.steps[id][status])}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </details>
  );
}
