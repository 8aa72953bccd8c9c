import type { JSX } from "preact";
import { statementLink } from "../../lib/display/links.ts";
import { type Certificate, certificateOf, groundTitle } from "../../lib/statements/certificate.ts";
import { extentOf } from "../../lib/statements/extent.ts";
import type { Outline } from "../../lib/views/proof_page/outline.ts";
import { Fixed } from "../Fixed.tsx";
import { Phrase } from "../Markdown.tsx";
import { Coq, listed } from "./parts.tsx";
import { usePaper } from "../PaperContext.tsx";

const LEADS = {
  proved: "✓ Proved",
  partly: "◐ Partly proved",
  cited: "❝ Cited",
  open: "○ Not proved by the machine",
};

const REFUTED: Certificate = {
  status: "open",
  restsOn: [],
  reason: "A step fails on these numbers.",
  steps: {},
};

/** In characters. The statement stands just above, so a longer account of its values is left out. */
const LONGEST_EXTENT = 60;

interface Props {
  outline: Outline;
  /** A step is false on the reader's numbers, whatever the record says. */
  isRefuted: boolean;
}

/** What Coq has made of a statement, and what a reader has to trust. */
export function ProofStatus({ outline: { id, steps }, isRefuted }: Props): JSX.Element {
  const paper = usePaper();
  const recorded = certificateOf(paper, id);
  const { status, restsOn, reason } = isRefuted ? REFUTED : recorded;
  const extent = status === "proved" && extentOf(paper.compiled(id));
  const values = extent && extent.length <= LONGEST_EXTENT
    ? extent
    : "all values that meet its hypotheses";
  const grounds = [...new Map(restsOn.map((ground) => [groundTitle(paper, ground), ground]))];
  const links = grounds.map(([title, ground]) => {
    const [statement, step] = ground.split("/");
    const href = statementLink(statement, { step }) + (step ? `#step-${step}` : "");
    return (
      <a key={ground} href={href}>
        <Phrase text={title} isLinkless />
      </a>
    );
  });
  const tried = steps.filter(({ evidence }) => evidence.kind === "instances").length;
  const open = steps.find((step) => reason?.startsWith(`Step ${step.id} `));
  return (
    <div id="proof-status" class={`proof-status is-${status}`} data-region>
      <p>
        <strong>{LEADS[status]}</strong>
        {extent && ` for ${values}`}
        {links.length > 0 && <>, from {listed(links)}</>}.{" "}
        {status === "cited" && "It is taken on trust, and tried on numbers. "}
        {open && <a href={`#step-${open.id}`}>Step {open.number}</a>}
        {reason && <Phrase text={open ? reason.slice(`Step ${open.id}`.length) : reason} />}
        {status !== "proved" && status !== "cited" && tried > 0 &&
          ` Of its ${steps.length} step${steps.length > 1 ? "s" : ""}, ${tried} ${
            tried > 1 ? "are" : "is"
          } only tried on numbers.`}
      </p>{" "}
      <details>
        <summary>What must I trust?</summary>
        {status === "proved" || status === "partly"
          ? (
            <p>
              Coq, a program that checks proofs, has checked{" "}
              {status === "partly" && "part of "}this one. You trust Coq, our definitions in{" "}
              <code>coq/Definitions.v</code>, our translation of these formulas into Coq{links
                    .length > 0 && ", and the results named above"}. The words between the formulas
              are not checked. This page reads a record of Coq’s work, which its author could forge:
              {" "}
              <code>qproof certify --check</code> has Coq do it all again on your machine.
            </p>
          )
          : (
            <p>
              Each step says how far it is checked. One that is proved takes the hypotheses and the
              steps that it names as given. One that is tried on numbers or cited rests on its
              author’s word for all other numbers. <code>qproof certify</code>{" "}
              asks Coq, a program that checks proofs, for a whole proof.
            </p>
          )}
        <Fixed>{recorded.coq && <Coq text={recorded.coq} />}</Fixed>
      </details>
    </div>
  );
}
