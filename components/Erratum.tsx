import type { JSX } from "preact";
import { statementLink } from "../lib/display/links.ts";
import type { Erratum } from "../lib/statements/document.ts";
import type { WitnessView } from "../lib/views/proof_page/witness.ts";
import { Formula } from "./Formula.tsx";
import { Heading } from "./Heading.tsx";
import { Markdown, Phrase, Title } from "./Markdown.tsx";

const KINDS: Record<Erratum["kind"], string> = {
  false: "False as printed",
  gap: "Gap in a proof",
  unstated: "Left unstated",
  misprint: "Misprint",
};

interface Props extends Erratum {
  /** Of its heading. */
  rank: number;
  /** Its witnesses, if they have been worked out. */
  views?: WitnessView[];
}

export function ErratumEntry(
  { id, kind, title, printed, fault, mend, statement, example, rank, views }: Props,
): JSX.Element {
  return (
    <section id={id} class={`erratum is-${kind}`}>
      <p class="kind aside">{KINDS[kind]}</p>
      <Heading rank={rank}>
        <Phrase text={title} isLinkless />
      </Heading>
      <dl>
        <Part name="The paper says" text={printed} />
        <Part name="What is wrong" text={fault} />
        <dt class={views ? undefined : "screen-only"}>Example</dt>
        <dd class={views ? undefined : "screen-only"}>
          {views?.map((view, i) => <Witness key={i} {...view} />)}
          <p>
            <a href={statementLink(statement, example)}>
              See it in <Title id={statement} />
            </a>
          </p>
        </dd>
        <Part name="The mend" text={mend} />
      </dl>
    </section>
  );
}

function Part({ name, text }: { name: string; text: string }): JSX.Element | null {
  return text
    ? (
      <>
        <dt>{name}</dt>
        <dd>
          <Markdown text={text} />
        </dd>
      </>
    )
    : null;
}

function Witness({ lines, holds, reason }: WitnessView): JSX.Element {
  const [style, words] = reason
    ? ["skipped", "… not checked"]
    : holds
    ? ["holds", "✓ true"]
    : ["fails", "✗ false"];
  return (
    <div class={`on-numbers ${style}`}>
      <div class="reading">{lines.map((tex) => <Formula key={tex} tex={tex} block />)}</div>
      <p class="status">
        <strong>{words}</strong> {reason}
      </p>
    </div>
  );
}
