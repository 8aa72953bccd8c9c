// deno-lint-ignore-file react-no-danger -- formulaHtml escapes all text in its output.
/** A manuscript typeset, with a mark on each formula that was reviewed. */
import { h, type JSX } from "preact";
import type { Begin, Formula, Manuscript, Run } from "../../paper/tex/manuscript.ts";
import { linesOf, MACROS } from "../../review/printed.ts";
import type { Finding } from "../../review/reading.ts";
import { formulaHtml } from "../prose/math.ts";
import { Badge } from "./statuses.tsx";

/** A formula's finding and the number of its card, if it has them. */
type Marks = (formula: Formula) => { finding: Finding; index: number } | undefined;

const DEEPEST = 30;

export function ManuscriptText(
  { manuscript: { title, authors, parts }, marks }: { manuscript: Manuscript; marks: Marks },
): JSX.Element {
  const open: { begin?: Begin; children: JSX.Element[] }[] = [{ children: [] }];
  const add = (element: JSX.Element): number => open.at(-1)!.children.push(element);
  const runs = (list: Run[]): (string | JSX.Element)[] =>
    list.map((run, i) =>
      run.kind === "words" ? run.text : <Marked key={i} formula={run} mark={marks(run)} />
    );
  for (const part of parts) {
    if (part.kind === "begin") open.push({ begin: part, children: [] });
    else if (part.kind === "paragraph") add(<p>{runs(part.runs)}</p>);
    else if (part.kind === "heading") add(h(part.level > 1 ? "h4" : "h3", {}, runs(part.runs)));
    else if (part.kind === "hint") add(<pre class="hint">% qproof: {part.text}</pre>);
    else if (open.length > 1) {
      const { begin, children } = open.pop()!;
      if (open.length > DEEPEST) children.forEach(add);
      else add(<Environment begin={begin!}>{children}</Environment>);
    }
  }
  return (
    <article class="manuscript">
      <h2>{title ?? "The manuscript"}</h2>
      {authors.length > 0 && <p class="authors">{authors.join(", ")}</p>}
      {open.flatMap(({ children }) => children)}
    </article>
  );
}

function Environment(
  { begin: { role, name, note }, children }: { begin: Begin; children: JSX.Element[] },
): JSX.Element {
  const lead = role === "item" ? name || "•" : name.charAt(0).toUpperCase() + name.slice(1);
  return (
    <div class={`environment of-${role}`}>
      {lead && (
        <p class="lead">
          <b>{lead}</b>
          {note && ` (${note})`}
        </p>
      )}
      {children}
    </div>
  );
}

function Marked({ formula, mark }: { formula: Formula; mark: ReturnType<Marks> }): JSX.Element {
  const { isDisplay, rows } = formula;
  const set = (tex: string): JSX.Element => (
    <span
      class="set"
      dangerouslySetInnerHTML={{
        __html: formulaHtml(tex, isDisplay, MACROS).replace(/^<span class="formula/, "$& scroll"),
      }}
    />
  );
  const body = isDisplay
    ? linesOf(formula).map(({ tex, number }, i) => (
      <span key={i} class="numbered">{set(tex)}{number && <span>({number})</span>}</span>
    ))
    : set(rows.map(({ tex }) => tex).join(" "));
  if (!mark) return <span>{body}</span>;
  const { finding: { status }, index } = mark;
  return (
    <span id={`formula-${index}`} class={`${isDisplay ? "displayed" : "inline"} as-${status}`}>
      <label for={`mark-${index}`}>{body}</label>
      <button
        type="button"
        id={`mark-${index}`}
        class="mark"
        popovertarget={`card-${index}`}
        aria-label={`${status}: line ${formula.line}`}
      >
        <Badge status={status} />
      </button>
    </span>
  );
}
