import type { JSX } from "preact";
import type { Sentences, Words } from "../../lib/views/proof_page/sentences.ts";
import { Fixed } from "../Fixed.tsx";
import { Formula } from "../Formula.tsx";
import { Phrase } from "../Markdown.tsx";

interface Props {
  sentences: Sentences;
  /** Whether each hypothesis is true on the reader's numbers, if there are any. */
  holds?: (boolean | null)[];
}

/** A statement as a paper sets it. Every formula in it is the one that is checked. */
export function Statement({ sentences: { given, claims }, holds }: Props): JSX.Element {
  return (
    <div class={claims[0]?.isCase ? undefined : "runs-on"}>
      <div class="sentences">
        <Wording words={given} holds={holds} />
      </div>
      <Fixed>
        {claims.map(({ label, words }, i) => (
          <div key={i} class="sentences">
            {label && (
              <strong>
                <Phrase text={label} />.{" "}
              </strong>
            )}
            <Wording words={words} />
          </div>
        ))}
      </Fixed>
    </div>
  );
}

export function Wording({ words, holds }: { words: Words[] } & Pick<Props, "holds">): JSX.Element {
  return (
    <>
      {words.map((part, i) => {
        if (typeof part === "string") return part;
        if ("tex" in part) return <Formula key={i} tex={part.tex} block={part.isDisplayed} />;
        const isFalse = part.hypotheses.some((index) => holds?.[index] === false);
        return (
          <span key={i} class={isFalse ? "hypothesis is-false" : "hypothesis"}>
            {isFalse && <span class="mark" role="img" aria-label="false here:">✗</span>}
            <Wording words={part.words} />
            {part.erratum && (
              <a class="ours" href={`/errata#${part.erratum}`}>ours, not the paper’s</a>
            )}
          </span>
        );
      })}
    </>
  );
}
