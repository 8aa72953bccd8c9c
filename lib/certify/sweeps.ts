/** What has to be true on numbers before Coq's word counts, or a cited result is assumed. */
import { MILLISECOND } from "../base/budget.ts";
import { LimitError } from "../base/errors.ts";
import { numeral } from "../syntax/notation/coq_terms.ts";
import { letterOf } from "../syntax/letters.ts";
import type { Tuple, Value } from "../syntax/values.ts";
import { variablesOf } from "../statements/compiled.ts";
import type { Assignment } from "../statements/run/instance.ts";
import type { Paper } from "../statements/paper.ts";
import { sweep } from "../search/sweep/sweep.ts";
import { type Entry, hashOf } from "./record.ts";

/** For a proof that Coq checks anyway, the sweep is a second opinion, and costly steps may go. */
const WORK_PER_PROVED_STEP = 3 * MILLISECOND;

function triesOf(paper: Paper, id: string): string[] {
  return paper.source(id).given.flatMap((clause) => clause.kind === "try" ? [clause.text] : []);
}

export function triedHash(paper: Paper, id: string, hash: string): string {
  // A sweep recorded without this mark may have mixed up the meanings of a letter.
  const hasNamesakes = paper.compiled(id).definitions.some(({ name }) => name !== letterOf(name));
  return hashOf(hash, triesOf(paper, id), ...hasNamesakes ? ["namesakes"] : []);
}

/** Whether the entry's sweep is that of the text's ranges. One that lacks the mark is run again. */
export function isSweepCurrent(paper: Paper, id: string, { hash, tried, sweep }: Entry): boolean {
  if (tried === triedHash(paper, id, hash)) return true;
  return tried === hashOf(hash, triesOf(paper, id)) && swept(paper, id).sweep === sweep;
}

export function swept(paper: Paper, id: string): Pick<Entry, "sweep" | "instance"> {
  const statement = paper.compiled(id);
  const isCited = statement.source.source !== undefined;
  const assumed = statement.steps.filter(({ isConclusion, source }) =>
    (isCited && isConclusion) || source.cited
  );
  let first: Assignment | undefined;
  try {
    const { firstFailure, steps } = sweep(paper, id, {
      stepWork: assumed.length > 0 ? undefined : WORK_PER_PROVED_STEP,
      onProgress({ instances }, instance): void {
        if (instances === 1) first = instance.assignment();
      },
    });
    if (firstFailure) return { sweep: "fails" };
    if (!first || assumed.some(({ id }) => steps[id].holds === 0)) return { sweep: "unreached" };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { sweep: "unreached" };
  }
  return {
    sweep: "holds",
    instance: variablesOf(statement).map((name) =>
      termOf(first![name], statement.scope.get(name) === "tuple")
    ),
  };
}

/** Other values belong to statements that have no translation. */
function termOf(value: Value, isList: boolean): string {
  if (!Array.isArray(value)) return typeof value === "bigint" ? numeral(value) : "0";
  const entries = (value as Tuple).map((entry) => termOf(entry, false));
  return isList ? `[${entries.join("; ")}]` : `(${entries.join(", ")})`;
}
