// deno-lint-ignore-file react-no-danger -- KaTeX and formulaHtml escape all text in their output.
/** What a click on a formula shows. It is a popover, so it needs no script. */
import type { JSX } from "preact";
import { typeset } from "../../display/typeset.ts";
import { labLink } from "../../lab/link.ts";
import { MACROS } from "../../review/printed.ts";
import type { Finding } from "../../review/reading.ts";
import { readConjecture } from "../../search/conjecture/conjecture.ts";
import { openVariables } from "../../statements/loops/ranges.ts";
import { lineTex, lineWord } from "../line_tex.ts";
import { formulaHtml } from "../prose/math.ts";
import { Badge, STATUSES } from "./statuses.tsx";

export function nameOf({ number, within, isDisplay }: Finding): string {
  const name = number ? `Formula (${number})` : isDisplay ? "A display" : "A formula";
  return within ? `${name} in ${within.replace(/^proof/, "the proof")}` : name;
}

export function valuesOf({ counterexample = {} }: Finding): string {
  const text = (value: unknown): string =>
    Array.isArray(value)
      ? `[${value.map(text).join(", ")}]`
      : typeof value === "object"
      ? JSON.stringify(value)
      : String(value);
  return Object.entries(counterexample).map(([name, value]) => `${name} = ${text(value)}`)
    .join(", ");
}

interface Props {
  finding: Finding;
  /** Its place among the manuscript's formulas. */
  index: number;
  /** On the site there is a lab to link to, and a hint can be tried. */
  isLive: boolean;
}

export function Card({ finding, index, isLive }: Props): JSX.Element {
  const { status, file, line, reason, link, mend, hint, text } = finding;
  const id = `card-${index}`, values = valuesOf(finding);
  const facts: [string, string | undefined][] = [
    ["Fails at", values],
    ["Likely mend", mend],
    ["Hint to add", hint],
  ];
  return (
    <div id={id} class="card" popover="auto" role="dialog" aria-label={nameOf(finding)}>
      <div class="card-head">
        <Badge status={status} /> <b>{nameOf(finding)}</b> <code>{file}:{line}</code>
        <button type="button" popovertarget={id} popovertargetaction="hide">Close</button>
      </div>
      <p class="aside">{STATUSES[status].meaning}</p>
      {reason && <p class="reason">{reason}</p>}
      <dl>
        {link && (
          <div>
            <dt>False link</dt>
            <dd dangerouslySetInnerHTML={{ __html: formulaHtml(link, true, MACROS) }} />
          </div>
        )}
        {facts.map(([name, value]) =>
          value && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>
                <code>{value}</code>
              </dd>
            </div>
          )
        )}
      </dl>
      {text && (
        <>
          <Reading text={text} />
          <details>
            <summary>Its text, for the lab or for qproof check</summary>
            <pre>{text}</pre>
          </details>
          {isLive && (
            <p>
              <a href={labLink({ text, run: true })} target="_blank">Open in the lab</a>
            </p>
          )}
        </>
      )}
      {isLive && <HintForm index={index} hint={hint} />}
    </div>
  );
}

/** These say how far the search went. Read with the rest, they would pass for hypotheses. */
const TRIED = /^try (.*)$/gm;

function Reading({ text }: { text: string }): JSX.Element {
  let rows: [string, string][];
  try {
    const { lines, statement } = readConjecture(text.replace(TRIED, "")),
      open = openVariables(statement);
    rows = lines.map((line) => [lineWord(line), typeset(`\\displaystyle ${lineTex(line, open)}`)]);
  } catch {
    return <p class="aside">Its reading could not be typeset, but its text is below.</p>;
  }
  return (
    <>
      <p>
        <b>How it was read</b>, with its hypotheses and definitions:
      </p>
      <dl>
        {rows.map(([word, __html], i) => (
          <div key={i}>
            <dt>{word}</dt>
            <dd class="formula" tabIndex={0} dangerouslySetInnerHTML={{ __html }} />
          </div>
        ))}
        {[...text.matchAll(TRIED)].map(([, ranges]) => (
          <div key={ranges}>
            <dt>tried</dt>
            <dd>
              <code>{ranges}</code>
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}

function HintForm({ index, hint }: { index: number; hint?: string }): JSX.Element {
  // The field has no name, so no submission of the form could carry its text away.
  return (
    <form class="add-hint" data-formula={index}>
      <label for={`hint-${index}`}>Add a hint above this formula</label>
      <input
        id={`hint-${index}`}
        value={hint?.replace(/^%\s*qproof:\s*/, "")}
        placeholder="for prime p > 3"
        autocomplete="off"
        autocapitalize="off"
        required
      />
      <button type="submit">Try again</button>
    </form>
  );
}
