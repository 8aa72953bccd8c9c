/** What the lab's page asks of workers/typeset.ts and workers/paper.ts, and what it gets back. */
import type { Change, Mark } from "../../lab/marks.ts";
import type { Findings } from "../../search/runner/findings.ts";
import type { PaperData } from "../../statements/paper.ts";
import type { StepPosition } from "../../display/step_index.ts";

/** With `found`, the result of that search is typeset, and otherwise the text itself. */
export interface TypesetTask {
  text: string;
  found?: Findings;
}

export interface Typeset {
  text: string;
  marks: Mark[];
  /** One of these, if the text can be read. */
  html?: string;
  paper?: PaperData;
}

export interface PageTask {
  /** Left out while it stays the same, so that the worker keeps what it has proved. */
  paper?: PaperData;
  at: string;
  /** Asks for the statement as it unfolds inside a step that applies it. */
  isApplied?: boolean;
}

export interface PaperPage {
  id: string;
  /** The address, which for a statement that is not there is that of the first. */
  at: string;
  place: StepPosition;
  html: string;
  style: string;
  statements: { id: string; title: string }[];
}

const SAYS = { mended: "Write ", same: "Keep this reading: ", other: "I meant " };
const LONGEST_LABEL = 60;

/** The words of a fix's button, and the text that it puts in. */
export function changeLabel({ meaning, text }: Change): [words: string, code: string] {
  const code = text.replace(/\s+/g, " ").replace(/^[ *]|[ *]$/g, "");
  const half = LONGEST_LABEL / 2;
  const isLong = code.length > LONGEST_LABEL;
  return [SAYS[meaning], isLong ? `${code.slice(0, half)} … ${code.slice(-half)}` : code];
}
