import type { JSX } from "preact";
import { inWords } from "../../lib/base/english.ts";
import { valuesJson } from "../../lib/syntax/values.ts";
import { instancesText } from "../../lib/search/runner/progress.ts";
import type { Breakage, HypothesisSearch } from "../../lib/search/sweep/without_hypothesis.ts";
import { atText } from "../../lib/search/conjecture/wording.ts";
import type { CompiledStatement } from "../../lib/statements/compiled.ts";
import { defaultRanges } from "../../lib/statements/loops/ranges.ts";
import { undecidedText } from "../../lib/search/sweep/undecided.ts";
import { numbersLink } from "../../lib/display/links.ts";
import { Formula } from "../Formula.tsx";
import { labTex } from "../../lib/views/line_tex.ts";
import { Notice } from "../Notice.tsx";

interface Props {
  statement: CompiledStatement;
  search: HypothesisSearch;
}

export function WhyFinding({ statement, search }: Props): JSX.Element {
  const { counterexample, meaningless } = search;
  const found = counterexample ?? meaningless;
  if (!found) {
    return (
      <Notice tone="warn">
        <p>
          <strong>No counterexample was found.</strong> {reachText(statement, search)}{" "}
          That leaves open whether the hypothesis is needed.
        </p>
      </Notice>
    );
  }
  const at = atText(found.query).replaceAll("-", "−");
  return (
    <Notice tone={counterexample ? "bad" : "warn"}>
      <p>
        <strong>
          Without it, a conclusion {counterexample ? "is false" : "has no meaning"}
          {at}.
        </strong>{" "}
        {counterexample ? smallestText(statement, search) : found.reason}
      </p>
      <Conclusion {...found} />
      {meaningless && <p>None was found to be false. {reachText(statement, search)}</p>}
    </Notice>
  );
}

function Conclusion({ query, run, conclusion }: Breakage): JSX.Element {
  const reading = run.steps.find(({ step }) => step === conclusion)
    ?.readings.find(({ holds }) => holds === false);
  const first = run.steps.findIndex(({ status }) => status === "fails");
  const step = run.steps[first]?.step.id;
  return (
    <>
      <Formula block tex={labTex(conclusion.claim)} />
      {reading?.evaluated && reading.evaluated.kind !== "literal" && (
        <>
          <p>would say that</p>
          <Formula block tex={labTex(reading.evaluated)} />
        </>
      )}
      <p>
        <a href={numbersLink(run.statement.id, valuesJson(query), { force: 1, step })}>
          {step ? `Open step ${first + 1}, where the proof first breaks` : "Open these numbers"}
        </a>
      </p>
    </>
  );
}

/** What the search left out, each as a sentence. */
function gapsIn(statement: CompiledStatement, { skipped, undecided }: HypothesisSearch): string[] {
  const ranges = defaultRanges(statement);
  const limited = [
    ...statement.chosen.flatMap(({ name }) => name in ranges ? [] : name),
    ...statement.solved.flatMap(({ names, tried }) => tried?.some(Boolean) ? names : []),
  ];
  return [
    limited.length > 0 && `For ${inWords(limited)} it tried only what a sweep tries.`,
    skipped > 0 && `On ${instancesText(skipped)} a conclusion was too costly to check.`,
    undecided && undecidedText(undecided),
  ].filter((text) => typeof text === "string");
}

function smallestText(statement: CompiledStatement, search: HypothesisSearch): string {
  const gaps = gapsIn(statement, search);
  if (gaps.length > 0) return ["The search found none smaller.", ...gaps].join(" ");
  return sizeText(statement) && "No counterexample is smaller.";
}

export function sizeText({ chosen }: CompiledStatement): string {
  return chosen.map(({ name }) => `|${name}|`).join(" + ");
}

function reachText(statement: CompiledStatement, search: HypothesisSearch): string {
  const { triedUpTo, instances } = search;
  if (triedUpTo < 0) return "The search was stopped at its start.";
  const [size, gaps] = [sizeText(statement), gapsIn(statement, search)];
  const tried = `The search went through ${gaps.length > 0 ? "" : "all "}numbers` +
    (size && ` with ${size} ≤ ${triedUpTo}`);
  const finding = instances > 0
    ? `where this hypothesis alone fails on ${instancesText(instances)}`
    : gaps.length > 0
    ? "but could check the statement on none that breaks this hypothesis"
    : "and none of them breaks this hypothesis while it meets the others";
  return [`${tried}, ${finding}.`, ...gaps].join(" ");
}
