import type { JSX } from "preact";
import { stepLink } from "../../lib/display/step_index.ts";
import type { Figure } from "../../lib/views/proof_page/figures.ts";
import { shortText } from "../../lib/views/proof_page/short_text.ts";
import { Ellipse, staged } from "../Ellipse.tsx";
import { Formula } from "../Formula.tsx";
import { Prose } from "../Prose.tsx";
import { CloseButton } from "./parts.tsx";
import type { ProofProps } from "./Steps.tsx";

/** The figure that stands beside the proof, as far as the proof has drawn it. */
export function Figures(reading: ProofProps): JSX.Element {
  const { run, place: { current } } = reading;
  const { figures = [], turns = [], main = 0 } = run?.figures ?? {};
  return (
    <div id="figure" class="figures sheet screen-only" popover="manual" data-region>
      <CloseButton id="figure" />
      {figures.map((figure, index) => {
        const own = [main, ...turns].flatMap((turn, i) => turn === index ? i - 1 : []);
        return own.length > 0 && (
          <figure
            key={figure.key}
            hidden={index !== (turns[current] ?? main)}
            data-turns={own.join(" ")}
            data-equation={figure.key}
          >
            <Drawn figure={figure} {...reading} />
          </figure>
        );
      })}
    </div>
  );
}

function Drawn(
  { figure, outline, search, place: { current } }: ProofProps & { figure: Figure },
): JSX.Element {
  const { form, n, equation, points, findings } = figure;
  const description = `The ellipse of the form ${shortText(form)} at ${shortText(n)}.`;
  return (
    <>
      <Formula tex={equation} block />
      <Ellipse
        {...{ form, n, points, description, current }}
        axes={figure.unknowns}
        isNarrow
      />
      <p class="point-reading math" aria-hidden="true" />
      <figcaption>
        {findings.map(({ from, words, tex }, i) => (
          <p key={i} {...staged(from, current)}>
            <Prose text={words} /> {tex && <Formula tex={tex} />}
            {from >= 0 && from !== findings[i - 1]?.from && (
              <a class="aside" href={stepLink(search, outline.steps[from].id)}>step {from + 1}</a>
            )}
          </p>
        ))}
      </figcaption>
    </>
  );
}
