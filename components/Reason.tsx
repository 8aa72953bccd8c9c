// deno-lint-ignore-file react-no-danger -- mathHtml escapes all text, and residues are digits.
import type { JSX } from "preact";
import type { Line, Reason as ReasonData } from "../lib/display/reason.ts";
import { mathHtml } from "../lib/display/unicode_math.ts";
import { Formula } from "./Formula.tsx";
import { InlineMath } from "./Prose.tsx";

type Of<Kind> = Extract<ReasonData, { kind: Kind }>;

/** Why a claim holds for all values. */
export function Reason({ reason }: { reason: ReasonData }): JSX.Element {
  return (
    <div class="reason">
      {reason.kind === "algebra" && <Algebra {...reason} />}
      {reason.kind === "residues" && <Residues {...reason} />}
      {reason.kind === "follows" && (
        <p>
          The claim {reason.words}.{reason.appliesStatement &&
            " What it applies is taken as true, and the hypotheses of that are proved to hold here."}
        </p>
      )}
      {reason.kind === "finite" && (
        <p>The claim has no variable, so one exact computation settles it.</p>
      )}
    </div>
  );
}

function Algebra(
  { abbreviations, replacements, relations, equations }: Of<"algebra">,
): JSX.Element {
  return (
    <>
      {abbreviations.length > 0 && <p>Treat as unknowns:</p>}
      {abbreviations.map((tex) => <Formula key={tex} tex={tex} block />)}
      {replacements.length > 0 && <p>Use what is known to replace, in turn:</p>}
      {replacements.map((line, i) => <Polynomial key={i} line={line} />)}
      {equations.map(({ left, right }, i) => (
        <div key={i}>
          <p>The left side expands to</p>
          <Polynomial line={left} />
          <p>and the right side to</p>
          <Polynomial line={right} />
        </div>
      ))}
      <p>
        {relations.length > 0
          ? "They differ only by multiples of what is known to vanish:"
          : "These are the same polynomial, whatever the values are."}
      </p>
      {relations.map((line, i) => <Polynomial key={i} line={line} />)}
    </>
  );
}

function Polynomial({ line }: { line: Line }): JSX.Element {
  const parts = line.map((part) =>
    typeof part === "string" ? mathHtml(part) : `<del>${mathHtml(part.cancelled)}</del>`
  );
  return <p class="math polynomial" dangerouslySetInnerHTML={{ __html: parts.join("") }} />;
}

function Residues({ modulus, variables, facts, classCount, classes }: Of<"residues">): JSX.Element {
  const tuple = (entries: string[]): string =>
    entries.length > 1 ? `(${entries.join(", ")})` : entries[0];
  return (
    <>
      <p>
        The claim depends only on <InlineMath text={tuple(variables)} /> modulo {modulus}.
        {facts.length > 0 && " These facts narrow the residues down:"}
      </p>
      {facts.length > 0 && (
        <ul class="row">
          {facts.map((tex) => (
            <li key={tex}>
              <Formula tex={tex} block />
            </li>
          ))}
        </ul>
      )}
      <p>
        {classCount === 1
          ? "It holds in the one class"
          : `It holds in each of the ${classCount} classes`}
        {facts.length > 0 ? " left" : ""}
        {classes.length < classCount ? `, of which the first ${classes.length} are` : ""}:
      </p>
      <ul
        class="residue-classes"
        style={{ "--width": `${tuple(classes.at(-1)!).length + 1}ch` }}
        dangerouslySetInnerHTML={{
          __html: classes.map((residues) => `<li>${tuple(residues)}</li>`).join(""),
        }}
      />
    </>
  );
}
